// Adds and removes the keys of YAML's tables, which are made by indenting.
import type { Value } from '../formats/items.js';
import { type Draft, insert, type Splice, splice } from './draft.js';
import { type Entry, isPair, keyOf, type Pair, type Path } from './entries.js';
import type { Speller } from './spell.js';
import { nested } from './values.js';

/** How far the file's last list has its dashes past its key, if that list has dashes. */
function dashIndent(draft: Draft): string | undefined {
  const like = draft.pairs.findLast(({ value }) => value.kind === 'list' && value.values.length > 0);
  if (!like || draft.text[like.value.start] !== '-') return undefined;
  return draft.marginAt(like.value.start).slice(draft.marginAt(keyOf(like).start).length);
}

function linesOf(
  draft: Draft,
  speller: Speller,
  holder: Entry,
  steps: Path,
  value: Value,
  margin: string,
): string {
  const key = speller.key(steps.slice(0, 1));
  const rest = steps.slice(1);
  if (typeof rest[0] === 'string')
    return `${margin}${key}:\n${linesOf(draft, speller, holder, rest, value, margin + draft.indentStep())}`;
  const whole = nested(rest, value);
  const like = speller.quotedLike(holder, whole);
  const indent = dashIndent(draft);
  if (whole.kind !== 'list' || whole.values.length === 0 || indent === undefined)
    return `${margin}${speller.pair(margin, key, speller.separator(draft.pairsOf(holder), key), whole, { like })}\n`;
  const own = margin + indent;
  const place = { like, margin: `${own}  `, followsDash: true };
  const rows = whole.values.map((element) => `${own}- ${speller.value(element, place)}\n`);
  return `${margin}${key}:\n${rows.join('')}`;
}

/** @param holder A table, or a key that has no value yet. */
export function addIndented(
  draft: Draft,
  speller: Speller,
  holder: Entry,
  steps: Path,
  value: Value,
): Splice[] {
  const lines = (margin: string): string => linesOf(draft, speller, holder, steps, value, margin);
  const { kind, start, end } = holder.value;
  const last = draft.pairsOf(holder).at(-1);
  if (kind !== 'table' && isPair(holder)) {
    const key = keyOf(holder);
    const margin = draft.marginAt(key.start) + draft.indentStep();
    const colon = draft.text.indexOf(':', key.end) + 1;
    return [splice(start === end ? end : colon, end), insert(draft.nextLine(end), lines(margin))];
  }
  if (holder.holder) return [insert(draft.nextLine(end), lines(draft.marginAt(start)))];
  // The first key goes where the document ends, which may be at a `...` line.
  if (!last) return [insert(draft.lineStart(start), lines(''))];
  return [insert(draft.nextLine(last.value.end), lines(draft.marginAt(keyOf(last).start)))];
}

/** The ways to remove a key, best first. */
export function* removeIndented(
  draft: Draft,
  pair: Pair,
  alsoGone: readonly Splice[] = [],
): Generator<Splice[]> {
  const { holder } = pair;
  const { start } = keyOf(pair);
  // Of a table that has been emptied, only the key's line goes. Comments under it stay.
  const end = alsoGone.length > 0 ? keyOf(pair).end : pair.value.end;
  const pairs = draft.pairsOf(holder);
  const isAlone =
    pairs.length === 1 && holder.value.start >= draft.lineStart(start) && holder.value.end === pair.value.end;
  const followsDash = /^\s*-\s/.test(draft.before(start));
  const lines = draft.lines(start, end);
  // A key that is left with nothing under it would be null, which is a value of its own.
  if (isAlone && isPair(holder)) yield* removeIndented(draft, holder, [...alsoGone, lines]);
  if (isAlone && holder.holder) yield [splice(start, pair.value.end, '{}')];
  else if (!followsDash) yield [...alsoGone, lines];
  else {
    // The next key moves up behind the dash. A comment between the two keeps its line.
    const below = draft.nextLine(pair.value.end);
    const next = draft.skipBlank(below);
    yield [draft.text.slice(below, next).trim() === '' ? splice(start, next) : splice(start - 1, below - 1)];
  }
}
