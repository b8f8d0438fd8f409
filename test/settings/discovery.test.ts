import { chownSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { brief, folderWith } from '../support.js';

const options = {
  port: { type: 'int' },
  host: {},
  name: {},
  root: { type: 'path' },
  hook: { configurable: 'trusted' },
};

/** Parses in `home/p/a` of a real folder, so that the search lists real folders. */
function parseIn(files, line = '', { config = {}, env = {}, prepare = () => {}, host = {} } = {}) {
  const home = folderWith(files);
  mkdirSync(join(home, 'p/a'), { recursive: true });
  prepare(home);
  const app = defineApp({ name: 'webtool', config: { discover: true, ...config }, options });
  const variables = Object.entries(env).map(([name, value]) => [name, value.replaceAll('~', home)]);
  const world = { cwd: join(home, 'p/a'), env: { HOME: home, ...Object.fromEntries(variables) }, ...host };
  const result = app.parse(line.split(' ').filter(Boolean), world);
  return { ...result, home, said: brief(result.diagnostics ?? result.warnings) };
}

const LEVELS = {
  'low/webtool/config.json': '{"port": 0, "host": "low", "name": "low", "hook": "low"}',
  'etc/webtool/config.ini': 'port = 1\nhost = system\nname = system\n',
  '.config/webtool/config.toml': 'port = 2\nhost = "user"\n',
  'p/.webtool.yaml': 'port: 3\nroot: public\n',
  'webtool.toml': 'name = "too far"\n',
  'p/a/other.toml': 'port = 4\n',
};
const env = { XDG_CONFIG_DIRS: '~/etc:relative:~/low' };

test('the nearest project file lies over the user file, and that over the system files', () => {
  const { values, configFiles, home } = parseIn(LEVELS, '', { env });
  expect(values).toEqual({ port: 3, host: 'user', name: 'system', root: '../public', hook: 'low' });
  expect(configFiles.read.map((path) => path.replace(home, '~'))).toEqual([
    '~/low/webtool/config.json',
    '~/etc/webtool/config.ini',
    '~/.config/webtool/config.toml',
    '../.webtool.yaml',
  ]);
  expect(configFiles.searched.slice(-2)).toEqual([join(home, 'p/a'), join(home, 'p')]);
});

test.each([
  ['--config other.toml', {}],
  ['', { WEB_CONFIG: 'other.toml' }],
])('a named file replaces the project file alone: %s', (line, more) => {
  const { values } = parseIn(LEVELS, line, { env: { ...env, ...more }, config: { env: 'WEB_CONFIG' } });
  expect(values).toMatchObject({ port: 4, host: 'user', root: undefined });
});

test('--no-config skips every level', () => {
  expect(parseIn(LEVELS, '--no-config', { env }).configFiles.read).toEqual([]);
});

test('XDG_CONFIG_HOME moves the user file', () => {
  const files = { ...LEVELS, 'xdg/webtool/config.yml': 'host: moved' };
  expect(parseIn(files, '', { env: { XDG_CONFIG_HOME: '~/xdg' } }).values.host).toBe('moved');
});

test('two files in one folder are one error that names both', () => {
  expect(
    parseIn({ 'p/webtool.toml': '', 'p/.webtoolrc': '' }, '', { config: { required: true } }).said,
  ).toEqual([
    '"../webtool.toml" and "../.webtoolrc" are in one folder, and only one can be read; keep one of them',
  ]);
});

test.each([
  [
    { 'p/package.json': '{"name": "x", "webtool": {"port": 7}}', 'p/a/package.json': '{"name": "webtool"}' },
    7,
  ],
  [{ 'p/pyproject.toml': '[project]\nname = "x"\n[tool.webtool]\nport = 8\n' }, 8],
  [{ 'p/package.json': '{"webtool": {"port": 7}}', 'p/.webtoolrc': 'port = 9' }, 9],
  [{ 'p/a/package.json': '{"name": oops', 'p/webtool.ini': 'port = 5' }, 5],
  [{ 'p/a/webtool.json/file': '', 'p/webtool.ini': 'port = 6' }, 6],
])('a shared file counts only where it has the table: %#', (files, port) => {
  expect(parseIn(files)).toMatchObject({ values: { port, name: undefined }, said: [] });
});

test('a fault in a shared file that has the table is located', () => {
  expect(parseIn({ 'p/package.json': '{"webtool": {"port": "x"}}' }).said).toEqual([
    '../package.json:1:22 port: expected an integer, got "x"',
  ]);
  expect(parseIn({ 'p/package.json': '{"webtool": {"port" 1}}' }).kind).toBe('error');
});

test('what a shared file says is never passed over in silence', () => {
  expect(parseIn({ 'p/package.json': '{"webtool": "base.toml"}' }).said).toEqual([
    '../package.json:1:2 webtool is not read, because it is not a table of settings',
  ]);
  expect(parseIn({ 'p/package.json': '{"webtool": {}}', 'p/pyproject.toml': '[tool.webtool]' }).said).toEqual(
    ['the settings in "../pyproject.toml" are not read, because "../package.json" has some too'],
  );
});

test.each([
  [{ 'p/webtool.toml': 'hook = "x"' }, '../webtool.toml:1:1'],
  [{ 'p/webtool.toml': 'config = "b.toml"', 'p/b.toml': 'hook = "x"' }, '../b.toml:1:1'],
  [{ 'p/webtool.toml': '[profile.x]\nhook = "x"' }, '../webtool.toml:2:1'],
  [{ 'p/webtool.json': '{"hook": null}' }, '../webtool.json:1:2'],
  [{ 'p/a/local.toml': 'hook = "x"' }, 'local.toml:1:1'],
])('a project file that was found cannot set a trusted option: %#', (files, place) => {
  expect(parseIn(files, '', { config: { profiles: true, files: ['local.toml'] } }).said).toEqual([
    `${place} hook cannot be set by a project's file that was found; give --hook, or set it in your own config file`,
  ]);
});

test('the same file can set it once it is named', () => {
  expect(parseIn({ 'p/webtool.toml': 'hook = "x"' }, '--config ../webtool.toml').values.hook).toBe('x');
});

test.skipIf(process.geteuid?.() !== 0)("another user's file is skipped with a warning (needs root)", () => {
  const prepare = (home) => chownSync(join(home, 'p/webtool.toml'), 4321, 4321);
  expect(
    parseIn({ 'p/webtool.toml': 'port = 1', 'webtool.toml': 'port = 2' }, '', { prepare }),
  ).toMatchObject({
    values: { port: 2 },
    said: [
      '"../webtool.toml" is not read, because it belongs to another user; name it as a config file to read it',
    ],
  });
});

test('a search lists each folder once, and opens only what it finds', () => {
  const calls = [];
  const host = {
    env: { HOME: '/home' },
    cwd: '/home/p/a',
    readDirectory: (path) => calls.push(`list ${path}`) && (path === '/home/p' ? ['webtool.ini', 'x'] : []),
    readFile: (path) => calls.push(`read ${path}`) && 'port = 1',
    stat: () => 'file',
  };
  expect(parseIn({}, '', { host }).values.port).toBe(1);
  expect(calls).toEqual([
    'list /etc/webtool',
    'list /etc/xdg/webtool',
    'list /home/.config/webtool',
    'list /home/p/a',
    'list /home/p',
    'read /home/p/webtool.ini',
  ]);
});

test('a host that cannot list folders is searched all the same', () => {
  const host = { cwd: '/x/y', readFile: (path) => (path === '/x/.webtoolrc' ? 'port = 1' : undefined) };
  expect(parseIn({}, '', { host }).values.port).toBe(1);
});

test('--explain-config names the files read and the places searched', () => {
  const { text, home } = parseIn({ 'p/webtool.toml': 'port = 3' }, '--explain-config');
  expect(text.replace(home, '~')).toBe(`KEY   VALUE  FROM               OVERRIDES
port  3      ../webtool.toml:1

Files read:
  ../webtool.toml

Places searched:
  /etc/webtool/config.*
  /etc/xdg/webtool/config.*
  ~/.config/webtool/config.*
  webtool.*, .webtool.*, .webtoolrc, the key "webtool" of package.json or [tool.webtool] of pyproject.toml, here or in the nearest folder above
`);
});
