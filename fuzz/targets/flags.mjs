import assert from 'node:assert/strict';
import { convert, readConfig } from 'argvc';
import { unlessRefused } from '../checks.mjs';
import { readerTarget } from '../reader.mjs';

const wordsIn = (items) => items.flatMap(({ words }) => words.map(({ text }) => text));
const wordsOf = (text) => wordsIn(readConfig(text, { format: 'flags' }).items);

export default readerTarget('flags', {
  covers: ['formats/flags/'],
  marks: ['--', ' -x', '\n--k=', ' = ', ' \\\n', '\\ ', '\\"', 'C:\\', '\\\\h\\s', '\n_'],
  check({ items, text }) {
    const words = wordsIn(items);
    assert.deepEqual(wordsOf(`${text}\n\n--last z\n`), [...words, '--last', 'z'], 'an added line is misread');
    const written = unlessRefused(() => convert(text, { from: 'flags', to: 'flags' }));
    if (written !== undefined) assert.deepEqual(wordsOf(written), words, 'written words differ');
    // Each line, quoted as for a shell, is one word.
    const lines = text.split('\n');
    const quoted = lines.map((line) => `'${line.replaceAll("'", `'\\''`)}'`);
    assert.deepEqual(wordsOf(quoted.join('\n')), lines, 'a word quoted for a shell differs');
  },
});
