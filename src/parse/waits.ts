import type { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import { Pending } from '../grammar/pending.js';
import { say } from '../messages/parse.js';
import type { Context } from './context.js';

/** The async checks, rules and defaults that one line has met. */
export class Waits {
  /** Whether a verdict was done without, so that a value may not be the final one. */
  hasSkipped = false;
  private queue: Pending[] | undefined = undefined;

  constructor(private readonly context: Context) {}

  get isEmpty(): boolean {
    return this.queue === undefined;
  }

  /**
   * Lets an outcome stay `Pending` only in a mode that awaits. Elsewhere it gives way to the value that
   * was being judged, and is an error unless nothing is about to run.
   */
  admit(outcome: unknown, name: string, at: Span | undefined): unknown {
    const { mode, sink } = this.context;
    if (!(outcome instanceof Pending) || mode.awaits) return outcome;
    if (!mode.dry && !this.hasSkipped) sink.error('usage', say.cannotAwait({ name }), at);
    this.hasSkipped = true;
    return outcome.meanwhile;
  }

  add(pending: Pending): void {
    this.queue ??= [];
    this.queue.push(pending);
  }

  /** Awaits each in turn, and any that those add. Tells whether the line is still sound. */
  async settle(sink: Sink): Promise<boolean> {
    for (const pending of this.queue ?? []) await pending.settle();
    sink.addAll(this.context.sink.handOver());
    return !this.context.sink.failed;
  }
}
