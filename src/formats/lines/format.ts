import { argumentOf, itemsOfLines } from '../flags/items.js';
import { writeArguments } from '../flags/writer.js';
import type { Format } from '../items.js';

// A line less the spaces around it, unless it is blank or a comment.
const ARGUMENT = /^([^\S\n]*)([^\s#][^\n]*)/gm;

/** One argument a line, with no quotes or escapes, as ripgrep reads its file. */
export const lines: Format = {
  name: 'lines',
  holds: 'arguments',
  read(text, { nesting }) {
    const found = [...text.matchAll(ARGUMENT)].map(({ 1: indent = '', 2: rest = '', index }) => {
      const word = rest.trimEnd();
      return [argumentOf(word, word, index + indent.length, nesting)];
    });
    return itemsOfLines(found);
  },
  write: (items) => writeArguments(items, 'lines', (words) => (words.every(standsAlone) ? words : undefined)),
};

function standsAlone(word: string): boolean {
  return /^[^\s#].*$/.test(word) && word === word.trimEnd();
}
