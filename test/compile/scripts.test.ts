import { expect, test } from 'vitest';
import { compile } from '../../src/compile/index.js';
import { defineApp } from '../../src/index.js';
import { brief, fakeHost } from '../support.js';

const words = { names: 'words', list: true };
const spec = {
  name: 'app',
  config: {},
  abbreviate: true,
  minCommands: 1,
  options: { v: { names: '-v', type: 'bool' } },
  commands: {
    say: { options: { words } },
    copy: {
      options: {
        from: { names: 'from', required: true },
        to: { names: 'to' },
        jobs: { type: 'int', env: 'JOBS' },
        skip: { list: true, merge: 'append' },
      },
    },
    net: {
      menu: true,
      minCommands: 1,
      options: { id: { names: 'id', type: 'int', required: true } },
      commands: {
        mtu: { options: { n: { names: 'n', type: 'int' } } },
        vlan: { menu: true, commands: { up: {} } },
      },
    },
  },
};

function compiled(text, { files = {}, env = {}, name = 'a.cli', app = spec, ...options } = {}) {
  return compile(defineApp(app), name, {
    ...options,
    host: fakeHost({ files: { [name]: text, ...files }, env }),
  });
}
const linesOf = (...given) => compiled(...given).commands.map(({ argv }) => argv.join('|'));
const errorsOf = (...given) => brief(compiled(...given).diagnostics);

test.each([
  ['say a; say "b;c" # d; say e', ['say|a', 'say|b;c']],
  ['say a # b \\\nsay c', ['say|a', 'say|c']],
  ['set x "a b"; set y $x$x; say $y \'$x\' "${x}c" $1 \\$x', ['say|a ba b|$x|a bc|$1|$x']],
  ['set x "; quit \\$y"; say $x', ['say|; quit $y']],
  ['alias a b 1; alias b say 2; a 3', ['say|2|1|3']],
  ['alias say say !; say a', ['say|!|a']],
  ['set x 1; alias a say $x; set x 2; a', ['say|1']],
  ['co a', ['copy|a']],
  ['net 1\nmtu 2\nvlan\nup\nexit\nm 3\nexit\nsay', ['net|1|mtu|2', 'net|1|vlan|up', 'net|1|mtu|3', 'say']],
  ['copy --help\nnet --help\nsay', ['copy|--help', 'net|--help', 'say']],
])('%j compiles to %j', (text, lines) => {
  expect(linesOf(text)).toEqual(lines);
});

test('includes are relative to their script, share its definitions, and quit ends them all', () => {
  const files = { 'lib/b.cli': 'set x 1\n<c.cli', 'lib/c.cli': 'say $x', 'q.cli': 'quit' };
  expect(linesOf('source lib/b.cli; say $x$y\n< q.cli\nnope', { files, variables: { y: '2' } })).toEqual([
    'say|1',
    'say|12',
  ]);
});

test("an app's own command beats a built-in word", () => {
  expect(
    linesOf('set a b\nexit', { app: { name: 'app', commands: { set: { options: { words } }, exit: {} } } }),
  ).toEqual(['set|a|b', 'exit']);
});

test.each([
  ['say $nmae', 'a.cli:1:5 the variable nmae is not set'],
  ['set x $gone\nsay $x', 'a.cli:1:7 the variable gone is not set'],
  ['set x=1\nsay $x', 'a.cli:1:1 expected "set NAME VALUE"'],
  ['set x a b', 'a.cli:1:9 expected "set NAME VALUE"'],
  ['say ${x', 'a.cli:1:5 expected a name and } after ${; write \\$ for a dollar sign'],
  ['alias a "say\na', 'a.cli:1:9 this quote is not closed on its line'],
  ['set q quit; $q', 'a.cli:1:13 unknown command "quit"; use say, copy or net'],
  ['exit', 'a.cli:1:1 there is no menu to exit; quit ends a script'],
  ['net x\nmtu 1\nexit', 'a.cli:1:5 id: expected an integer, got "x"'],
  ['net\nmtu 1\nexit', 'a.cli:1:1 net: the argument <id> is required'],
  ['net $gone\nmtu 1\nexit', 'a.cli:1:5 the variable gone is not set'],
  ['net 1\ncopy\nexit', 'a.cli:2:1 "copy" is not in the menu "net"; exit leaves the menu'],
  ['net 1\nnet 2\nexit', 'a.cli:2:1 "net" is not in the menu "net"; exit leaves the menu'],
])('%j gives one error', (text, message) => {
  expect(errorsOf(text)).toEqual([message]);
});

