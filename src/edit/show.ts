// Finding and printing what a file has under a key.
import { nearest } from '../diagnostics/suggest.js';
import { printable } from '../diagnostics/text.js';
import type { Document } from '../formats/document.js';
import type { Extent, Value } from '../formats/items.js';
import { Draft } from './draft.js';
import { entriesAt, keyOf, type Path, startsWith } from './entries.js';
import { nameOf, pathOf } from './key.js';
import { isScalar, isText } from './values.js';

export function pathIn(document: Document, key: string): Path {
  return pathOf(new Draft(document), key);
}

/** Text loses its quotes. Any other value keeps its spelling, but goes on one line. */
function shown(draft: Draft, value: Value, isEnclosed = false): string {
  const inner = (each: Value): string => shown(draft, each, true);
  if (value.kind === 'list') return `[${value.values.map(inner).join(', ')}]`;
  if (value.kind === 'table')
    return `{${value.items.map((item) => `${nameOf([item.key])} = ${inner(item.value)}`).join(', ')}}`;
  if (isText(value)) return isEnclosed ? JSON.stringify(value.text) : value.text;
  return value.kind === 'number' && draft.dialect?.base === 'toml' ? draft.slice(value) : value.text;
}

/** A value as lines: a list has one for each element, and a table a `key = value` for each key. */
export function linesAt(document: Document, path: Path): string[] | undefined {
  const draft = new Draft(document);
  const found = entriesAt(draft.entries, path);
  const values = draft.valuesAt(path).map(({ value }) => value);
  if (values.length > 0)
    return values
      .flatMap((value) => (value.kind === 'list' ? value.values : [value]))
      .map((value) => shown(draft, value));
  const keyed = draft.entries.filter(
    ({ path: own, item, value }) => startsWith(own, path) && item && value.kind !== 'table',
  );
  const lines = keyed
    .filter(({ value }) => value.kind !== 'list' || value.values.every(isScalar))
    .map((entry) => printable(`${nameOf(entry.path)} = ${shown(draft, entry.value)}`));
  return found.length > 0 ? lines : undefined;
}

/** The key of a file that was probably meant by one that it lacks. */
export function keyNear(document: Document, key: string): string | undefined {
  const { pairs } = new Draft(document);
  const inSection = pairs.find(({ path }) => path.at(-1) === key);
  return inSection
    ? nameOf(inSection.path)
    : nearest(
        key,
        pairs.map(({ path }) => nameOf(path)),
      );
}

/** Where the keys and values at or under a path stand. */
export function extentsAt(document: Document, path: Path): Extent[] {
  const pairs = new Draft(document).pairs.filter(
    ({ path: own, value }) => startsWith(own, path) || (value.kind === 'list' && startsWith(path, own)),
  );
  return pairs.map((pair) => ({ start: keyOf(pair).start, end: pair.value.end }));
}
