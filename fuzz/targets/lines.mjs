import assert from 'node:assert/strict';
import { convert } from 'argvc';
import { toArgv } from 'argvc/compile';
import { unlessRefused } from '../checks.mjs';
import { readerTarget } from '../reader.mjs';

/** ripgrep's rule: each line is trimmed, and is an argument unless it is empty or a comment. */
const argumentsOf = (text) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));

export default readerTarget('lines', {
  covers: ['formats/lines/', 'formats/flags/items', 'formats/flags/writer'],
  marks: ['--', '\n-x\n', '\n--k=', '\n--\n', '\n_\n', 'true'],
  check({ items, text }) {
    assert.deepEqual(toArgv(items), argumentsOf(text), 'the arguments differ');
    const written = unlessRefused(() => convert(text, { from: 'lines', to: 'lines' }));
    if (written !== undefined)
      assert.deepEqual(argumentsOf(written), argumentsOf(text), 'written lines differ');
  },
});
