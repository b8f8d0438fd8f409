import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { folderWith, node, ROOT } from '../support.js';

const FILES = {
  'a.toml': 'port = 80',
  '.apprc': 'port: 80',
  'a.yaml': 'port: 80',
  'main.mjs': `import { defineApp } from 'argvc';
    const app = defineApp({ name: 'app', config: {}, options: { port: { type: 'int' } } });
    console.log(app.parse(process.argv.slice(2)).values.port);`,
  'spy.cjs':
    "process.on('exit', () => console.log(Object.keys(require.cache).some((path) => path.endsWith('yaml.cjs'))));",
};

test.each([
  ['a.toml', false],
  ['.apprc', false],
  ['a.yaml', true],
])('reading %s loads the YAML code: %s', (file, loads) => {
  expect(node(['-r', './spy.cjs', 'main.mjs', '--config', file], { files: FILES }).stdout).toBe(
    `80\n${loads}\n`,
  );
});

test.each([
  ['esm', 'out.mjs', false],
  ['esm', 'out.mjs', true],
  ['cjs', 'out.cjs', false],
  ['cjs', 'out.cjs', true],
])(
  'a program that is bundled as %s into %s reads YAML with no node_modules (minified: %s)',
  (format, name, minify) => {
    const cwd = folderWith(FILES);
    const outfile = join(cwd, name);
    const { warnings } = buildSync({
      entryPoints: [join(cwd, 'main.mjs')],
      outfile,
      bundle: true,
      platform: 'node',
      format,
      minify,
      // Only a linked package, as here, gets this warning.
      logOverride: { 'ignored-bare-import': 'silent' },
    });
    rmSync(join(cwd, 'node_modules'), { recursive: true });
    expect(node([name, '--config', 'a.yaml'], { cwd })).toMatchObject({ stdout: '80\n', stderr: '' });
    expect(warnings).toEqual([]);
    expect(readFileSync(outfile, 'utf8')).toContain(
      readFileSync(join(ROOT, 'node_modules/yaml/LICENSE'), 'utf8').split('\n')[0],
    );
  },
);

test('a global require, as `node -e` has, is not asked for the YAML code', () => {
  const files = { 'argvc-yaml.cjs': 'throw new Error("a file of the working folder ran")' };
  const code =
    "import('argvc').then(({ convert }) => console.log(convert('a: 1', { from: 'yaml', to: 'toml' })))";
  expect(node(['-e', code], { files }).stdout).toBe('a = 1\n\n');
});
