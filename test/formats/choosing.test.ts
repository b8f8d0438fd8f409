import { expect, test } from 'vitest';
import { formatByContent, formatByName } from '../../src/formats/registry.js';
import { readConfig } from '../../src/index.js';
import { brief } from '../support.js';

test.each([
  ['.env', 'A=1', 'env'],
  ['app/.env.local', 'A="x\n[y]\n"', 'env'],
  ['PROD.ENV', 'A=1', 'env'],
  ['.env.json', '{}', 'json'],
  ['.env.ini', 'a=1', 'ini'],
  ['.env', '[s]\na = x', 'ini'],
  ['.env', '{ "a": 1 }', 'json'],
  ['a.properties', 'a=x\\\n[y]', 'properties'],
  ['a.properties', 'a = [\n  "x",\n]', 'toml'],
  ['C:\\repo\\.git\\config', '', 'gitconfig'],
  ['a.properties', "dir = 'x\\y'\ntag = [1]", 'toml'],
  ['.gitconfig', 'name = x', 'ini'],
  ['.gitmodules', '', 'gitconfig'],
  ['x/tox.ini', '', 'python'],
  ['detox.ini', '', 'ini'],
  ['jvm.options', '8:-Xmx1g', 'flags'],
  ['app.options', 'name = x', 'ini'],
  ['app.args', 'name=x', 'ini'],
  ['a.flags', '--name = x', 'ini'],
  ['config', '# c\n--cache=false', 'flags'],
  ['config', '--max\n150', 'flags'],
  ['config', '--dry\nname=x', 'ini'],
  ['app.options', '# c\nverbose\ndry-run', 'ini'],
  ['sources.args', 'main.c\nutil', 'flags'],
  ['.ripgreprc', '', 'lines'],
  ['.config/ripgrep/config', '', 'lines'],
  ['man.ctags', '', 'lines'],
  ['.env', 'A=x\u2028[y]', 'env'],
])('%s with %j is %s', (name, text, format) => {
  expect((formatByName(name, [], text) ?? formatByContent(text, 8)).name).toBe(format);
});

test.each([
  ['app.config', '<?xml version="1.0"?>\n<a b="c"/>', 'XML'],
  ['a.ini', '<settings>\n</settings>', 'XML'],
  ['.apprc', '// mine\nmodule.exports = {\n  port: 80,\n};', 'JavaScript'],
  ['a.conf', "import x from 'x';", 'JavaScript'],
  ['app.config.ts', 'define({ port: 80 });', 'JavaScript'],
])('%s with %j is refused as %s', (name, text, language) => {
  expect(brief(readConfig(text, { name }).diagnostics)).toEqual([
    `${name}:1:1 there is no reader for ${language}; use TOML, YAML, INI or JSON`,
  ]);
});

test('keys that only look like JavaScript are read', () => {
  expect(readConfig('import = x\nexport = y\nlet = 1', { name: 'a.conf' }).items).toHaveLength(3);
});

test('a raised nesting limit that outruns the stack is reported while the format is still being chosen', () => {
  const { diagnostics } = readConfig(`a = ${'['.repeat(1e5)}`, { name: 'rc', limits: { nesting: 1e6 } });
  expect(diagnostics).toMatchObject([{ file: 'rc', line: 1, code: 'unreadable' }]);
});
