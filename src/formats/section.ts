import { looseName } from '../diagnostics/suggest.js';
import { dialectOf } from './config-base.js';
import type { Document } from './document.js';
import { emptyTable, type Item, isBlank, list, type Table, tablesOf, type Value } from './items.js';

/** The tables that a value stands for. In YAML, one that is empty may have no value at all. */
function sectionsOf(value: Value): readonly Table[] {
  const values = value.kind === 'list' ? value.values : [value];
  return tablesOf(list(values.map((each) => (isBlank(each) ? emptyTable(each) : each)))) ?? [];
}

/**
 * The items of one table, such as `tool.app`, or of one of its repeats. Gives `undefined` if there
 * is no such table.
 */
export function selectSection(items: readonly Item[], name: string, index?: number): Item[] | undefined {
  const parts: Item[][] = [];
  let repeats = 0;
  const visit = (level: readonly Item[], wanted: string): void => {
    for (const { key, value } of level) {
      for (const table of sectionsOf(value)) {
        if (wanted.startsWith(`${key}.`)) visit(table.items, wanted.slice(key.length + 1));
        if (key !== wanted) continue;
        // `[a.b]` after `[[a]]` is part of that repeat, not one more.
        if (!table.implied || repeats === 0) repeats++;
        if (index === undefined || index === repeats - 1) parts.push([...table.items]);
      }
    }
  };
  visit(items, name);
  return parts.length > 0 ? parts.flat() : undefined;
}

/**
 * A section of a file, after the keys that it inherits from INI's `[DEFAULT]`.
 *
 * @param wants Whether the reader of the section has a use for a key of `[DEFAULT]`.
 */
export function sectionOf(
  { source, format, items }: Document,
  name: string,
  index?: number,
  wants: (item: Item) => boolean = () => true,
): readonly Item[] | undefined {
  const own = selectSection(items, name, index);
  // A file of variables or arguments has no headers, so all of it is meant.
  if (!own) return format.holds ? items : undefined;
  // INI whose values are all numbers is valid TOML too, and under a neutral name is read as that.
  const isIni = dialectOf(format) !== undefined && !/\.toml$/i.test(source.name);
  const defaults = isIni && name !== 'DEFAULT' ? selectSection(items, 'DEFAULT') : undefined;
  if (!defaults) return own;
  const set = new Set(own.flatMap(leafNames));
  return [
    ...defaults.filter((item) => wants(item) && !leafNames(item).some((leaf) => set.has(leaf))),
    ...own,
  ];
}

function leafNames({ key, value }: Item): string[] {
  const name = looseName(key);
  return value.kind === 'table' ? value.items.flatMap(leafNames).map((leaf) => `${name}.${leaf}`) : [name];
}

/** Lifts the keys of `[default]` to the top level. */
export function liftDefault(items: readonly Item[]): readonly Item[] {
  const isDefault = (item: Item): boolean => item.key.length === 7 && item.key.toLowerCase() === 'default';
  return items.flatMap((item) =>
    isDefault(item) && item.value.kind === 'table' ? item.value.items : [item],
  );
}
