import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Progress } from '../../src/cli/progress.js';
import { Source } from '../../src/diagnostics/source.js';
import { argvc, CLI, folderWith, node, ROOT } from '../support.js';

const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

test('convert merges files, and -o replaces its target through a link, keeping its mode', () => {
  const cwd = folderWith({
    'a.toml': 'a = 1\n[s]\nx = [1]\ny = 1',
    'b.json': '{"s": {"x": [2]}}',
    real: 'old',
  });
  chmodSync(join(cwd, 'real'), 0o640);
  symlinkSync('real', join(cwd, 'out.ini'));
  expect(argvc('convert a.toml b.json -o out.ini', { cwd })).toMatchObject({ status: 0, stdout: '' });
  expect([
    read(cwd, 'real'),
    statSync(join(cwd, 'real')).mode & 0o777,
    lstatSync(join(cwd, 'out.ini')).isSymbolicLink(),
  ]).toEqual(['a = 1\n\n[s]\nx = [2]\ny = 1\n', 0o640, true]);
});

const big = { 'a.toml': `a = "${'x'.repeat(100_000)}"`, 'out.json': 'old' };

test('a failing write leaves the old file whole, and nothing beside it', () => {
  const cwd = folderWith(big);
  const { status, stderr } = spawnSync(
    'sh',
    ['-c', 'ulimit -f 8; exec "$0" "$1" convert a.toml -o out.json', process.execPath, CLI],
    { cwd, encoding: 'utf8' },
  );
  expect([status, stderr]).toEqual([2, 'argvc: error: cannot write "out.json": file too large\n']);
  expect([read(cwd, 'out.json'), readdirSync(cwd).sort()]).toEqual([
    'old',
    ['a.toml', 'node_modules', 'out.json'],
  ]);
});

test('a kill in the middle of a write leaves the old file whole', () => {
  const killer = `const fs = require('node:fs'), { writeFileSync } = fs;
    fs.writeFileSync = (file, text) => { writeFileSync(file, text.slice(0, 9)); process.kill(process.pid, 'SIGKILL'); };`;
  const { signal, cwd } = node(['--require', './kill.cjs', CLI, 'convert', 'a.toml', '-o', 'out.json'], {
    files: { ...big, 'kill.cjs': killer },
  });
  expect([signal, read(cwd, 'out.json')]).toEqual(['SIGKILL', 'old']);
});

test('what a killed write left does not stop the next, even under the same process number', () => {
  const files = {
    'a.toml': 'a = 1',
    'pid.cjs': "Object.defineProperty(process, 'pid', { value: 1 });",
    'kill.cjs': "require('node:fs').fsyncSync = () => process.reallyExit(9);",
  };
  const write = ['--require', './pid.cjs', CLI, 'convert', 'a.toml', '-o', 'out.ini'];
  const { status, cwd } = node(['--require', './kill.cjs', ...write], { files });
  expect([status, readdirSync(cwd).filter((name) => name.endsWith('.tmp')).length]).toEqual([9, 1]);
  expect([node(write, { cwd }).stderr, read(cwd, 'out.ini')]).toEqual(['', 'a = 1\n']);
});

test('-o takes the longest name that a file can have', () => {
  const name = `${'x'.repeat(251)}.ini`;
  const { cwd } = argvc(`convert a.toml -o ${name}`, { files: { 'a.toml': 'a = 1' } });
  expect(read(cwd, name)).toBe('a = 1\n');
});

const compile = (flags, script, env) =>
  argvc(['compile', '--spec', join(ROOT, 'fixtures/pipeline/spec.toml'), ...flags, 'a.cli'], {
    files: { 'a.cli': script, out: 'old' },
    env,
  });

test('a failed compile prints no command, leaves -o untouched, and counts the errors that it does not show', () => {
  const { status, stdout, stderr, cwd } = compile(['-o', 'out', '--max-errors', '1'], 'test\nx\ny\nz');
  expect([status, stdout, read(cwd, 'out')]).toEqual([2, '', 'old']);
  expect(stderr.match(/^\S.*/gm)).toEqual([
    'a.cli:2:1: error: unknown command "x"; use build, test or deploy',
    'argvc: error: 2 more errors not shown; --max-errors 0 shows all',
  ]);
});

test('compile refuses to print a secret, but checks one, and leaves one in a variable alone', () => {
  const script = 'deploy --stage staging --token hunter2';
  expect(compile([], script)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/deploy.token is a secret.*\n.*--token \*\*\*\n/),
  });
  expect(compile(['--check'], script)).toMatchObject({ status: 0, stdout: '' });
  expect(compile([], 'deploy --stage staging', { CI_TOKEN: 'hunter2' }).stdout).toBe(
    'ci deploy --stage staging\n',
  );
});

test('progress shows on a terminal once the work has passed a second, and is then wiped', () => {
  const shownBy = (isTTY, times) => {
    let [text, now] = ['', 0];
    const progress = new Progress({ isTTY, write: (more) => (text += more) }, () => now);
    for (now of times) progress.update(new Source('a.cli', 'abcd').span(1));
    progress.end();
    return text;
  };
  expect([shownBy(true, [999]), shownBy(false, [2000])]).toEqual(['', '']);
  expect(shownBy(true, [1000, 1050])).toBe('\r\x1b[Kchecking: 25% of a.cli\r\x1b[K');
});
