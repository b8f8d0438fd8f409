import { expect, test, vi } from 'vitest';
import { defineApp } from '../../src/index.js';
import { errors, fakeHost, ok, parse } from '../support.js';

test('a function is called at each parse that leaves the option unset, and at no other time', () => {
  let calls = 0;
  const app = defineApp({ name: 'app', options: { n: { type: 'int', default: () => ++calls } } });
  const lines = [[], ['--n', '9'], ['--help'], []];
  expect(lines.map((line) => app.parse(line, fakeHost()).values?.n)).toEqual([1, 9, undefined, 2]);
});

test('what it gives is read as any default is', () => {
  const options = {
    size: { type: 'size', default: () => '2KiB' },
    tags: { list: true, default: () => ['a'] },
    none: { list: true, default: () => undefined },
  };
  expect(ok({ options }).values).toEqual({ size: 2048, tags: ['a'], none: [] });
  expect(errors({ options: { n: { type: 'int', max: 5, default: () => 6 } } })).toEqual([
    '--n: it is not given, and its default failed: expected at most 5, got "6"',
  ]);
});

test('one that throws is an error of the parse', () => {
  const branch = () => {
    throw new Error('this is no repository');
  };
  expect(errors({ options: { branch: { default: branch } } })).toEqual([
    '--branch: it is not given, and its default failed: this is no repository',
  ]);
});

test('one that is async is awaited, and a secret that it gives is masked', async () => {
  const host = fakeHost();
  const run = ({ values }) => Promise.reject(new Error(`${values.key} has expired`));
  await defineApp({
    name: 'app',
    options: { key: { secret: true, default: async () => 'hunter2' } },
    run,
  }).main([], host);
  expect(host.printed.stderr).toBe('app: error: *** has expired\n');
});

test('an explanation shows the value, and help and a template show no source text', () => {
  const spec = { config: {}, options: { dir: { default: () => '/here' } } };
  expect(parse(spec, '--explain-config').text).toMatch(/^dir +"\/here" +default$/m);
  expect(parse(spec, '--help').text).toMatch(/^ {2}--dir <text>$/m);
  expect(parse(spec, '--config-template').text).toBe('# dir = ""\n');
});

test('a function stays a value where the values are functions', () => {
  const clocks = { wall: vi.fn(), steady: vi.fn() };
  const type = {
    parse: (name) => clocks[name],
    format: (clock) => (clock === clocks.wall ? 'wall' : 'steady'),
  };
  const options = { a: { map: clocks, default: clocks.wall }, b: { type, default: clocks.steady } };
  expect(ok({ options }).values).toEqual({ a: clocks.wall, b: clocks.steady });
  const url = { parse: (text) => new URL(text), format: String };
  expect(ok({ options: { c: { type: url, default: () => new URL('http://h') } } }).values.c.host).toBe('h');
});

test("the default of a type of one's own may be its text, unless its values are text", () => {
  const url = { parse: (text) => new URL(text), format: String };
  const hex = {
    parse: (text) => Buffer.from(text, 'hex').toString(),
    format: (word) => Buffer.from(word).toString('hex'),
  };
  const options = { at: { type: url, default: 'http://a/' }, word: { type: hex, default: 'cafe' } };
  expect(ok({ options }).values).toEqual({ at: new URL('http://a/'), word: 'cafe' });
});
