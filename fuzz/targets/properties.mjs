import assert from 'node:assert/strict';
import { convert, readConfig } from 'argvc';
import { unlessRefused } from '../checks.mjs';
import { assertAdds, pairsOf, readerTarget } from '../reader.mjs';

const valuesOf = (text) => Object.fromEntries(pairsOf(readConfig(text, { format: 'properties' }).items));

export default readerTarget('properties', {
  covers: ['formats/properties/', 'formats/pairs/'],
  marks: ['\\\n', '\\\\', '\\ ', '\\u00', '\\t', '!', '\f', ' # ', 'C:\\new'],
  check(result) {
    assertAdds(result, 'properties', 'last=z', [['last', 'z']]);
    // Any text survives as a value, in the ASCII that every Java reads alike.
    const data = { value: result.text };
    const written = unlessRefused(() => convert(JSON.stringify(data), { from: 'json', to: 'properties' }));
    if (written === undefined) return;
    assert.match(written, /^[ -~]*\n$/, 'not one line of ASCII');
    assert.deepEqual(valuesOf(written), data, 'a written value differs');
  },
});
