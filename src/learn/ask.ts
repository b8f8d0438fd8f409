// Runs a program to hear its help. The program may ignore the request, so it is held to limits.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { messageOf } from '../diagnostics/diagnostic.js';
import { createHost, type Host } from '../host/host.js';
import { errorCode } from '../host/system-error.js';
import { windowsSpawn } from '../host/windows.js';
import { decode } from '../input/decode.js';
import { say } from '../messages/learn.js';
import type { Saying } from '../messages/message.js';

/** What a program printed, or why that is not known. */
export type Answer = { readonly stdout: string; readonly stderr: string } | { readonly failure: Saying };

export interface AskOptions {
  readonly host: Pick<Host, 'cwd' | 'env'>;
  /** How long one answer may take, in seconds. */
  readonly timeout?: number | undefined;
}

export const DEFAULT_TIMEOUT = 10;
const MOST_MEBIBYTES = 4;
const LONGEST_TIMER = 2 ** 31 - 1;
// How long to go on listening after the program has ended, since a process that it left may hold its streams.
const LAST_WORDS_MS = 500;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const IS_WINDOWS = process.platform === 'win32';

// Asks for plain English, for no pager, and for lines so wide that no name is cut or wrapped.
const PLAIN_OUTPUT = {
  PAGER: 'cat',
  MANPAGER: 'cat',
  TERM: 'dumb',
  NO_COLOR: '1',
  COLUMNS: '200',
  LANGUAGE: 'en',
  LC_MESSAGES: 'C',
};

/** Stops the program and all that it started. */
function stopAll({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // They have all ended by themselves.
  }
}

function unstarted(program: string, error: unknown): Answer {
  const code = errorCode(error);
  const reason =
    code === 'ENOENT' ? say.helpProgramMissing() : code === 'EACCES' ? say.helpProgramBarred() : undefined;
  return { failure: say.helpNotStarted({ program, reason: reason ?? messageOf(error) }) };
}

function listen(child: ChildProcess, words: readonly string[], seconds: number): Promise<Answer> {
  const chunks: Record<'stdout' | 'stderr', Buffer[]> = { stdout: [], stderr: [] };
  const textOf = (stream: Buffer[]): string => decode(Buffer.concat(stream)).text;
  const heard = (): Answer => ({ stdout: textOf(chunks.stdout), stderr: textOf(chunks.stderr) });
  return new Promise((resolve) => {
    let isOver = false;
    const end = (answer: () => Answer): void => {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      for (const signal of SIGNALS) process.off(signal, relay);
      child.stdout?.destroy();
      child.stderr?.destroy();
      resolve(answer());
    };
    const stop = (failure: Saying): void => {
      stopAll(child);
      end(() => ({ failure }));
    };
    // The program is in a group of its own, which a Ctrl-C at the terminal does not reach.
    const relay = (signal: NodeJS.Signals): void => {
      stop(signal);
      process.kill(process.pid, signal);
    };
    const patience = Math.min(seconds * 1000, LONGEST_TIMER);
    let timer = setTimeout(() => stop(say.helpTooSlow({ words, seconds })), patience);
    let size = 0;
    for (const signal of SIGNALS) process.on(signal, relay);
    for (const stream of ['stdout', 'stderr'] as const)
      child[stream]?.on('data', (chunk: Buffer) => {
        chunks[stream].push(chunk);
        size += chunk.length;
        if (size > MOST_MEBIBYTES * 2 ** 20) stop(say.helpTooLong({ words, mebibytes: MOST_MEBIBYTES }));
      });
    child.on('error', (error) => end(() => unstarted(words[0] ?? '', error)));
    child.on('close', () => end(heard));
    child.on('exit', () => {
      if (isOver) return;
      clearTimeout(timer);
      timer = setTimeout(() => {
        stopAll(child);
        end(heard);
      }, LAST_WORDS_MS);
    });
  });
}

/** Runs the words with no input and no terminal, and gives what they print, whatever their exit status. */
export async function ask(words: readonly string[], { host, timeout }: AskOptions): Promise<Answer> {
  const [program = '', ...args] = words;
  try {
    const env = { ...host.env, ...PLAIN_OUTPUT };
    const start = IS_WINDOWS ? await windowsSpawn(createHost(host)) : spawn;
    const child = start(program, args, {
      cwd: host.cwd,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: !IS_WINDOWS,
      windowsHide: true,
    });
    return await listen(child, words, timeout ?? DEFAULT_TIMEOUT);
  } catch (error) {
    return unstarted(program, error);
  }
}
