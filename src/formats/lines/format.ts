import { argumentOf, itemsOfLines } from '../flags/items.js';
import { writeArguments } from '../flags/writer.js';
import type { Format } from '../items.js';

/** One argument a line, with no quotes or escapes, as ripgrep reads its file. */
export const lines: Format = {
  name: 'lines',
  holds: 'arguments',
  read(text, { nesting }) {
    const found = [...text.matchAll(/\S[^\n]*/g)].flatMap(({ 0: line, index }) => {
      const word = line.trimEnd();
      return word.startsWith('#') ? [] : [[argumentOf(word, word, index, nesting)]];
    });
    return itemsOfLines(found);
  },
  write: (items) => writeArguments(items, 'lines', (words) => (words.every(standsAlone) ? words : undefined)),
};

function standsAlone(word: string): boolean {
  return /^[^\s#].*$/.test(word) && word === word.trimEnd();
}
