import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';
import { defineApp } from '../../src/index.js';
import { defineShell } from '../../src/shell/index.js';
import { folderWith } from '../support.js';

export function shellOf(app, spec = {}) {
  return defineShell(defineApp({ name: 'app', ...app }), spec);
}

/** A command that prints its arguments and returns them. */
export const SAY = {
  description: 'Print some words',
  options: { words: { names: 'words', list: true } },
  run({ values, host }) {
    host.stdout.write(`${values.words.join('|')}\n`);
    return values.words;
  },
};

export const FAIL = {
  run() {
    throw new Error('it broke');
  },
};

/** Runs a shell with no terminal, in a folder of its own. */
export async function batch(shell, args, { input = '', files = {}, cwd = folderWith(files), env = {} } = {}) {
  const printed = { stdout: '', stderr: '' };
  const status = await shell.main(args, {
    cwd,
    env: { HOME: cwd, ...env },
    stdin: typeof input === 'string' ? Readable.from([input]) : input,
    stdout: { write: (text) => (printed.stdout += text) },
    stderr: { write: (text) => (printed.stderr += text) },
  });
  return { status, ...printed, cwd, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

export const jsonLines = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Output as a terminal would leave it: a line that is drawn again replaces itself. */
export function asSeen(output) {
  return output.replace(/[^\n]*(?:\x1b\[1G\x1b\[0J|\r\x1b\[K)/g, '').replace(/\x1b\[[\d;]*[A-Za-z]|\r/g, '');
}

/** Readline edits nothing if the process's own terminal is dumb. */
export function allowEditing() {
  vi.stubEnv('TERM', 'xterm');
  onTestFinished(() => vi.unstubAllEnvs());
}

/** Starts a shell on streams that pass for a terminal. */
export async function atTerminal(
  shell,
  { args = [], files = {}, cwd = folderWith(files), env = {}, rows = 100 } = {},
) {
  allowEditing();
  let output = '';
  let status: number | undefined;
  const stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    isRaw: false,
    setRawMode: (isRaw) => Object.assign(stdin, { isRaw }),
  });
  const screen = { isTTY: true, columns: 100, rows, write: (text) => (output += text) };
  const host = { cwd, env: { HOME: cwd, NO_COLOR: '1', ...env }, stdin, stdout: screen, stderr: screen };
  shell.main(args, host).then((code) => (status = code));
  const waiting = async () => {
    do await setImmediate();
    while (status === undefined && (stdin.listenerCount('data') === 0 || stdin.readableLength > 0));
  };
  await waiting();
  return {
    cwd,
    stdin,
    status: () => status,
    screen: () => asSeen(output),
    lastLine: () => asSeen(output).split('\n').at(-1),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    /** Sends each text once the shell waits for keys, and gives the screen from the line it began on. */
    async type(...texts) {
      const start = output.lastIndexOf('\n') + 1;
      for (const text of texts) {
        stdin.write(text);
        await waiting();
      }
      return asSeen(output.slice(start));
    },
  };
}
