// Ctrl-C on the process's own terminal, where it comes as a signal.

import { createContext, Script } from 'node:vm';
import { INTERRUPTED } from '../app/interruption.js';
import { isPromise } from '../grammar/pending.js';
import { pause } from '../host/disk.js';
import type { Host } from '../host/host.js';
import type { Foreground } from './session/foreground.js';
import { StallWatch } from './stall-watch.js';

// Watching a call starts a thread, which a long script of quick commands cannot afford for each.
const CALLS_ALWAYS_WATCHED = 1000;
const MILLISECONDS_BETWEEN_WATCHES = 10;
const MOST_MILLISECONDS_TO_LINGER = 20;

/** Sends Ctrl-C to a session's running command, until `release` is called. */
export class CtrlC {
  private readonly context = createContext();
  private readonly caller = new Script('handler()');
  private calls = 0;
  private lastWatched = 0;
  /** How many handlers have returned a promise that is still open. */
  private waiting = 0;
  private readonly stalls = new StallWatch(
    () => `\n${this.foreground.advice}\n`,
    (wasPressed) => {
      listenAfresh();
      if (wasPressed) process.emit('SIGINT', 'SIGINT');
    },
  );

  /** @param hasPrompt Whether a signal that meets no command is passed over. Otherwise it ends the program. */
  constructor(
    private readonly foreground: Foreground,
    private readonly host: Host,
    private readonly hasPrompt: boolean,
  ) {
    process.on('SIGINT', this.listener);
  }

  release(): void {
    this.stalls.rest();
    process.off('SIGINT', this.listener);
  }

  /** Calls a handler so that Ctrl-C is heard even while it computes, when no listener runs. */
  readonly call = (handler: () => unknown): unknown => {
    this.stalls.rest();
    try {
      const result = this.callBreakably(handler);
      if (!isPromise(result)) return result;
      this.waiting++;
      return Promise.resolve(result).finally(() => {
        if (--this.waiting === 0) this.stalls.rest();
      });
    } finally {
      // The watch costs a thread, which a run that has no keyboard is spared.
      if (this.waiting > 0 && process.stderr.isTTY && isOnlyListener()) this.stalls.watch();
    }
  };

  /** Before its first `await`, Ctrl-C cuts a handler short. */
  private callBreakably(handler: () => unknown): unknown {
    const isDue = performance.now() - this.lastWatched > MILLISECONDS_BETWEEN_WATCHES;
    if ((++this.calls > CALLS_ALWAYS_WATCHED && !isDue) || !isOnlyListener()) return handler();
    this.lastWatched = performance.now();
    let result: unknown;
    this.context.handler = () => lingerAfter(() => (result = handler()));
    try {
      this.caller.runInContext(this.context, { breakOnSigint: true, displayErrors: false });
      return result;
    } catch (error) {
      // This error may belong to the other context, and so be no `Error` of ours.
      if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED')
        throw error;
      // A stream that was cut in the middle of a write would never print again.
      if (process.stdout.writableLength + process.stderr.writableLength > 0) this.host.exit(INTERRUPTED);
      this.foreground.interrupt();
      if (isPromise(result)) return result;
      throw this.foreground.interruption.signal.reason;
    } finally {
      if (process.listenerCount('SIGINT') > 1) listenAfresh();
    }
  }

  private readonly listener = (): void => {
    const isHeard = this.foreground.interrupt() || this.hasPrompt || process.listenerCount('SIGINT') > 1;
    if (!isHeard) this.host.exit(INTERRUPTED);
  };
}

/**
 * Node hears the signal on another thread, and drops it if the script has ended by then. A handler that
 * waits for a program ends just so, since Ctrl-C kills that program. A short sleep lets the thread run first.
 * It is in proportion to the work, so quick commands pay nothing.
 */
function lingerAfter(work: () => unknown): void {
  const start = performance.now();
  try {
    work();
  } finally {
    const milliseconds = Math.min(Math.floor((performance.now() - start) / 4), MOST_MILLISECONDS_TO_LINGER);
    if (milliseconds > 0 && process.stderr.isTTY) pause(milliseconds);
  }
}

/** A program that listens for the signal itself wants its handlers left whole. */
function isOnlyListener(): boolean {
  return process.listenerCount('SIGINT') === 1;
}

/** After a script that the signal could break, Node catches it again only once all listeners are added anew. */
function listenAfresh(): void {
  const listeners = process.rawListeners('SIGINT') as (() => void)[];
  process.removeAllListeners('SIGINT');
  for (const listener of listeners) process.on('SIGINT', listener);
}
