import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { CLI, folderWith } from '../support.js';
import { headlines, kilnFolder, PROGRAM, run } from './support.js';

const isWindows = process.platform === 'win32';
const linesOf = (matrix, ...flags) =>
  run(`size = 0\n[argvc]\nprogram = ["p"]\n${matrix}`, ['--dry-run', ...flags])
    .stdout.trimEnd()
    .split('\n');
const axes = (keys, length) => [...keys].map((key) => `${key} = [${[...Array(length).keys()]}]`).join('\n');
const FAILING = `[argvc]\n${PROGRAM}\nmatrix.exit = [0, 3, 4]`;

test("the last key varies fastest, and a value replaces the file's", () => {
  expect(linesOf('[argvc.matrix]\nsize = [1, 2]\nb = ["x", "y"]')).toEqual([
    'p --size=1 -b x',
    'p --size=1 -b y',
    'p --size=2 -b x',
    'p --size=2 -b y',
  ]);
});

test('several products follow one another, and a value may be a list or belong to a subcommand', () => {
  expect(linesOf('[[argvc.matrix]]\nb = [[1, 2], [3]]\n[[argvc.matrix]]\nfit.c = [4, 5]')).toEqual([
    'p --size=0 -b 1 -b 2',
    'p --size=0 -b 3',
    'p --size=0 fit -c 4',
    'p --size=0 fit -c 5',
  ]);
});

test('a key that --set decides repeats no run', () => {
  expect(linesOf('[argvc.matrix]\nsize = [1, 2]\nb = [3, 4]', '--set', 'size=9')).toEqual([
    'p --size=9 -b 3',
    'p --size=9 -b 4',
  ]);
});

test('a bad value in the last runs is reported once, before any run starts', () => {
  const job = `[argvc]\n${PROGRAM}\noptions.n.type = "int"\n[argvc.matrix]\nn = [1, "x"]\nb = [1, 2]`;
  const { status, stdout, stderr } = run(job);
  expect([status, stdout, headlines(stderr)]).toEqual([
    2,
    '',
    ['job.toml:5:9: error: n: expected an integer, got "x"'],
  ]);
});

test('the first failure ends the runs and is the status', () => {
  expect(run(FAILING)).toMatchObject({
    status: 3,
    stdout: '--exit=0\n--exit=3\n',
    stderr: 'argvc: error: run 2 of 3 (exit=3) failed with status 3\n',
  });
});

test("--keep-going runs the rest, and keeps the first failure's status", () => {
  const { status, stdout, stderr } = run(FAILING, ['--keep-going']);
  expect([status, stdout, headlines(stderr).at(-1)]).toEqual([
    3,
    '--exit=0\n--exit=3\n--exit=4\n',
    'argvc: error: 2 of 3 runs failed',
  ]);
});

test.skipIf(isWindows)('a signal ends the job, even if the running program takes it well', async () => {
  const code =
    "process.on('SIGTERM', () => process.exit(0)); console.log('run'); setTimeout(() => {}, 30000)";
  const job = `[argvc]\n${PROGRAM}\nmatrix.n = [1, 2]`;
  const child = spawn(process.execPath, [CLI, 'run', 'job.toml', '--keep-going'], {
    cwd: folderWith({ 'job.toml': job, 'kiln.cjs': code }),
  });
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
});

// util-linux's `script` gives a command a terminal.
test.skipIf(spawnSync('script', ['--version']).status !== 0)('a terminal is told of each run', () => {
  const cwd = kilnFolder({ 'job.toml': `[argvc]\n${PROGRAM}\nmatrix.n = [1, "\\u001b[2J"]` });
  const line = `"${process.execPath}" "${CLI}" run job.toml >/dev/null`;
  const { stdout } = spawnSync('script', ['-qec', line, '/dev/null'], { cwd, encoding: 'utf8' });
  expect(stdout).toMatch(/\[1\/2\] n=1\r\n\[2\/2\] n=.+\[2J\r\n$/);
  expect(stdout).not.toContain('\x1b[2J');
});

test.skipIf(isWindows)('each line of --dry-run gives a shell the very words of its run', () => {
  const texts = ['a b', "it's", '$(touch x) `id`', 'two\nlines\n', ''];
  const job = `[argvc]\nprogram = ["printf", "<%s>"]\nmatrix._ = ${JSON.stringify(texts)}`;
  const { stdout, cwd } = run(job, ['--dry-run']);
  const printed = stdout
    .trimEnd()
    .split('\n')
    .map((line) => spawnSync('sh', ['-c', line], { cwd, encoding: 'utf8' }).stdout);
  expect(printed).toEqual(texts.map((text) => `<${text}>`));
});

test('10,000 runs are all printed', () => {
  const lines = linesOf(`[argvc.matrix]\n${axes('abcd', 10)}`);
  expect([new Set(lines).size, lines.at(-1)]).toEqual([10_000, 'p --size=0 -a 9 -b 9 -c 9 -d 9']);
});

test.each([
  ['an empty axis', 'a = []', [], '4:5: error: a has no values'],
  ['a vast matrix', axes('abcdefghij', 100), [], '3:1: error: the matrix has countless runs'],
  [
    'one past --max-runs',
    axes('ab', 2),
    ['--max-runs', '3'],
    '3:1: error: the matrix has 4 runs, and the most is 3',
  ],
  [
    'vast arguments',
    `${axes('abcd', 10)}\ne = "${'x'.repeat(100_000)}"`,
    [],
    '3:1: error: the arguments of 10,000 runs',
  ],
])('%s is refused', (_, matrix, flags, message) => {
  const { status, stdout, stderr } = run(`[argvc]\n${PROGRAM}\n[argvc.matrix]\n${matrix}`, flags);
  expect([status, stdout, headlines(stderr)]).toEqual([
    2,
    '',
    [expect.stringContaining(`job.toml:${message}`)],
  ]);
});
