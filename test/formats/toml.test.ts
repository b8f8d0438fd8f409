import { expect, test } from 'vitest';
import { readConfig } from '../../src/index.js';
import { dataOf, placesOf, reportsOf } from './support.js';

test('items keep their order, spelling and spans', () => {
  const { items, text, locate } = readConfig('v = 1.10\n[[a]]\n[b]\n[[a]]\nn = 0xFF_FF', { format: 'toml' });
  expect(items.map(({ key, value }) => `${key} ${value.form ?? value.text}`)).toEqual([
    'v 1.10',
    'a repeated',
    'b section',
    'a repeated',
  ]);
  const [{ value }] = items[3].value.items;
  expect([value.text, text.slice(value.start, value.end), locate(value.start)]).toEqual([
    '0xFFFF',
    '0xFF_FF',
    { line: 5, column: 5 },
  ]);
});

test('TOML 1.1 reads under strict', () => {
  const text = 't = {\n  a = "\\e\\x41", # c\n  at = 07:32,\n}\n';
  expect(dataOf(text, 'toml', true)).toEqual({ t: { a: '\x1bA', at: '07:32' } });
});

test.each([
  ['a = two words # c', { a: 'two words' }],
  ['a = http://h/p#top', { a: 'http://h/p#top' }],
  ['a = [x, 007]', { a: ['x', '007'] }],
  ['a = 1\na = 2', { a: [1, 2] }],
  ['a = `it\'s "so"`', { a: 'it\'s "so"' }],
  ['a = B"(\\xc3\\xa9\\x01)"', { a: 'é\x01' }],
  ["'''\nx = 1\n'''\n; note\na", { a: true }],
  ['[s]\na = 1\n[s]\nb = 2', { s: { a: 1, b: 2 } }],
  ['a = 2031-02-30', { a: '2031-02-30' }],
])('%j reads leniently, and is refused under strict', (text, data) => {
  expect(dataOf(text, 'toml')).toEqual(data);
  expect(reportsOf(text, 'toml', true)).not.toEqual([]);
});

test('a binary string in single quotes is plain text under strict', () => {
  expect([false, true].map((strict) => dataOf('a = \'B"(\\x41)"\'', 'toml', strict).a)).toEqual([
    'A',
    'B"(\\x41)"',
  ]);
});

test.each([
  ['an unclosed string', 'a = "x\nb = 1', '1:5'],
  ['an unclosed long string', 'a = """x\ny z\nb c', '1:5'],
  ['an unclosed list', 'a = [1, 2\nb = 1', '1:5'],
  ['an unclosed list with a comma', 'a = [\n  1,\nb = 1', '1:5'],
  ['an unclosed list before a header', 'a = [1,\n[s]\nb = 1', '1:5'],
  ['an unclosed table', 'a = { x = 1\nb = 1', '1:5'],
  ['a missing comma', 'a = [\n  1\n  2,\n]\nb = 1', '3:3'],
  ['a missing comma on one line', 'a = [1 2]\nb = 1', '1:8'],
  ['an unclosed string in a list', 'a = [\n  "x,\n  "y",\n]\nb = 1', '2:3'],
  ['a broken value in a long table', 'a = {\n  x = ,\n  y = 1,\n}\nb = 1', '2:7'],
  ['an unclosed header', '[s\nb = 1', '1:1'],
  ['a missing opening quote', 'a = x"', '1:5'],
  ['two pairs on a line', 'a = 1 b = 2', '1:5'],
  ['a colon for an equals sign', 'a: 1', '1:2'],
  ['a bad escape', 'a = "C:\\Users\\Me"', '1:8'],
  ['curly quotes', 'a = “x”', '1:5'],
  ['keys nested too deeply', `${'a.'.repeat(200)}a = 1`, '1:257'],
  ['lists nested too deeply', `a = ${'['.repeat(200)}`, '1:133'],
])('%s gives one error', (_, text, place) => {
  expect(placesOf(text, 'toml')).toEqual([place]);
});

test('reading goes on after a broken line', () => {
  const { items, diagnostics } = readConfig('a = "x\nb = 1\nc = [1\nd = 2', { format: 'toml' });
  expect([items.map(({ key }) => key), diagnostics.length]).toEqual([['b', 'd'], 2]);
});

test('strict reports every redefinition', () => {
  expect(placesOf('a = 1\na = 2\nt = {}\n[t]\n[u]\n[u]', 'toml', true)).toEqual(['2:1', '4:1', '6:1']);
});

test('a Windows path eaten by escapes is read as written, with a warning', () => {
  expect(readConfig('a = "C:\\temp"', { format: 'toml' })).toMatchObject({
    items: [{ value: { text: 'C:\temp' } }],
    diagnostics: [{ code: 'suspicious' }],
  });
  expect(reportsOf('a = "C:\\\\temp"', 'toml')).toEqual([]);
});
