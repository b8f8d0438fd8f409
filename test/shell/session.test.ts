import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/compile/index.js';
import { defineApp } from '../../src/index.js';
import { fakeHost, node, ROOT } from '../support.js';
import { atTerminal, batch, SAY, shellOf } from './support.js';

const show = { run: ({ host, parentValues }) => void host.stdout.write(`${JSON.stringify(parentValues)}\n`) };

describe("the app's options on a shell's command line", () => {
  const options = {
    repo: { required: true, env: 'REPO' },
    level: { names: '-l,--level', type: 'int' },
    tag: { list: true },
    log: {},
  };
  const shell = shellOf({ config: {}, options, commands: { show } });
  const files = { 'a.toml': 'repo = "a"\nlevel = 1', 'b.toml': 'repo = "b"' };

  test.each([
    ['--repo r -c show', { repo: 'r', tag: [] }],
    ['-c show --config a.toml', { repo: 'a', level: 1, tag: [] }],
    ['--config a.toml --level 2 --tag x y -c show', { repo: 'a', level: 2, tag: ['x', 'y'] }],
    ['--repo r --log out -l out -c show', { repo: 'r', tag: [] }],
  ])('%s', async (line, values) => {
    const { stdout, stderr } = await batch(shell, line.split(' '), { files });
    expect([stderr, JSON.parse(stdout)]).toEqual(['', values]);
  });

  test('beat the environment, and lose to a line for that line only', async () => {
    const args = ['--repo', 'r', '--tag', 'x', '-c', '--repo typed --tag=y show; show'];
    const { stdout } = await batch(shell, args, { env: { REPO: 'env' } });
    expect(stdout).toBe('{"repo":"typed","tag":["y"]}\n{"repo":"r","tag":["x"]}\n');
  });

  test.each([
    ['--level x', 'app: error: --level: expected an integer, got "x"'],
    ['--config none.toml', 'cannot read "none.toml"'],
    ['--ecko', 'unknown option "--ecko"; did you mean "--echo"?'],
    ['show', 'give commands with -c'],
  ])('%s is refused before any command runs', async (line, message) => {
    const { status, stdout, stderr } = await batch(shell, [...line.split(' '), '-c', 'help']);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
  });

  test('a config on a stream is read once, and serves every line', () => {
    const args = [join(ROOT, 'fixtures/backup-shell.mjs'), '--config', '-', '-c', 'where', '-c', 'where'];
    expect(node(args, { input: 'repo = "piped"' })).toMatchObject({ stdout: 'piped\npiped\n', stderr: '' });
  });

  test('help lists them, less the names that the shell has taken', async () => {
    const { stdout } = await batch(shell, ['--help']);
    const theirs = stdout.slice(stdout.indexOf('Global options'));
    expect(theirs.match(/^ +-[\w-]+/gm).map((name) => name.trim())).toEqual(
      expect.arrayContaining(['--repo', '--level', '--config']),
    );
    expect(theirs).not.toMatch(/--log|-l,/);
  });
});

describe('a handler', () => {
  const menus = {
    port: {
      menu: true,
      options: { name: { names: 'name' } },
      commands: { done: { run: ({ session }) => session.leave() } },
    },
  };
  const run = (handler, line) =>
    batch(shellOf({ commands: { ...menus, say: SAY, go: { run: handler } } }), ['-c', line]);

  test('reads the variables that were set', async () => {
    const { stdout } = await run(
      ({ session, host }) => host.stdout.write(session.variables.get('a')),
      'set a 1; go',
    );
    expect(stdout).toBe('1');
  });

  test('enters and leaves menus', async () => {
    const { stdout, stderr } = await run(({ session }) => session.enter('port', 'a b'), 'go; pwm; done; pwm');
    expect([stdout, stderr]).toEqual(['/port a b\n/\n', '']);
  });

  test('fails if it enters what is no menu', async () => {
    const { status, stderr } = await run(({ session }) => session.enter('say'), 'go');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^<command>:1:1: error: "say" is not a menu\n/);
  });

  test('quits', async () => {
    expect(await run(({ session }) => session.quit(), 'say 1; go; say 2')).toMatchObject({
      status: 0,
      stdout: '1\n',
    });
  });
});

