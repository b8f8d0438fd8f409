import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { argvc, CLI, folderWith, ROOT } from '../support.js';

const exec = (code, words = [], options = {}) =>
  argvc(['exec', 'a.toml', '--', process.execPath, 'child.cjs', ...words], {
    ...options,
    files: { 'a.toml': 'msg = "$(id) *"', 'child.cjs': code },
  });

test('the arguments go at the end, or in place of {}, with no shell between', () => {
  const show = 'console.log(process.argv.slice(2).join("|"))';
  expect([exec(show, ['--help', '--']).stdout, exec(show, ['{}', 'z']).stdout]).toEqual([
    '--help|--|--msg=$(id) *\n',
    '--msg=$(id) *|z\n',
  ]);
});

test('--dry-run prints the command as a shell line, and starts nothing', () => {
  const files = { 'a.toml': 'msg = "$(id) *"' };
  expect(argvc('exec --dry-run a.toml -- no-such-program {} z', { files })).toMatchObject({
    status: 0,
    stdout: "no-such-program '--msg=$(id) *' z\n",
  });
});

test('standard streams and the exit status are handed on', () => {
  const code = 'process.stdin.pipe(process.stdout); console.error("e"); process.exitCode = 7';
  expect(exec(code, [], { input: 'in' })).toMatchObject({ status: 7, stdout: 'in', stderr: 'e\n' });
});

test("a child's death by a signal is argvc's too", () => {
  expect(exec('process.kill(process.pid, "SIGTERM")').signal).toBe('SIGTERM');
});

test.each(['SIGTERM', 'SIGINT', 'SIGHUP'])('%s reaches the child', async (signal) => {
  const code = `process.on('${signal}', () => process.exit(9)); console.log('ready'); setTimeout(() => {}, 30000)`;
  const child = spawn(process.execPath, [CLI, 'exec', 'a.toml', '--', process.execPath, '-e', code], {
    cwd: folderWith({ 'a.toml': '' }),
  });
  await once(child.stdout, 'data');
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual([9, null]);
});

test('a missing program gives 127, and a missing -- is explained', () => {
  const files = { 'a.toml': '' };
  expect(argvc('exec a.toml -- ./gone', { files })).toMatchObject({
    status: 127,
    stderr: 'argvc: error: cannot run "./gone": there is no such program\n',
  });
  expect(argvc('exec a.toml echo', { files })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('FILE... -- PROGRAM'),
  });
});

test('tsc is driven by a TOML file, and an INI file overrides it', () => {
  const tsc = (files) =>
    argvc(
      [
        ...`exec ${files} --separate --false value --`.split(' '),
        process.execPath,
        'node_modules/typescript/bin/tsc',
      ],
      { cwd: ROOT },
    );
  expect(tsc('fixtures/tsc/check.toml').stdout).toContain('greet.ts(1,23): error TS7006');
  expect(tsc('fixtures/tsc/check.toml fixtures/tsc/lenient.ini')).toMatchObject({ status: 0, stdout: '' });
});
