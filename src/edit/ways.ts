// The splices that might make an edit, best first. Whether one does is found by reading it back.
import type { DiagnosticCode } from '../diagnostics/diagnostic.js';
import { isImpliedTrue, list, type Value } from '../formats/items.js';
import { say } from '../messages/edit.js';
import type { Message } from '../messages/message.js';
import { addMember, removeMember } from './braces.js';
import { type Draft, insert, type Splice, splice } from './draft.js';
import {
  type Entry,
  entriesAt,
  isPair,
  isSection,
  isStep,
  keyOf,
  type Pair,
  type Path,
  startsWith,
} from './entries.js';
import { addIndented, removeIndented } from './indents.js';
import { nameOf } from './key.js';
import { addLine, type HeaderGuard, linesOf, removeLines } from './lines.js';
import { changeList, changeRows } from './lists.js';
import type { Speller } from './spell.js';
import { isScalar, nested } from './values.js';

/** Why an edit cannot be made, and the entry that is in its way. */
export class Obstacle {
  constructor(
    readonly code: DiagnosticCode,
    readonly message: Message,
    readonly entry?: Entry | undefined,
  ) {}
}

type Ways = Generator<Splice[]>;

function isInBraces(draft: Draft, holder: Entry | undefined): boolean {
  return holder?.value.kind === 'table' && !isSection(holder) && draft.text[holder.value.start] === '{';
}

