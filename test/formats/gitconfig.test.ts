import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { dataIn, reportsOf, spellingsOf } from './support.js';

test.each([
  ['[alias]\n\tup = "!f() { \\\ngit pull; }; f" ; c', { alias: { up: '!f() { git pull; }; f' } }],
  ['[alias]\n\tb = !"a; b" \'c\'#d', { alias: { b: "!a; b 'c'" } }],
  ['[url "git@h:a.b"] insteadOf = x\n  insteadOf = y', { url: { 'git@h:a.b': { insteadOf: ['x', 'y'] } } }],
  ['[core]\nbare\n    editor = vi', { core: { bare: true, editor: 'vi' } }],
])('%j reads as %j', (text, data) => {
  expect(dataIn('.git/config', text)).toEqual(data);
});

test('a value ends before its comment', () => {
  expect(spellingsOf('[a "b"]\n\tk = x "y" ; c', 'gitconfig')).toEqual(['a', '"b"', 'k', 'x "y"']);
});

test('what git refuses is reported at its place', () => {
  expect(reportsOf('[a b]\nk = "x\nk v\np = C:\\dir', 'gitconfig')).toEqual([
    'f:1:1 expected a header such as [core] or [remote "origin"]',
    'f:2:5 this quote is never closed',
    'f:3:1 expected = between the key and its value',
    'f:4:7 this backslash is kept, but git refuses it; double it',
  ]);
});

test('a list is written as a key that repeats', () => {
  expect(convert('{ remote: { "o.x": { fetch: ["a", "b c"] } } }', { to: 'gitconfig' })).toBe(
    '[remote "o.x"]\n\tfetch = a\n\tfetch = "b c"\n',
  );
});
