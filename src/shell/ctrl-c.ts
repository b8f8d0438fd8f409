// Ctrl-C on the process's own terminal, where it comes as a signal.
import { createContext, Script } from 'node:vm';
import { INTERRUPTED } from '../app/interruption.js';
import type { Host } from '../host/host.js';
import { errorCode } from '../host/system-error.js';
import type { Foreground } from './session/foreground.js';

// Watching a call starts a thread, which a long script of quick commands cannot afford for each.
const CALLS_ALWAYS_WATCHED = 1000;
const MILLISECONDS_BETWEEN_WATCHES = 10;

/** Sends Ctrl-C to a session's running command, until `release` is called. */
export class CtrlC {
  private readonly context = createContext();
  private readonly caller = new Script('handler()');
  private calls = 0;
  private lastWatched = 0;

  /** @param hasPrompt Whether a signal that meets no command is passed over. Otherwise it ends the program. */
  constructor(
    private readonly foreground: Foreground,
    private readonly host: Host,
    private readonly hasPrompt: boolean,
  ) {
    process.on('SIGINT', this.listener);
  }

  release(): void {
    process.off('SIGINT', this.listener);
  }

  /**
   * Calls a handler so that Ctrl-C can cut it short before its first `await`. No listener runs while
   * a handler computes, so an endless loop could otherwise never be stopped.
   */
  readonly call = (handler: () => unknown): unknown => {
    const isDue = performance.now() - this.lastWatched > MILLISECONDS_BETWEEN_WATCHES;
    // A program that listens for the signal itself wants its handlers left whole.
    if ((++this.calls > CALLS_ALWAYS_WATCHED && !isDue) || process.listenerCount('SIGINT') !== 1)
      return handler();
    this.lastWatched = performance.now();
    this.context.handler = handler;
    try {
      return this.caller.runInContext(this.context, { breakOnSigint: true, displayErrors: false });
    } catch (error) {
      if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
      // A stream that was cut in the middle of a write would never print again.
      if (process.stdout.writableLength + process.stderr.writableLength > 0) this.host.exit(INTERRUPTED);
      this.foreground.interrupt();
      throw this.foreground.interruption.signal.reason;
    } finally {
      if (process.listenerCount('SIGINT') > 1) listenAfresh();
    }
  };

  private readonly listener = (): void => {
    const isHeard = this.foreground.interrupt() || this.hasPrompt || process.listenerCount('SIGINT') > 1;
    if (!isHeard) this.host.exit(INTERRUPTED);
  };
}

/** Node stops catching the signal after a watched call that has added a listener, until all are added anew. */
function listenAfresh(): void {
  const listeners = process.rawListeners('SIGINT') as (() => void)[];
  process.removeAllListeners('SIGINT');
  for (const listener of listeners) process.on('SIGINT', listener);
}
