import { expect, test } from 'vitest';
import { readConfig } from '../../src/index.js';

const reportsOf = (text, limits) =>
  readConfig(text, { format: 'yaml', limits }).diagnostics.map(({ code }) => code);
const chain = (count, line) =>
  Array.from({ length: count }, (_, n) => `a${n + 1}: &a${n + 1} ${line(`*a${n}`)}\n`).join('');

test.each([
  ['lists', `a0: &a0 x\n${chain(30, (alias) => `[${alias}, ${alias}]`)}`],
  ['empty lists', `a0: &a0 []\n${chain(30, (alias) => `[${alias}, ${alias}]`)}`],
  ['merges', `a0: &a0 {x: 1}\n${chain(30, (alias) => `{l: {<<: ${alias}}, r: {<<: ${alias}}}`)}`],
  ['long text', `a: &a ${'x'.repeat(10_000)}\nb: [${'*a, '.repeat(2000)}]`],
])('aliases that multiply %s are refused once', (_, text) => {
  expect(reportsOf(text)).toEqual(['limit']);
});

test('thousands of sections can share their defaults', () => {
  const keys = Array.from({ length: 30 }, (_, n) => `  key${n}: value\n`).join('');
  expect(reportsOf(`a0: &a0\n${keys}${chain(5000, () => '{<<: *a0, key1: mine}')}`)).toEqual([]);
});

test('what aliases add counts toward the size limit', () => {
  const text = `a: &a ${'x'.repeat(100)}\nb: [*a, *a, *a]`;
  expect([reportsOf(text, { size: 1000 }), reportsOf(text, { size: 300 })]).toEqual([[], ['limit']]);
});

test.each([
  ['brackets', `a: ${'['.repeat(100_000)}`],
  ['dashes', `a:\n${'- '.repeat(100_000)}`],
  ['pairs in brackets', `a: ${'[a: '.repeat(100)}1${']'.repeat(100)}`],
  ['aliases', `a0: &a0 x\n${chain(200, (alias) => `[${alias}]`)}`],
])('%s that nest too deeply are refused once', (_, text) => {
  expect(reportsOf(text)).toEqual(['limit']);
});

test('the nesting limit is exact', () => {
  expect(['a: [[1]]', 'a: [[[1]]]'].map((text) => reportsOf(text, { nesting: 3 }))).toEqual([[], ['limit']]);
});

test('a nesting limit that is raised past the stack still gives a report', () => {
  const text = `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`;
  expect(reportsOf(text, { nesting: 1e6 })).toEqual(['limit']);
});
