import { Unanswered } from '../grammar/questions.js';

/** The status of a program that Ctrl-C has stopped. */
export const INTERRUPTED = 130;

/** What Ctrl-C does to one running command. */
export class Interruption {
  hasCome = false;
  private controller: AbortController | undefined;

  /** Is made when it is first asked for, since most handlers never ask. */
  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.hasCome) this.controller.abort();
    return this.controller.signal;
  }

  readonly interrupt = (): void => {
    this.hasCome = true;
    this.controller?.abort();
  };

  /** Whether an error says no more than that the signal was aborted. */
  explains(error: unknown): boolean {
    return this.hasCome && error instanceof Error && error.name === 'AbortError';
  }

  /** Whether Ctrl-C is why a command has ended with this error. At a question it comes as a key. */
  caused(error: unknown): boolean {
    return this.hasCome || (error instanceof Unanswered && error.isByCtrlC);
  }
}
