import { expect, test } from 'vitest';
import { convert, readConfig } from '../../src/index.js';
import { dataOf, placesOf, reportsOf } from './support.js';

test('comments and JSON5 are read', () => {
  expect(dataOf("// c\n{a: 'x\\\ny', /* c */ b: [+1, .5, 5., -0x10, Infinity,], é: null,}", 'json')).toEqual({
    a: 'xy',
    b: [1, 0.5, 5, -16, 'inf'],
    é: null,
  });
});

test('keys keep their order, and numbers every digit', () => {
  expect(convert('{"b": 1.10, "2": 12345678901234567890}', { from: 'json', to: 'json' })).toBe(
    '{\n  "b": 1.10,\n  "2": 12345678901234567890\n}\n',
  );
});

test('of a repeated key the last value wins, with a warning', () => {
  expect(readConfig('{"a": 1, "a": 2}', { format: 'json' })).toMatchObject({
    items: [{ value: { text: '2' } }],
    diagnostics: [{ code: 'duplicate', column: 10 }],
  });
});

test.each([
  ['{"a": 1\n"b": 2}', ['2:1']],
  ['{"a": "x\n, "b": 2}', ['1:7']],
  ['{"a": word, "b": “x”}', ['1:7', '1:18']],
  ['{"a": [1, 2\n}', ['1:7']],
  ['{"a": [1,\n"b": 2}', ['1:7']],
  ['{"a": {"b": 1}', ['1:1']],
  ['{"a" 1, "b": 010}', ['1:6', '1:14']],
  ['{} x', ['1:4']],
  ['[1]', ['1:1']],
  ['{/* x', ['1:2']],
  ['{"a": 1,, "b": 2}', ['1:9']],
])('%j gives errors at %j', (text, places) => {
  expect(placesOf(text, 'json')).toEqual(places);
});

test('a Windows path with single backslashes is warned of', () => {
  expect(reportsOf('{"a": "C:\\Program Files"}', 'json')).toEqual([
    'f:1:7 backslashes in this path were read as escapes; double each one',
  ]);
});

test.each(['\u2028', '\u2029'])('a line comment ends at %j, as in JSON5', (end) => {
  expect(dataOf(`{ a: 1, // note${end} b: 2 }`, 'json')).toEqual({ a: 1, b: 2 });
});
