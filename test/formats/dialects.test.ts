import { expect, test } from 'vitest';
import { ConfigBase, convert, readConfig } from '../../src/index.js';
import { brief } from '../support.js';
import { dataOf } from './support.js';

test.each([
  [{ comment: '%' }, '% c\na = #1 % c', { a: '#1' }],
  [{ comment: '//' }, '// c\na = x /y // c', { a: 'x /y' }],
  [{ valueSeparator: ' ' }, 'a  x=y z\nb', { a: 'x=y z', b: true }],
  [{ arrayBounds: '()', arraySeparator: '|' }, 'a = (1|x,y)', { a: [1, 'x,y'] }],
  [{ arraySeparator: ' ' }, 'a = [1 2]', { a: [1, 2] }],
  [{ arraySeparator: ';' }, 'a = [1;2] # c', { a: [1, 2] }],
  [{ quotes: '|~' }, 'a = |x\\t|\nb = ~x\\t~\nc = "x"', { a: 'x\t', b: 'x\\t', c: '"x"' }],
  [{ parentSeparator: '/' }, '[a/b]\nc.d = 1', { a: { b: { 'c.d': 1 } } }],
  [{ maxLayers: 1 }, 'a = 1\n[s]\nb = 2\nt.c = 3', { a: 1, s: { b: 2 } }],
  [{ base: 'toml', valueSeparator: ':' }, 'a: { b: 1_0 }', { a: { b: 10 } }],
])('the dialect %j reads %j, and writes what it reads', (dialect, text, data) => {
  expect(dataOf(text, dialect)).toEqual(data);
  expect(dataOf(convert(text, { from: dialect, to: dialect }), dialect)).toEqual(data);
});

test.each([
  [{ coment: '%' }, 'did you mean "comment"'],
  [{ arrayBounds: '(' }, 'arrayBounds cannot be "("'],
  [{ comment: '|', arraySeparator: '|' }, '| cannot be both'],
])('the dialect %j is refused', (settings, message) => {
  expect(() => new ConfigBase(settings)).toThrow(message);
});

test.each([
  ['A.JSONC', '{a: 1}', 'number'],
  ['rc', '/* c */ {a: 1}', 'number'],
  ['rc', 'a = 1_0', 'number'],
  ['rc', 'a = 1_0\nb = word', 'bare'],
  ['x.cfg', 'a = 1_0', 'bare'],
])('the format of %s holding %j goes by extension, then by content', (name, text, kind) => {
  expect(readConfig(text, { name }).items[0].value.kind).toBe(kind);
});

test('XML is refused rather than misread as INI', () => {
  expect(brief(readConfig('<a/>', { name: 'a.xml' }).diagnostics)).toEqual([
    expect.stringMatching(/^a.xml:1:1 .*xml/i),
  ]);
});

test('a format of your own plugs in by name or extension, and its throw is a diagnostic', () => {
  const own = {
    name: 'raw',
    extensions: ['.raw'],
    read: (text) => JSON.parse(text),
    write: (items) => items.map(({ key }) => key).join(),
  };
  expect(convert('a = 1\nb = 2', { to: 'raw', formats: [own] })).toBe('a,b');
  expect(readConfig('{', { name: 'x.raw', formats: [own] }).diagnostics).toMatchObject([
    { code: 'unreadable', file: 'x.raw' },
  ]);
});
