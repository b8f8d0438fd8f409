// An app with options of every kind, words for it, and a host whose files are in memory.
import { resolve } from 'node:path';
import { defineApp } from 'argvc';

export const WORDS = [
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
export const APPS = [spec, { ...spec, ...loose, options: { ...spec.options, pin: { secret: true } } }].map(
  defineApp,
);

export const fileAt = (files, path) => new Map(Object.entries(files)).get(resolve('/', path).slice(1));
export const hostOf = (files, env = {}) => ({
  cwd: '/',
  env,
  readFile: (path) => fileAt(files, path),
  readStdin: () => '',
});
