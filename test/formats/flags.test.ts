import { expect, test } from 'vitest';
import { convert, readConfig } from '../../src/index.js';
import { argvc, errors, ok, parse } from '../support.js';
import { argvOf, dataIn, spellingsOf } from './support.js';

test.each([
  ['--a=false\n-x=1\n--b\n--a=2', ['--a=false', '-x=1', '--b', '--a=2']],
  ['# c\n; c\n--swap "a b" \'c\' -v # c\nfile\\ 1', ['--swap', 'a b', 'c', '-v', 'file 1']],
  ['--title=two  words ; c\n--a=1 --b=2', ['--title=two  words', '--a=1', '--b=2']],
  ["--name=it's\n--a=it's --b=don't", ["--name=it's", "--a=it's", "--b=don't"]],
  ['--port = 80\n--tag red', ['--port=80', '--tag', 'red']],
  [
    '-I C:\\new\\ /r:"C:\\a b\\c" "\\\\nas\\x" "a\\"b"',
    ['-I', 'C:\\new\\', '/r:C:\\a b\\c', '\\\\nas\\x', 'a"b'],
  ],
  ['-a \\\n  b -- -c', ['-a', 'b', '--', '-c']],
  ["'C:\\O'\\''Neil'", ["C:\\O'Neil"]],
  ['--define\nA=1\n--empty=\n""', ['--define', 'A=1', '--empty=', '']],
])('%j gives %j', (text, argv) => {
  expect(argvOf(text, 'a.flags')).toEqual(argv);
});

test('.ripgreprc has one argument a line, quotes and all', () => {
  expect(argvOf('# c\n  --glob \n!a b/*\n--x="y" # z', '.ripgreprc')).toEqual([
    '--glob',
    '!a b/*',
    '--x="y" # z',
  ]);
});

test('as data, an option has the words behind it', () => {
  expect(dataIn('a.flags', '--port 80\n--tag=a\n--tag=b\n--pair x y\n-v')).toEqual({
    '--port': 80,
    '--tag': ['a', 'b'],
    '--pair': ['x', 'y'],
    '-v': true,
  });
});

test('a name and its value each have a span', () => {
  expect(spellingsOf('--a="x y"\n-b 1 # c', 'flags')).toEqual(['--a', '"x y"', '-b', '1']);
});

test.each([
  ['--port=1\n--dry', '--port 2', ['--port', '2', '--dry']],
  [
    '--exclude=z\n-v',
    '--include=a\n--exclude=b\n--include=c',
    ['-v', '--include=a', '--exclude=b', '--include=c'],
  ],
  ['-- -a', '-x', ['-x', '--', '-a']],
  ['/nologo', '/out:a', ['/nologo', '/out:a']],
])('%j under %j gives %j', (a, b, argv) => {
  const { stdout } = argvc('argv a.rsp b.rsp --json', { files: { 'a.rsp': a, 'b.rsp': b } });
  expect(JSON.parse(stdout)).toEqual(argv);
});

test('a flag that is given again leaves the file behind it, and --set replaces an option', () => {
  const files = { 'a.rsp': '--port 1\n-v a.c', 'b.rsp': '-v' };
  expect(JSON.parse(argvc('argv a.rsp b.rsp --set port=2 --json', { files }).stdout)).toEqual([
    '--port=2',
    '-v',
    'a.c',
  ]);
});

const spec = {
  config: {},
  options: {
    verbose: { names: '-v,--verbose', type: 'count' },
    port: { names: '-p,--port', type: 'int' },
    logLevel: {},
    tag: { list: true },
    at: { type: ['int', 'int'] },
    label: { list: 'table' },
  },
  commands: {
    copy: { configurable: true, options: { force: { type: 'bool' }, file: { names: 'file' } } },
  },
};
const withFile = (text) => ({ files: { 'a.flags': text } });

test('a spec says which words are values, commands and positionals', () => {
  const text = '-vvp80\n--log_level\ndebug\n--tag a b --at -1 2\n--label k=v\ncopy --force a.txt';
  const { values, commands } = ok(spec, '--config a.flags', withFile(text));
  expect(values).toEqual({
    verbose: 2,
    port: 80,
    logLevel: 'debug',
    tag: ['a', 'b'],
    at: [-1, 2],
    label: { k: 'v' },
  });
  expect(commands.map(({ name, values: own }) => [name, own])).toEqual([
    ['copy', { force: true, file: 'a.txt' }],
  ]);
});

test('each mistake is reported at its word', () => {
  expect(errors(spec, '--config a.flags', withFile('--port abc\n--prot 1\n--log-level\n-v'))).toEqual([
    'a.flags:1:8 --port: expected an integer, got "abc"',
    'a.flags:2:1 unknown key "--prot"; did you mean "port"?',
    'a.flags:3:1 --log-level: expected a value after the key',
  ]);
});

test('--print-config writes arguments that read back', () => {
  const line = [
    '--print-config=flags',
    '--tag',
    "it's",
    'b',
    '--at',
    '1',
    '2',
    '--label',
    'k=v',
    '-v',
    'copy',
    '--force',
  ];
  expect(parse(spec, line).text).toBe(
    `--verbose=1\n--tag='it'"'"'s'\n--tag=b\n--at 1 2\n--label.k=v\ncopy\n--force\n`,
  );
});

test('converting keeps the words and their order', () => {
  expect(convert('--a=1 --b "x y" --a=2', { from: 'flags', to: 'lines' })).toBe('--a=1\n--b\nx y\n--a=2\n');
});

test('a value that starts with = is not written so that it joins its option', () => {
  expect(convert('-k\n=', { from: 'flags', to: 'flags' })).toBe("-k '='\n");
});

test('in a file of lines, the spaces behind = are in the value and in its span', () => {
  const [{ value }] = readConfig('-x= b', { format: 'lines' }).items;
  expect(value).toMatchObject({ text: ' b', start: 3, end: 5 });
});
