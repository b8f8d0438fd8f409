import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Sink } from '../../src/diagnostics/sink.js';
import { learnProgram, splitRequest } from '../../src/learn/program.js';
import { argvc, folderWith } from '../support.js';

const ROOT_PAGE = 'Commands:\n  fire   heat it\n  help   explain\n  cool   wait\n  load   fill it\n';

/** A program that prints the page for its words, and notes each call. */
function programWith(pages) {
  const source = `
    const line = process.argv.slice(2).join(' ');
    require('fs').appendFileSync('calls', line + '\\n');
    console.log(${JSON.stringify(pages)}[line] ?? 'done');`;
  const cwd = folderWith({ 'p.cjs': source });
  const calls = () => readFileSync(join(cwd, 'calls'), 'utf8').trim().split('\n');
  const learn = (...words) => {
    const result = argvc(['learn', '--to', 'json', '--', process.execPath, 'p.cjs', ...words], { cwd });
    return { ...result, spec: JSON.parse(result.stdout) };
  };
  return { cwd, calls, learn };
}

test('learning stops at the first answer that is no help, and keeps what it has', () => {
  const { calls, learn } = programWith({
    '--help': ROOT_PAGE,
    'fire --help': 'Commands:\n  slow   overnight\n',
    'fire slow --help': '  --hours N   how long\n',
  });
  const { spec, status, stderr } = learn();
  expect(calls()).toEqual(['--help', 'fire --help', 'fire slow --help', 'cool --help']);
  expect(Object.keys(spec.commands)).toEqual(['fire', 'help', 'cool', 'load']);
  expect(spec.commands.fire.commands.slow.options.hours.names).toBe('--hours');
  expect(status).toBe(0);
  expect(stderr).toContain('warning: the options of "cool" and of the subcommands after it are not learnt');
});

test("a subcommand that repeats its parent's page has no subcommands", () => {
  const only = 'Commands:\n  fire   heat it\n';
  const { calls, learn } = programWith({ '-h': only, 'fire -h': only });
  expect(learn('-h').spec.commands.fire.commands).toBeUndefined();
  expect(calls()).toEqual(['-h', 'fire -h']);
});

test('a short help that names a fuller one is followed', () => {
  const { learn } = programWith({
    '--help': '  --lid   close it\n\nSee "--help all" for more.',
    '--help all': '  --lid   close it\n  --fan   blow\n',
  });
  expect(Object.keys(learn().spec.options)).toEqual(['lid', 'fan']);
});

test('only the subcommands that are wanted are asked', async () => {
  const { cwd, calls } = programWith({ '--help': ROOT_PAGE, 'load --help': '  --shelf N   where\n' });
  const wants = ([name]) => name === 'load';
  await learnProgram([process.execPath, 'p.cjs'], { host: { cwd, env: {} }, sink: new Sink(), wants });
  expect(calls()).toEqual(['--help', 'load --help']);
});

test.each([
  ['kiln fire', 'kiln fire', undefined],
  ['kiln fire -h', 'kiln fire', '-h'],
  ['kiln --help all', 'kiln', '--help all'],
  ['kiln help', 'kiln', 'help'],
  ['kiln -h studio', 'kiln -h studio', undefined],
  ['kiln --helper x', 'kiln --helper x', undefined],
])('the request for help in "%s"', (line, start, request) => {
  expect(splitRequest(line.split(' '))).toEqual([start.split(' '), request?.split(' ')]);
});
