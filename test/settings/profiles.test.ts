import { expect, test } from 'vitest';
import { toArgv } from '../../src/compile/index.js';
import { argvc, errors, ok, parse } from '../support.js';

const spec = {
  envPrefix: 'WEB',
  config: { profiles: true, files: ['a.toml', 'b.toml'] },
  options: { port: { type: 'int' }, host: {} },
  commands: { serve: { options: { workers: { type: 'int' } } } },
};
const files = {
  'a.toml': `port = 1
host = "base"
[serve]
workers = 1
[profile.staging]
host = "stage"
serve.workers = 4
[profile.prod]
inherits = "staging"
port = 443
`,
};

test('a profile lies over what it inherits, and both over the top level', () => {
  expect(ok(spec, '', { files }).values).toEqual({ port: 1, host: 'base' });
  const result = ok(spec, 'serve --profile prod', { files });
  expect([result.values, result.commands[0].values]).toEqual([{ port: 443, host: 'stage' }, { workers: 4 }]);
  expect(result.profile).toBe('prod');
  expect(result.origin('host')).toMatchObject({ line: 6, profile: 'staging', overrides: [{ line: 2 }] });
});

test("a later file's top level beats an earlier file's profile", () => {
  expect(ok(spec, '--profile prod', { files: { ...files, 'b.toml': 'port = 2' } }).values.port).toBe(2);
});

test('a profile may inherit from one in another file', () => {
  const more = { ...files, 'b.toml': '[profile.mine]\ninherits = "prod"\nport = 9' };
  expect(ok(spec, '--profile mine', { files: more }).values).toEqual({ port: 9, host: 'stage' });
});

test('a profile may include a file, which is read only when it is chosen', () => {
  const more = {
    'a.toml': '[profile.x]\nconfig = "x.toml"\n[profile.y]\nconfig = "gone.toml"',
    'x.toml': 'port = 5',
  };
  expect(ok(spec, '--profile x', { files: more }).values.port).toBe(5);
});

test('the variable chooses a profile, and the flag beats it', () => {
  const world = { files, env: { WEB_PROFILE: 'prod' } };
  expect(
    ['', '--profile staging', '--profile=', '--no-config'].map((line) => ok(spec, line, world).values),
  ).toEqual([
    { port: 443, host: 'stage' },
    { port: 1, host: 'stage' },
    { port: 1, host: 'base' },
    { port: undefined, host: undefined },
  ]);
});

test.each([
  ['--profile prdo', files['a.toml'], 'unknown profile "prdo"; did you mean "prod"?'],
  ['--profile zzz', files['a.toml'], 'unknown profile "zzz"; use staging or prod'],
  ['--profile zzz', '', 'unknown profile "zzz"; no config file has any'],
  ['--profile', '', '--profile needs a value'],
  ['', '[profile.a]\ninherits = "zzz"', 'a.toml:2:12 unknown profile "zzz"; use a'],
  [
    '--profile b',
    '[profile]\na.inherits = "b"\nb.inherits = "a"',
    'a.toml:2:14 the profile "a" inherits from itself',
  ],
  ['', '[profile.a]\ninherits = ["b"]', 'a.toml:2:12 inherits takes the name of one profile'],
  [
    '',
    '[profile]\nport = 1',
    'a.toml:2:1 "port" stands among the profiles, so it takes one section of keys and no value',
  ],
  ['', '[profile.a]\nprot = 1', 'a.toml:2:1 unknown key "prot"; did you mean "port"?'],
])('%s with %j is one error', (line, text, message) => {
  expect(errors(spec, line, { files: { 'a.toml': text } })).toEqual([message]);
});

test('an explanation names the profile, and what is written has it laid in', () => {
  expect(parse(spec, '--profile staging --explain-config', { files }).text).toBe(
    'KEY   VALUE    FROM                OVERRIDES\nport  1        a.toml:1\nhost  "stage"  a.toml:6 [staging]  a.toml:2 (base)\n\nProfile:\n  staging\n',
  );
  expect(parse(spec, '--profile prod --print-config', { files }).text).toBe('port = 443\nhost = "stage"\n');
  expect(toArgv(ok(spec, '--profile prod', { files }))).toEqual([
    '--no-config',
    '--host=stage',
    '--port=443',
  ]);
});

test.each([
  ['argv a.toml --profile fast', '--lr=2 --seed=1\n'],
  ['argv a.toml --profile fast --spec s.json', '--seed=1 --lr=2\n'],
  ['convert a.toml --profile fast --to toml', 'lr = 2\nseed = 1\n'],
  ['argv a.toml', '--lr=1 --seed=1 profile fast --lr=2\n'],
])('argvc %s', (line, stdout) => {
  const own = {
    'a.toml': 'lr = 1\nseed = 1\n[profile.fast]\nlr = 2\n',
    's.json': '{"options": {"lr": {}, "seed": {}}}',
  };
  expect(argvc(line, { files: own })).toMatchObject({ stdout, stderr: '' });
});
