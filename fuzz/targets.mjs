// What each fuzz target generates, and what must hold of the outcome.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { ArgvcError, convert, defineApp, readConfig } from 'argvc';
import { compile, toArgv } from 'argvc/compile';
import JSON5 from 'json5';
import { parse as parseToml } from 'smol-toml';

const DOCUMENTS = {
  toml: [
    'port = 80 # why\nname = "a\\tb\\u00e9"\ntag = [\n  "a", \'b\',\n]\n[serve]\nroot = """\nx\\\n  y"""\nrows = [[1, 2], [0x1f]]\n',
    '[[build]]\njobs = 1_0\nwhen = 2031-05-27 07:32:00Z\n[build.docs]\npair = { a = 1, b.c = [1.5e3, inf] }\n[[build]]\n"a b".c = true\n',
  ],
  ini: [
    '; top\nport: 80 ; why\ndry\ntag =\n  a, b\n  # note\n  "c d"\nname = run \\\n  --fast\n[serve "tls"]\ncert[] = x\n',
    'rows = [[1, 2], [3]]\npair = a 1\nconfig = b.conf\n[define]\nA = \'B"(\\x01)"\'\n[[build]]\njobs = ${N:-2}\n',
  ],
  json: [
    '// c\n{port: 0x50, "tag": [\'a\', "b\\n",], /* d */ serve: {root: null}, build: [{jobs: +1}, {}], x: [.5, -Infinity]}',
  ],
  npmrc: ['//r.example.org/:k=true\nh[]=*a* # why\nh[]="b"\n[s.t]\nnote=a\\;b\n'],
};
const DIALECTS = [
  { valueSeparator: ' ' },
  { arrayBounds: '()', arraySeparator: '|', comment: '%' },
  { base: 'toml', arraySeparator: ' ', maxLayers: 1 },
];
const MARKS = [
  ...'[]{}"\'`=:,.#;\\\n\t\r $-_0e\u00a0\u201c\ufeff',
  '"""',
  "'''",
  '[[',
  ']]',
  '\\u',
  '/*',
  '//',
  'B"(',
  '${',
  '\n  ',
  '😀',
  '__proto__',
  'null',
  '%%',
];

const SCRIPT =
  'set n 2; alias b build --jobs $n\nb "x y" \\\n  --tag=\'a b\' # why\nnet eth0\n  mtu ${n}00\nexit\nsource b.conf\n< a.cli\nserve --root C:\\x\\ @b.conf\nquit\n';
const WORDS = [
  ...[
    '--port',
    '-p',
    '80',
    '-vv',
    '--dry',
    '--no-dry',
    '--tag',
    '--tag=a',
    '--rows',
    '--pair',
    '-D',
    'a=b',
    '--name',
    '--pin',
    '-z',
    '1.5',
  ],
  ...[
    'serve',
    'se',
    'tls',
    'build',
    'docs',
    'net',
    'mtu',
    'size',
    '--serve.root',
    'build.docs',
    '--jobs',
    '--root',
    '--cert',
    '/port:1',
  ],
  ...[
    '--',
    '++',
    '%%',
    '{}',
    '',
    '-',
    '-1',
    'x',
    '@b.conf',
    '--config=a.conf',
    '--config=a.conf',
    '--no-config',
    '--color',
    '--help',
  ],
  ...['--print-config=ini', '--explain-config', '--config-template=json'],
];

const spec = {
  name: 'app',
  config: { expand: true },
  responseFiles: true,
  options: {
    port: { names: '-p,--port', type: 'int', min: 1, env: 'PORT' },
    verbose: { names: '-v,!-q', type: 'count' },
    dry: { type: 'bool', excludes: ['color'] },
    color: { implicit: 'auto' },
    name: { escaped: true },
    tag: { list: true, merge: 'append' },
    rows: { type: 'int', list: 'nested' },
    pair: { type: ['string', 'int'], delimiter: ',' },
    define: { names: '-D,--define', list: 'table' },
    z: { names: '-z', type: 'complex' },
  },
  commands: {
    serve: {
      options: { root: { type: 'path' } },
      commands: { tls: { extras: 'keep', options: { cert: { list: true } } } },
    },
    build: {
      configurable: true,
      options: { jobs: { type: 'int' }, files: { names: 'files', list: true } },
      commands: { docs: { configurable: true } },
    },
    net: {
      menu: true,
      options: { id: { names: 'id', required: true } },
      commands: { mtu: { options: { n: { type: 'size', keyword: 'size' } } } },
    },
  },
};
const loose = {
  fallthrough: true,
  abbreviate: true,
  windowsStyle: true,
  validatePositionals: true,
  validateOptionArguments: true,
};
const APPS = [spec, { ...spec, ...loose, options: { ...spec.options, pin: { secret: true } } }].map(
  defineApp,
);

