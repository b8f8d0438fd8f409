import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { argvc, CLI, folderWith } from '../support.js';

const HELP = JSON.stringify('Usage: kiln\n  --lid   close it\n');

/** Learns a program that has this source, and gives the keys of its options. */
function learn(source, flags = []) {
  const result = argvc(['learn', '--to', 'json', ...flags, '--', process.execPath, 'p.cjs'], {
    files: { 'p.cjs': source },
    input: 'meant for argvc',
  });
  return { ...result, keys: result.stdout && Object.keys(JSON.parse(result.stdout).options) };
}

/** A program that starts a helper, which goes on writing to the file `beat` for as long as it lives. */
const withHelper = (then) => `
  const beat = "setInterval(() => fs.appendFileSync('beat', '.'), 10); setTimeout(process.exit, 20000)";
  require('child_process').spawn(process.execPath, ['-e', beat], { stdio: 'inherit' });
  const wait = setInterval(() => { if (require('fs').existsSync('beat')) { clearInterval(wait); ${then} } }, 10);`;

async function expectHelperStopped(cwd) {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 200));
  await pause();
  const before = readFileSync(join(cwd, 'beat'), 'utf8');
  await pause();
  expect(readFileSync(join(cwd, 'beat'), 'utf8')).toBe(before);
}

test('help is read from standard error, whatever the status', () => {
  expect(learn(`console.error(${HELP}); process.exitCode = 64`)).toMatchObject({ status: 0, keys: ['lid'] });
});

test('the program gets no input and no pager', () => {
  const source = `console.log('  --' + process.env.PAGER + require('fs').readFileSync(0).length + '   yes')`;
  expect(learn(source).keys).toEqual(['cat0']);
});

test('a program that hangs is stopped, with all that it started', async () => {
  const { status, stderr, cwd } = learn(withHelper('setTimeout(() => {}, 20000)'), ['--timeout', '3']);
  expect(status).toBe(2);
  expect(stderr).toContain('did not end within 3 seconds, and was stopped');
  await expectHelperStopped(cwd);
}, 20_000);

test('a program that floods is stopped', () => {
  const { status, stderr } = learn("setInterval(() => console.log('y'.repeat(1e6)), 1)");
  expect(status).toBe(2);
  expect(stderr).toContain('printed more than 4 MiB, and was stopped');
});

test('a helper that outlives the program is not waited for', async () => {
  const { keys, cwd } = learn(withHelper(`console.log(${HELP}); process.exit()`));
  expect(keys).toEqual(['lid']);
  await expectHelperStopped(cwd);
}, 20_000);

test.skipIf(process.platform === 'win32')(
  'Ctrl-C stops the program too',
  async () => {
    const cwd = folderWith({ 'p.cjs': withHelper('setTimeout(() => {}, 20000)') });
    const child = spawn(process.execPath, [CLI, 'learn', '--', process.execPath, 'p.cjs'], { cwd });
    await vi.waitUntil(() => existsSync(join(cwd, 'beat')), 10_000);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    await expectHelperStopped(cwd);
  },
  20_000,
);

test('an answer that is no help is quoted, as plain text', () => {
  const { status, stderr } = learn("console.log('\\x1b[2Jall pots fired')");
  expect(status).toBe(2);
  expect(stderr).toContain('printed no help, but "all pots fired"');
});

test('a missing program is named', () => {
  expect(argvc('learn -- no-such-kiln').stderr).toBe(
    'argvc: error: cannot ask "no-such-kiln" for its help: there is no such program\n',
  );
});