test('notes lead back through aliases and includes', () => {
  const [diagnostic] = compiled('alias c copy --jobs x\nalias d c\nsource b.cli', {
    files: { 'b.cli': '\n d a' },
  }).diagnostics;
  expect(diagnostic).toMatchObject({
    ...{ file: 'b.cli', line: 2, column: 2 },
    notes: [
      'in the alias "c", defined at a.cli:1',
      'in the alias "d", defined at a.cli:2',
      'included from a.cli:3',
    ],
  });
});

test('a failed compile gives no command, and counts the errors past maxErrors', () => {
  expect(compiled(`say\n${'nope\n'.repeat(5)}`, { maxErrors: 2 })).toMatchObject({
    ok: false,
    commands: [],
    diagnostics: [{ line: 2 }, { line: 3 }],
    omitted: 3,
  });
});

test('a handler can take or silence each diagnostic', () => {
  expect(compiled('nope\nsay', { onDiagnostic: () => 'take' })).toMatchObject({ ok: false, diagnostics: [] });
  expect(compiled('nope\nsay', { onDiagnostic: () => 'silence' })).toMatchObject({
    ok: true,
    commands: [{ argv: ['say'] }],
  });
  expect(compiled('nope', { onDiagnostic() {} }).diagnostics).toHaveLength(1);
});

test('check keeps no command', () => {
  expect(compiled('say a', { check: true })).toMatchObject({ ok: true, commands: [] });
});

test.each([
  [
    'v = true\n[copy]\njobs = 2\nto = "z"',
    'co a\ncopy --jobs 3 a b',
    ['-v|copy|--jobs=2|a|z', '-v|copy|--jobs|3|a|b'],
  ],
  ['[copy]\nfrom = "y"\nskip = ["a"]', 'copy --skip=b', ['copy|--skip=a|y|--skip=b']],
  ['[copy]\nto = "-z"', 'copy a', ['copy|--|a|-z']],
])('the values of the config %j are added to %j', (config, text, lines) => {
  expect(linesOf(text, { files: { 'c.toml': config }, config: ['c.toml'] })).toEqual(lines);
});

test('a config value that a variable beats is not added, and a bad one is reported once', () => {
  const options = { files: { 'c.toml': '[copy]\njobs = "x"' }, config: ['c.toml'] };
  expect(linesOf('copy a', { ...options, env: { JOBS: '1' } })).toEqual(['copy|a']);
  expect(errorsOf('copy a\ncopy b', options)).toEqual(['c.toml:2:8 jobs: expected an integer, got "x"']);
});

test.each([
  [
    'jobs.toml',
    'v = true\ncopy.jobs = 2\n[[copy]]\nfrom = "a"\n[net]\nid = 1\n[net.mtu]\n[[copy]]\nfrom = "b"',
    ['3 -v|copy|--jobs=2|a', '5 -v|net|1|mtu', '8 -v|copy|--jobs=2|b'],
  ],
  ['jobs.json', '{"say": {"words": ["-x"]},\n"copy": [{"from": "a"}]}', ['1 say|--|-x', '2 copy|a']],
])('%s is a script of tables', (name, text, lines) => {
  expect(compiled(text, { name }).commands.map(({ line, argv }) => `${line} ${argv.join('|')}`)).toEqual(
    lines,
  );
});

function runnable(text) {
  const files = { 'a.cli': text };
  const host = fakeHost({ files });
  const commands = {
    make: {
      options: { file: { names: 'file' } },
      run({ values }) {
        files[values.file] = '';
      },
    },
    show: {
      options: { file: { names: 'file', exists: 'file' } },
      run: ({ values }) => host.stdout.write(`${values.file}\n`),
    },
    fail: { run: () => Promise.reject(new Error('disk full')) },
  };
  return {
    printed: host.printed,
    script: compile(defineApp({ name: 'app', commands }), 'a.cli', { host, check: true }),
  };
}

test('exists waits until its command runs', async () => {
  const { printed, script } = runnable('make x\nshow x\nshow y\nshow x');
  const { status, diagnostics } = await script.run();
  expect([script.ok, status, printed.stdout, brief(diagnostics)]).toEqual([
    true,
    2,
    'x\n',
    ['a.cli:3:6 file: expected an existing file, got "y"'],
  ]);
});

test('a run stops at the first failure, naming its line, and runs the text that was checked', async () => {
  const { printed, script } = runnable('make a.cli\nshow --help\nfail\nshow a.cli');
  const { status, diagnostics } = await script.run();
  expect([status, brief(diagnostics)]).toEqual([1, ['a.cli:3:1 disk full']]);
  expect(printed.stdout).toMatch(/^Usage: app show.*help\n$/s);
});

test('nothing runs if a line is bad', async () => {
  const { printed, script } = runnable('show a.cli\nnope');
  expect([(await script.run()).status, printed.stdout]).toEqual([2, '']);
});
