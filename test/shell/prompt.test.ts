import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { atTerminal, batch, FAIL, SAY, shellOf } from './support.js';

const [UP, LEFT, CTRL_C, CTRL_D] = ['\x1b[A', '\x1b[D', '\x03', '\x04'];
const commands = {
  say: SAY,
  fail: FAIL,
  wait: {
    group: 'Time',
    description: 'Do nothing',
    options: { seconds: { type: 'int', description: 'How long' } },
  },
};
const plain = (spec) => shellOf({ commands }, spec);

describe('the prompt', () => {
  test('welcomes, runs a line, and says goodbye at Ctrl-D', async () => {
    const user = await atTerminal(plain({ welcome: 'Hello', goodbye: { en: 'Bye', fr: 'Salut' } }), {
      env: { LANG: 'fr_FR.UTF-8' },
    });
    await user.type('say a "b c"\r', CTRL_D);
    expect(user.screen()).toBe('Hello\napp> say a "b c"\na|b c\napp> \nSalut\n');
    expect(user.status()).toBe(0);
    expect(user.stdin.isRaw).toBe(false);
  });

  test('points at the column of an error, drops the rest of that line, and goes on', async () => {
    const user = await atTerminal(plain());
    expect(await user.type('wait --seconds x; say no\r', 'say yes\r')).toBe(
      [
        'app> wait --seconds x; say no',
        '<prompt>:1:16: error: --seconds: expected an integer, got "x"',
        '  1 | wait --seconds x; say no',
        '    |                ^',
        'app> say yes',
        'yes',
        'app> ',
      ].join('\n'),
    );
  });

  test('outlives a handler that throws, and then quits with status 0', async () => {
    const user = await atTerminal(plain());
    expect(await user.type('fail\r', 'quit\r')).toContain('<prompt>:1:1: error: it broke');
    expect(user.status()).toBe(0);
  });

  test('outlives a choices function that throws', async () => {
    const user = await atTerminal(shellOf({ commands: { go: { options: { to: { choices: FAIL.run } } } } }));
    expect(await user.type('go --to \t', 'x\r')).toBe('app> go --to x\napp: error: it broke\napp> ');
  });

  test('drops the line at Ctrl-C, with the lines that it continues', async () => {
    const user = await atTerminal(plain());
    expect(await user.type('say a \\\r', `b${CTRL_C}`, 'say c \\\r', 'd\r')).toBe(
      'app> say a \\\n... b^C\napp> say c \\\n... d\nc|d\napp> ',
    );
  });

  test('does not continue a line whose backslash is in a comment', async () => {
    const user = await atTerminal(plain());
    expect(await user.type('say a # b \\\r')).toBe('app> say a # b \\\na\napp> ');
  });

  test('runs pasted lines in order, whatever their line ends', async () => {
    const user = await atTerminal(plain());
    expect(await user.type('say a\r\nsay b\n')).toBe('app> say a\na\napp> say b\nb\napp> ');
  });

  test('puts pasted text at the cursor', async () => {
    const user = await atTerminal(plain());
    expect(await user.type('say ad', LEFT, 'bc', '\r')).toContain('\nabcd\n');
  });

  test('keeps variables and aliases, and a broken definition leaves the old one', async () => {
    const user = await atTerminal(plain());
    await user.type('set x 1; alias hi say hello\r', 'set x $nothing\r', 'alias hi "\r');
    expect(await user.type('hi $x\r')).toBe('app> hi $x\nhello|1\napp> ');
  });

  test('reports a bad config file each time, and sees it mended', async () => {
    const shell = shellOf({ config: {}, commands });
    const user = await atTerminal(shell, { files: { 'a.toml': 'say.wrods = ["x"]' } });
    await user.type('say --config a.toml\r');
    expect(await user.type(UP, '\r')).toContain('a.toml:1:1: error: unknown key "wrods"');
    writeFileSync(join(user.cwd, 'a.toml'), 'say.words = ["x"]');
    expect(await user.type(UP, '\r')).toBe('app> say --config a.toml\nx\napp> ');
  });

  test('numbers prompts under -n', async () => {
    const user = await atTerminal(plain({ prompt: '$ ' }), { args: ['-n'] });
    expect(await user.type('say a\r', '\r')).toBe('[1] $ say a\na\n[2] $ \n[2] $ ');
  });

  test('suggests a command of the shell for a misspelt word', async () => {
    expect((await batch(plain(), ['-c', 'hepl'])).stderr).toContain('note: did you mean "help"?');
  });
});

