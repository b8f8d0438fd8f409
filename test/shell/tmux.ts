// A real terminal: each test gets a tmux server of its own, with sh in its one window.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { folderWith, ROOT } from '../support.js';

export const hasTmux = spawnSync('tmux', ['-V']).status === 0;

const PATIENCE = { timeout: 20_000, interval: 40 };

/** `$bk` is the test's shell program there, and `$argvc` the command. */
export async function inTmux(line: string, { columns = 80, rows = 24, files = {} } = {}) {
  const cwd = folderWith(files);
  const env = {
    PATH: process.env.PATH,
    HOME: cwd,
    SHELL: '/bin/sh',
    LANG: 'C.UTF-8',
    NO_COLOR: '1',
    PS1: 'sh$ ',
    bk: join(ROOT, 'fixtures/backup-shell.mjs'),
    argvc: join(ROOT, 'dist/cli.js'),
  };
  const tmux = (...args: string[]) =>
    execFileSync('tmux', ['-u', '-S', 'tmux', '-f', '/dev/null', ...args], { cwd, env, encoding: 'utf8' });
  tmux('new-session', '-d', '-x', String(columns), '-y', String(rows), 'sh');
  onTestFinished(() => void tmux('kill-server'));
  const screen = (...flags: string[]) => tmux('capture-pane', '-p', ...flags).trimEnd();
  const terminal = {
    screen,
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    /** Presses keys by tmux's names, such as `C-c` and `Up`. */
    press: (...keys: string[]) => void tmux('send-keys', ...keys),
    type: (text: string) => void tmux('send-keys', '-l', '--', text),
    /** Waits until the screen ends with these rows. */
    shows: (...last: string[]) =>
      vi.waitFor(() => expect(screen().split('\n').slice(-last.length)).toEqual(last), PATIENCE),
    /** Types a line, and waits until the screen ends with these rows. */
    async enter(text: string, ...last: string[]) {
      terminal.type(`${text}\r`);
      if (last.length > 0) await terminal.shows(...last);
    },
  };
  await terminal.shows('sh$');
  await terminal.enter(`clear; ${line}`);
  return terminal;
}
