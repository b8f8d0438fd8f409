import { expect, test } from 'vitest';
import { ok } from '../support.js';
import { dataOf, placesOf, reportsOf } from './support.js';

test.each([
  ['a = 1\nb: x=y\nc\nd =', { a: 1, b: 'x=y', c: true, d: '' }],
  ['a = #f80\nb = x;y ; c\nc = ; none\nd = x # c', { a: '#f80', b: 'x;y', c: '', d: 'x' }],
  ['a = C:\\new\\\nb = "x\\ty" ; c', { a: 'C:\\new\\', b: 'x\ty' }],
  ['a = [INFO] up\nb = "x y" --flag', { a: '[INFO] up', b: '"x y" --flag' }],
  ['a = 007\nb = 2024_01\nc = 1e3\nd = FALSE', { a: '007', b: '2024_01', c: 1000, d: false }],
  ['a[] = x\nb = 1\na[] = y z\na[] = 3', { a: ['x', 'y z', 3], b: 1 }],
  ['a = [1, "x, y",\n  [z]]', { a: [1, 'x, y', ['z']] }],
  ['[a "b c"]\nk = 1\n[a.d]\ne.f = 2', { a: { 'b c': { k: 1 }, d: { e: { f: 2 } } } }],
  ['[*.[ch]]\nk = 1\n[.git/x]\nk = 2', { '*.[ch]': { k: 1 }, '.git/x': { k: 2 } }],
  ['[[job]]\nn = 1\n[[job]]', { job: [{ n: 1 }, {}] }],
  ['a =\n  x,\n  ; c\n\n  K=V\nb = 1', { a: ['x', 'K=V'], b: 1 }],
  ['a = one\n  two\n  b = 1', { a: 'one\ntwo', b: 1 }],
  ['a = x \\\n  y \\\nz\nb = 1', { a: 'x y z', b: 1 }],
  ['log = on\nlog.level = 3', { log: 'on', 'log.level': 3 }],
  ['"a = b" = 1', { 'a = b': 1 }],
])('%j reads as %j', (text, data) => {
  expect(dataOf(text, 'ini')).toEqual(data);
});

test.each([
  ['a b c', ['a', 'b', 'c']],
  ['a,b', ['a', 'b']],
  ['a b, c d', ['a b', 'c d']],
  ['1,2 3,4', ['1,2', '3,4']],
  ['"a b" \'c, d\' e', ['a b', 'c, d', 'e']],
  ['"a b"', ['a b']],
  ['py{38,39}, docs', ['py{38,39}', 'docs']],
  ['\n  a b\n  c,d', ['a b', 'c', 'd']],
  ['a b\n  c', ['a b', 'c']],
  ['', []],
])('the option decides: %j is the list %j', (value, tag) => {
  const spec = { config: {}, options: { tag: { list: true } } };
  expect(ok(spec, '--config a.ini', { files: { 'a.ini': `tag = ${value}` } }).values).toEqual({ tag });
});

test('brackets are text for an option that wants no list', () => {
  expect(
    ok({ config: {}, options: { bind: {} } }, '--config a.ini', { files: { 'a.ini': 'bind = [::1]' } }).values
      .bind,
  ).toBe('[::1]');
});

test.each([
  ['a = "x\nb = 1', '1:5'],
  ['a = [1, 2\nb = 1', '1:5'],
  ['[s\nb = 1', '1:1'],
  ['[s] x', '1:4'],
  ['[]', '1:2'],
  ['= 1', '1:1'],
  ['port 80', '1:1'],
])('%j gives one error', (text, place) => {
  expect(placesOf(text, 'ini')).toEqual([place]);
});

test('curly quotes stay in the value, with a warning', () => {
  expect(reportsOf('a = “x”', 'ini')).toEqual([
    'f:1:5 curly quotes are part of the value; to quote it, use " or \'',
  ]);
});
