import { expect, test } from 'vitest';
import { toArgv } from '../../src/compile/index.js';
import { readConfig } from '../../src/index.js';
import { ok } from '../support.js';

const spec = {
  config: {},
  options: {
    verbose: { names: '-v,--verbose', type: 'count' },
    cache: { type: 'bool', default: true },
    jobs: { names: '-j', type: 'int', env: 'JOBS' },
    rows: { type: 'int', list: 'nested' },
    speed: { names: '--slow{1},--fast{9}' },
    pin: { secret: true },
    files: { names: 'files', list: true },
  },
  commands: { go: { extras: 'keep', options: { tag: { list: true } }, commands: { stop: {} } }, stop: {} },
};
const fromFile = (text, line = '') =>
  toArgv(ok(spec, `--config a.toml ${line}`, { files: { 'a.toml': text } })).join(' ');

test.each([
  ['cache = false\nv = 2\nj = 4\npin = "x"', '', '--no-cache --verbose --verbose -j 4 --pin=x'],
  ['v = 99\nspeed = 9', '', '--verbose=99 --fast'],
  ['rows = [[1, 2]]\nfiles = ["a"]', '', 'a --rows 1 2'],
  ['files = ["-x", "go"]', '', '-- -x go'],
  ['files = ["-x"]', 'stop', 'stop ++ -- -x'],
  ['go.tag = ["--", "++", "%%", "@f", "stop"]', 'go', 'go --tag=-- --tag=++ --tag=%% --tag=@f --tag=stop'],
  ['go.tag = []', 'go', 'go --tag={}'],
  ['', 'go --other ++ stop', 'go --other ++ stop'],
])('%j with %j gives %j', (text, line, argv) => {
  expect(fromFile(text, line)).toBe(argv);
});

test('values from variables are passed on', () => {
  expect(toArgv(ok(spec, '', { env: { JOBS: '2' } }))).toEqual(['-j', '2']);
});

test('default files are turned off, as their values are in the arguments', () => {
  const result = ok(
    { config: { files: ['a.toml'] }, options: { tag: { list: true, merge: 'append' } } },
    '',
    { files: { 'a.toml': 'tag = "a"' } },
  );
  expect(toArgv(result)).toEqual(['--no-config', '--tag=a']);
});

test.each([
  ['go.tag = ["{}"]', 'go', 'no command line gives this result back: go.tag'],
  ['pin = "\\u0000"', '', 'pin: an argument cannot hold a NUL character'],
])('where no arguments can say %j, it says so', (text, line, message) => {
  expect(() => fromFile(text, line)).toThrow(message);
});

const byRule = (text, rules) => toArgv(readConfig(text, { format: 'toml' }).items, rules).join(' ');
const SECTIONS = 'a_b = 1\n[x]\na_b = 2\n_ = "in"\n[x.y]\nc = true\n[z]';

test.each([
  [
    '_ = ["a"]\nv = 1.10\nk = "x"\nyes = true\nno = false\nll = [1, 2]',
    {},
    '-v 1.10 -k x --yes --ll=1 --ll=2 a',
  ],
  ['no = false\nf = false', { false: 'negate' }, '--no-no --no-f'],
  ['no = false\nkk = 1', { false: 'value', separate: true }, '--no false --kk 1'],
  ['ll = [1, 2]\n_ = "a"', { lists: 'spread' }, '--ll 1 2 -- a'],
  ['ll = [1, 2]\nnone = []', { lists: 'comma' }, '--ll=1,2'],
  ['rows = [[1, 2], [3]]', {}, '--rows 1 2 --rows 3'],
  ['"-name" = "x"\n"$schema" = "s"\n[default]\nkk = 1', {}, '-name x --kk=1'],
  [SECTIONS, { dashes: true }, '--a-b=1 x --a-b=2 in y -c z'],
  [SECTIONS, { command: 'x' }, '--a_b=1 x --a_b=2 in'],
  [SECTIONS, { command: 'x.y' }, '--a_b=1 x --a_b=2 in y -c'],
  [SECTIONS, { sections: 'flatten' }, '--a_b=2 -c in'],
  [SECTIONS, { sections: 'dotted' }, '--a_b=1 --x.a_b=2 --x.y.c in'],
])('without a spec, %j under %j gives %j', (text, rules, argv) => {
  expect(byRule(text, rules)).toBe(argv);
});

test.each([
  ['ll = ["a,b"]', { lists: 'comma' }, 'a value holds a comma'],
  ['ll = ["a", "-b"]', { lists: 'spread' }, '"-b" would read as an option'],
  ['"a=b" = 1', {}, 'cannot name an option'],
  ['_ = "-x"\n[go]', {}, 'would hide the subcommand'],
  ['ll = [1, {}]', {}, 'a table inside a list'],
])('without a spec, %j under %j is refused rather than garbled', (text, rules, message) => {
  expect(() => byRule(text, rules)).toThrow(message);
});
