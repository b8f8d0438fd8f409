import type { Secrets } from '../diagnostics/secrets.js';
import type { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import type { Word } from '../input/words.js';
import type { BoundLine, ResolvedLine } from '../parse/line.js';
import { settledLine } from '../parse/line.js';
import type { ResolvedRun } from '../parse/run.js';

/** A menu that has been entered. */
export interface Menu {
  readonly run: ResolvedRun;
  /** The words that lead into it from the top, which go before each of its statements. */
  readonly words: readonly Word[];
  /** As people see it, with secrets masked: `/configure/interface eth0`. */
  readonly path: string;
  /** Those of the words that entered it. */
  readonly secrets: Secrets;
}

/** A command that has been parsed. */
export interface CommandStep {
  readonly kind: 'command';
  readonly at: Span;
  /** The statement, with aliases and the menu spelt out. A table of a config file has none. */
  readonly words: readonly Word[] | undefined;
  readonly line: BoundLine;
  /** A line that only asks for help is not resolved. */
  readonly resolved: ResolvedLine | undefined;
  readonly failed: boolean;
}

/** What one statement came to. `none` is a definition, or a statement that could not be read. */
export type Step =
  | CommandStep
  | {
      readonly kind: 'enter';
      readonly at: Span;
      readonly menu: Menu;
      readonly line: BoundLine;
      readonly resolved: ResolvedLine;
      readonly failed: boolean;
    }
  | { readonly kind: 'exit'; readonly at: Span; readonly menu: Menu }
  | { readonly kind: 'quit' | 'none'; readonly at: Span };

/** The step of a line that has been resolved. */
export function commandStep(at: Span, resolved: ResolvedLine, words?: readonly Word[]): CommandStep {
  return { kind: 'command', at, words, line: resolved.bound, resolved, failed: resolved.failed };
}

/** A step whose async checks, rules and defaults have been awaited. A parser that `awaits` needs this for each. */
export async function settledStep(step: Step, sink: Sink): Promise<Step> {
  if (!('resolved' in step) || !step.resolved?.rest) return step;
  const resolved = await settledLine(step.resolved, sink);
  return { ...step, resolved, failed: step.failed || resolved.failed };
}
