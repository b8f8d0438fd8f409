import { expect, test } from 'vitest';
import { errors, ok, parse } from '../support.js';

const spec = {
  config: {},
  options: {
    port: { type: 'int', default: 80, min: 1, env: 'PORT', description: 'Port to listen on' },
    level: { choices: ['info', 'warn'] },
    cache: { type: 'size' },
    out: { type: 'path' },
    define: { names: '-D,--define', list: 'table' },
    pin: { secret: true, default: 'hunter1' },
  },
  commands: {
    serve: { options: { tag: { list: true }, open: { type: 'bool' } } },
    build: { configurable: true, options: { jobs: { type: 'int', default: 1 } } },
    test: { configurable: true },
  },
};
const LINE = '--pin hunter2 --cache 2048 --level info -D a.b=1 serve --tag x y --open build --jobs 2';

test.each([
  [
    'toml',
    'level = "info"\ncache = "2KiB"\n\n[define]\n"a.b" = "1"\n\n[serve]\ntag = ["x", "y"]\nopen = true\n\n[build]\njobs = 2\n',
  ],
  [
    'ini',
    'level = info\ncache = 2KiB\n\n[define]\n"a.b" = "1"\n\n[serve]\ntag = [x, y]\nopen = true\n\n[build]\njobs = 2\n',
  ],
])('%s is written as a person would write it, without the secret', (format, text) => {
  expect(ok(spec, LINE).configToStr({ format })).toBe(text);
  expect(parse(spec, `${LINE} --print-config=${format}`).text).toBe(text);
});

test('in JSON, a command that runs is an array', () => {
  expect(
    JSON.parse(ok(spec, 'serve --open build').configToStr({ format: 'json', descriptions: true })),
  ).toEqual({ serve: { open: true }, build: [{}] });
});

test('defaults of a command that did not run are never written as a section that would run it', () => {
  expect(ok(spec).configToStr({ defaults: true, descriptions: true })).toBe(
    '# Port to listen on\nport = 80\n\nbuild.jobs = 1\n\n[serve]\nopen = false\n',
  );
});

test('a default is not written where its presence would conflict', () => {
  const options = { port: { default: '80', excludes: ['socket'] }, socket: {} };
  expect(ok({ options }, '--socket s').configToStr({ defaults: true })).toBe('socket = "s"\n');
});

test('prefix, or the section that the app reads, goes around it all', () => {
  expect(ok(spec, '--port 1 build').configToStr({ prefix: 'tool.app' })).toBe(
    '[tool.app]\nport = 1\n\n[tool.app.build]\n',
  );
  expect(ok({ ...spec, config: { section: 'env', index: 1 } }, '--port 1').configToStr()).toBe(
    '[[env]]\n\n[[env]]\nport = 1\n',
  );
});

test('paths are written relative to base', () => {
  const result = ok(spec, '--config site/a.toml', { files: { 'site/a.toml': 'out = "img"' } });
  expect([undefined, 'site', 'etc'].map((base) => result.configToStr({ base }))).toEqual([
    'out = "site/img"\n',
    'out = "img"\n',
    'out = "../site/img"\n',
  ]);
});

test('a transformed value is written as it was given', () => {
  expect(
    ok({ options: { n: { type: 'int', transform: (text) => `${text}0` } } }, '--n 4').configToStr(),
  ).toBe('n = 4\n');
});

test("a subcommand's entry writes that run alone", () => {
  expect(ok(spec, '--port 1 build --jobs 2 test').commands[0].configToStr()).toBe('[build]\njobs = 2\n');
});

test('a config can be printed before it is complete, but not with a wrong value', () => {
  const strict = {
    config: { files: ['app.json'] },
    minCommands: 1,
    options: { key: { required: true }, n: { type: 'int' } },
    commands: { go: {} },
  };
  expect(parse(strict, '--n 1 --print-config').text).toBe('{\n  "n": 1\n}\n');
  expect(errors(strict, '--n x --print-config')).toHaveLength(1);
});

test.each([
  [spec, 'build test build --print-config=json', 'test: json cannot hold these commands in this order'],
  [
    spec,
    'serve --open serve --print-config',
    'serve ran more than once with different values, and a file cannot run it',
  ],
  [spec, '--print-config=xml', expect.stringMatching(/^unknown format "xml"; use .*toml.*yaml/)],
  [
    { config: {}, options: { wipe: { type: 'bool', configurable: false } } },
    '--wipe --print-config',
    'wipe cannot be set in a config file; leave --wipe out',
  ],
  [{ config: {}, extras: 'keep' }, 'x --print-config', 'a config file cannot hold the extra argument "x"'],
])('what cannot be read back is refused: %#', (app, line, message) => {
  expect(errors(app, line)).toEqual([message]);
});

test("a user's format is held to the round trip", () => {
  const lossy = {
    name: 'lossy',
    read: (text) => JSON.parse(text),
    write: (items) => JSON.stringify(items).replaceAll(' ', ''),
  };
  const result = (name) => ok({ options: { name: {} } }, ['--name', name]);
  expect(result('ab').configToStr({ format: lossy })).toContain('"text":"ab"');
  expect(() => result('a b').configToStr({ format: lossy })).toThrow('name: lossy cannot hold this value');
});

test('a template describes the whole program', () => {
  expect(parse(spec, '--config-template').text).toBe(`# Port to listen on
# (range: at least 1) (env: PORT)
# port = 80

# (choices: info, warn)
# level = "info"

# cache = 0
# out = ""
# define.key = ""
# pin = ""
# build.jobs = 1

[serve]
# tag = []
# open = false
`);
});

test.each(['toml', 'ini', 'json'])('loading a %s template changes nothing', (format) => {
  const files = { [`t.${format}`]: parse(spec, `--config-template=${format}`).text };
  const { values, commands, warnings } = ok(spec, `--config t.${format}`, { files });
  expect([values, commands, warnings]).toEqual([ok(spec).values, [], []]);
});

const layered = [
  '--config a.toml --config b.ini --level warn --pin hunter2',
  { files: { 'a.toml': 'port = 1\npin = "hunter3"', 'b.ini': '\nport = 2\nout = o' }, env: { PORT: '3' } },
];

test('origin tells where a value came from, and what it overrode', () => {
  const { origin } = ok(spec, ...layered);
  const overrides = [
    { layer: 'file', file: 'b.ini', line: 2, column: 1 },
    { layer: 'file', file: 'a.toml', line: 1, column: 1 },
  ];
  expect(origin('port')).toEqual({ layer: 'environment', variable: 'PORT', overrides });
  expect([origin('level').layer, origin('out').line, origin('cache').layer]).toEqual([
    'command line',
    3,
    'default',
  ]);
});

test('--explain-config is a table of the same, with secrets masked', () => {
  expect(
    parse(spec, `${layered[0]} --explain-config build`, layered[1]).text,
  ).toBe(`KEY         VALUE   FROM          OVERRIDES
port        3       $PORT         b.ini:2 (2), a.toml:1 (1)
level       "warn"  command line
out         "o"     b.ini:3
pin         ***     command line  a.toml:2
build.jobs  1       default
`);
});
