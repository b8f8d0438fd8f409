import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, ROOT } from './support.js';

const example = (line, options) =>
  node([join(ROOT, 'examples', line.split(' ')[0]), ...line.split(' ').slice(1)], options);

test('the git look-alike chains commands from several files', () => {
  expect(example('git/main.mjs add -v a b ci -n -m one -m two').stdout).toBe(
    'staged a, b\nwould commit: one / two\n',
  );
  expect(example('git/main.mjs remote show other').status).toBe(128);
  expect(example('git/main.mjs comit')).toMatchObject({
    status: 2,
    stderr: 'geet: error: unknown command "comit"; did you mean "commit"?\n',
  });
});

test("the toolkit presets its users' apps", () => {
  const { stdout } = example('toolkit.mjs --Tag a,b', {
    files: { 'sync.toml': 'quiet = true' },
    env: { SYNC_HOST: 'h' },
  });
  expect(JSON.parse(stdout)).toEqual({ tag: ['a', 'b'], host: 'h', quiet: true, debug: false });
  expect(example('toolkit.mjs --host a --host b').stderr).toBe(
    'sync: error: --host can be given only once\n',
  );
});

test('a format of your own is written by name, read by extension, and held to the round trip', () => {
  const { stdout } = example('own-format.mjs --tag a b --print-config=arrows serve --workers 2');
  expect(stdout).toBe('tag -> a b\nserve.workers -> 2\n');
  expect(example('own-format.mjs --config a.arrows serve', { files: { 'a.arrows': stdout } }).stdout).toBe(
    '[{"tag":["a","b"]},{"workers":2}]\n',
  );
  expect(
    example('own-format.mjs --config a.arrows', { files: { 'a.arrows': '\nport -> x' } }).stderr,
  ).toMatch(/^a.arrows:2:9: error: port/);
  expect(example('own-format.mjs --tag=a,b --print-config=arrows').stderr).toContain(
    'tag: arrows cannot hold this value',
  );
});
