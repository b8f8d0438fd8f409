import { looseName } from '../diagnostics/suggest.js';
import { type Item, tablesOf } from '../formats/items.js';

/** A key as a spec compares it. The case of a single letter counts, since `-d` is not `-D`. */
export function comparable(key: string): string {
  return key.length > 1 ? looseName(key) : key;
}

/** The items under a subcommand, or `undefined` if the items do not name it. */
export function itemsUnder(items: readonly Item[], names: readonly string[]): Item[] | undefined {
  const loose = new Set(names.map(looseName));
  const sections = items.flatMap(({ key, value, words }): readonly { items: readonly Item[] }[] => {
    // In a file of arguments a subcommand is a plain word, and the words after it are its own.
    if (words) return words.some(({ text }) => names.includes(text)) ? [{ items }] : [];
    return (loose.has(looseName(key)) && (value.kind === 'table' ? [value] : tablesOf(value))) || [];
  });
  return sections.length > 0 ? [...new Set(sections.map((section) => section.items))].flat() : undefined;
}
