import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLI, folderWith } from '../support.js';

const hasBash = spawnSync('bash', ['-c', ':']).status === 0;

function bash(script, files) {
  const env = { PATH: process.env.PATH, NODE: process.execPath, CLI };
  const { stdout, stderr } = spawnSync(
    'bash',
    ['--norc', '-c', `argvc() { "$NODE" "$CLI" "$@"; }; ${script}`],
    {
      cwd: folderWith(files),
      env,
      encoding: 'utf8',
    },
  );
  return stdout + stderr;
}

const big = { 'big.toml': `t = [${'"value",'.repeat(30_000)}]` };

test.skipIf(!hasBash)('parseOrExit prints all of its answer into a slow pipe (needs bash)', () => {
  const app = `import { defineApp } from 'argvc';
    defineApp({ name: 'a', version: 'v'.repeat(300000) }).parseOrExit();`;
  expect(bash('"$NODE" app.mjs --version | (sleep 0.5; wc -c)', { 'app.mjs': app }).trim()).toBe('300001');
});

test.skipIf(!hasBash)(
  'output that a closed pipe cuts short ends quietly, and not in success (needs bash)',
  () => {
    expect(bash('argvc argv big.toml | head -c 1 > /dev/null; echo ${PIPESTATUS[0]}', big)).toBe('141\n');
  },
);

test.skipIf(!hasBash || !existsSync('/dev/full'))('a full disk is a diagnostic (needs bash)', () => {
  expect(bash('argvc argv big.toml 2>&1 > /dev/full; echo $?', big)).toBe(
    'error: cannot write "<stdout>": no space left on device\n2\n',
  );
});

test.skipIf(!hasBash)('a deleted working folder stops only relative paths (needs bash)', () => {
  const script = 'top=$PWD; mkdir x; cd x; rmdir ../x; argvc argv "$top/a.toml"; argvc argv a.toml';
  expect(bash(script, { 'a.toml': 'k = 1' })).toBe(
    '-k 1\nargvc: error: cannot read "a.toml": there is no such file\n',
  );
});

test.skipIf(!hasBash)('a path in a stream starts from the working folder (needs bash)', () => {
  const script = 'argvc argv --spec s.json <(echo root=p); echo root=p | argvc argv --spec s.json /dev/stdin';
  expect(bash(script, { 's.json': '{"options": {"root": {"type": "path"}}}' })).toBe('--root=p\n--root=p\n');
});
