import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/compile/index.js';
import { defineApp } from '../../src/index.js';
import { defineShell } from '../../src/shell/index.js';
import { batch } from '../shell/support.js';
import { fakeHost, folderWith } from '../support.js';

const options = {
  token: { secret: true },
  pins: { secret: true, type: 'int', list: true },
  keys: { secret: true, type: 'int', list: 'table' },
  port: { type: 'int' },
  file: { exists: 'file' },
} as const;
const app = defineApp({
  name: 'app',
  config: {},
  options,
  commands: {
    go: { options, configurable: true },
    menu: { options, menu: true, commands: { go: { options } } },
    fail: { run: () => Promise.reject(new Error('it broke')) },
  },
});

const some = (...parts) => fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 5 });
const files = { sound: 'go\n', unsound: 'go --port x\n', ends: 'quit\n' };
const script = fc
  .tuple(
    some(
      ...['go --token hunter2', 'go --pins 1 hunter2', 'go --keys a=hunter2', 'go --token=hunter2 --help'],
      ...['go --tokn hunter2', 'og --token hunter2', 'go --token "hunter2', 'go --port $no --token hunter2'],
      ...['set t hunter2', 'alias a go --token hunter2', 'menu --token hunter2', 'go \\\n--token hunter2'],
      ...['go --port --token=hunter2', 'go --port --token hunter2', 'go -- --token=hunter2'],
      ...['go --token a', 'go --token $t', 'a', 'go --port x', 'go --file gone', 'fail', 'exit', 'quit'],
      ...['source sound', 'source unsound', 'source ends', 'source gone'],
    ),
    some('; ', ';', '\n'),
  )
  .map(([statements, ends]) => statements.map((each, index) => each + (ends[index] ?? '; ')).join(''));

/** Output that says nothing shows no secret either, so each property also counts the masks that it saw. */
const shareMasked = (outputs) => outputs.filter((text) => text.includes('***')).length / outputs.length;

test('no script shows a secret, whether it is checked or run', async () => {
  const shown = [];
  await fc.assert(
    fc.asyncProperty(script, async (text) => {
      const result = compile(app, { name: 'a.cli', text }, { host: fakeHost({ files }) });
      shown.push(JSON.stringify([result.diagnostics, await result.run()]));
      expect(shown.at(-1)).not.toContain('hunter2');
    }),
  );
  expect(shareMasked(shown)).toBeGreaterThan(0.3);
});

test('no line of a shell shows a secret in its echo, its errors or the log', async () => {
  const [shell, cwd, shown] = [defineShell(app), folderWith(files), []];
  await fc.assert(
    fc.asyncProperty(script, async (text) => {
      const { stdout, stderr } = await batch(shell, ['-e', '-l', 'log', '-c', text], { cwd });
      shown.push(stdout + stderr);
      expect(stdout).not.toBe('');
      expect(stdout + stderr).not.toContain('hunter2');
    }),
  );
  expect(shareMasked(shown)).toBeGreaterThan(0.3);
  const log = (await batch(shell, [], { cwd })).read('log');
  expect(log).toContain('go --token ***');
  expect(log).not.toContain('hunter2');
});

// The secret never stands where a name does, since an unknown name has to be shown.
const PAIRS = [
  ...['token = "hunter2"', 'token = "a"', 'tokn = "hunter2"', 'token = "hunter2', 'pins = [1, "hunter2"]'],
  ...['pins[] = 1', 'pins[] = hunter2', 'keys.a = "hunter2"', 'keys = { a = "hunter2" }', 'go = "hunter2"'],
  ...['go = { port = "x", token = "hunter2" }', '[keys]\na = "hunter2"', 'port = "x"'],
  ...['[go]', '[[go]]', '[og]', '[go'],
];
const linesOf = (name, ...own) => some(...PAIRS, ...own).map((lines) => [name, lines.join('\n')]);
const MEMBERS = [
  ...['"token": "hunter2"', '"token": "a"', '"tokn": "hunter2"', '"token": "hunter2', '"token" "hunter2"'],
  ...['"pins": [1, "hunter2"]', '"pins": [{"a": "hunter2"}]', '"keys": {"a": "hunter2"}', '"token": hunter2'],
  ...['"go": [{"port": "x"}, {"token": "hunter2"}]', '"og": [{"token": "hunter2"}]', '"port": "x"'],
];
const document = fc.oneof(
  linesOf('a.toml', 'token hunter2', 'pins = [\n1,\n"hunter2"]'),
  linesOf('a.ini', 'token hunter2', 'pins =\n  hunter2'),
  linesOf('.npmrc', 'token hunter2', 'token: hunter2'),
  fc
    .tuple(some(...MEMBERS), fc.constantFrom(', ', ',\n', ' '))
    .map(([members, comma]) => ['a.json', `{${members.join(comma)}}`]),
);

test('no config file shows a secret in its errors, its explanation or its printed form', () => {
  const shown = [];
  fc.assert(
    fc.property(document, fc.constantFrom('--explain-config', '--print-config'), ([name, text], flag) => {
      const result = app.parse(['--config', name, flag, 'go'], fakeHost({ files: { [name]: text } }));
      shown.push(result.text);
      expect(JSON.stringify(result)).not.toContain('hunter2');
    }),
  );
  expect(shareMasked(shown)).toBeGreaterThan(0.3);
});
