import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { atTerminal, batch, FAIL, jsonLines, SAY, shellOf } from './support.js';

const commands = {
  say: SAY,
  fail: FAIL,
  seven: { run: ({ setExitCode }) => setExitCode(7) },
  peek: { run: ({ host }) => readFileSync(join(host.cwd, 'log'), 'utf8').split('\n').length - 1 },
  odd: {
    run() {
      const value = { big: 1n, far: Infinity, map: new Map([['a', new Set([1])]]), bytes: Buffer.from('hi') };
      return Object.assign(value, { self: value });
    },
  },
};
const shell = shellOf({ commands }, { welcome: 'Hello' });

describe('-c, -f and piped input', () => {
  test.each([
    ['Windows-1252', Buffer.from('say a\nsay café\n', 'latin1'), 'a\n', '2:8'],
    ['UTF-16', Buffer.from('\ufeffsay a\n', 'utf16le'), '', '1:1'],
    ['UTF-16 with no mark', Buffer.from('say a\n', 'utf16le'), '', '1:2'],
  ])('piped %s is refused at its place, and not garbled', async (_, bytes, stdout, place) => {
    expect(await batch(shell, [], { input: new PassThrough().end(bytes) })).toMatchObject({
      status: 2,
      stdout,
      stderr: `<stdin>:${place}: error: piped input must be UTF-8; give a file in another encoding with -f\n`,
    });
  });

  test('run in the order given, in one session, with no welcome or prompt', async () => {
    const result = await batch(shell, ['-c', 'set x 1; say a', '-f', 's', '-c', 'say c'], {
      files: { s: 'say b $x' },
      input: 'say no',
    });
    expect(result).toMatchObject({ status: 0, stdout: 'a\nb|1\nc\n', stderr: '' });
  });

  test.each([
    ['fail', 1],
    ['seven', 7],
    ['say --nothing', 2],
    ['source missing', 2],
    ['say "open', 2],
  ])('stop at %s with status %i', async (bad, status) => {
    const text = `say a\n${bad}\nsay b\n`;
    for (const [args, name] of [
      [['-c', text], '<command>'],
      [['-f', 's'], 's'],
      [[], '<stdin>'],
    ]) {
      const result = await batch(shell, args, { files: { s: text }, input: text });
      expect(result).toMatchObject({ status, stdout: 'a\n' });
      expect(result.stderr).toMatch(new RegExp(`^${name}:2:\\d+: error: `));
    }
  });

  test('report a file that is missing', async () => {
    expect(await batch(shell, ['-f', 'none'])).toMatchObject({
      status: 2,
      stderr: 'app: error: cannot read "none": there is no such file\n',
    });
  });

  test('end at quit', async () => {
    expect(await batch(shell, ['-c', 'say a; quit; fail', '-c', 'fail'])).toMatchObject({
      status: 0,
      stdout: 'a\n',
    });
  });

  test('take a config file as a script', async () => {
    const files = { 's.toml': '[[say]]\nwords = ["a"]\n[[say]]\nwords = ["b"]' };
    expect((await batch(shell, ['-e', '-f', 's.toml'], { files })).stdout).toBe('app> say\na\napp> say\nb\n');
  });

  test('join a character that is split between chunks, and count continued lines', async () => {
    const input = new PassThrough({ objectMode: true });
    for (const byte of Buffer.from('say é \\\r\n b\r\nfail')) input.write(Buffer.of(byte));
    const result = await batch(shell, [], { input: input.end() });
    expect(result.stdout).toBe('é|b\n');
    expect(result.stderr).toMatch(/^<stdin>:3:1: /);
  });
});

test('-i stays after a failure, which still decides the status', async () => {
  const user = await atTerminal(shell, { args: ['-i', '-c', 'set x 1; fail'] });
  expect(await user.type('say $x\r', '\x04')).toBe('app> say $x\n1\napp> \n');
  expect(user.status()).toBe(1);
});

test('-e prints each command before its output, and -n numbers them', async () => {
  expect((await batch(shell, ['-en', '-c', 'say "a b";say c # done'])).stdout).toBe(
    '[1] app> say "a b"\na b\n[2] app> say c\nc\n',
  );
});

test('an unknown flag is refused, and --help lists the flags', async () => {
  expect(await batch(shell, ['--ecko'])).toMatchObject({
    status: 2,
    stderr: 'app: error: unknown option "--ecko"; did you mean "--echo"?\n',
  });
  expect((await batch(shell, ['--help'])).stdout).toContain('-i, --interactive');
});

describe('-l', () => {
  test("logs each command's time, outcome and value", async () => {
    const user = await atTerminal(shell, { args: ['-l', 'log'] });
    await user.type('say a b\r', 'fail\r', 'say -x\r');
    const timed = { time: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/), ms: expect.any(Number) };
    expect(jsonLines(user.read('log'))).toEqual([
      { ...timed, command: 'say a b', outcome: 'ok', status: 0, value: ['a', 'b'] },
      { ...timed, command: 'fail', outcome: 'failed', status: 1, value: null, error: 'it broke' },
      {
        ...timed,
        command: 'say -x',
        outcome: 'invalid',
        status: 2,
        value: null,
        error: 'unknown option "-x"',
      },
    ]);
  });

  test('is appended to as the session goes', async () => {
    const { read } = await batch(shell, ['-l', 'log', '-c', 'peek; peek'], { files: { log: '{}\n' } });
    expect(jsonLines(read('log')).map(({ value }) => value)).toEqual([undefined, 1, 2]);
  });

  test('holds values that JSON has no form for', async () => {
    const { read } = await batch(shell, ['-l', 'log', '-c', 'odd']);
    expect(jsonLines(read('log'))[0].value).toEqual({
      big: '1',
      far: 'inf',
      map: { a: [1] },
      bytes: { base64: 'aGk=' },
      self: '[circular]',
    });
  });

  test('refuses a file that cannot be written before anything runs', async () => {
    expect(await batch(shell, ['-l', 'no/log', '-c', 'say a'])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: 'app: error: cannot write "no/log": no such file or directory\n',
    });
  });
});
