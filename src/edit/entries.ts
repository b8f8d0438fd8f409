// A flat view of a reader's items, in which each value knows its path and what holds it.
import { type Extent, type Item, type Table, table, underlined, type Value } from '../formats/items.js';

/** The way to a value. A number picks an element of a list, or one of a repeated table. */
export type Path = readonly (string | number)[];

export interface Entry {
  readonly path: Path;
  readonly value: Value;
  /** The root and the elements of a list have none. */
  readonly item: Item | undefined;
  /** The list, section or braces that it is written in. The steps of a dotted key hold nothing. */
  readonly holder: Entry | undefined;
  /** True if it is written elsewhere, and a YAML alias or `<<` brings it here. */
  readonly isBorrowed: boolean;
}

/** An entry that is written as a key and its value. */
export type Pair = Entry & { readonly item: Item; readonly holder: Entry };

/** The root, and then every value in file order. A table that is opened twice comes twice. */
export function entriesOf(items: readonly Item[], top: Table = table('section', items)): [Entry, ...Entry[]] {
  const root: Entry = { path: [], value: top, item: undefined, holder: undefined, isBorrowed: false };
  const entries: [Entry, ...Entry[]] = [root];
  const repeats = new Map<string, number>();

  const pathOf = (parent: Path, { key, value }: Item): Path => {
    const path = [...parent, key];
    if (value.kind !== 'table' || value.form === 'inline') return path;
    // `[a.b]` after `[[a]]` continues the last repeat.
    const id = JSON.stringify(path);
    const count = (repeats.get(id) ?? 0) + (value.form === 'repeated' ? 1 : 0);
    repeats.set(id, count);
    return count === 0 ? path : [...path, count - 1];
  };
  const visit = (entry: Entry): void => {
    const { path, value } = entry;
    const holder = isStep(entry) ? entry.holder : entry;
    const add = (path: Path, child: Value, item?: Item): void => {
      const isBorrowed = entry.isBorrowed || value.aliasOf !== undefined || item?.isMerged === true;
      const added = { path, value: child, item, holder, isBorrowed };
      entries.push(added);
      visit(added);
    };
    if (value.kind === 'table') for (const item of value.items) add(pathOf(path, item), item.value, item);
    if (value.kind === 'list')
      for (const [index, element] of value.values.entries()) add([...path, index], element);
  };
  visit(root);
  return entries;
}

/** Whether an entry is only a step on the way: the `a` of `[a.b]` or `a.b = 1`. */
export function isStep({ value }: Entry): boolean {
  return value.kind === 'table' && value.implied === true;
}

/** Whether an entry is a table that a header opens, or the top of a file that can have headers. */
export function isSection(entry: Entry): boolean {
  return entry.value.kind === 'table' && entry.value.form !== 'inline' && !isStep(entry);
}

export function isPair(entry: Entry): entry is Pair {
  return entry.item !== undefined && !entry.isBorrowed && !isStep(entry) && !isSection(entry);
}

/** All of a pair's key, with any steps before it and `[]` behind it. */
export function keyOf({ item }: Pair): Extent {
  return underlined(item);
}

/** How many steps two paths share from their start. */
export function sharedSteps(a: Path, b: Path): number {
  let count = 0;
  while (count < a.length && a[count] === b[count]) count++;
  return count;
}

export function startsWith(path: Path, start: Path): boolean {
  return sharedSteps(start, path) === start.length;
}

export function isSamePath(a: Path, b: Path): boolean {
  return a.length === b.length && startsWith(a, b);
}

/** The outermost entries at or under a path: its values, or the repeats of a table. */
export function entriesAt(entries: readonly Entry[], path: Path): Entry[] {
  const isRepeat = ({ path: own, item }: Entry): boolean =>
    own.length === path.length + 1 && item !== undefined && typeof own.at(-1) === 'number';
  return entries.filter(
    (entry) => startsWith(entry.path, path) && (entry.path.length === path.length || isRepeat(entry)),
  );
}
