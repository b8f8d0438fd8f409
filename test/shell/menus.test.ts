import { expect, test } from 'vitest';
import { atTerminal, batch, FAIL, SAY, shellOf } from './support.js';

const app = {
  commands: {
    say: SAY,
    net: {
      menu: true,
      commands: {
        port: {
          menu: true,
          options: { id: { names: 'id', type: 'int', required: true } },
          commands: {
            up: { run: ({ parentValues, host }) => host.stdout.write(`${parentValues.id} is up\n`) },
          },
        },
      },
    },
  },
};
const announcing = {
  enter: ({ name, host }) => host.stdout.write(`into ${name}\n`),
  exit: ({ name, host }) => host.stdout.write(`out of ${name}\n`),
};

test('a menu has its own prompt and handlers, and pwm names it', async () => {
  const menus = { 'net port': { ...announcing, prompt: ({ values }) => `port ${values.id}# ` } };
  const user = await atTerminal(shellOf(app, { menus }));
  expect((await user.type('net\r', 'port 2\r', 'up; pwm\r', 'exit\r')).split('\n')).toEqual([
    'app> net',
    'app/net> port 2',
    'into port',
    'port 2# up; pwm',
    '2 is up',
    '/net/port 2',
    'port 2# exit',
    'out of port',
    'app/net> ',
  ]);
});

test.each(['', '; quit', '; nonsense'])(
  'the end of a session leaves each open menu, innermost first%s',
  async (end) => {
    const shell = shellOf(app, { menus: { net: announcing, 'net port': announcing } });
    expect((await batch(shell, ['-c', `net; port 1${end}`])).stdout).toBe(
      'into net\ninto port\nout of port\nout of net\n',
    );
  },
);

test('a line with an error neither enters nor leaves a menu', async () => {
  const user = await atTerminal(shellOf(app));
  await user.type('net\r', 'port x\r', 'exit now\r');
  expect(user.lastLine()).toBe('app/net> ');
});

test('an enter handler that throws keeps the user out', async () => {
  const user = await atTerminal(shellOf(app, { menus: { net: { enter: FAIL.run } } }));
  expect(await user.type('net\r')).toMatch(/1:1: error: it broke\n.*\napp> $/s);
});

test('an exit handler that throws fails the run', async () => {
  const shell = shellOf(app, { menus: { net: { exit: FAIL.run } } });
  expect(await batch(shell, ['-c', 'net'])).toMatchObject({ status: 1, stderr: 'app: error: it broke\n' });
});

test('a spec that names no menu, or has an unknown field, is refused', () => {
  expect(() => shellOf(app, { menus: { 'net prot': {} } })).toThrow(
    'the app has no menu "net prot"; did you mean "net port"?',
  );
  expect(() => shellOf(app, { welcom: 'Hi' })).toThrow('unknown field "welcom"; did you mean "welcome"?');
});
