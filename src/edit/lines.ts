// Adds and removes keys where each has its own line, under a `[header]` or at the top.
import type { Value } from '../formats/items.js';
import { type Draft, insert, type Splice, splice } from './draft.js';
import {
  type Entry,
  isPair,
  isSection,
  keyOf,
  type Pair,
  type Path,
  sharedSteps,
  startsWith,
} from './entries.js';
import { ONE, sampleOf } from './samples.js';
import type { Speller } from './spell.js';

/** Whether a header of this path must neither come nor go, because it runs a command. */
export type HeaderGuard = (path: Path) => boolean;

function headersOf(draft: Draft): Entry[] {
  return draft.entries.filter((entry) => entry.item && isSection(entry));
}

function lineAbove(draft: Draft, line: number): string {
  return line === 0 ? '' : draft.text.slice(draft.lineStart(line - 1), line);
}

function isBlank(line: string): boolean {
  return line !== '' && line.trim() === '';
}

/** Where the comments that stand directly above a line start. A shebang or `#:schema` is the file's own. */
function startOfComments(draft: Draft, at: number): number {
  let line = draft.lineStart(at);
  for (
    let above = lineAbove(draft, line);
    above.trim() !== '' && !/^#[!:]/.test(above);
    above = lineAbove(draft, line)
  ) {
    if (draft.skipBlank(line - above.length, true) !== line - 1) break;
    line -= above.length;
  }
  return line;
}

/** Where the first key of a section goes. */
function startOfSection(draft: Draft, section: Entry): number {
  if (section.item) return draft.nextLine(section.value.end);
  const [header] = headersOf(draft);
  if (!header) return draft.text.length;
  const line = startOfComments(draft, header.value.start);
  return isBlank(lineAbove(draft, line)) ? draft.lineStart(line - 1) : line;
}

/** The line or lines of a new key in a section, in the style of the keys that are there. */
function lineOf(
  draft: Draft,
  speller: Speller,
  section: Entry | undefined,
  steps: Path,
  value: Value,
): string {
  const neighbours = section ? draft.pairsOf(section) : [];
  const isTop = section !== undefined && !section.item;
  const like =
    neighbours.at(-1) ?? draft.pairs.findLast(({ holder }) => isSection(holder) && !holder.item === isTop);
  const { text, pair } = speller.plain;
  const before = like
    ? draft.before(keyOf(like).start)
    : text.slice(0, keyOf(pair).start).replace(/.*\n/s, '');
  const lead = /^\s*(?:export\s+)?$/.test(before) ? before : '';
  const key = speller.key(steps);
  const place = { like: speller.quotedLike(section ?? draft.entries[0], value) };
  return `${lead}${speller.pair(lead, key, speller.separator(neighbours, key), value, place)}\n`;
}

function* headersFor(draft: Draft, path: Path): Generator<string> {
  const { format, habits, dialect } = draft;
  const names = path.filter((step) => typeof step === 'string');
  // To git, all that lies between a section and its key is one subsection.
  const isGit = habits.lists === 'repeated';
  const steps = isGit && names.length > 2 ? [names[0] as string, names.slice(1).join('.')] : names;
  const repeats = typeof path.at(-1) === 'number';
  const sample = sampleOf(
    format,
    [...(isGit || habits.isTyped ? steps : ['s']), ...(repeats ? [0] : []), 'k'],
    ONE,
  );
  if (!sample?.header) return;
  if (isGit || habits.isTyped) yield sample.header;
  else {
    // The writer would put quotes around a name such as `tool:pytest`.
    yield sample.header.replace('s', () => names.join(dialect?.parentSeparator ?? '.'));
    const careful = sampleOf(format, [...steps, ...(repeats ? [0] : []), 'k'], ONE)?.header;
    if (careful) yield careful;
  }
}

function* addSection(draft: Draft, speller: Speller, path: Path, value: Value): Generator<Splice[]> {
  const { text } = draft;
  const last = headersOf(draft).at(-1);
  const start = last ? startOfComments(draft, last.value.start) : 0;
  const isTight = start > 0 && !isBlank(lineAbove(draft, start)) && !isBlank(lineAbove(draft, text.length));
  const gap = text === '' || isTight ? '' : '\n';
  for (const header of headersFor(draft, path.slice(0, -1)))
    yield [
      insert(text.length, `${gap}${header}\n${lineOf(draft, speller, undefined, path.slice(-1), value)}`),
    ];
}

