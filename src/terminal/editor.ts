import { createInterface, type Interface, type Key } from 'node:readline';
import { PassThrough, type Readable, Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { ReadStream } from 'node:tty';
import type { Host, Output } from '../host/host.js';
import type { Reader } from './reader.js';
import { OpenLine } from './screen.js';
import { type Aids, DROPPED, type Terminal, type Typed } from './terminal.js';

// Keys up to and including the first that can end a line: Enter, Ctrl-C or Ctrl-D.
const UP_TO_AN_END = /^[^\r\n\x03\x04]*[\r\n\x03\x04]?/;
const ONE_KEY = /^(?:\x1b[[O][\d;]*.|.)/su;
// Pasted text, or else one key. No escape sequence reaches past eight plain characters, and a Tab that
// has text after it was not pressed to complete a word.
const TEXT_OR_KEY = /((?<=[^\0-\x1f\x7f]{8})[^\0-\x1f\x7f]+|\t+(?=[^\0-\x1f\x7f]))|./gsu;
const CTRL_C = '\x03';
const MOST_KEYS_AHEAD = 2 ** 16;
const WIPE_LINE = '\r\x1b[K';

interface EditorSettings {
  /** Whether `console.log` and other programs write to the screen too. */
  readonly isShared?: boolean;
  /** Whether Ctrl-C comes as a key even while a command runs, as it does over a connection. */
  readonly staysRaw?: boolean;
}

function replaceLine(editor: Interface, text: string | undefined): void {
  if (text === undefined) return;
  for (const name of ['e', 'u']) editor.write(null, { ctrl: true, name });
  editor.write(text);
}

/**
 * A terminal that sends each key. Readline gets only the keys of the line in hand: given the stream
 * itself, it would echo and remember a password that was pasted before its question.
 */
export class Editor implements Terminal {
  private followsReturn = false;
  private isReading = false;
  private readonly openLine: OpenLine;

  constructor(
    readonly reader: Reader,
    readonly screen: Output,
    private readonly settings: EditorSettings = {},
  ) {
    this.openLine = new OpenLine(settings.isShared ?? false);
  }

  /** The host for commands to print through, so that the next prompt does not wipe an unfinished line. */
  watching(host: Host): Host {
    return { ...host, stdout: this.openLine.watch(host.stdout), stderr: this.openLine.watch(host.stderr) };
  }

  endLine(): void {
    this.openLine.end(this.screen);
  }

  async whileBusy<T>(work: () => Promise<T>, onCtrlC: () => void): Promise<T> {
    const { reader } = this;
    let isBusy = this.settings.staysRaw === true;
    const listen = async (): Promise<void> => {
      do {
        // As on a local terminal, Ctrl-C also drops the keys that were typed ahead of it.
        while (isBusy && !this.isReading && reader.pending.includes(CTRL_C)) {
          reader.take(reader.pending.indexOf(CTRL_C) + 1);
          this.endLine();
          this.screen.write('^C\n');
          onCtrlC();
        }
      } while (isBusy && reader.pending.length < MOST_KEYS_AHEAD && (await reader.more()) !== undefined);
    };
    // A command that ends at once leaves the keys after it to the next prompt.
    const start = setTimeout(listen, 0);
    try {
      return await work();
    } finally {
      isBusy = false;
      clearTimeout(start);
    }
  }

  readLine(prompt: string, aids: Aids = {}): Promise<Typed> {
    this.endLine();
    return this.inRawMode(async () => {
      // Node frees a line's streams in a later tick, which a flood of lines would put off until memory is full.
      if (this.reader.pending !== '') await new Promise((resolve) => process.nextTick(resolve));
      const keys = new PassThrough();
      const editor = this.open(keys, prompt, aids);
      let result: { typed: Typed } | undefined;
      const end = (typed: Typed, mark: string): void => {
        if (!result) this.screen.write(mark);
        result ??= { typed };
      };
      editor.on('line', (line) => end(line, aids.hidden ? '\n' : ''));
      editor.on('close', () => end(undefined, '\n'));
      editor.on('SIGTSTP', () => this.suspend(editor));
      editor.on('SIGINT', () => {
        editor.write(null, { ctrl: true, name: 'e' });
        end(DROPPED, '^C\n');
      });
      keys.on('keypress', (_, { name }: Key) => {
        if (name === 'up' || name === 'down')
          replaceLine(editor, aids.step?.(name === 'up' ? -1 : 1, editor.getCursorPos().rows));
      });
      if (aids.hidden) this.screen.write(prompt);
      editor.prompt();
      try {
        while (!result) {
          const typed = await this.nextKeys();
          if (typed === undefined) break;
          this.reader.admit(editor.line.length + typed.length);
          // A question mark that comes with other keys has been pasted, and is text.
          if (typed !== '?' || !this.explain(editor, aids)) await this.feed(editor, keys, typed);
        }
      } finally {
        editor.close();
      }
      return result?.typed;
    });
  }

  readKey(prompt: string): Promise<string | undefined> {
    return this.inRawMode(async () => {
      this.screen.write(prompt);
      const keys = await this.nextKeys(ONE_KEY);
      this.screen.write(WIPE_LINE);
      return keys;
    });
  }

  /**
   * Given many keys at once, readline would add them at the end of the line wherever the cursor is, and
   * lose count of the rows that they fill. So it gets one key at a time, and pasted text as text.
   */
  private async feed(editor: Interface, keys: PassThrough, typed: string): Promise<void> {
    for (const [key, text] of typed.matchAll(TEXT_OR_KEY)) {
      // Any key can make readline draw the whole line again.
      await this.reader.ready();
      if (text) editor.write(text);
      else keys.emit('data', Buffer.from(key));
      // It completes a word a few ticks later, and the next key must come after that.
      if (!text && key === '\t') await setImmediate();
    }
  }

  private open(input: PassThrough, prompt: string, { hidden, history = [], complete }: Aids): Interface {
    const { screen } = this;
    const output = new Writable({
      decodeStrings: false,
      write(text: string, _, done) {
        if (!hidden) screen.write(text);
        done();
      },
    });
    return createInterface({
      input,
      output: Object.defineProperty(output, 'columns', { get: () => screen.columns || 80 }),
      terminal: true,
      prompt,
      history: history.toReversed(),
      historySize: history.length + 1,
      ...(complete && { completer: (text: string) => complete(text) }),
    });
  }

  private async nextKeys(portion: RegExp = UP_TO_AN_END): Promise<string | undefined> {
    const { reader } = this;
    for (;;) {
      if (reader.pending === '' && (await reader.more()) === undefined) return undefined;
      const keys = reader.take(portion.exec(reader.pending)?.[0].length ?? 0);
      const isRestOfLineEnd = this.followsReturn && keys === '\n';
      this.followsReturn = keys.endsWith('\r');
      if (keys !== '' && !isRestOfLineEnd) return keys;
    }
  }

  private explain(editor: Interface, { explain }: Aids): boolean {
    const text = editor.cursor === editor.line.length ? explain?.(editor.line) : undefined;
    if (text === undefined) return false;
    // Readline climbs back over the rows of a wrapped line before it draws the line again.
    this.screen.write(`?\n${text}${'\n'.repeat(editor.getCursorPos().rows)}`);
    editor.prompt(true);
    return true;
  }

  /** Ctrl-Z stops the process only for its own user, never for one at the far end of a stream. */
  private suspend(editor: Interface): void {
    if (this.reader.input !== process.stdin || process.platform === 'win32') return;
    this.setRawMode(false);
    process.once('SIGCONT', () => {
      this.setRawMode(true);
      editor.prompt(true);
    });
    process.kill(process.pid, 'SIGTSTP');
  }

  /** Between reads the terminal is as it was, for handlers and the programs that they start. */
  private async inRawMode<T>(read: () => Promise<T>): Promise<T> {
    this.setRawMode(true);
    this.isReading = true;
    try {
      return await read();
    } finally {
      this.isReading = false;
      this.setRawMode(false);
    }
  }

  private setRawMode(isRaw: boolean): void {
    const input: Readable & Partial<Pick<ReadStream, 'setRawMode'>> = this.reader.input;
    if (!input.destroyed) input.setRawMode?.(isRaw);
  }
}
