import assert from 'node:assert/strict';
import { convert, readConfig } from 'argvc';
import { unlessRefused } from '../checks.mjs';
import { assertAdds, pairsOf, readerTarget } from '../reader.mjs';

export default readerTarget('gitconfig', {
  covers: ['formats/gitconfig/'],
  marks: ['\\\n', '\\\\', '\\"', '\\b', '\n[a "', '"]\n', '\nk = ', ' ; '],
  check(result) {
    assertAdds(result, 'gitconfig', '[last]\nk = z', [['last.k', 'z']]);
    // Any text survives as a value, and any line as the name of a subsection.
    const [line] = result.text.split('\n');
    const json = JSON.stringify({ s: { [line]: { k: result.text } } });
    const written = unlessRefused(() => convert(json, { from: 'json', to: 'gitconfig' }));
    if (written === undefined) return;
    const { items } = readConfig(written, { format: 'gitconfig' });
    assert.deepEqual(pairsOf(items), [[`s.${line}.k`, result.text]], 'a written value differs');
  },
});
