import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NAMED_PATHS } from '../scripts/parts.mjs';
import { CLI, node, ROOT } from './support.js';

const PARTS = join(ROOT, 'dist/parts');
const files = {
  'a.toml': 'key17 = 17\nkey0 = "text"\nkey2 = true',
  'a.json': '{ "key17": 17 }',
  'spy.cjs': `process.on('exit', () => {
    const parts = Object.keys(require.cache).flatMap((path) => /parts.(\\w+)\\.cjs$/.exec(path)?.[1] ?? []);
    console.error(parts.sort().join(' '));
  });`,
};
const program = (name) => join(ROOT, `bench/start/${name}.mjs`);

test.each([
  ['an app with a TOML file', [program('app'), '--config', 'a.toml'], 'base core'],
  ['an app with a JSON file', [program('app'), '--config', 'a.json'], 'base core formats'],
  ['withConfig with no file', [program('with-config'), '--key17', '17'], 'front'],
  [
    'withConfig with a TOML file',
    [program('with-config'), '--config', 'a.toml'],
    'base commander core front',
  ],
  ['argvc argv', [CLI, 'argv', 'a.toml'], 'base cli merge'],
])('%s loads only the parts that it uses', (_, args, parts) => {
  const { stdout, stderr } = node(['-r', './spy.cjs', ...args], { files });
  expect(stdout).toContain('17');
  expect(stderr).toBe(`${parts}\n`);
});

// Parts may use each other, but two that did so while loading would find each other half made.
test('any part can be the first to load', () => {
  const names = readdirSync(PARTS).filter((name) => name.endsWith('.cjs'));
  const code = `for (const name of ${JSON.stringify(names)}) {
    for (const path of Object.keys(require.cache)) delete require.cache[path];
    const { modules } = require(require('node:path').join(${JSON.stringify(PARTS)}, name));
    const unmade = Object.values(modules).flatMap(Object.entries).filter(([, value]) => value === undefined);
    console.log(unmade.length);
  }`;
  expect(node(['-e', code])).toMatchObject({ stdout: '0\n'.repeat(names.length), stderr: '' });
});

// One other character makes Node hold the whole file as UTF-16, which loads more slowly.
test.each(['base', 'core', 'cli', 'commander', 'front'])('the part %s is ASCII', (name) => {
  expect(readFileSync(join(PARTS, `${name}.cjs`), 'utf8').match(/^.*[\u0080-\uffff].*$/gm)).toBeNull();
});

test('the table of parts names no path that is gone', () => {
  const paths = readdirSync(join(ROOT, 'src'), { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  expect(NAMED_PATHS.filter((start) => !paths.some((path) => path.startsWith(start)))).toEqual([]);
});
