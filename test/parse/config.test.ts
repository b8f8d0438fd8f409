import { expect, test } from 'vitest';
import { brief, errors, ok, parse } from '../support.js';

const options = {
  port: { names: '-p,--port', type: 'int', default: 1, env: 'PORT' },
  logLevel: {},
  tag: { list: true, env: 'TAG' },
  out: { type: 'path' },
};
const commands = {
  serve: { options: { workers: { type: 'int' } } },
  build: {
    configurable: true,
    options: { jobs: { type: 'int' }, fast: { type: 'bool' } },
    commands: { docs: { configurable: true } },
  },
};
const app = (config = {}, more = {}) => ({ config, options: { ...options, ...more }, commands });
/** Names every file on the command line, in order. */
const all = (files, line = '') => [
  `${Object.keys(files)
    .map((name) => `--config ${name}`)
    .join(' ')} ${line}`,
  { files },
];
const runs = (result) =>
  result.commands.map(
    ({ name, values, commands: inner }) =>
      `${name}${values.jobs ?? ''}${values.fast ? '!' : ''}${inner.length ? '+docs' : ''}`,
  );

test('the command line beats a variable, which beats a later file, an earlier file and the default', () => {
  const files = { 'a.toml': 'port = 2', 'b.ini': 'port = 3' };
  const env = { PORT: '4' };
  const both = '--config a.toml --config b.ini';
  const results = [
    ok(app()),
    ok(app(), '--config a.toml', { files }),
    ok(app(), both, { files }),
    ok(app(), both, { files, env }),
    ok(app(), `-p 5 ${both}`, { files, env }),
  ];
  expect(results.map(({ values }) => values.port)).toEqual([1, 2, 3, 4, 5]);
  expect(ok(app({ beatsEnv: true }), both, { files, env }).values.port).toBe(3);
});

test('a list is replaced by a higher layer, unless it appends; null cancels what lies below', () => {
  const files = { 'a.toml': 'tag = ["a"]\nport = 2', 'b.json': '{"tag": ["b"]}' };
  const appends = app({}, { tag: { list: true, merge: 'append' } });
  expect(ok(app(), ...all(files)).values.tag).toEqual(['b']);
  expect(ok(appends, ...all(files, '--tag c')).values.tag).toEqual(['a', 'b', 'c']);
  expect(
    ok(appends, ...all({ ...files, 'c.json': '{"tag": null, "port": null}' }, '--tag c')).values,
  ).toMatchObject({ tag: ['c'], port: 1 });
});

test("a list's variable splits as bare text does, and an empty one is unset", () => {
  expect(ok(app(), '', { env: { TAG: 'a, b c', PORT: '' } }).values).toMatchObject({
    tag: ['a', 'b c'],
    port: 1,
  });
});

test('envPrefix names a variable for each option that has not opted out', () => {
  const spec = {
    envPrefix: 'MY',
    options: { logLevel: {}, own: { env: false } },
    commands: { 'db-up': { options: { n: {} } } },
  };
  const result = ok(spec, 'db-up', { env: { MY_LOG_LEVEL: 'a', MY_OWN: 'b', MY_DB_UP_N: 'c' } });
  expect([result.values, result.commands[0].values]).toEqual([{ logLevel: 'a' }, { n: 'c' }]);
});

test('only values that win, for commands that run, are checked; keys are checked everywhere', () => {
  expect(
    errors(app(), ...all({ 'a.toml': 'port = [1]\n[serve]\nworkers = "x"\nwrokers = 1' }, '-p 2')),
  ).toEqual(['a.toml:4:1 unknown key "wrokers" in [serve]; did you mean "workers"?']);
});

test('of two options that exclude each other the higher layer stays, and the other is not even checked', () => {
  const spec = app({}, { socket: { excludes: ['port'] } });
  expect(ok(spec, ...all({ 'a.toml': 'port = "x"', 'b.toml': 'socket = "s"' })).values).toMatchObject({
    port: 1,
    socket: 's',
  });
  expect(errors(spec, ...all({ 'a.toml': 'socket = "s"\nport = 2' }))).toEqual([
    'a.toml:2:1 port cannot be used with socket',
  ]);
});

test.each(['log-level', 'logLevel', 'LOG_LEVEL', '--log-level'])('the key %s names --log-level', (key) => {
  expect(ok(app(), ...all({ 'a.ini': `[DEFAULT]\n${key} = x` })).values.logLevel).toBe('x');
});

test('a key that is loosely two options is neither', () => {
  const spec = { config: {}, options: { a: { names: '--a-b' }, b: { names: '--ab' } } };
  expect(ok(spec, ...all({ 'a.ini': 'a-b = 1\nab = 2' })).values).toEqual({ a: '1', b: '2' });
  expect(errors(spec, ...all({ 'a.ini': 'A_B = 1' }))).toHaveLength(1);
});

