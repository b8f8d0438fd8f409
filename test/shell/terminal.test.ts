import { describe, expect, test } from 'vitest';
import { rowsOf } from '../../src/terminal/screen.js';
import { jsonLines } from './support.js';
import { hasTmux, inTmux } from './tmux.js';

const STATUS = 'echo "status $?"';
const SLOW = { timeout: 60_000 };

async function atPrompt(args = '', options = {}) {
  const terminal = await inTmux(`node "$bk" ${args}; ${STATUS}`, options);
  await terminal.shows('bk>');
  return terminal;
}

describe.skipIf(!hasTmux)('Ctrl-C in a real terminal (needs tmux)', SLOW, () => {
  test('stops the command, runs afterRun, is logged and returns to the prompt', async () => {
    const terminal = await atPrompt('--log log');
    await terminal.enter('copy; where', 'copying');
    terminal.press('C-c');
    await terminal.shows('bk>');
    expect(terminal.screen()).toMatch(/unlocked\n<prompt>:1:1: error: interrupted\n/);
    await terminal.enter('where', 'local', 'bk>');
    expect(jsonLines(terminal.read('log'))).toMatchObject([
      { command: 'copy', outcome: 'failed', status: 130, error: 'interrupted' },
      { command: 'where', outcome: 'ok' },
    ]);
  });

  test('a second one ends the program, and the command is logged', async () => {
    const terminal = await atPrompt('--log log');
    await terminal.enter('deaf', 'not listening');
    terminal.press('C-c');
    await terminal.shows('bk: warning: the command has not stopped yet; Ctrl-C again ends the session');
    terminal.press('C-c');
    await terminal.shows('status 130', 'sh$');
    expect(jsonLines(terminal.read('log'))).toMatchObject([{ command: 'deaf', status: 130 }]);
  });

  test('stops a handler that never awaits', async () => {
    const terminal = await atPrompt();
    await terminal.enter('spin', 'spinning');
    terminal.press('C-c');
    await terminal.shows('bk>');
    expect(terminal.screen()).toContain('unlocked\n');
    await terminal.enter('where', 'local', 'bk>');
  });

  test('stops a handler that waits for a program', async () => {
    const terminal = await atPrompt();
    // The signal races with the end of the program that it kills, so one round shows little.
    for (let round = 1; round <= 10; round++) {
      await terminal.enter('child; where', 'started');
      terminal.press('C-c');
      await terminal.shows('bk>');
      expect(terminal.screen()).toContain(`<prompt>:${round}:1: error: interrupted\n`);
      expect(terminal.screen()).not.toContain('local');
    }
  });

  test('a second one ends a handler that loops for ever after an await', async () => {
    const terminal = await atPrompt();
    await terminal.enter('crunch', 'crunching');
    terminal.press('C-c');
    await terminal.shows('the command has not stopped yet; Ctrl-C again ends the session');
    terminal.press('C-c');
    await terminal.shows('sh$');
  });

  test('one that comes during a long computation counts when that ends, and so does the next', async () => {
    const terminal = await atPrompt();
    await terminal.enter('crunch 4000; where', 'crunching');
    terminal.press('C-c');
    await terminal.shows('bk>');
    expect(terminal.screen()).toMatch(/unlocked\n<prompt>:1:1: error: interrupted\n/);
    await terminal.enter('copy', 'copying');
    terminal.press('C-c');
    await terminal.shows('bk>');
    await terminal.enter('exit', 'status 0', 'sh$');
  });

  test.each(['-c copy -c where', '-f script', '< script'])(
    'under %s it is logged, and ends the run',
    async (args) => {
      const files = { script: 'copy\nwhere\n' };
      const terminal = await inTmux(`node "$bk" --log log ${args}; ${STATUS}`, { files });
      await terminal.shows('copying');
      terminal.press('C-c');
      await terminal.shows('status 130', 'sh$');
      expect(terminal.screen()).toContain('unlocked\n');
      expect(jsonLines(terminal.read('log'))).toMatchObject([{ command: 'copy', status: 130 }]);
    },
  );

  test('stops compile --run', async () => {
    const files = { script: 'copy\nwhere\n' };
    const terminal = await inTmux(`node "$argvc" compile --run --spec "$bk" script; ${STATUS}`, { files });
    await terminal.shows('copying');
    terminal.press('C-c');
    await terminal.shows('status 130', 'sh$');
    expect(terminal.screen()).toContain('unlocked\nscript:1:1: error: interrupted\n');
  });

  test('stops only the program that ! has started', async () => {
    const terminal = await atPrompt();
    await terminal.enter('!echo asleep; sleep 100', 'asleep');
    terminal.press('C-c');
    await terminal.shows('bk>');
    await terminal.enter('!echo who; read name; echo "hello $name"', 'who');
    await terminal.enter('Ann', 'hello Ann', 'bk>');
  });
});

