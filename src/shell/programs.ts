// Starting other programs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import type { Execution } from '../app/execute.js';
import { type Host, variable } from '../host/host.js';
import { isMissing, systemReason } from '../host/system-error.js';
import type { Message, Wording } from '../messages/message.js';
import { say } from '../messages/shell.js';

export function whyNotStarted(program: string, error: unknown): Message {
  return say.programNotStarted({
    program,
    reason: isMissing(error) ? say.programNotFound() : systemReason(error),
  });
}

/** Runs a line in the user's own shell, on the process's streams. An empty one opens that shell. */
export async function runInSystemShell(line: string, host: Host, word: Wording): Promise<Execution> {
  const isWindows = process.platform === 'win32';
  const shell = variable(host, isWindows ? 'ComSpec' : 'SHELL') ?? (isWindows ? 'cmd.exe' : '/bin/sh');
  const options = { cwd: host.cwd, env: host.env, stdio: 'inherit' } as const;
  try {
    const child = line === '' ? spawn(shell, options) : spawn(line, { ...options, shell });
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    return { status: code ?? 128 + constants.signals[signal], value: undefined, failure: undefined };
  } catch (error) {
    return { status: 127, value: undefined, failure: word(whyNotStarted(shell, error)) };
  }
}