const fileAt = (files, path) => new Map(Object.entries(files)).get(resolve('/', path).slice(1));
const hostOf = (files, env = {}) => ({
  cwd: '/',
  env,
  readFile: (path) => fileAt(files, path),
  readStdin: () => '',
});

function assertInside(diagnostics, textOf) {
  for (const { file, line, column } of diagnostics.filter((each) => each.file)) {
    const row = textOf(file).split(/\r\n?|\n/)[line - 1];
    assert.ok(row !== undefined && column >= 1 && column <= row.length + 1, 'a place outside the file');
  }
}

/** What a call gives, or `undefined` if it refuses as documented. */
function unlessRefused(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof ArgvcError) return undefined;
    throw error;
  }
}

function accepts(call) {
  try {
    return call() !== undefined;
  } catch {
    return false;
  }
}

const dataOf = ({ name, values, extras, commands }) => ({
  name,
  values,
  extras,
  commands: commands.map(dataOf),
});

export const TARGETS = {
  readers: {
    generate({ below, pick, damage }) {
      const kind = pick(Object.keys(DOCUMENTS));
      const format = below(4) === 0 ? pick([...DIALECTS, undefined, ...Object.keys(DOCUMENTS)]) : kind;
      return {
        text: damage(pick(DOCUMENTS[kind]), MARKS),
        format,
        strict: below(3) === 0,
        encoding: pick(['utf8', 'utf8', 'utf8', 'latin1', 'utf16le']),
      };
    },
    run({ text, format, strict, encoding }) {
      const bytes = Buffer.from(text, encoding);
      const { diagnostics, text: decoded } = readConfig(bytes, { format, strict });
      assert.ok(
        !diagnostics.some(({ code }) => code === 'unreadable'),
        `a reader threw: ${diagnostics.at(0)?.message}`,
      );
      if (decoded) assertInside(diagnostics, () => decoded.replaceAll('\r', ' '));
      const isSound = !diagnostics.some(({ severity }) => severity === 'error');
      if (isSound && strict && format === 'toml')
        assert.ok(
          accepts(() => parseToml(decoded, { integersAsBigInt: true })),
          'smol-toml refuses',
        );
      if (isSound && format === 'json' && decoded.includes('{') && !/^\s*\/[/*]/.test(decoded))
        assert.ok(
          accepts(() => JSON5.parse(decoded)),
          'json5 refuses',
        );
      const json = unlessRefused(() => convert(bytes, { from: format, strict, to: 'json' }));
      const toml = unlessRefused(() => convert(bytes, { from: format, strict, to: 'toml' }));
      if (json) JSON.parse(json);
      if (toml)
        assert.deepEqual(
          JSON.parse(convert(toml, { from: 'toml', strict: true, to: 'json' })),
          JSON.parse(json),
          'written TOML differs',
        );
    },
  },

  words: {
    generate: ({ below, damage }) => ({
      app: below(2),
      files: {
        'a.cli': damage(SCRIPT.replace(below(9) ? '< a.cli' : '', ''), [...MARKS, ...WORDS]),
        'b.conf': damage('-v', MARKS),
      },
    }),
    run({ app, files }) {
      const { diagnostics } = compile(APPS[app], 'a.cli', { host: hostOf(files) });
      assertInside(diagnostics, (file) => fileAt(files, file) ?? '');
    },
  },

  parser: {
    generate({ below, pick, damage }) {
      const word = () => (below(12) === 0 ? damage(pick(WORDS), MARKS) : pick(WORDS));
      const config = damage(pick(DOCUMENTS[pick(['toml', 'ini', 'json'])]), MARKS);
      return {
        app: below(2),
        args: Array.from({ length: below(9) }, word),
        files: { 'a.conf': config, 'b.conf': 'dry' },
        env: below(9) ? {} : { PORT: word() },
      };
    },
    run({ app, args, files, env }) {
      const result = APPS[app].parse(args, hostOf(files, env));
      if (result.kind === 'error')
        assert.ok(
          result.diagnostics.some(({ severity }) => severity === 'error'),
          'failed in silence',
        );
      if (result.kind !== 'ok') return;
      for (const format of ['toml', 'ini', 'json'])
        unlessRefused(() => result.configToStr({ format, defaults: true }));
      const argv = unlessRefused(() => toArgv(result));
      if (argv) assert.deepEqual(dataOf(APPS[app].parse(argv, hostOf({}))), dataOf(result), 'toArgv differs');
    },
  },
};