/** The comment on a key's line, with the spaces before it, if the value lies on the lines below. */
function commentAbove(draft: Draft, pair: Pair): string {
  const rest = draft.text.slice(keyOf(pair).end, pair.value.end);
  // YAML may have an anchor, a tag or the `|` of a block of text on that line too.
  return /^[ \t]*[:=](?:[ \t]+[&!|>]\S*)*([ \t]+[#;].*)\n/.exec(rest)?.[1] ?? '';
}

/** Where a value ends. A comment behind the last of its lines is about that line, and goes with it. */
function endWithComment(draft: Draft, pair: Pair): number {
  const { value } = pair;
  const isRows = value.kind === 'list' ? !draft.isInBrackets(value) : value.kind === 'bare';
  const endsBelow = draft.lineStart(value.end) > keyOf(pair).start;
  return isRows && endsBelow ? draft.skipBlank(value.end, true) : value.end;
}

function withComment(text: string, comment: string): string {
  return text.replace(/(?=\n|$)/, () => comment);
}

function* replaceOne(draft: Draft, speller: Speller, entry: Entry, wanted: Value): Ways {
  const { value: old, holder } = entry;
  const isEnclosed = isInBraces(draft, holder) || (holder !== undefined && draft.isInBrackets(holder.value));
  const place = { like: old, isEnclosed };
  const elements = old.kind === 'list' && wanted.kind === 'list' && changeList(draft, speller, old, wanted);
  if (elements) yield elements;
  if (!isPair(entry)) {
    const text = speller.value(wanted, { ...place, margin: draft.marginAt(old.start) });
    yield [splice(old.start, old.end, text)];
    yield [splice(old.start, old.end, ` ${text}`)];
    return;
  }
  const key = keyOf(entry);
  const lead = draft.before(key.start);
  const between = draft.text.slice(key.end, old.start);
  const usual = speller.separator(draft.pairsOf(entry.holder));
  const name = draft.slice(key);
  const pair = (separator: string): string =>
    speller.pair(lead, name, separator, wanted, place).slice(name.length);
  const comment = commentAbove(draft, entry);
  const end = endWithComment(draft, entry);
  if (old.start === old.end && between.trim() !== '') {
    // An empty value lies behind the spaces, and so right against any comment.
    const mark = between.trimEnd();
    const isAtEnd = /[\n,}]/.test(draft.text.charAt(old.end));
    const spaces = isAtEnd && between !== mark ? between.slice(mark.length) : /\s*$/.exec(usual)?.[0];
    const behind = isAtEnd ? '' : between.slice(mark.length);
    yield [splice(key.end, old.end, pair(mark + spaces) + behind)];
  } else if (!isImpliedTrue(old) && between !== '' && (isScalar(old) || draft.isInBrackets(old)))
    yield [splice(key.end, end, withComment(pair(between), between.includes('\n') ? '' : comment))];
  yield [splice(key.end, end, withComment(pair(usual), comment))];
}

function* replace(draft: Draft, speller: Speller, found: readonly Entry[], wanted: Value): Ways {
  const last = found.at(-1) as Entry;
  if (
    !found.every(isPair) ||
    (found.length === 1 && !draft.isSuffixed(last as Pair) && draft.habits.lists !== 'repeated')
  )
    return yield* replaceOne(draft, speller, last, wanted);
  // The key has a line for each of its values.
  const rows = found.flatMap((pair) =>
    pair.value.kind === 'list' && draft.isSuffixed(pair) ? pair.value.values : [pair.value],
  );
  if (wanted.kind === 'list' && wanted.values.length > 0 && !rows.some(isImpliedTrue))
    yield changeRows(draft, speller, rows, wanted.values);
  const kept = last as Pair;
  const others = found.slice(0, -1).flatMap((pair) => linesOf(draft, pair));
  if (!draft.isSuffixed(kept))
    for (const way of replaceOne(draft, speller, kept, wanted)) yield [...others, ...way];
  const lead = draft.before(keyOf(kept).start);
  const key = draft.slice(keyOf(kept)).replace(/\s*\[\]$/, '');
  const line = `${lead}${speller.pair(lead, key, speller.separator([kept]), wanted, {})}\n`;
  yield [...others, ...linesOf(draft, kept), insert(draft.lineStart(keyOf(kept).start), line)];
}

function* add(draft: Draft, speller: Speller, path: Path, wanted: Value, guard: HeaderGuard): Ways {
  const { habits, entries } = draft;
  const near = entries
    .filter((entry) => entry.path.length < path.length && startsWith(path, entry.path))
    .reduce((best, entry) => (entry.path.length >= best.path.length ? entry : best));
  const { value } = near;
  const rest = path.slice(near.path.length);
  if (near.isBorrowed || value.aliasOf)
    throw new Obstacle('conflict', say.keyIsBorrowed({ key: nameOf(near.path) }), near);

  // A list grows by one at its end, and so does a repeated table.
  const listPath = value.kind === 'list' ? near.path : path.slice(0, near.path.length + 1);
  const repeats = entriesAt(entries, listPath).filter(({ path: own }) => own.length > listPath.length);
  const count = value.kind === 'list' ? value.values.length : Number(repeats.at(-1)?.path.at(-1) ?? -1) + 1;
  const index = path[listPath.length];
  const isAmiss =
    typeof index === 'number'
      ? index !== count
      : repeats.length > 0 || (value.kind === 'list' && habits.isTyped);
  if (isAmiss)
    throw new Obstacle('usage', say.keyIsList({ key: nameOf(listPath), count }), repeats[0] ?? near);
  if (value.kind === 'list' && typeof index === 'number')
    return yield* replace(draft, speller, [near], list([...value.values, nested(rest.slice(1), wanted)]));

  const isEmpty = value.kind === 'null' && habits.isTyped;
  if (value.kind !== 'table' && habits.isTyped && !isEmpty)
    throw new Obstacle('conflict', say.keyHoldsNoKeys({ key: nameOf(near.path) }), near);
  const holder = isStep(near) || (value.kind !== 'table' && !isEmpty) ? (near.holder as Entry) : near;
  const steps = path.slice(holder.path.length);
  if (isInBraces(draft, holder)) yield addMember(draft, speller, holder, steps, wanted);
  else if (habits.tables === 'indents' && !(isEmpty && (!near.item || isInBraces(draft, near.holder))))
    yield addIndented(draft, speller, holder, steps, wanted);
  else if (isEmpty) yield* replaceOne(draft, speller, near, nested(rest, wanted));
  else if (habits.tables === 'braces') yield [insert(draft.text.length, speller.document(path, wanted))];
  else if (habits.needsSection && path.length === 1)
    throw new Obstacle('usage', say.keyNeedsSection({ key: nameOf(path) }));
  else {
    // An index at the end of a new key starts a list, and one within it a repeated table.
    const length = path.findLastIndex((step) => typeof step === 'string') + 1;
    yield* addLine(draft, speller, path.slice(0, length), nested(path.slice(length), wanted), guard);
  }
}

export function* waysToSet(
  draft: Draft,
  speller: Speller,
  path: Path,
  wanted: Value,
  guard: HeaderGuard,
): Ways {
  const all = entriesAt(draft.entries, path).filter((entry) => !entry.isBorrowed);
  const found = all.some(({ value }) => value.aliasOf)
    ? all
    : draft.valuesAt(path).filter((entry) => !entry.isBorrowed);
  if (found.length > 0) return yield* replace(draft, speller, found, wanted);
  if (all.length > 0 && (draft.habits.isTyped || all.some(isSection)))
    throw new Obstacle('conflict', say.keyIsTable({ key: nameOf(path) }), all[0]);
  yield* add(draft, speller, path, wanted, guard);
}

/** Inside braces and in YAML, one call removes one key. */
export function* waysToUnset(draft: Draft, speller: Speller, path: Path, guard: HeaderGuard): Ways {
  const at = entriesAt(draft.entries, path);
  const hasValue = at.some(({ value }) => value.kind !== 'table');
  const under = hasValue
    ? at.filter(({ value }) => value.kind !== 'table')
    : draft.entries.filter((entry) => startsWith(entry.path, path));
  const own = under.filter((entry) => !entry.isBorrowed && !isStep(entry));
  const [first] = own;
  const holder = first?.holder;
  if (!first || !holder) throw new Obstacle('conflict', say.keyIsBorrowed({ key: nameOf(path) }), at[0]);
  if (holder.value.kind === 'list') {
    const rest = holder.value.values.filter((element) => element !== first.value);
    yield* replace(draft, speller, [holder], list(rest));
  } else if (isInBraces(draft, holder)) yield* removeMember(draft, first as Pair);
  else if (draft.habits.tables === 'indents') yield* removeIndented(draft, first as Pair);
  else {
    const gone = own.filter((entry) => isSection(entry) || (entry.holder && isSection(entry.holder)));
    yield removeLines(draft, new Set(gone), guard);
    // git lets a key share the line of its header.
    yield gone.filter(isPair).map((pair) => splice(keyOf(pair).start, pair.value.end));
  }
}
