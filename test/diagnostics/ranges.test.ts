import { expect, test } from 'vitest';
import { parse } from '../support.js';

const spec = { config: {}, options: { port: { type: 'int' }, tag: { list: true } } };
const first = (files) => parse(spec, ['--config', Object.keys(files)[0]], { files }).diagnostics[0];

test.each([
  ['port = "😀c"', { line: 1, column: 8, endLine: 1, endColumn: 12 }],
  ['port = [\n  1,\n]', { line: 1, column: 8, endLine: 3, endColumn: 2 }],
  ['port =\ntag = []', { line: 1, column: 7, endLine: 1, endColumn: 7 }],
])('the diagnostic of %j has a range', (text, range) => {
  expect(first({ 'a.toml': text })).toMatchObject(range);
});

test('a note about another place has that place', () => {
  expect(first({ 'a.toml': 'config = "b.toml"', 'b.toml': 'port = 1\nport = 2' }).related).toEqual([
    { message: 'first set at b.toml:1', file: 'b.toml', line: 1, column: 1, endLine: 1, endColumn: 5 },
    { message: 'included from a.toml:1', file: 'a.toml', line: 1, column: 10, endLine: 1, endColumn: 18 },
  ]);
});
