// Faults and values that must not go unheard.
import { expect, test } from 'vitest';
import { compile } from '../../src/compile/index.js';
import { defineApp } from '../../src/index.js';
import { brief, errors, fakeHost, ok } from '../support.js';

const app = defineApp({
  name: 'app',
  config: {},
  responseFiles: true,
  envArgs: ['APP_ARGS'],
  commands: { go: { options: { n: {} } } },
});
const check = (text, world) =>
  brief(compile(app, { name: 'a', text }, { host: fakeHost(world) }).diagnostics);

test.each([
  ['go @o --help\ngo @o', { files: { o: '--zzz' } }, 'o:1:1 unknown option "--zzz"'],
  ['go @o --help\ngo @o', { files: { o: '--n "x' } }, 'o:1:5 this quote is not closed on its line'],
  ['go --help\ngo', { env: { APP_ARGS: 'go --n "x' } }, 'this quote is not closed on its line'],
])('a line that asks for help does not hide the same fault later: %#', (text, world, message) => {
  expect(check(text, world)).toEqual([message]);
});

test("a broken line does not hide its config file's faults", () => {
  expect(check('go --config c.toml --n "x\ngo --config c.toml', { files: { 'c.toml': 'zzz = 1' } })).toEqual([
    'c.toml:1:1 unknown key "zzz"',
    'a:1:24 this quote is not closed on its line',
  ]);
});

const spec = { config: {}, options: { env: {}, port: { type: 'int' }, map: { list: 'table', type: 'int' } } };

test('a section named after a single-valued option is refused, even where it loses', () => {
  expect(errors(spec, '--config a.toml --env x', { files: { 'a.toml': '[env.prod]\nport = 1' } })).toEqual([
    'a.toml:1:1 env: expected a single value, got a table',
  ]);
});

test.each([
  ['a.toml', "map=['a', 1, 'b', 2]", { map: { a: 1, b: 2 } }],
  ['a.ini', 'map=a 1 b 2', { map: { a: 1, b: 2 } }],
  ['a.toml', 'map=["a=1", "b=2"]', { map: { a: 1, b: 2 } }],
  ['a.toml', 'port=""\nenv=""', { port: undefined, env: '' }],
])('what CLI11 writes is read: %s %s', (name, text, values) => {
  expect(ok(spec, ['--config', name], { files: { [name]: text } }).values).toMatchObject(values);
});