describe.skipIf(!hasTmux)('a plain main() in a real terminal (needs tmux)', SLOW, () => {
  const plain = (command) => inTmux(`PLAIN=1 node "$bk" ${command}; ${STATUS}`);

  test('Ctrl-C aborts the signal, and afterRun runs', async () => {
    const terminal = await plain('copy');
    await terminal.shows('copying');
    terminal.press('C-c');
    await terminal.shows('^Cunlocked', 'bk: error: interrupted', 'status 130', 'sh$');
  });

  test('Ctrl-C ends a handler that has not read its signal', async () => {
    const terminal = await plain('deaf');
    await terminal.shows('not listening');
    terminal.press('C-c');
    await terminal.shows('sh$');
  });

  test('a second Ctrl-C ends a handler that will not stop', async () => {
    const terminal = await plain('stubborn');
    await terminal.shows('working');
    terminal.press('C-c');
    await terminal.shows('^Cnot yet');
    terminal.press('C-c');
    await terminal.shows('sh$');
  });

  test('a choice moves with the arrows, a password is hidden, and the program ends', async () => {
    const terminal = await plain('setup');
    await terminal.shows('  1) disk', '  2) cloud', '  3) tape', 'Kind:');
    terminal.press('Down', 'Down', 'Up');
    await terminal.shows('Kind: cloud');
    expect(terminal.screen('-e').match(/\x1b\[7m.*/g)).toEqual([expect.stringContaining('2) cloud')]);
    await terminal.enter('', 'Password:');
    await terminal.enter('hunter2', 'Password:', 'Go on? [y/N]');
    await terminal.enter('y', 'cloud 7 true', 'unlocked', 'status 0', 'sh$');
  });

  test('Ctrl-C at a question ends the run, and leaves the terminal as it was', async () => {
    const terminal = await plain('setup');
    await terminal.shows('Kind:');
    await terminal.enter('', 'Password:');
    terminal.press('C-c');
    await terminal.shows(
      'unlocked',
      'bk: error: the question "Password" was not answered',
      'status 130',
      'sh$',
    );
    await terminal.enter('echo seen', 'sh$ echo seen', 'seen', 'sh$');
  });

  test('a question is put on the screen while the output goes to a file', async () => {
    const terminal = await plain('setup > out');
    await terminal.shows('Kind:');
    await terminal.enter('3\rpw\r', 'status 0', 'sh$');
    expect(terminal.read('out')).toBe('tape 2 false\nunlocked\n');
  });
});

describe.skipIf(!hasTmux)('the screen of a real terminal (needs tmux)', SLOW, () => {
  test('output without a final line end survives, and other output gets no empty row', async () => {
    const terminal = await atPrompt();
    await terminal.enter('half', 'bk> half', 'by the host', 'bk>');
    await terminal.enter('raw', 'bk> raw', 'by the process', 'bk>');
    await terminal.enter('where', 'bk> where', 'local', 'bk>');
  });

  test('the pager scrolls forward and back', async () => {
    const more = '-- more: Space for a page, Enter for a line, b to go back, q to stop --';
    const rows = (first) => Array.from({ length: 9 }, (_, index) => `${first + index} row`);
    const terminal = await atPrompt('', { rows: 10 });
    await terminal.enter('list', ...rows(1), more);
    for (const [key, first] of [
      ['Space', 10],
      ['Down', 11],
      ['b', 2],
      ['Up', 1],
      ['PageDown', 10],
      ['PageDown', 19],
      ['PageUp', 10],
      ['Home', 1],
    ] as const) {
      terminal.press(key);
      await terminal.shows(...rows(first), more);
    }
    terminal.press('q');
    await terminal.shows('9 row', 'bk>');
  });

  test('the pager counts a wide character as two columns', async () => {
    const terminal = await atPrompt('', { rows: 7, columns: 21 });
    const rowsAt = (number) => [`${number} 日本語日本語日本語`, '✅日本語'];
    await terminal.enter(
      'list 日本語日本語日本語✅日本語',
      ...[1, 2, 3].flatMap(rowsAt),
      '-- more: Space for a',
    );
  });

  test('a typed line of wide characters wraps, and can be edited', async () => {
    const terminal = await atPrompt('', { columns: 21 });
    terminal.type('--repo 日本語日本語日本語 where');
    await terminal.shows('bk> --repo 日本語日本', '語日本語 where');
    terminal.press('Home', 'Right', 'Right', 'Right', 'Right', 'Right', 'Right', 'Right', 'x');
    await terminal.shows('bk> --repo x日本語日', '本語日本語 where');
    await terminal.enter('', 'x日本語日本語日本語', 'bk>');
    expect(terminal.screen().split('\n')).toHaveLength(4);
  });

  test('history lists, clear clears and exit ends', async () => {
    const terminal = await atPrompt('--repo far');
    await terminal.enter('where', 'far', 'bk>');
    await terminal.enter('history', '   1  where', 'bk>');
    await terminal.enter('clear');
    await expect.poll(terminal.screen, SLOW).toBe('bk>');
    await terminal.enter('exit', 'bk> exit', 'status 0', 'sh$');
  });
});

test.each(['👩\u200d💻', '👍🏽', '🇫🇷'])('a row does not end inside %s', (sign) => {
  const before = 'a'.repeat(sign === '🇫🇷' ? 5 : 4);
  expect(rowsOf(before + sign, 6)).toEqual([before, sign]);
});
