import type { Host, Output } from '../host/host.js';
import type { Reader } from './reader.js';

/** What reading gives when the user presses Ctrl-C. */
export const DROPPED = Symbol('dropped');

/** A line, `DROPPED`, or `undefined` at the end of input. */
export type Typed = string | typeof DROPPED | undefined;

export interface Screen extends Output {
  readonly rows?: number | undefined;
}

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
}

/** Where a person reads and types. */
export interface Terminal {
  readonly screen: Screen;
  readLine(prompt: string, aids?: Aids): Promise<Typed>;
  /** Waits for one key, then wipes the prompt. A terminal that sends whole lines cannot. */
  readKey?(prompt: string): Promise<string | undefined>;
}

/** A terminal whose far end does its own editing and sends whole lines, as `nc` does. */
export function lineTerminal(reader: Reader, screen: Screen): Terminal {
  return {
    screen,
    readLine(prompt) {
      screen.write(prompt);
      return reader.line();
    },
  };
}

/** Prints a text as whole lines. */
export function say(host: Host, text: string): void {
  host.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}
