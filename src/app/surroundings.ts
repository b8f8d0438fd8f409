// How handlers reach their user: Ctrl-C and questions.
import type { Questions } from '../grammar/questions.js';
import type { Context } from '../parse/context.js';
import { standardQuestions } from '../terminal/standard.js';
import { Interruption } from './interruption.js';

/** What whoever runs a line gives to its handlers. */
export interface Surroundings {
  readonly interruption: Interruption;
  /** Adds `signal`, `ask` and any more to a handler's context. */
  extend<T extends object>(context: T): T & { readonly signal: AbortSignal; readonly ask: Questions };
  /** Calls one handler. Default: at once. */
  call?(handler: () => unknown): unknown;
  /** Is called when the handlers have ended. */
  end?(): void;
}

/** Questions that look for the terminal, and load its code, only when the first is asked. */
function lazyQuestions({ host, sink }: Context): Questions {
  let made: Questions | undefined;
  const questions = (): Questions => {
    made ??= standardQuestions(host, sink);
    return made;
  };
  return {
    text: (...question) => questions().text(...question),
    password: (...question) => questions().password(...question),
    integer: (...question) => questions().integer(...question),
    float: (...question) => questions().float(...question),
    confirm: (...question) => questions().confirm(...question),
    choice: (...question) => questions().choice(...question),
  };
}

/**
 * The surroundings of a program that has no shell. Ctrl-C is caught only once a handler has read its
 * `signal`, and only once, so it still ends a program that would not stop by itself.
 */
export function standingAlone(context: Context): Surroundings {
  const interruption = new Interruption();
  const ask = lazyQuestions(context);
  let mayListen = true;
  const get = (): AbortSignal => {
    if (mayListen) process.once('SIGINT', interruption.interrupt);
    mayListen = false;
    return interruption.signal;
  };
  return {
    interruption,
    // The getter is not enumerable, because a handler that copies its context has not asked for the signal.
    extend: (base) => Object.defineProperty({ ...base, ask }, 'signal', { get }) as never,
    end() {
      if (!mayListen) process.off('SIGINT', interruption.interrupt);
      mayListen = false;
    },
  };
}