describe("the shell's own words", () => {
  const shell = shellOf({ commands: { say: SAY } });

  test('the top prompt may be a function', async () => {
    const terminal = await atTerminal(
      shellOf({}, { prompt: ({ session }) => `${session.variables.get('at') ?? '-'}> ` }),
    );
    expect(await terminal.type('set at home\r')).toBe('-> set at home\nhome> ');
  });

  test('a prompt function that throws does not end the session', async () => {
    const prompt = () => {
      throw new Error('no branch');
    };
    const terminal = await atTerminal(shellOf({ commands: { say: SAY } }, { prompt }));
    expect(await terminal.type('say hi\r')).toBe('app> say hi\nhi\napp> ');
    expect(terminal.screen()).toMatch(/^app: warning: no branch\n/);
  });

  test('set and alias alone list statements that would define the same', async () => {
    const listing = `set a 'it'"'"'s $x'\nset b ''\nalias hi say 'a b'\n`;
    expect((await batch(shell, ['-c', `${listing}set; alias`])).stdout).toBe(listing);
  });

  test('listings show no secret', async () => {
    const secretive = shellOf({ commands: { login: { options: { token: { secret: true } } } } });
    const terminal = await atTerminal(secretive);
    await terminal.type('set t hunter2\r', 'alias in login --token hunter2\r', 'login --token hunter2\r');
    const listed = await terminal.type('set; alias; history\r');
    expect(listed).toContain('set t ***\nalias in login ***\n');
    expect(listed).not.toContain('hunter2');
  });

  test('exit at the top ends -c, and is an error in a file if commands follow it', async () => {
    expect(await batch(shell, ['-c', 'exit', '-c', 'say 1'])).toMatchObject({ status: 0, stdout: '' });
    const files = { last: 'say 1\nexit\n# done\n', early: 'exit\nsay 1' };
    expect(await batch(shell, ['-f', 'last'], { files })).toMatchObject({ status: 0, stdout: '1\n' });
    expect((await batch(shell, ['-f', 'early'], { files })).stderr).toMatch(
      /^early:1:1: error: there is no menu/,
    );
  });

  test('! is a word like any other unless the shell allows it', async () => {
    expect((await batch(shell, ['-c', '!exit 3'])).stderr).toContain('unknown command "!exit"');
    expect((await batch(shellOf({}, { shellEscape: true }), ['-c', '!exit 3'])).status).toBe(3);
  });
});

test("the app's config command works on the file that the shell was given, and the next line sees it", async () => {
  const options = { repo: {}, token: { secret: true } };
  const shell = shellOf({ config: { command: true }, options, commands: { show } });
  const args = [
    '--config',
    'a.toml',
    '-l',
    'log',
    '-c',
    'show; config set repo b; show; config set token hunter2; config list',
  ];
  const { stdout, stderr, read } = await batch(shell, args, { files: { 'a.toml': 'repo = "a" # kept\n' } });
  expect([stderr, read('a.toml')]).toEqual(['', 'repo = "b" # kept\ntoken = "hunter2"\n']);
  expect(stdout).toMatch(/^{"repo":"a"}\n{"repo":"b"}\n.*token/s);
  expect(stdout + read('log')).not.toContain('hunter2');
});

describe('compile knows what the shell knows', () => {
  const shell = shellOf(
    {
      commands: {
        say: SAY,
        port: { menu: true, commands: { up: {} } },
        who: {
          run: async ({ session, host }) =>
            host.stdout.write(await session.ask.text('Who', { default: 'me\n' })),
        },
      },
    },
    { shellEscape: true, menus: { port: { exit: ({ host }) => host.stdout.write('left\n') } } },
  );
  const compiled = (text, host = fakeHost({ env: { USER: 'ann' } })) => ({
    ...compile(shell, { name: 's', text }, { host, check: true }),
    printed: host.printed,
  });

  test.each(['set a 1; set; alias; history; clear; say $USER; who; port; pwm; help up', 'say 1\nexit\n'])(
    '%j runs as it does under -f',
    async (text) => {
      const expected = await batch(shell, ['-f', 's'], { files: { s: text }, env: { USER: 'ann' } });
      const script = compiled(text);
      expect([expected.stderr, script.diagnostics]).toEqual(['', []]);
      expect((await script.run()).status).toBe(0);
      expect(script.printed.stdout).toBe(expected.stdout);
    },
  );

  test('a file cannot start a program with !, and the check says so too', async () => {
    const message = '! works only at the start of a line, at a local prompt or in -c';
    expect((await batch(shell, ['-f', 's'], { files: { s: '!true' } })).stderr).toContain(
      `s:1:1: error: ${message}`,
    );
    expect(compiled('!true').diagnostics).toMatchObject([{ message }]);
  });

  test('a misspelt word of the shell is found by the check', () => {
    expect(compiled('say 1\nhelp --serch x').diagnostics).toMatchObject([
      { line: 2, code: 'unknown-option' },
    ]);
  });
});

describe('words from the catalogue', () => {
  const messages = {
    fr: {
      yesWords: () => 'o oui',
      noWords: () => 'n non',
      noTerminal: ({ question }) => `pas de terminal pour « ${question} »`,
      describePwm: () => 'Afficher le menu',
    },
  };
  const go = { run: async ({ ask, host }) => host.stdout.write(`${await ask.confirm('Sûr ?')}\n`) };
  const env = { LANG: 'fr_FR.UTF-8' };

  test.each([
    ['the app', shellOf({ messages, commands: { go } })],
    ['the shell', shellOf({ commands: { go } }, { messages })],
  ])('of %s say which answer means yes', async (_, shell) => {
    const terminal = await atTerminal(shell, { env });
    expect(await terminal.type('go\r', 'O\r')).toBe('app> go\nSûr ? [o/n] O\ntrue\napp> ');
    expect(await terminal.type('help pwm\r')).toContain('Afficher le menu');
  });

  test('a question under main() takes its default without a terminal, or fails clearly', async () => {
    const usual = {
      run: async ({ ask, host }) => host.stdout.write(await ask.choice('Kind', ['a', 'b'], { default: 'b' })),
    };
    const app = defineApp({ name: 'app', messages, commands: { go, usual } });
    const host = fakeHost({ env });
    expect(await app.main(['usual', 'go'], host)).toBe(1);
    expect(host.printed).toEqual({ stdout: 'b', stderr: 'app: error: pas de terminal pour « Sûr ? »\n' });
  });
});
