import type { Output } from '../host/host.js';
import type { Reader } from './reader.js';

/** What reading gives when the user presses Ctrl-C. */
export const DROPPED = Symbol('dropped');

/** A line, `DROPPED`, or `undefined` at the end of input. */
export type Typed = string | typeof DROPPED | undefined;

/** What makes typing a line easier. A terminal that does not edit has no use for it. */
export interface Aids {
  /** Whether what is typed stays off the screen. */
  readonly hidden?: boolean;
  /** Earlier lines, oldest first. */
  readonly history?: readonly string[];
  /** For Tab: the words that can replace the end of the text, and that end. */
  complete?(text: string): [words: string[], replaced: string];
  /** For `?`: what may follow the text, or `undefined` where a question mark is only text. */
  explain?(text: string): string | undefined;
  /** For the up (-1) and down (1) arrows: the text that replaces the line, whose cursor is `rowsDown` rows in. */
  step?(by: -1 | 1, rowsDown: number): string;
}

/** Where a person reads and types. */
export interface Terminal {
  readonly reader: Reader;
  readonly screen: Output;
  /** Starts a new line if output has stopped in the middle of one. */
  endLine(): void;
  readLine(prompt: string, aids?: Aids): Promise<Typed>;
  /** Does some work, and hands on each Ctrl-C that comes as a key and not as a signal meanwhile. */
  whileBusy<T>(work: () => Promise<T>, onCtrlC: () => void): Promise<T>;
  /** Waits for one key, then wipes the prompt. A terminal that sends whole lines cannot. */
  readKey?(prompt: string): Promise<string | undefined>;
}

/** A terminal whose far end does its own editing and sends whole lines, as `nc` does. */
export function lineTerminal(reader: Reader, screen: Output): Terminal {
  return {
    reader,
    screen,
    whileBusy: (work) => work(),
    // The far end echoes what is typed, so where its cursor stands is not known here.
    endLine() {},
    readLine(prompt) {
      screen.write(prompt);
      return reader.line();
    },
  };
}
