import assert from 'node:assert/strict';
import dotenv from 'dotenv';
import { assertAdds, pairsOf, readerTarget } from '../reader.mjs';

// What docs/formats.md lists as read otherwise: a `#` in a word, a name alone, and names that dotenv skips.
const DIFFERS = /\S#|^(?![ \t]*(?:#|$|(?:export[ \t]+)?[\w.-]+(?:[ \t]*=|:[ \t]+\S)))/m;

export default readerTarget('env', {
  covers: ['formats/env/', 'formats/pairs/'],
  marks: ['export ', '\nA=', ' # ', '\\n', '\\r', '\\"', '="', "='", '"\n'],
  check(result) {
    assertAdds(result, 'env', 'LAST=z', [['LAST', 'z']]);
    const { items, text } = result;
    const ownLines = items.reduceRight((rest, { value }) => withoutLineEnds(rest, value), text);
    const pairs = pairsOf(items).filter(([key]) => key !== '__proto__');
    if (!DIFFERS.test(ownLines))
      assert.deepEqual(Object.fromEntries(pairs), dotenv.parse(text), 'dotenv differs');
  },
});

function withoutLineEnds(text, { start, end }) {
  return text.slice(0, start) + text.slice(start, end).replaceAll('\n', ' ') + text.slice(end);
}
