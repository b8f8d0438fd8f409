import { expect, test } from 'vitest';
import { readConfig } from '../../src/index.js';
import { placesOf, reportsOf } from '../formats/support.js';
import { errors } from '../support.js';

test.each([
  ['a:\n\tb: 1\n\tc: 2\nz: 1', '2:1', 'this is a tab'],
  ['a: 1\n  b: 2\nc: 3', '2:3', 'does not line up'],
  ['a:\n    b: 1\n  c: 2\n  d: 3', '3:3', 'does not line up'],
  ['  a: 1\nb: 2\nc: 3', '2:1', 'does not line up'],
  ['a: b: c\nd: 1', '1:5', 'put the whole value in quotes'],
  ['a: @b', '1:4', '"@" has a meaning'],
  ['a: "b" c\nd: 1', '1:8', 'does not belong here'],
  ['port 80\nname: x', '1:1', 'expected a key, a colon and a space'],
  ['name: x\nport:80', '2:1', 'expected a key, a colon and a space'],
  ['port = 80\nname = x', '1:1', 'expected a key, a colon and a space'],
  ['a:\u00a01\nb: 2', '1:3', 'plain spaces'],
  ['a: [1, 2\nb: 3', '1:4', 'this [ is never closed'],
  ["a: 'x\nb: 2\nc: 3", '1:4', "this ' is never closed"],
  ['a: "C:\\q"', '1:7', 'this is no escape'],
  ['{"a": 1 "b": 2}', '1:7', 'expected a comma'],
  ['```yaml\na: 1\n```', '1:1', 'Markdown code fence'],
  ['a: 1\n---\na: 2\n---\na: [', '2:1', 'a second YAML document'],
  ['- a\n- b', '1:1', 'this file is a list'],
  ['a: {{ name }}', '1:5', 'a key must be text'],
  ['a: 1\nb: 2\n"a": 3', '3:1', '"a" is set twice'],
  ['a: !include b.yaml', '1:4', 'unknown tag'],
  ['a: [!!python/object {}]', '1:5', 'unknown tag'],
  ['a: !e!x 1', '1:4', 'unknown tag'],
  ['a: !!int x', '1:4', 'does not fit the tag !!int'],
  ['a: *.js', '1:4', 'no anchor above'],
  ['a: &x !bad 1\nb: *x', '1:7', 'unknown tag'],
  ['a: &x [1\nb: *x', '1:7', 'never closed'],
  ['a: &x [*x]', '1:8', 'inside its own anchor'],
  ['a:\n  <<: 1', '2:7', '<< takes a table'],
  ['a: #ff8800', '1:4', 'this is a comment'],
  ['a: &b', '1:4', 'this is an anchor'],
  ['a: “b”', '1:4', 'curly quotes'],
  ['a: "C:\\new"', '1:4', 'read as escapes'],
  ['a:\n\u00a0\u00a0b: 1', '2:1', 'plain spaces'],
])('%j has one report, at %s', (text, place, words) => {
  expect(placesOf(text, 'yaml')).toEqual([place]);
  expect(reportsOf(text, 'yaml')[0]).toContain(words);
});

test('the keys around a broken one are still read', () => {
  const { items } = readConfig('a: 1\nb: "x\nc: 2\nd: [\ne: 3\n', { format: 'yaml' });
  expect(items.map(({ key }) => key)).toEqual(['a', 'c', 'e']);
});

test('one run reports mistakes of syntax, of keys and of values', () => {
  const spec = { config: {}, options: { port: { type: 'int' }, name: {} } };
  const files = { 'a.yaml': "name: 'x\nnmae: y\nport: abc\n" };
  const places = errors(spec, '--config a.yaml', { files }).map((line) => line.split(' ')[0]);
  expect(places).toEqual(['a.yaml:1:7', 'a.yaml:2:1', 'a.yaml:3:7']);
});
