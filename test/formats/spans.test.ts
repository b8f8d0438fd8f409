import { expect, test } from 'vitest';
import { ConfigBase, readConfig } from '../../src/index.js';
import { spellingsOf } from './support.js';

test.each([
  ['toml', 'a . "b.c" .d = 1 # x', ['a', '"b.c"', 'd', '1']],
  ['toml', "[[ a.'b' ]]\nc = { d.e = [1] }", ['a', "'b'", 'c', 'd', 'e', '[1]', '1']],
  ['ini', '[remote "up stream"]\na.bb = x y ; z', ['remote', '"up stream"', 'a', 'bb', 'x y']],
  ['ini', '[ *.txt ]\ntag[] = a\ntag[] = b', ['*.txt', 'tag', 'a\ntag[] = b', 'a', 'b']],
  ['npmrc', '[ a\\.b.c ]\nkey = x ; y\nt[]=1\nt[]=2', ['a\\.b', 'c', 'key', 'x', 't', '1\nt[]=2', '1', '2']],
  ['json', '{ "a": { b: \'x\' } }', ['"a"', 'b', "'x'"]],
])('in %s, each key and value of %j has its own span', (format, text, spellings) => {
  expect(spellingsOf(text, format)).toEqual(spellings);
});

test('a step knows the header or dotted key that it is part of', () => {
  const { items } = readConfig('x.y = 1\n[a.b]', { format: 'toml' });
  expect(items.map(({ whole }) => whole)).toEqual([
    { start: 0, end: 3 },
    { start: 8, end: 13 },
  ]);
});

test("a context of the user's own is told of faults in words", () => {
  const reports = [];
  const error = (...report) => reports.push(report);
  ConfigBase.toml.read('a = "x', { strict: false, nesting: 8, error, warn: error });
  expect(reports).toEqual([['this quote is never closed', 4, 5]]);
});

test('a format that wraps ours and our context is told of faults in words', () => {
  const read = (text, context) =>
    ConfigBase.toml.read(text, {
      ...context,
      error: (message, start) => context.error(message.toUpperCase(), start),
    });
  const { diagnostics } = readConfig('a = "x', { format: { read, write: () => '' } });
  expect(diagnostics.map(({ message }) => message)).toEqual(['THIS QUOTE IS NEVER CLOSED']);
});
