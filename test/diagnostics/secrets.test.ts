import { expect, test } from 'vitest';
import { compile } from '../../src/compile/index.js';
import { defineApp } from '../../src/index.js';
import { fakeHost, parse } from '../support.js';

const spec = {
  config: {},
  responseFiles: true,
  options: {
    pin: { secret: true, type: 'int', env: 'PIN' },
    token: { secret: true },
    pins: { secret: true, type: 'int', list: true },
    port: { type: 'int' },
  },
};

test.each([
  ['a bad secret', 'a.toml', 'pin = "hunter2"'],
  ['a misspelt key', 'a.toml', 'pni = "hunter2"'],
  ['an unclosed quote', 'a.toml', 'token = "hunter2'],
  ['a line with no separator', 'a.ini', 'token hunter2'],
  ['a key set twice', 'a.toml', 'token = "a"\ntoken = "hunter2"'],
  ['a neighbour on the line', 'a.json', '{"token": "hunter2", "port": "x"}'],
  ['an unknown neighbour', 'a.json', '{"port": "x", "db": {"password": "hunter2"}}'],
  ['a broken line of JSON', 'a.json', '{"token": "hunter2" "port": 1}'],
  [
    'a secret that lost to a later one',
    'a.json',
    '{"token": "hunter2",\n"x": 1, "port": "x",\n"token": "b"}',
  ],
  ['a list for a secret', 'a.toml', 'token = ["hunter2"]'],
  ['a later line of a list', '.npmrc', 'pins[]=1\npins[]=hunter2'],
  ['a later line of a list', 'a.ini', 'pins[]=1\nport=1\npins[]=hunter2'],
])('%s does not show the value', (_, name, text) => {
  const result = parse(spec, `--config ${name}`, { files: { [name]: text } });
  expect(result.kind).toBe('error');
  expect(result.text + JSON.stringify(result.diagnostics)).not.toContain('hunter2');
});

test.each(['--pin hunter2', '--pni=hunter2', '--token = hunter2', '--token hunter2 --port x'])(
  '%s does not show the value, typed or in an @file',
  (line) => {
    for (const result of [parse(spec, line), parse(spec, '@a', { files: { a: line } })]) {
      expect(result.kind).toBe('error');
      expect(result.text).not.toContain('hunter2');
    }
  },
);

test('a variable does not show the value', () => {
  expect(parse(spec, '', { env: { PIN: 'hunter2' } }).text).toContain('PIN: expected an integer, got ***');
});

test.each([
  '--port x; --token hunter2',
  '--tokn hunter2',
  'set t hunter2; --port x',
  '--token "hunter2',
  'alias t --token hunter2; nope',
  'source gone; --token hunter2',
  '--port x; source b.cli; --token hunter2',
  '--token a; --token "hunter2',
  '--port x; quit; --token hunter2',
])('the script line %s does not show the value', (text) => {
  const { ok, diagnostics } = compile(
    defineApp({ name: 'app', ...spec }),
    { name: 'a.cli', text },
    { host: fakeHost({ files: { 'b.cli': '--port 1\n' } }) },
  );
  expect(ok).toBe(false);
  expect(JSON.stringify(diagnostics)).not.toContain('hunter2');
});

test("a handler's error does not show the value", async () => {
  const host = fakeHost();
  const run = ({ values }) => Promise.reject(new Error(`${values.token} was refused`));
  await defineApp({ name: 'app', ...spec, run }).main(['--token', 'hunter2'], host);
  expect(host.printed.stderr).toBe('app: error: *** was refused\n');
});

test('other values still show', () => {
  expect(parse(spec, '--config a.toml', { files: { 'a.toml': 'port = "abc"' } }).text).toContain(
    '1 | port = "abc"',
  );
});
