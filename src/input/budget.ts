import type { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import { say } from '../messages/input.js';
import type { Message } from '../messages/message.js';
import { type Limits, pastLimit } from './limits.js';

// A character that is parsed can take over a hundred bytes, so the size limit alone would let a small
// file fill the heap. Repeated text gets this share of the limit, and more for each character of real input.
const SHARE_OF_SIZE = 1 / 128;
const REPEATS_PER_CHARACTER = 256;

/** Counts one pass's input against the limits. Each method gives false once a limit is passed. */
export class Budget {
  /** Whether a limit was passed, after which nothing more is read. */
  isSpent = false;
  private opened = 0;
  private expanded = 0;
  private repeatsLeft: number;
  private readonly texts = new Set<string>();

  /** @param sink The pass's own sink, never a trial's: the refusal ends all reading, so it must be heard. */
  constructor(
    private readonly limits: Limits,
    private readonly sink: Sink,
  ) {
    this.repeatsLeft = limits.size * SHARE_OF_SIZE;
  }

  /** Counts a file that lies under `depth` others. */
  open(text: string, depth: number, at: Span | undefined): boolean {
    if (depth > this.limits.includes) return this.refuse(say.includesTooDeep(), 'includes', at);
    if (++this.opened > this.limits.files) return this.refuse(say.tooManyFiles(), 'files', at);
    if (depth > 0 && !this.expand(text.length, at)) return false;
    // By text and not by path, since links give one file any number of paths.
    if (this.texts.has(text)) return depth === 0 || this.repeat(text.length, at);
    this.texts.add(text);
    this.credit(text.length);
    return true;
  }

  /** Counts input that is new. */
  credit(size: number): void {
    this.repeatsLeft += size * REPEATS_PER_CHARACTER;
  }

  /** Counts text that an include, alias or variable adds. */
  expand(size: number, at: Span | undefined): boolean {
    this.expanded += size;
    return this.expanded <= this.limits.size || this.refuse(say.tooMuchExpanded(), 'size', at);
  }

  /** Counts text that is parsed again, though it was written once. */
  repeat(size: number, at: Span | undefined): boolean {
    this.repeatsLeft -= size;
    return this.repeatsLeft >= 0 || this.refuse(say.tooMuchRepeated(), 'size', at);
  }

  private refuse(what: Message, limit: keyof Limits, at: Span | undefined): false {
    if (!this.isSpent) this.sink.error('limit', pastLimit(what, limit, this.limits[limit]), at);
    this.isSpent = true;
    return false;
  }
}
