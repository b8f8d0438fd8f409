// Makes one edit: tries each way to splice it in, and takes the first that reads back right.

import { messageOf } from '../diagnostics/diagnostic.js';
import type { Sink } from '../diagnostics/sink.js';
import type { Document } from '../formats/document.js';
import { list, underlined, type Value } from '../formats/items.js';
import { say } from '../messages/edit.js';
import type { Saying } from '../messages/message.js';
import { type Content, spliced } from './bytes.js';
import { Draft, type Splice } from './draft.js';
import { type Entry, entriesAt, type Path, startsWith } from './entries.js';
import { nameOf } from './key.js';
import type { HeaderGuard } from './lines.js';
import { checkSet, checkUnset } from './read-back.js';
import { readQuietly } from './samples.js';
import { Speller } from './spell.js';
import { identityOf, isScalar, typed } from './values.js';
import { Obstacle, waysToSet, waysToUnset } from './ways.js';

/** A file's content, and what it reads as. */
export interface Version {
  readonly content: Content;
  readonly document: Document;
  readonly warnings: number;
}

export interface Editing {
  readonly sink: Sink;
  /** Reads other content as the file. Gives `undefined`, and reports nothing, if it has an error. */
  reread(content: Content): Version | undefined;
}

export interface Edit {
  readonly path: Path;
  /** Without one, the key is removed. A `bare` value is a word, which takes its type from the file. */
  readonly value?: Value | undefined;
  readonly guard?: HeaderGuard | undefined;
}

/** A reader hides a key that comes again, so each of them takes a reading of the file to find. */
const MOST_ROUNDS = 200;

/** Our reader of TOML takes more than other programs do. A file that they took must stay so. */
function isStrictToml({ format, dialect, text }: Draft): boolean {
  return dialect?.base === 'toml' && readQuietly(format, text, true) !== undefined;
}

/** A YAML alias that would lose its anchor if what lies at a path went. */
function aliasInto({ entries }: Draft, path: Path): Entry | undefined {
  const own = entries.filter((entry) => !entry.isBorrowed && startsWith(entry.path, path));
  const values = new Set(own.map(({ value }) => value));
  return entries.find(
    (entry) => !startsWith(entry.path, path) && values.has(entry.value.aliasOf ?? entry.value),
  );
}

function firstThatReadsBack(
  editing: Editing,
  version: Version,
  draft: Draft,
  path: Path,
  ways: (speller: Speller) => Iterable<Splice[]>,
  check: (after: Draft) => true | Entry | undefined,
): Version {
  const key = nameOf(path);
  const mustBeStrict = isStrictToml(draft);
  let obstacle: Obstacle | undefined;
  for (const manner of ['usual', 'careful'] as const) {
    for (const splices of ways(new Speller(draft, manner))) {
      const content = spliced(version.content, version.document.source.text, splices);
      if (content === undefined) obstacle ??= new Obstacle('encoding', say.notInWindows1252({ key }));
      const next = content === undefined ? undefined : editing.reread(content);
      if (!next || next.warnings > version.warnings) continue;
      const after = new Draft(next.document);
      const verdict = check(after);
      if (verdict === true && (!mustBeStrict || isStrictToml(after))) return next;
      if (typeof verdict === 'object' && draft.entries.includes(verdict))
        obstacle ??= new Obstacle(
          'conflict',
          say.editChangesOther({ key, other: nameOf(verdict.path) }),
          verdict,
        );
    }
  }
  const alias = aliasInto(draft, path);
  if (alias)
    obstacle ??= new Obstacle('conflict', say.editChangesOther({ key, other: nameOf(alias.path) }), alias);
  const format = draft.format.name ?? 'custom';
  throw (
    obstacle ??
    new Obstacle('unwritable', say.editDoesNotReadBack({ key, format }), entriesAt(draft.entries, path)[0])
  );
}

function wantedOf(draft: Draft, found: readonly Entry[], value: Value): Value {
  const olds = found.map((entry) => entry.value);
  const old = olds.length > 1 ? list(olds) : olds[0];
  // One word for a list is a list of one. But in INI, `[::1]` is more likely text than such a list.
  const isList =
    old?.kind === 'list' && (draft.habits.isTyped || old.values.length !== 1 || !draft.isInBrackets(old));
  const speller = new Speller(draft, 'usual');
  const typing = { habits: draft.habits, meaning: (word: string) => speller.meaning(word) };
  return typed(value.kind === 'bare' && isList ? list([value]) : value, old, typing);
}

function set(editing: Editing, version: Version, path: Path, value: Value, guard: HeaderGuard): Version {
  const draft = new Draft(version.document);
  const found = draft.valuesAt(path);
  const wanted = wantedOf(draft, found, value);
  const [only] = found;
  if (
    only &&
    found.length === 1 &&
    identityOf(only.value, draft.habits) === identityOf(wanted, draft.habits)
  ) {
    const isRespelt = isScalar(wanted) && wanted.kind === 'number' && draft.slice(only.value) !== wanted.text;
    if (!isRespelt || only.isBorrowed || only.value.aliasOf) return version;
  }
  const ways = (speller: Speller) => waysToSet(draft, speller, path, wanted, guard);
  return firstThatReadsBack(editing, version, draft, path, ways, (after) =>
    checkSet(draft, after, path, wanted),
  );
}

function unset(editing: Editing, first: Version, path: Path, guard: HeaderGuard): Version {
  let version = first;
  let isValue = false;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const draft = new Draft(version.document);
    const found = entriesAt(draft.entries, path).filter(({ value }) => !isValue || value.kind !== 'table');
    // A YAML key that was laid over a merged one leaves that behind.
    if (found.length === 0 || (round > 0 && found.every(({ isBorrowed }) => isBorrowed))) return version;
    isValue = !draft.habits.isTyped && found.some(({ value }) => value.kind !== 'table');
    const ways = (speller: Speller) => waysToUnset(draft, speller, path, guard);
    const isShorter = (after: Draft): boolean => after.text !== draft.text;
    version = firstThatReadsBack(editing, version, draft, path, ways, (after) =>
      isShorter(after) ? checkUnset(draft, after, path) : undefined,
    );
    if (typeof path.at(-1) === 'number') return version;
  }
  throw new Obstacle('limit', say.keySetTooOften({ key: nameOf(path), most: MOST_ROUNDS }));
}

/** The reason that a writer gave for refusing. It names the key of a sample, which is not the user's. */
function reasonOf(error: unknown): Saying {
  const { saying } = error as { saying?: { facts: { reason?: Saying } } };
  return saying?.facts.reason ?? messageOf(error);
}

/** Gives the file after the edit, or `undefined` after reporting why it cannot be made. */
export function applyEdit(editing: Editing, version: Version, edit: Edit): Version | undefined {
  const { path, value, guard = () => false } = edit;
  try {
    const { name: format = 'custom', holds } = version.document.format;
    if (holds === 'arguments') throw new Obstacle('usage', say.formatHasNoKeys({ format }));
    return value ? set(editing, version, path, value, guard) : unset(editing, version, path, guard);
  } catch (error) {
    const { code, message, entry } =
      error instanceof Obstacle
        ? error
        : new Obstacle('unwritable', say.cannotSetKey({ key: nameOf(path), reason: reasonOf(error) }));
    const at = entry && underlined(entry.item ?? entry.value);
    editing.sink.error(code, message, at && version.document.source.span(at.start, at.end));
    return undefined;
  }
}
