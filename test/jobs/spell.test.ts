import { expect, test } from 'vitest';
import { toArgv } from '../../src/compile/index.js';
import { argvc, ok } from '../support.js';
import { headlines, run } from './support.js';

const PASSING =
  'name = "p"\nconfig.extras = "pass"\noptions.verbose.type = "bool"\noptions.depth.type = "int"';

const argv = (files, ...flags) => argvc(['argv', 'a.toml', ...flags], { files });
const bySpec = (spec, text, ...flags) =>
  argv({ 's.toml': spec, 'a.toml': text }, '--spec', 's.toml', ...flags);

test.each([
  ['spell.join = "equals"', '1', '--key=1'],
  ['spell.join = "space"', '1', '--key 1'],
  ['names = "-K", spell.join = "attached"', '["a", "b"]', '-Ka -Kb'],
  ['names = "-key", spell.join = "equals"', '1', '-key=1'],
  ['names = "-key", spell.join = "colon"', '1', '-key:1'],
  ['spell.lists = "repeat"', '[1, 2]', '--key=1 --key=2'],
  ['spell.lists = "spread"', '[1, 2]', '--key 1 2'],
  ['spell.lists = "comma"', '[1, 2]', '--key=1,2'],
  ['spell.lists = "colon"', '[1, 2]', '--key=1:2'],
  ['spell.false = "omit"', 'false', ''],
  ['spell.false = "negate"', 'false', '--no-key'],
  ['spell.false = "value"', 'false', '--key=false'],
  ['names = "-key,!-keyless"', 'false', '-keyless'],
])('with %s, %s gives %j', (fields, value, words) => {
  const job = `key = ${value}\n[argvc]\nprogram = ["p"]\noptions.key = { ${fields} }`;
  expect(run(job, ['--dry-run'])).toMatchObject({ stdout: `${`p ${words}`.trim()}\n`, stderr: '' });
});

test.each([
  ['names = "-pie", type = "bool"', 'false', 'no negation of "key" is known'],
  ['list = true, spell.lists = "comma"', '[]', 'key = [] gives no argument'],
  ['names = "-pie", type = "bool", spell.false = "omit"', 'false', undefined],
  ['names = "-k,--key", type = "bool"', 'false', undefined],
  ['list = true', '[]', undefined],
])('with %s, %s gives nothing, and the warning is %j', (fields, value, warning) => {
  const { stdout, stderr } = bySpec(`${PASSING}\noptions.key = { ${fields} }`, `key = ${value}`);
  expect(stdout.trim()).toBe('');
  expect(stderr).toEqual(warning ? expect.stringContaining(`a.toml:1:1: warning: ${warning}`) : '');
});

test('toArgv follows a spelling', () => {
  const options = {
    level: { names: '-O', type: 'int', spell: { join: 'attached' } },
    size: { type: 'int', list: true, spell: { lists: 'spread' } },
  };
  expect(toArgv(ok({ options }, '-O 2 --size=1 --size=2'))).toEqual(['-O2', '--size', '1', '2']);
});

test('a spread list does not swallow a positional', () => {
  const job = 'n = [1, 2]\n_ = ["a"]\n[argvc]\nprogram = ["p"]\noptions.n.spell.lists = "spread"';
  expect(run(job, ['--dry-run']).stdout).toBe('p -n 1 2 -- a\n');
});

test.each([
  ['comma', '["a,b", "c"]'],
  ['spread', '["a", "--force"]'],
])('a %s list that would arrive as something else is refused', (lists, value) => {
  const job = `key = ${value}\n[argvc]\nprogram = ["p"]\noptions.key.spell.lists = "${lists}"`;
  expect(run(job, ['--dry-run'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^job\.toml:1:\d+: error: /),
  });
});

test("a misspelt spelling is refused in the job's file", () => {
  const { stderr } = run('[argvc]\nprogram = ["p"]\noptions.key.spell.join = "atached"');
  expect(headlines(stderr)).toEqual([expect.stringMatching(/^job\.toml:3:26: error: .*attached/)]);
});

test('extras = "pass" hands an unknown key on in its place, by the rules and in silence', () => {
  expect(bySpec(PASSING, 'verbose = true\nmax_n = [1, 2]\ndepth = 3', '--dashes')).toMatchObject({
    stdout: '--verbose --max-n=1 --max-n=2 --depth=3\n',
    stderr: '',
  });
});

test('extras = "pass" warns of a near name and of a key that gives nothing', () => {
  const { stdout, stderr } = bySpec(PASSING, 'dpeth = 3\ncache = false');
  expect([stdout, headlines(stderr)]).toEqual([
    '--dpeth=3\n',
    [
      'a.toml:1:1: warning: "dpeth" is no known option, and is passed on; did you mean "depth"?',
      expect.stringContaining(
        'a.toml:2:1: warning: "cache" is no known option, and this value gives no argument',
      ),
    ],
  ]);
});

test('with no spec, a false that gives nothing is warned of, unless that is plainly meant', () => {
  const files = { 'a.toml': 'cache = false', 'on.toml': 'cache = true' };
  expect(argv(files)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('a.toml:1:1: warning: cache = false gives no argument'),
  });
  const silent = { stdout: '\n', stderr: '' };
  expect(argv(files, '--false', 'omit')).toMatchObject(silent);
  expect(argvc('argv on.toml a.toml', { files })).toMatchObject(silent);
});
