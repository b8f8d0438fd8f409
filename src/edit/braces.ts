// Adds and removes the members of `{ … }`: a JSON object, TOML's inline table or YAML's flow mapping.
import type { Value } from '../formats/items.js';
import { type Draft, insert, type Splice, splice } from './draft.js';
import { type Entry, isPair, keyOf, type Pair, type Path } from './entries.js';
import type { Speller } from './spell.js';
import { nested } from './values.js';

/** @param margin The member's indent, if the object has a line for each. */
function memberOf(
  draft: Draft,
  speller: Speller,
  holder: Entry,
  steps: Path,
  value: Value,
  margin?: string,
): string {
  const neighbours = draft.pairsOf(holder);
  const isDotted = draft.habits.tables === 'headers' && steps.every((step) => typeof step === 'string');
  const [own, rest] = isDotted ? [steps, []] : [steps.slice(0, 1), steps.slice(1)];
  const key = speller.key(own, neighbours.at(-1) ?? draft.pairs[0]);
  const start = key + speller.separator(neighbours, key);
  if (margin === undefined || typeof rest[0] !== 'string')
    return (
      start +
      speller.value(nested(rest, value), { like: speller.quotedLike(holder, value), isEnclosed: true })
    );
  const inner = margin + draft.indentStep();
  const last = neighbours.at(-1);
  const ending = last && draft.commaAfter(last.value) !== undefined ? ',' : '';
  return `${start}{\n${inner}${memberOf(draft, speller, holder, rest, value, inner)}${ending}\n${margin}}`;
}

export function addMember(
  draft: Draft,
  speller: Speller,
  holder: Entry,
  steps: Path,
  value: Value,
): Splice[] {
  const member = (margin?: string): string => memberOf(draft, speller, holder, steps, value, margin);
  const [last, previous] = draft.pairsOf(holder).reverse();
  if (!last) {
    const close = draft.skipBlank(holder.value.start + 1);
    // Braces on one line stay on it, so that unsetting the key gives the first text back.
    if (!draft.startsLine(close))
      return [insert(close, member() + (draft.text[close - 1] === ' ' ? ' ' : ''))];
    const margin = draft.before(close) + draft.indentStep();
    return [insert(draft.lineStart(close), `${margin}${member(margin)}\n`)];
  }
  const { start } = keyOf(last);
  const { end } = last.value;
  if (!draft.startsLine(start)) {
    const gap = previous && /,[ \t]*$/.exec(draft.text.slice(previous.value.end, start))?.[0];
    return [insert(end, (gap ?? speller.gap()) + member())];
  }
  const margin = draft.before(start);
  const comma = draft.commaAfter(last.value);
  const line = draft.lineAfter(comma === undefined ? end : comma + 1);
  if (line === undefined) return [insert(end, `,\n${margin}${member(margin)}`)];
  const [behindLast, behindNew] = comma === undefined ? [',', ''] : ['', ','];
  return [insert(end, behindLast), insert(line, `${margin}${member(margin)}${behindNew}\n`)];
}

/** Where the comma before a member is. JSON's reader leaves out a key that comes again, so `previous` may lie further off. */
function commaBefore(draft: Draft, start: number, previous: Pair | undefined): number | undefined {
  const behindPrevious = previous && draft.commaAfter(previous.value);
  if (behindPrevious !== undefined && draft.skipBlank(behindPrevious + 1) === start) return behindPrevious;
  const at = draft.text.lastIndexOf(',', start);
  return at >= 0 && draft.skipBlank(at + 1) === start ? at : undefined;
}

function removeOne(draft: Draft, pair: Pair): Splice[] {
  const { text } = draft;
  const pairs = draft.pairsOf(pair.holder);
  const { start } = keyOf(pair);
  const { end } = pair.value;
  const behind = draft.commaAfter(pair.value);
  const before = commaBefore(draft, start, pairs[pairs.indexOf(pair) - 1]);
  // The last member has no comma of its own, so the one before it goes.
  const spare = behind ?? before;
  const comma = spare === undefined ? [] : [splice(spare, spare + 1)];
  const line = draft.lineAfter(
    behind !== undefined && draft.skipBlank(end, true) === behind ? behind + 1 : end,
  );
  if (draft.startsLine(start) && line !== undefined) return [splice(draft.lineStart(start), line), ...comma];
  const isLast = behind === undefined || text[draft.skipBlank(behind + 1)] === '}';
  const followsComma = before !== undefined && text.slice(before + 1, start).trim() === '';
  if (followsComma && (isLast || !draft.startsLine(start))) return [splice(before, end)];
  const spaces = /^[ \t]*/.exec(text.slice((behind ?? end - 1) + 1, draft.nextLine(end)))?.[0].length ?? 0;
  if (behind !== undefined) return [splice(start, end), splice(behind, behind + 1 + spaces)];
  return [splice(start, end + spaces), ...comma];
}

/** Whether an object goes with its only member. It does if `addMember` would have written the two together. */
function goesWithMember(draft: Draft, pair: Pair): boolean {
  const { holder } = pair;
  const { start, end } = holder.value;
  if (!isPair(holder) || draft.habits.tables === 'headers' || draft.text[holder.holder.value.start] !== '{')
    return false;
  const around = draft.text.slice(start + 1, keyOf(pair).start) + draft.text.slice(pair.value.end, end - 1);
  const isAlone = /^\s*,?\s*$/.test(around);
  return isAlone && (around.includes('\n') || !draft.startsLine(keyOf(holder).start));
}

/** The ways to remove a member, best first. */
export function* removeMember(draft: Draft, pair: Pair): Generator<Splice[]> {
  if (goesWithMember(draft, pair)) yield* removeMember(draft, pair.holder as Pair);
  yield removeOne(draft, pair);
}