test('keys can be negating, carrying and implicit names, and names with dots', () => {
  const spec = {
    config: {},
    options: {
      a: { type: 'bool', default: true },
      b: { names: '--fast{9},--slow{1}' },
      c: { implicit: 'auto' },
      d: { names: '--x.y' },
    },
  };
  expect(ok(spec, ...all({ 'a.ini': 'no-a\nslow = false\nfast = yes\nc\nx.y = z' })).values).toEqual({
    a: false,
    b: '9',
    c: 'auto',
    d: 'z',
  });
});

test.each([
  [
    '[serve]\nport = 1',
    'a.ini:2:1 unknown key "port" in [serve]; it belongs at the top level, above the first section',
  ],
  ['workers = 1', 'a.ini:1:1 unknown key "workers"; it belongs in [serve]'],
  ['[docs]', 'a.ini:1:1 unknown section "docs"; did you mean [build.docs]?'],
  ['serve = 1', 'a.ini:1:9 serve is a command, so it takes a section of keys and no value'],
  ['[port]\na = 1', 'a.ini:1:1 port: expected a single value, got a table'],
  ['log-level', 'a.ini:1:1 log-level: expected a value after the key'],
  ['[[serve]]', 'a.ini:1:1 a config file cannot run serve; give its values in one plain section'],
  ['print-config', 'a.ini:1:1 unknown key "print-config"'],
])('%j is refused with its cause', (text, message) => {
  expect(errors(app(), ...all({ 'a.ini': text }))).toEqual([message]);
});

test.each(['kye = 1', 'key = "open'])('a required option is not also missed after %j', (text) => {
  expect(errors(app({}, { key: { required: true } }), ...all({ 'a.toml': text }))).toHaveLength(1);
});

test.each([
  [{ 'a.toml': '[build]\njobs = 2' }, '', ['build2']],
  [{ 'a.toml': '[build]\njobs = 2' }, 'build --fast', ['build2!']],
  [{ 'a.toml': '[build]', 'b.ini': '[build]\njobs = 3' }, 'serve', ['serve', 'build3']],
  [{ 'a.toml': 'build = { jobs = 2 }' }, '', []],
  [{ 'a.toml': '[[build]]\njobs = 1\n[build.docs]\n[[build]]' }, '', ['build1+docs', 'build']],
  [
    { 'a.toml': '[build]\nfast = true\njobs = 9', 'b.json': '{"build": [{"jobs": 1}, {}]}' },
    '',
    ['build1!', 'build9!'],
  ],
  [{ 'a.ini': 'build.jobs = 9\n[[build]]\njobs = 1\n[[build]]' }, '', ['build1', 'build9']],
  [{ 'a.toml': '[[build]]\njobs = 1', 'b.toml': 'build.jobs = 5' }, '', ['build5']],
  [{ 'a.toml': '[build]\njobs = 1', 'b.json': '{"build": null}' }, '', ['build']],
])('%j and %j run %j', (files, line, expected) => {
  expect(runs(ok(app(), ...all(files, line)))).toEqual(expected);
});

test('a file that was found runs nothing, nor does a file that it includes', () => {
  const files = { 'app.toml': 'config = "b.toml"\n[build]\njobs = 2', 'b.toml': '[[build]]' };
  expect(runs(ok(app({ files: ['app.toml'] }), '', { files }))).toEqual([]);
  expect(runs(ok(app({ files: ['app.toml'] }), 'build', { files }))).toEqual(['build2']);
});

test('includes and paths are relative to their file, and an include lies below it', () => {
  const files = {
    'etc/a.toml': 'port = 2\nconfig = ["x/b.ini", "c.ini"]',
    'etc/x/b.ini': 'port = 3\nout = ../o\ntag = b',
    'etc/c.ini': 'tag = c',
  };
  expect(ok(app(), '--config etc/a.toml', { files }).values).toMatchObject({
    port: 2,
    out: 'etc/o',
    tag: ['c'],
  });
});

test('a path may start at the home folder', () => {
  expect(
    ok(app(), '--config etc/a.ini', { files: { 'etc/a.ini': 'out = ~/o' }, env: { HOME: '/home/u' } }).values
      .out,
  ).toBe('/home/u/o');
});

