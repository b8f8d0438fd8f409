import assert from 'node:assert/strict';
import { readConfig } from 'argvc';
import { assertAdds, pairsOf, readerTarget } from '../reader.mjs';

export default readerTarget('python', {
  covers: ['formats/python/', 'formats/ini/'],
  marks: ['\n    ', '\n\t', ' \\\n', ' ; ', '\nk = ', '%(a)s', '[::1]', '\n!include a\n', 'k[] ='],
  check(result) {
    assertAdds(result, 'python', '[last]\nk = z', [['last.k', 'z']]);
    // Whatever they hold, deeper lines continue a value and start no key or section.
    const below = `[s]\nk = a\n${result.text.replace(/(?<![^\n])/g, ' ')}`;
    const keys = pairsOf(readConfig(below, { format: 'python' }).items).map(([key]) => key);
    assert.deepEqual(keys, ['s.k'], 'a deeper line does not continue the value');
  },
});
