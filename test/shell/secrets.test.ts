import { expect, test } from 'vitest';
import { atTerminal, batch, FAIL, jsonLines, SAY, shellOf } from './support.js';

const shell = shellOf({
  commands: {
    say: SAY,
    fail: FAIL,
    login: { options: { key: { secret: true } }, run: ({ values }) => ({ used: `key ${values.key}` }) },
    vault: { menu: true, options: { code: { names: 'code', secret: true } }, commands: { open: {} } },
    unlock: {
      async run({ session }) {
        throw new Error(`${await session.ask.password('Password')} is wrong`);
      },
    },
  },
});

const LINES = [
  'login --key hunter2',
  'login --key=hunter2',
  'login --key \\\nhunter2',
  'login --kye hunter2',
  'logni --key hunter2',
  'login --key "hunter2',
  'login --key hunter2 --help',
  'login --key hunter2 ?',
  'fail; login --key hunter2',
  'say -x; login --key hunter2',
  'quit; login --key hunter2',
  'source missing; login --key hunter2',
  'say a # login --key hunter2',
  'set k hunter2; login --key $k',
  'alias in login --key hunter2; in; help',
  'vault hunter2; open; pwm',
];

test.each(LINES)('the secret in %j is not echoed, reported or logged', async (line) => {
  const { stdout, stderr, read } = await batch(shell, ['-e', '-l', 'log', '-c', line]);
  expect(stdout).toMatch(/^app> /);
  expect(stdout + stderr + read('log')).not.toContain('hunter2');
});

test.each(LINES)('the line %j stays out of the history file', async (line) => {
  const user = await atTerminal(shell);
  await user.type('say before\r', `${line}\r`);
  expect(user.read('.app_history')).toBe('say before\n');
});

test('a mask takes the place of the secret alone', async () => {
  const { stdout, read } = await batch(shell, ['-e', '-l', 'log', '-c', 'login --key=hunter2; say a']);
  expect(stdout).toBe('app> login --key=***\napp> say a\na\n');
  expect(jsonLines(read('log'))[0]).toMatchObject({ command: 'login --key=***', value: { used: 'key ***' } });
});

test('the commands after a source are echoed as they are', async () => {
  const { stdout } = await batch(shell, ['-e', '-c', 'source s; say b'], { files: { s: 'say a' } });
  expect(stdout).toBe('app> source s\napp> say a\na\napp> say b\nb\n');
});

test('a password that is pasted ahead of its question is not shown, kept or logged', async () => {
  const user = await atTerminal(shell, { args: ['-l', 'log'] });
  expect(await user.type('unlock\rhunter2\r', '\x1b[A')).toBe(
    'app> unlock\nPassword: \n<prompt>:1:1: error: *** is wrong\n  1 | unlock\n    | ^^^^^^\napp> unlock',
  );
  expect(user.read('.app_history')).toBe('unlock\n');
  expect(jsonLines(user.read('log'))[0].error).toBe('*** is wrong');
});