describe('history', () => {
  test('comes back in the next session, from a file that only its owner can read', async () => {
    const first = await atTerminal(plain());
    await first.type('say a\r', 'say a\r', 'say b \\\r', 'c\r');
    expect(first.read('.app_history')).toBe('say a\nsay b c\n');
    expect(statSync(join(first.cwd, '.app_history')).mode & 0o777).toBe(0o600);
    const second = await atTerminal(plain(), { cwd: first.cwd });
    expect(await second.type(UP, UP, '\r')).toBe('app> say a\na\napp> ');
  });

  test('goes to the file that the spec or the flag names, or to none', async () => {
    const named = await atTerminal(plain({ history: '~/state/h' }));
    await named.type('say a\r');
    expect(named.read('state/h')).toBe('say a\n');
    const moved = await atTerminal(plain({ history: false }), { args: ['--history', 'h'] });
    await moved.type('say b\r');
    expect(moved.read('h')).toBe('say b\n');
    const none = await atTerminal(plain(), { args: ['--no-history'] });
    await none.type('say c\r');
    expect(() => none.read('.app_history')).toThrow('ENOENT');
  });

  test('is cut to its newest lines when the file has grown long', async () => {
    const lines = Array.from({ length: 2001 }, (_, index) => `say ${index}\n`);
    const user = await atTerminal(plain(), { files: { '.app_history': lines.join('') } });
    expect(user.read('.app_history')).toBe(lines.slice(1001).join(''));
  });

  test('warns once of a file that cannot be used, and the shell goes on', async () => {
    const user = await atTerminal(plain({ history: 'folder' }), { files: { 'folder/x': '' } });
    await user.type('say a\r');
    expect(user.screen()).toMatch(/^app: warning: the history is not kept: EISDIR.*\napp> say a\na\napp> $/);
  });
});

describe('help', () => {
  const help = async (line, shell = plain()) => (await batch(shell, ['-c', line])).stdout;

  test('lists commands by group', async () => {
    expect((await help('help')).split('\n').slice(0, 9)).toEqual([
      'Commands:',
      '  say                 Print some words',
      '  fail',
      '',
      'Time:',
      '  wait                Do nothing',
      '',
      'Shell commands:',
      '  help                List the commands, explain one, or search them with -s',
    ]);
  });

  test('explains one command or script word', async () => {
    expect(await help('help wait')).toBe(await help('wait --help'));
    expect(await help('help source')).toBe('  source FILE  Read the commands of a file\n');
    expect((await batch(plain(), ['-c', 'help wiat'])).stderr).toContain(
      'there is no command "wiat"; did you mean "wait"?',
    );
  });

  test('searches descriptions and options', async () => {
    expect(await help('help -s "HOW LONG"')).toBe('  wait  Do nothing\n');
    expect(await help('help -s zebra')).toBe('no command mentions "zebra"\n');
  });

  test('gives way to a command of the app', async () => {
    expect(await help('help me', shellOf({ commands: { help: SAY } }))).toBe('me\n');
  });

  test("needs none of the app's required options, and runs none of its handlers", async () => {
    const shell = shellOf({ options: { key: { required: true } }, ...FAIL });
    expect(await batch(shell, ['-c', 'pwm'])).toMatchObject({ status: 0, stdout: '/\n' });
  });

  test('is in the language that --lang names', async () => {
    const shell = shellOf({ commands: { go: { description: { en: 'Leave', fr: 'Partir' } } } });
    expect((await batch(shell, ['--lang', 'fr', '-c', 'help -s partir'])).stdout).toBe('  go  Partir\n');
  });
});
