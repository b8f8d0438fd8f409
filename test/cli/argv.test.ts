import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { argvc, CLI, folderWith } from '../support.js';

const spec = JSON.stringify({
  name: 'app',
  options: {
    port: { names: '-p,--port', type: 'int', env: 'PORT' },
    pin: { secret: true },
    key: { required: true },
  },
  commands: { serve: { options: { maxConns: { type: 'int' } } } },
});

test.each([
  ['a.toml b.ini', "'--msg=it'\\''s *' --port=2 serve --max_conns=3\n"],
  ['a.toml --json --section serve --set aa.bb=#x', '["--max_conns=3","aa","--bb=#x"]\n'],
  ['- -0 --value-separator :', '--aa=1\0'],
])('argv %s', (line, stdout) => {
  const files = { 'a.toml': 'msg = "it\'s *"\nport = 1\n[serve]\nmax_conns = 3', 'b.ini': 'port = 2' };
  expect(argvc(`argv ${line}`, { files, input: 'aa: 1' })).toMatchObject({ status: 0, stdout, stderr: '' });
});

test('with a spec, names are real, and neither variables nor missing options matter', () => {
  const options = { files: { spec, 'a.toml': 'p = 1\n[serve]\nmax_conns = 3' }, env: { PORT: '9' } };
  expect(argvc('argv a.toml --spec spec', options).stdout).toBe('--port=1\n');
  expect(argvc('argv a.toml --spec spec --command serve --set port=2', options).stdout).toBe(
    '--port=2 serve --max-conns=3\n',
  );
});

test('a secret is never printed', () => {
  const { status, stdout, stderr } = argvc('argv a.toml --spec spec', {
    files: { spec, 'a.toml': 'pin = "hunter2"' },
  });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^a.toml:1:1: error: pin is a secret.*\n {2}1 \| pin = \*\*\*\n/);
});

test('every error of every file comes in one run, with no output', () => {
  const { status, stdout, stderr } = argvc('argv a.toml gone b.json', {
    files: { 'a.toml': 'a = "x\nb = 1\nc = [', 'b.json': '{"d": }' },
  });
  expect([status, stdout, stderr.match(/^\S+(?= error)/gm)]).toEqual([
    2,
    '',
    ['argvc:', 'a.toml:1:5:', 'a.toml:3:5:', 'b.json:1:7:'],
  ]);
});

test('a fault of a spec file is reported at its line', () => {
  const files = {
    's.toml': 'name = "app"\n[options.n]\ntype = "int"\ndefault = "x"\n[[groups]]\noptions.b.lsit = true',
  };
  expect(argvc('parse --spec s.toml', { files }).stderr.match(/^s.toml\S+/gm)).toEqual([
    's.toml:4:11:',
    's.toml:6:1:',
  ]);
});

test("a spec file's numbers keep their spelling where they are text", () => {
  const files = {
    's.toml':
      'version = 1.0\n[options]\nv = { default = 1.10 }\nbig = { type = "bigint", default = 9007199254740993 }\nmin = { type = "int", list = true, minItems = 1 }',
  };
  expect(JSON.parse(argvc('parse --spec s.toml', { files }).stdout)).toEqual({
    values: { v: '1.10', big: '9007199254740993', min: [] },
    extras: [],
    commands: [],
  });
  expect(argvc('parse --spec s.toml -- --version', { files }).stdout).toBe('1.0\n');
});

test("an option, command or map entry may have a field's name", () => {
  const files = {
    's.toml': `[options]
      map = { default = 1.10 }
      options = { map = { version = 3 }, default = "version" }
      [commands.commands.options.version]
      default = 2.50`,
  };
  expect(JSON.parse(argvc('parse --spec s.toml -- commands', { files }).stdout)).toMatchObject({
    values: { map: '1.10', options: 3 },
    commands: [{ name: 'commands', values: { version: '2.50' } }],
  });
});

test('parse prints the sets and maps of a type of your own', () => {
  const spec = `import { defineApp } from 'argvc';
    const type = { parse: (text) => new Set(text), format: (letters) => [...letters].join('') };
    export default defineApp({ name: 'app', options: { letters: { type } } });`;
  const { stdout } = argvc('parse --spec s.mjs -- --letters aba', { files: { 's.mjs': spec } });
  expect(JSON.parse(stdout).values).toEqual({ letters: ['a', 'b'] });
});

test.each([
  'argv a.toml',
  'exec a.toml',
  'convert a.toml --to json',
  'parse --spec a.toml',
  'compile --spec a.toml x',
  'schema --spec a.toml',
  'docs --spec a.toml',
  'types --spec a.toml',
  'shell --spec a.toml',
])('%s takes --diagnostics json', (line) => {
  const { status, stderr } = argvc(`${line} --diagnostics json${line.startsWith('exec') ? ' -- true' : ''}`, {
    files: { 'a.toml': 'a = "x' },
  });
  expect([status, JSON.parse(stderr)]).toEqual([
    2,
    {
      severity: 'error',
      code: 'syntax',
      message: 'this quote is never closed',
      notes: [],
      file: 'a.toml',
      line: 1,
      column: 5,
      endLine: 1,
      endColumn: 6,
    },
  ]);
});

test('a mistake in the flags has status 2 and the usual form', () => {
  expect(argvc('argv a.toml --jsno')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: "argvc: error: unknown option '--jsno' (Did you mean --json?)\n",
  });
});

test('a closed pipe ends quietly', () => {
  const cwd = folderWith({ 'a.toml': `key = [${'"value",'.repeat(100_000)}]` });
  const pipeline = spawnSync('sh', ['-c', '"$0" "$1" argv a.toml | head -c 5', process.execPath, CLI], {
    cwd,
    encoding: 'utf8',
  });
  expect([pipeline.stdout, pipeline.stderr]).toEqual(['--key', '']);
});

test('an endless input is refused at the size limit', () => {
  expect(argvc('argv /dev/zero --limit size=1MiB').stderr).toBe(
    '/dev/zero:1:1: error: the input is too large: the "size" limit is 1 MiB\n',
  );
});

test('a loop through a link is a loop', () => {
  const cwd = folderWith({ spec: '{"config": {}}', 'a.toml': 'config = "here/a.toml"' });
  symlinkSync('.', join(cwd, 'here'));
  expect(argvc('parse --spec spec -- --config a.toml', { cwd }).stderr).toMatch(
    /^a.toml:1:10: error: "here\/a.toml" includes itself/,
  );
});
