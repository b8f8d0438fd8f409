import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support.js';

const TARGETS = readdirSync(join(ROOT, 'fuzz/targets')).map((file) => file.replace('.mjs', ''));

test.each(TARGETS)('the first batch of the %s fuzz target reaches its code and finds no fault', (target) => {
  const { stdout, stderr } = spawnSync(process.execPath, ['fuzz/run.mjs', target, '0'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(stderr + stdout).toMatch(
    /^\w+: .* [1-9]\d* kept, [1-9]\d* of \d+ lines reached, 0 kinds of fault\n$/,
  );
});
