import { expect, test } from 'vitest';
import { defineCommand, defineGroup } from '../../src/index.js';
import { errors, ok } from '../support.js';

const commands = {
  add: { options: { files: { names: 'files', list: true } } },
  commit: { aliases: ['ci'], options: { m: { names: '-m' } } },
  remote: { commands: { show: { options: { all: { type: 'bool' } } }, add: {} } },
  help: { silent: true },
};
const options = { v: { names: '-v', type: 'count' } };

/** A result as `name(values)[subcommands]`, with only the values that are set. */
function outline({ name = '', values, commands: runs, extras }) {
  const set = Object.entries({ ...values, extras }).filter(([, value]) => value && value.length !== 0);
  return `${name}(${set.map((pair) => pair.join('=')).join(' ')})${runs.length > 0 ? `[${runs.map(outline).join(' ')}]` : ''}`;
}

test.each([
  [{}, 'add a ci -m x commit', '()[add(files=a) commit(m=x) commit()]'],
  [{}, 'remote add ++ ++ add', '()[remote()[add()] add()]'],
  [{}, 'commit -- -v', '(v=1)[commit()]'],
  [{}, 'add -- commit -v', '()[add(files=commit,-v)]'],
  [{}, 'remote.show --all', '()[remote()[show(all=true)]]'],
  [{}, '--commit.m x -v commit --remote.show.all', '(v=1)[commit(m=x) remote()[show(all=true)]]'],
  [{}, 'help commit', '()[commit()]'],
  [{ fallthrough: true }, 'remote show -v', '(v=1)[remote()[show()]]'],
  [{ maxCommands: 1 }, 'add commit', '()[add(files=commit)]'],
  [{ abbreviate: true }, 'rem s co', '()[remote()[show()] commit()]'],
  [{ abbreviate: true }, 'add r', '()[add(files=r)]'],
  [{ ignoreCase: true }, 'CI', '()[commit()]'],
  [{ extras: 'keep' }, '-vx y commit --z=1', '(v=1 extras=-x,y)[commit(extras=--z=1)]'],
  [{ extras: 'stop' }, '-v lfs commit -v', '(v=1 extras=lfs,commit,-v)'],
  [{ extras: 'keep' }, 'commit -- add', '()[commit(extras=add)]'],
])('with %j, %s gives %s', (settings, line, expected) => {
  expect(outline(ok({ ...settings, options, commands }, line))).toBe(expected);
});

test('a required positional beats the name of a subcommand', () => {
  expect(outline(ok({ options: { x: { names: 'x', required: true } }, commands }, 'add add'))).toBe(
    '(x=add)[add()]',
  );
});

test('with fallthrough, an argument reaches the parent', () => {
  expect(outline(ok({ fallthrough: true, options: { x: { names: 'x' } }, commands }, 'commit a'))).toBe(
    '(x=a)[commit()]',
  );
});

test.each([
  [{ maxCommands: 1 }, 'commit remote', '"remote" is one command too many: app takes at most 1'],
  [{ minCommands: 2 }, 'commit', 'app needs at least 2 commands; use add, commit, remote or help'],
  [{ commands: { start: {}, stop: {} }, abbreviate: true }, 'st x', '"st" could be start or stop'],
  [
    { commands: { push: { needs: ['v', 'pull'] }, pull: {} } },
    '-v push',
    'the command "push" needs the command "pull"',
  ],
  [{ commands: { push: { needs: ['v'] } } }, 'push', 'the command "push" needs -v'],
  [
    { commands: { push: { excludes: ['pull'] }, pull: { excludes: ['push'] } } },
    'push pull',
    'the command "pull" cannot be used with the command "push"',
  ],
  [
    { commands: { push: { options: { q: { type: 'bool', excludes: ['v'] } } } } },
    '-v push --q',
    '--q cannot be used with -v',
  ],
  [
    { options: { a: { excludes: ['b'] }, b: { excludes: ['a'] } } },
    '--b 1 --a 2',
    '--a cannot be used with --b',
  ],
])('%j refuses %s', (settings, line, message) => {
  expect(errors({ options, commands, ...settings }, line)).toEqual([message]);
});

test('optionDefaults reach subcommands, and give way to the option itself', () => {
  const go = {
    options: { a: {}, b: { repeat: 'first', required: false }, c: { type: 'bool' }, d: { default: 'x' } },
  };
  const spec = { optionDefaults: { required: true, repeat: 'error' }, commands: { go } };
  expect(errors(spec, 'go')).toEqual(['go: --a is required']);
  expect(errors(spec, 'go --a 1 --a 2 --b 1 --b 2 --c --c')).toEqual(['--a can be given only once']);
});

const output = defineGroup({
  minOptions: 1,
  maxOptions: 1,
  options: { csv: { type: 'bool' }, json: { type: 'bool', env: 'JSON' } },
});

test("a group's values join its owner's, and are counted", () => {
  expect(ok({ groups: [output], options }, '--csv').values).toEqual({ v: 0, csv: true, json: false });
  expect(errors({ groups: [output] }, '')).toEqual(['give at least 1 of --csv or --json']);
  expect(errors({ groups: [output] }, '--json --csv')).toEqual([
    '--csv is one too many: give at most 1 of --csv or --json',
  ]);
});

test('in a full group, a higher layer replaces a lower one', () => {
  expect(ok({ groups: [output] }, '--csv', { env: { JSON: '1' } }).values).toEqual({
    csv: true,
    json: false,
  });
});

test('one command serves several apps, and takes the settings of each', () => {
  const report = defineCommand({ groups: [output] });
  expect(outline(ok({ ignoreCase: true, commands: { report } }, 'report --CSV'))).toBe(
    '()[report(csv=true)]',
  );
  expect(errors({ commands: { show: report } }, 'show --CSV')).toEqual([
    'unknown option "--CSV"; did you mean "--csv"?',
  ]);
});
