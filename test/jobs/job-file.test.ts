import { spawnSync } from 'node:child_process';
import { chmodSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { argvc, CLI, folderWith } from '../support.js';
import { headlines, kilnFolder, PROGRAM, run } from './support.js';

test('a job runs its program with its keys, and ends as the program did', () => {
  expect(run(`note = "$(id) *"\nexit = 7\n[argvc]\n${PROGRAM}`)).toMatchObject({
    status: 7,
    stdout: '--note=$(id) * --exit=7\n',
    stderr: '',
  });
});

test('the arguments take the place of {}, and typed words come last and stay text', () => {
  const job = 'a = 1\n[argvc]\nprogram = ["p", "{}", "z"]';
  expect(run(job, ['--dry-run', '--', '{}', '--dry-run']).stdout).toBe("p -a 1 z '{}' --dry-run\n");
});

test.skipIf(process.platform === 'win32')('a file with a shebang and no extension is a command', () => {
  const cwd = kilnFolder({ job: `#!/usr/bin/env -S argvc run\nhot = true\n[argvc]\n${PROGRAM}` });
  chmodSync(join(cwd, 'job'), 0o755);
  symlinkSync(CLI, join(cwd, 'argvc'));
  const env = { PATH: `${cwd}:${dirname(process.execPath)}` };
  expect(spawnSync('./job', ['--set', 'n=2'], { cwd, env, encoding: 'utf8' }).stdout).toBe('--hot -n 2\n');
});

test.each([
  ['job.yaml', 'size: 1\nargvc:\n  program: [p, q]\n'],
  ['job.json', '{ "size": 1, "argvc": { "program": ["p", "q"] } }'],
  ['job.ini', 'size = 1\n[argvc]\nprogram = p q\n'],
])('%s is a job too', (name, text) => {
  expect(argvc(`run ${name} --dry-run`, { files: { [name]: text } }).stdout).toBe('p q --size=1\n');
});

test("a later file, a profile and --set each lie over the job's table", () => {
  const job = '[argvc]\nprogram = ["base"]\n[profile.ci.argvc]\nprogram = ["profile"]';
  const printed = (...flags) =>
    run(job, [...flags, '--dry-run'], { 'more.toml': 'argvc.program = ["file"]' }).stdout;
  expect([
    printed(),
    printed('more.toml'),
    printed('--profile', 'ci'),
    printed('--set', 'argvc.program=set'),
  ]).toEqual(['base\n', 'file\n', 'profile\n', 'set\n']);
});

test("a flag wins over the job's rule of the same name", () => {
  const job = 'max_n = [1, 2]\n[argvc]\nprogram = ["p"]\nlists = "comma"\ndashes = true';
  expect(run(job, ['--dry-run']).stdout).toBe('p --max-n=1,2\n');
  expect(run(job, ['--dry-run', '--lists', 'spread']).stdout).toBe('p --max-n 1 2\n');
});

test('a spec is found from the job file, and the program from the working folder', () => {
  const cwd = kilnFolder({
    'jobs/a.toml': `log_level = 1\n[argvc]\n${PROGRAM}\nspec = "s.toml"`,
    'jobs/s.toml': 'name = "kiln"\noptions.logLevel = { type = "int" }',
  });
  expect(argvc('run jobs/a.toml', { cwd }).stdout).toBe('--log-level=1\n');
});

test.each([
  ['programm = ["p"]', '2:1: error: argvc: unknown field "programm"; did you mean "program"?'],
  ['learn = true', '1:1: error: no program is named'],
  ['program = []', '2:11: error: expected the words that start the program'],
  ['program = "python3 a.py"', '2:11: error: "python3 a.py" would be taken for one name'],
  ['program = ["p"]\nlearn = true\nspec = "s.toml"', '4:1: error: a job has either learn = true or a spec'],
  ['program = ["p"]\nspec = "gone.toml"', '3:8: error: cannot read "gone.toml"'],
  ['program = ["p"]\nmatrix = 3', '3:1: error: argvc.matrix takes a section'],
])('%j is refused at its place', (fields, message) => {
  const { status, stdout, stderr } = run(`[argvc]\n${fields}`);
  expect([status, stdout, headlines(stderr)]).toEqual([
    2,
    '',
    [expect.stringContaining(`job.toml:${message}`)],
  ]);
});

test('a missing program is reported once, at its line, even with --keep-going', () => {
  const { status, stderr } = run('[argvc]\nprogram = ["./gone"]\nmatrix.n = [1, 2]', ['--keep-going']);
  expect([status, headlines(stderr)]).toEqual([
    127,
    ['job.toml:2:11: error: cannot run "./gone": there is no such program'],
  ]);
});

test('a secret reaches the program, and neither --dry-run nor a failure shows it', () => {
  const job = `exit = 1\n[argvc]\n${PROGRAM}\noptions.pin.secret = true\nmatrix.pin = ["hunter2", "hunter3"]`;
  expect(run(job)).toMatchObject({
    stdout: '--exit=1 --pin=hunter2\n',
    stderr: 'argvc: error: run 1 of 2 (pin=***) failed with status 1\n',
  });
  const { status, stdout, stderr } = run(job, ['--dry-run']);
  expect([status, stdout, stderr.includes('hunter')]).toEqual([2, '', false]);
});

test('only run starts the program that a file names', () => {
  const cwd = folderWith({ 'job.toml': '[argvc]\nprogram = "./gone"' });
  expect(argvc('argv job.toml', { cwd })).toMatchObject({ status: 0, stdout: 'argvc --program=./gone\n' });
});
