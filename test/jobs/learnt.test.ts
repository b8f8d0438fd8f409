import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { argvc } from '../support.js';
import { headlines, kilnFolder, PROGRAM, run } from './support.js';

const exec = (text, ...words) =>
  argvc(['exec', '--learn', 'a.toml', '--', process.execPath, 'kiln.cjs', ...words], {
    cwd: kilnFolder({ 'a.toml': text }),
  });
const callsIn = ({ cwd }) => readFileSync(join(cwd, 'calls.log'), 'utf8').trimEnd().split('\n');

test('each list, negation and count is written as the help shows', () => {
  expect(exec('steps = [9, 8]\nskip = ["a", "b"]\ntag = ["x", "y"]\nlid = false\nverbose = 2')).toMatchObject(
    {
      stdout: '--steps 9 8 --skip=a,b --tag=x --tag=y --no-lid --verbose --verbose\n',
      stderr: '',
    },
  );
});

test('false for a flag with no negation gives nothing', () => {
  expect(exec('verbose = false\ntag = "x"')).toMatchObject({ stdout: '--tag=x\n', stderr: '' });
});

test('a value that the help rules out stops the run at its line', () => {
  const result = exec('lid = true\nclay = "sfot"');
  expect([result.status, headlines(result.stderr), callsIn(result)]).toEqual([
    2,
    ['a.toml:2:8: error: clay: expected soft or hard, got "sfot"; did you mean "soft"?'],
    ['--help'],
  ]);
});

test('only the subcommands that the file uses are asked for help', () => {
  expect(callsIn(exec('[fire]\nfan = false'))).toEqual(['--help', 'fire --help', 'fire --no-fan']);
});

test('the words before {} are asked, and those after it are not', () => {
  expect(callsIn(exec('fan = false', 'fire', '{}', 'pot'))).toEqual(['fire --help', 'fire --no-fan pot']);
});

test('an open list is closed by another option before a word follows', () => {
  expect(exec('lid = true\nsteps = [9, 8]', '{}', 'pot').stdout).toBe('--steps 9 8 --lid pot\n');
});

test('a program that gives no help is not run again', () => {
  const result = exec('lid = true', 'cool');
  expect([result.status, callsIn(result)]).toEqual([2, ['cool --help']]);
});

test('a matrix asks for help once, and --dry-run runs nothing else', () => {
  const result = run(`[argvc]\n${PROGRAM}\nlearn = true\nmatrix.lid = [true, false]`, ['--dry-run']);
  expect([result.stdout.match(/--\S*lid$/gm), callsIn(result)]).toEqual([['--lid', '--no-lid'], ['--help']]);
});

test("a job's options lie over what was learnt, also in a subcommand", () => {
  const job = `tag = ["x", "y"]\nlid = false\nfire.fan = false\n[argvc]\n${PROGRAM}\nlearn = true
options.tag.spell.lists = "comma"
commands.fire.options.fan.spell.false = "value"`;
  expect(run(job).stdout).toBe('--tag=x,y --no-lid fire --fan=false\n');
});