/** Whether a section's keys show that a header may mean nothing to the file's owner, as in php.ini or sysctl.conf. */
function prefersDots(draft: Draft, section: Entry): boolean {
  const pairs = draft.pairsOf(section);
  const hasDots = pairs.some(({ path }) => path.length > section.path.length + 1);
  if (section.item) return hasDots && !draft.habits.isTyped;
  // Lines of `key: value` may be meant as YAML.
  const hasColons = pairs.some((pair) => draft.separatorOf(pair) === ': ');
  return (hasDots || hasColons) && headersOf(draft).length === 0;
}

/** The ways to add a key, best first. */
export function* addLine(
  draft: Draft,
  speller: Speller,
  path: Path,
  value: Value,
  guard: HeaderGuard,
): Generator<Splice[]> {
  const parent = path.slice(0, -1);
  const homes = new Set(draft.entries.filter((entry) => isSection(entry) && startsWith(parent, entry.path)));
  const deepest = [...homes].reduce((best, home) => (home.path.length >= best.path.length ? home : best));
  const into = (home: Entry, after: Pair | undefined): Splice[] => {
    const at = after ? draft.nextLine(after.value.end) : startOfSection(draft, home);
    return [insert(at, lineOf(draft, speller, home, path.slice(home.path.length), value))];
  };

  // A key joins its nearest kin: the keys of its own section, or dotted keys that start as it does.
  const kinship = (pair: Pair): number => sharedSteps(parent, pair.path);
  const kin = draft.pairs
    .filter(
      (pair) => homes.has(pair.holder) && kinship(pair) > Math.min(deepest.path.length, parent.length - 1),
    )
    .reduce<Pair | undefined>(
      (best, pair) => (best && kinship(best) > kinship(pair) ? best : pair),
      undefined,
    );
  if (kin) yield into(kin.holder, kin);
  const isNew = deepest.path.length < parent.length;
  if (isNew && draft.habits.tables === 'headers' && !guard(parent) && !prefersDots(draft, deepest))
    yield* addSection(draft, speller, path, value);
  yield into(deepest, draft.pairsOf(deepest).at(-1));
}

/** The lines of a pair. Other keys may stand between those of a `key[] =` list. */
export function linesOf(draft: Draft, pair: Pair): Splice[] {
  const { value } = pair;
  if (value.kind !== 'list' || !draft.isSuffixed(pair)) return [draft.lines(keyOf(pair).start, value.end)];
  return value.values.map(({ start, end }) => draft.lines(start, end));
}

/** A header's line. The blank line above goes too, unless it is still needed to part the neighbours. */
function headerLines(draft: Draft, header: Entry, end: number): Splice {
  const { start } = draft.lines(header.value.start, header.value.end);
  const isPartedBelow = end === draft.text.length || isBlank(draft.text.slice(end, draft.nextLine(end)));
  const above = lineAbove(draft, start);
  return splice(
    isPartedBelow && isBlank(above) ? start - above.length : start,
    draft.nextLine(header.value.end),
  );
}

/** Removes pairs and whole sections, and each header that is left with nothing under it. */
export function removeLines(draft: Draft, gone: ReadonlySet<Entry>, guard: HeaderGuard): Splice[] {
  const splices = [...gone].filter(isPair).flatMap((pair) => linesOf(draft, pair));
  const pairsOf = new Map<Entry, Pair[]>();
  for (const pair of draft.pairs) if (!pairsOf.get(pair.holder)?.push(pair)) pairsOf.set(pair.holder, [pair]);
  const headers = headersOf(draft);
  for (const [index, header] of headers.entries()) {
    const pairs = pairsOf.get(header) ?? [];
    const end = draft.nextLine((pairs.at(-1) ?? header).value.end);
    const below = draft.nextLine(header.value.end);
    if (gone.has(header)) splices.push(headerLines(draft, header, end), splice(below, end));
    const [first] = pairs;
    if (!first || !pairs.every((pair) => gone.has(pair)) || gone.has(header)) continue;
    // Removing a repeat would change which of them the later ones are.
    if (typeof header.path.at(-1) === 'number' || guard(header.path)) continue;
    const next = headers[index + 1];
    const rest = draft.text.slice(end, next ? startOfComments(draft, next.value.start) : undefined);
    const above = draft.text.slice(below, draft.lineStart(keyOf(first).start));
    const comment = draft.text.slice(header.value.end, below);
    const holdsTables = next && next.path.length > header.path.length && startsWith(next.path, header.path);
    if ((comment + above + rest).trim() === '' && !holdsTables) splices.push(headerLines(draft, header, end));
  }
  return splices;
}
