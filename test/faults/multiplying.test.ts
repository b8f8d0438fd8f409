import { expect, test } from 'vitest';
import { compile } from '../../src/compile/index.js';
import { defineApp } from '../../src/index.js';
import { fakeHost, parse } from '../support.js';

const REPEATED = 'too much text is repeated for so small an input: the "size" limit is 1 MiB';
const limits = { size: 2 ** 20 };
const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message);
const tower = (bottom, level) => ({ f0: bottom, f1: level('f0'), f2: level('f1'), f3: level('f2') });

test('nested @files are refused', () => {
  const files = tower('a '.repeat(100), (below) => `@${below} `.repeat(20));
  expect(messages(parse({ limits, responseFiles: true, extras: 'keep' }, '@f3', { files }))).toEqual([
    REPEATED,
  ]);
});

test('nested includes are refused', () => {
  const files = tower(`t = [${'1,'.repeat(100)}]`, (below) => `config = [${`"${below}",`.repeat(20)}]`);
  const spec = { limits, config: {}, options: { t: { list: true } } };
  expect(messages(parse(spec, '--config f3', { files }))).toEqual([REPEATED]);
});

test('defaults that every repeat takes are refused', () => {
  const files = { 'a.toml': `a.t = [${'1,'.repeat(3000)}]\n${'[[a]]\n'.repeat(3000)}` };
  const spec = {
    limits,
    config: {},
    commands: { a: { configurable: true, options: { t: { list: true } } } },
  };
  expect(messages(parse(spec, '--config a.toml', { files }))).toEqual([REPEATED]);
});

test('a large variable that a file expands many times is refused', () => {
  const world = { files: { 'a.toml': `t = "${'${A}'.repeat(5000)}"` }, env: { A: 'x'.repeat(200_000) } };
  const spec = { limits, config: { expand: true }, options: { t: {} } };
  expect(messages(parse(spec, '--config a.toml', world))).toEqual([REPEATED]);
});

test('a doubled variable is refused before it is split into words', () => {
  const app = defineApp({ name: 'app', limits, options: { t: { list: true, delimiter: ',' } } });
  const text = `set x a,\n${'set x $x$x\n'.repeat(16)}--t $x`;
  expect(messages(compile(app, { name: 'a', text }))).toEqual([REPEATED]);
});

test('a long script may read the same @file on every line', () => {
  const app = defineApp({ name: 'app', limits, responseFiles: true, options: { n: {} } });
  const host = fakeHost({ files: { o: `--n ${'x'.repeat(200)}` } });
  expect(compile(app, { name: 'a', text: '@o\n'.repeat(2000) }, { host, check: true }).ok).toBe(true);
});

test('a raised limit that outruns the stack is a diagnostic', () => {
  const host = { readFile: (path) => `@${Number(path.slice(1)) + 1}`, cwd: '/' };
  const app = defineApp({ name: 'app', responseFiles: true, limits: { includes: 1e9 } });
  expect(app.parse(['@0'], host).diagnostics).toMatchObject([{ code: 'limit' }]);
});

test.each([
  new RangeError('Maximum call stack size exceeded'),
  new SyntaxError('Invalid regular expression: /a/: Maximum call stack size exceeded'),
  new SyntaxError('Invalid regular expression: /a/: Stack overflow'),
])('a stack that ends while a file is opened is not blamed on the file: %s', (error) => {
  const readFile = () => {
    throw error;
  };
  const app = defineApp({ name: 'app', responseFiles: true });
  expect(app.parse(['@a'], { readFile, cwd: '/' }).diagnostics).toMatchObject([{ code: 'limit' }]);
});
