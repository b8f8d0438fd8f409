import { expect, test } from 'vitest';
import { Sink } from '../../src/diagnostics/sink.js';
import { Source } from '../../src/diagnostics/source.js';
import { splitWords } from '../../src/input/words.js';
import { brief } from '../support.js';

function split(text) {
  const sink = new Sink();
  const words = splitWords(new Source('f', text, { kind: 'words' }), sink).map((word) => word.text);
  return { words, reports: brief(sink.drain()) };
}

test.each([
  ['a\tb\n\n  c', ['a', 'b', 'c']],
  ['a"b c"\'d\'', ['ab cd']],
  ['"" \'\'', ['', '']],
  ['a#b # c', ['a#b']],
  ['\\#a b\\ c \\" \\$ \\; \\n', ['#a', 'b c', '"', '$', ';', '\\n']],
  ['"a\\"b" \'a\\\' "a\\ b"', ['a"b', 'a\\', 'a\\ b']],
  [
    'C:\\a\\ "D:\\b c\\" \\\\host\\$share --out=E:\\x\\ y',
    ['C:\\a\\', 'D:\\b c\\', '\\\\host\\$share', '--out=E:\\x\\', 'y'],
  ],
  ['a \\\n b \\  \nc', ['a', 'b', 'c']],
  ['a;b $c', ['a;b', '$c']],
  ['a\u00a0b', ['a', 'b']],
])('%j splits into %j', (text, words) => {
  expect(split(text)).toEqual({ words, reports: [] });
});

test('a quote ends with its line', () => {
  expect(split('a "b\nc')).toEqual({
    words: ['a', 'b', 'c'],
    reports: ['f:1:3 this quote is not closed on its line'],
  });
});

test('a curly quote is named', () => {
  expect(split('--note “a b”').reports).toEqual(['f:1:8 a curly quote is plain text; use " or \' to quote']);
});