test.each([
  ['files', { files: ['gone', 'a.toml'] }, '', {}, 2],
  ['files, skipped', { files: ['a.toml'] }, '--no-config', {}, 1],
  ['paths', { files: ['b.toml'], paths: ['gone', 'etc'] }, '', {}, 3],
  ['paths, for a named file', { paths: ['etc'] }, '--config b.toml', {}, 3],
  ['env', { env: 'CONF', files: ['etc/b.toml'] }, '', { CONF: 'a.toml' }, 2],
  ['names', { names: '-c' }, 'serve -c a.toml', {}, 2],
  ['standard input', {}, '--config -', {}, 4],
  ['section', { section: 'tool.app' }, '--config c.toml', {}, 5],
  ['index', { section: 'env', index: 1 }, '--config c.toml', {}, 7],
  ['format', { format: 'ini' }, '--config d.json', {}, 8],
  ['expand', { expand: true }, '--config e.ini', { A: '1', B: '' }, 19],
])('the setting %s finds its value', (_, config, line, env, port) => {
  const files = {
    ...{
      'a.toml': 'port = 2',
      'etc/b.toml': 'port = 3',
      'd.json': 'port: 8',
      'e.ini': 'port = ${A}${B}${B:-9}',
    },
    'c.toml': '[tool.app]\nport = 5\n[[env]]\nport = 6\n[[env]]\nport = 7',
  };
  expect(ok(app(config), line, { files, env, stdin: 'port = 4' }).values.port).toBe(port);
});

test.each([
  [
    { required: true, files: ['app.toml'], env: 'CONF' },
    '',
    'a config file is required: create "app.toml", give --config or set CONF',
  ],
  [{ strict: true }, '--config a.toml', 'a.toml:1:7 this is no number, date or boolean; text needs quotes'],
  [
    { expand: true },
    '--config a.toml',
    'a.toml:1:7 out: the variable X is not set; ${X:-text} gives it a default',
  ],
  [{ printConfig: false }, '--print-config', 'unknown option "--print-config"'],
  [
    { noConfig: '--bare', configTemplate: '--init', explainConfig: false },
    '--bare --explain-config',
    'unknown option "--explain-config"',
  ],
])('%j refuses %j', (config, line, message) => {
  expect(
    errors(app(config), line, { files: { 'a.toml': config.strict ? 'out = x' : 'out = "${X}"' } }),
  ).toEqual([message]);
});

test('a named file that lacks the section is warned of', () => {
  expect(brief(ok(app({ section: 'app' }), ...all({ 'a.toml': 'port = 2' })).warnings)).toEqual([
    'a.toml:1:1 nothing is read from this file: it has no section [app]',
  ]);
});

test.each([
  ['error', 'error', 2, undefined],
  ['warn', 'error', 2, undefined],
  ['ignore', 'error', 1, undefined],
  ['keep', 'error', 1, undefined],
  ['ignore-all', 'ok', 0, []],
])('with extras: %s, an unknown and a barred key give %s', (extras, kind, count, kept) => {
  const result = parse(
    app({ extras }, { wipe: { configurable: false } }),
    ...all({ 'a.toml': 'x = 1\nwipe = 1' }),
  );
  expect([result.kind, (result.diagnostics ?? result.warnings).length, result.extras]).toEqual([
    kind,
    count,
    kept,
  ]);
});

test('extras: keep hands on unknown keys and their values', () => {
  expect(ok(app({ extras: 'keep' }), ...all({ 'a.toml': 'x = [1, 2]\n[y]\nz = "a"' })).extras).toEqual([
    'x',
    '1',
    '2',
    'y.z',
    'a',
  ]);
});

test('a bad element of bare text is reported at its own place', () => {
  expect(
    errors(app({}, { n: { type: 'int', list: true } }), ...all({ 'a.ini': 'n = 1, x\n  ; c\n  2, y' })).map(
      (line) => line.split(' ')[0],
    ),
  ).toEqual(['a.ini:1:8', 'a.ini:3:6']);
});

test('a bad value that serves two runs is reported once', () => {
  expect(errors(app(), ...all({ 'a.toml': '[serve]\nworkers = "x"' }, 'serve serve'))).toHaveLength(1);
});

test('a key of a table option that is set twice is an error in TOML, and a warning elsewhere', () => {
  const spec = app({}, { define: { list: 'table' } });
  expect(errors(spec, ...all({ 'a.toml': 'define.A = 1\n[define]\nA = 2' }))).toEqual([
    'a.toml:3:1 define.A is set twice',
  ]);
  expect(ok(spec, ...all({ 'a.ini': '[define]\nA = 1\nA = 2' }))).toMatchObject({
    values: { define: { A: '2' } },
    warnings: [{ line: 3 }],
  });
});

test.each([
  ['a.toml', 'tag = "{}"'],
  ['a.toml', 'tag = {}'],
  ['a.ini', 'tag = {}'],
  ['a.ini', 'tag = []'],
])('in %s, %s is the empty list', (name, text) => {
  expect(ok(app({}, { tag: { list: true, default: ['a'] } }), ...all({ [name]: text })).values.tag).toEqual(
    [],
  );
});

test('an empty list is no value for a sum', () => {
  expect(
    errors(app({}, { n: { type: 'int', repeat: 'sum' } }), ...all({ 'a.toml': 'n = 1', 'b.toml': 'n = []' })),
  ).toEqual(['b.toml:1:5 n: expected a single value, got a list']);
});
