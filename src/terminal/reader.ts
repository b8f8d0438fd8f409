import type { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { setImmediate } from 'node:timers/promises';
import { refusal } from '../diagnostics/diagnostic.js';
import { say } from '../messages/terminal.js';

/** Takes text from a stream only while some is wanted, so that a sender waits for a slow command. */
export class Reader {
  /** Text that has arrived and is not yet used. */
  pending = '';
  private readonly decoder = new StringDecoder();
  private hasEnded = false;
  private arriving: Promise<string | undefined> | undefined;

  /**
   * @param longestLine In characters.
   * @param ready Is awaited before more input is used, so that replies cannot pile up unread.
   */
  constructor(
    readonly input: Readable,
    private readonly longestLine: number,
    readonly ready: () => Promise<void> | void = () => {},
  ) {}

  /** Waits for more text and adds it to `pending`. Gives that text, or `undefined` at the end. */
  more(): Promise<string | undefined> {
    // Two who wait at once share one read, or each would add the same text.
    this.arriving ??= this.receive().finally(() => {
      this.arriving = undefined;
    });
    return this.arriving;
  }

  private async receive(): Promise<string | undefined> {
    const { input } = this;
    await this.ready();
    if (this.hasEnded || input.readableEnded || input.destroyed) return undefined;
    const chunk = await new Promise<string | Buffer | undefined>((resolve) => {
      const take = (data?: string | Buffer): void => {
        input.off('data', take).off('end', stop).off('close', stop).off('error', stop).pause();
        resolve(data);
      };
      const stop = (): void => take();
      input.on('data', take).on('end', stop).on('close', stop).on('error', stop).resume();
    });
    this.hasEnded = chunk === undefined;
    const text = typeof chunk === 'object' ? this.decoder.write(chunk) : chunk;
    this.pending += text ?? '';
    return text;
  }

  /** Lets the process end. Node keeps reading a pipe that was paused inside its `data` event, until it is paused again. */
  async release(): Promise<void> {
    await setImmediate();
    if (this.input.isPaused()) this.input.resume().pause();
  }

  /** Removes the start of `pending` and returns it. */
  take(length: number): string {
    const text = this.pending.slice(0, length);
    this.pending = this.pending.slice(length);
    return text;
  }

  /** Throws if a line of this length is past the limit. */
  admit(length: number): void {
    if (length > this.longestLine) throw refusal('limit', say.lineTooLong({ most: this.longestLine }));
  }

  /** The next line without its line end, or `undefined` at the end. */
  async line(): Promise<string | undefined> {
    let fresh: string | undefined = this.pending;
    while (fresh !== undefined && !fresh.includes('\n')) {
      this.admit(this.pending.length);
      fresh = await this.more();
    }
    // What a broken connection leaves behind is half a command, which must not run.
    if (fresh === undefined && (this.pending === '' || !this.input.readableEnded)) return undefined;
    const line = this.take(this.pending.indexOf('\n') + 1 || this.pending.length).replace(/\r?\n$/, '');
    this.admit(line.length);
    return line;
  }
}
