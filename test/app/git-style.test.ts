import { expect, test } from 'vitest';
import { errors, ok, parse } from '../support.js';

const bk = {
  style: 'git',
  options: { dryRun: { type: 'bool' } },
  commands: {
    backup: { options: { exclude: { names: '-x', list: true }, paths: { names: 'paths', list: true } } },
    prune: {},
    remote: { commands: { add: { options: { url: {} } } } },
  },
};
const ran = (spec, line) => ok(spec, line).commands.map(({ name, values }) => [name, values]);

test("one command runs, a list takes one value a use, and a parent's option may come last", () => {
  const line = 'backup -x *.log -x tmp src prune --dry-run';
  expect(ran(bk, line)).toEqual([['backup', { exclude: ['*.log', 'tmp'], paths: ['src', 'prune'] }]]);
  expect(ok(bk, line).values).toEqual({ dryRun: true });
});

test.each(['help remote add', 'remote help add', '--dry-run help remote add --url'])('%s is help', (line) => {
  expect(parse(bk, line)).toEqual(parse(bk, 'remote add --help'));
});

test('help alone is that of the app, which lists it, and an unknown topic is an error', () => {
  expect(parse(bk, 'help').text).toMatch(
    /^Usage: app \[options\] <command>\n.*^ {2}help \[command\] +Print the help of a command$/ms,
  );
  expect(errors(bk, 'help prun')).toEqual(['unknown command "prun"; did you mean "prune"?']);
  expect(ran(bk, 'backup help')).toEqual([['backup', { exclude: [], paths: ['help'] }]]);
});

test('a missing command gets the help of the level that lacks it, as an error', () => {
  expect(parse(bk, 'remote')).toMatchObject({
    kind: 'error',
    text: `${parse(bk, 'remote --help').text}\napp: error: remote needs a command; use add\n`,
  });
  expect(parse(bk, '--nope').text).not.toContain('Usage');
});

test('a command that has a handler or arguments of its own needs no subcommand', () => {
  expect(ran({ ...bk, run() {} }, '')).toEqual([]);
  expect(ran({ ...bk, options: { file: { names: 'file' } } }, 'a')).toEqual([]);
});

test('each field still overrides the style', () => {
  expect(ran({ ...bk, maxCommands: 2 }, 'prune prune')).toHaveLength(2);
  expect(ran({ ...bk, minCommands: 0 }, '')).toEqual([]);
  expect(ran({ ...bk, optionDefaults: { greedy: true } }, 'backup -x a b')[0][1].exclude).toEqual(['a', 'b']);
  expect(parse({ ...bk, fallthrough: false }, 'prune --dry-run').kind).toBe('error');
  expect(parse({ ...bk, help: { command: false } }, 'help').kind).toBe('error');
  expect(ran({ ...bk, commands: { help: {} } }, 'help')).toEqual([['help', {}]]);
});
