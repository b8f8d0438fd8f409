// Changes a list element by element, so that those that stay keep their spelling, lines and comments.
import type { List, Value } from '../formats/items.js';
import { type Draft, insert, type Splice, splice } from './draft.js';
import type { Speller } from './spell.js';
import { identityOf, isText } from './values.js';

/** An element that stays, one that is replaced, one that is added or one that goes. */
interface Change {
  readonly old?: Value | undefined;
  readonly wanted?: Value | undefined;
  readonly stays?: boolean;
}

function changesOf({ habits }: Draft, olds: readonly Value[], wanted: readonly Value[]): Change[] {
  const places = new Map<string, number[]>();
  for (const [index, old] of [...olds.entries()].reverse()) {
    const identity = identityOf(old, habits);
    if (!places.get(identity)?.push(index)) places.set(identity, [index]);
  }
  const changes: Change[] = [];
  let next = 0;
  let added: Value[] = [];
  const closeGap = (end: number): void => {
    for (let at = 0; at < Math.max(end - next, added.length); at++)
      changes.push({ old: next + at < end ? olds[next + at] : undefined, wanted: added[at] });
    [next, added] = [end + 1, []];
  };
  for (const value of wanted) {
    const same = places.get(identityOf(value, habits)) ?? [];
    let index = same.pop();
    while (index !== undefined && index < next) index = same.pop();
    if (index === undefined) added.push(value);
    else {
      closeGap(index);
      changes.push({ old: olds[index], wanted: value, stays: true });
    }
  }
  closeGap(olds.length);
  return changes;
}

/** For elements that each have lines of their own: behind a key, behind a dash, or inside brackets. */
export function changeRows(
  draft: Draft,
  speller: Speller,
  olds: readonly Value[],
  wanted: readonly Value[],
  isEnclosed = false,
): Splice[] {
  const [first, last] = [olds[0] as Value, olds.at(-1) as Value];
  const comma = draft.comma.trim();
  const commaOf = ({ end }: Value): number | undefined => {
    const at = draft.skipBlank(end, true);
    return draft.text[at] === comma ? at : undefined;
  };
  const hasCommas = isEnclosed || commaOf(first) !== undefined;
  const lead = draft.before(last.start).replace(/(?<=- +)[&!].*/, '');
  const followsDash = /^\s*- /.test(lead);
  const changes = changesOf(draft, olds, wanted);
  const final = changes.findLast((change) => change.wanted);
  const splices: Splice[] = [];
  let line = draft.lineStart(first.start);
  for (const change of changes) {
    const { old, wanted: value, stays } = change;
    const place = {
      like: old ?? olds.findLast(isText),
      isEnclosed,
      followsDash,
      margin: draft.marginAt(last.start),
    };
    const text = value && !stays ? speller.value(value, place) : '';
    const ending = hasCommas && (change !== final || commaOf(last) !== undefined) ? comma : '';
    if (!old) {
      splices.push(insert(line, `${lead}${text}${ending}\n`));
      continue;
    }
    const lines = draft.lines(old.start, old.end);
    const own = commaOf(old);
    line = lines.end;
    if (!value) splices.push(lines);
    else if (!stays) splices.push(splice(old.start, old.end, text));
    if (value && own === undefined) splices.push(insert(old.end, ending));
    if (value && own !== undefined && ending === '') splices.push(splice(own, own + 1));
  }
  return splices;
}

/** For elements that share a line. */
function changeRun(
  draft: Draft,
  speller: Speller,
  olds: readonly Value[],
  wanted: readonly Value[],
): Splice[] {
  const [first, second] = olds as [Value, ...Value[]];
  const between = second && draft.text.slice(first.end, second.start);
  const gap = between && /^[ \t]*\S?[ \t]*$/.test(between) ? between : speller.gap();
  let previous: Value | undefined;
  let isFirst = true;
  return changesOf(draft, olds, wanted).flatMap(({ old, wanted: value, stays }, index, changes): Splice[] => {
    const text =
      value && !stays ? speller.value(value, { like: old ?? olds.findLast(isText), isEnclosed: true }) : '';
    if (!old) return [previous ? insert(previous.end, gap + text) : insert(first.start, text + gap)];
    const before = previous;
    previous = old;
    isFirst &&= !value;
    if (value) return stays ? [] : [splice(old.start, old.end, text)];
    // An element takes the comma before it, or the one behind it if no element stays before it.
    return [
      isFirst
        ? splice(old.start, changes[index + 1]?.old?.start ?? old.end)
        : splice(before?.end ?? old.start, old.end),
    ];
  });
}

/** For empty brackets over several lines, which may hold comments. */
function firstRows(draft: Draft, speller: Speller, old: List, wanted: List): Splice {
  const margin = draft.before(old.end - 1) + draft.indentStep();
  const rows = wanted.values.map((value) => margin + speller.value(value, { isEnclosed: true }));
  return insert(draft.lineStart(old.end - 1), `${rows.join(`${draft.comma.trim()}\n`)}\n`);
}

/** Gives `undefined` if the list can only be written anew. */
export function changeList(draft: Draft, speller: Speller, old: List, wanted: List): Splice[] | undefined {
  const { values } = old;
  if (old.aliasOf) return undefined;
  const isEnclosed = draft.isInBrackets(old);
  if (values.length === 0)
    return isEnclosed && draft.startsLine(old.end - 1) ? [firstRows(draft, speller, old, wanted)] : undefined;
  const hasOwnLines = ({ start, end }: Value): boolean =>
    /^\s*(?:- +(?:[&!]\S+ +)*)?$/.test(draft.before(start)) &&
    draft.lineAfter((draft.commaAfter({ start, end }, draft.comma) ?? end - 1) + 1) === draft.nextLine(end);
  if (values.every(hasOwnLines) && (isEnclosed || wanted.values.length > 0))
    return changeRows(draft, speller, values, wanted.values, isEnclosed);
  return isEnclosed && wanted.values.length > 0
    ? changeRun(draft, speller, values, wanted.values)
    : undefined;
}
