import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';

const dataOf = (text) => JSON.parse(convert(text, { name: '.apprc', to: 'json' }));

test.each([
  ['db:\n  host: h\nport: 1\n', { db: { host: 'h' }, port: 1 }],
  ['tag:\n  - a\n  # c\n  - b\n', { tag: ['a', 'b'] }],
  ['tag:  # c\n\n- a=b\n', { tag: ['a=b'] }],
  ['# c\n---\na: null\n', { a: null }],
  ['# yaml-language-server: $schema=s.json\na: ~\n', { a: null }],
  ['a: &x\n  "b c": 1\n', { a: { 'b c': 1 } }],
  ['run: |\n  a = 1\n', { run: 'a = 1\n' }],
])('%j under a neutral name is YAML', (text, data) => {
  expect(dataOf(text)).toEqual(data);
});

test.each([
  ['tag:\n  a\n  b\n', { tag: ['a', 'b'] }],
  ['url:\n  http://a\n  -v\n', { url: ['http://a', '-v'] }],
  ['db name: x\nnote: a: b\n', { 'db name': 'x', note: 'a: b' }],
  ['a: null\nb: *.js\n', { a: 'null', b: '*.js' }],
  ['[s]\nheader:\n  Accept: x\n  Host: y\n', { s: { header: ['Accept: x', 'Host: y'] } }],
  ['a = 1\nnotes:\n  - x\n  - y\n', { a: 1, notes: ['- x', '- y'] }],
  ['; c\nnotes:\n  - x\n  - y\n', { notes: ['- x', '- y'] }],
])('%j under a neutral name is still INI', (text, data) => {
  expect(dataOf(text)).toEqual(data);
});
