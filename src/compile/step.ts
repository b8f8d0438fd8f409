import type { Secrets } from '../diagnostics/secrets.js';
import type { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import type { Word } from '../input/words.js';
import { type BoundLine, type ResolvedLine, settledLine } from '../parse/line.js';
import type { Parser } from '../parse/parser.js';
import type { ResolvedRun } from '../parse/run.js';

/** A menu that has been entered. */
export interface Menu {
  readonly run: ResolvedRun;
  /** The words that lead into it from the top, which go before each of its statements. */
  readonly words: readonly Word[];
  /** As people see it, with secrets masked: `/configure/interface eth0`. */
  readonly path: string;
  /** The secrets among the words that entered it. */
  readonly secrets: Secrets;
}

/** A command that has been parsed. */
export interface CommandStep {
  readonly kind: 'command';
  /** The parser that has read it: the app's, or that of a shell's own commands. */
  readonly parser: Parser;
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
      readonly resolved: ResolvedLine;
      readonly failed: boolean;
    }
  | { readonly kind: 'exit'; readonly at: Span; readonly menu: Menu }
  | { readonly kind: 'output'; readonly at: Span; readonly text: string }
  | { readonly kind: 'config'; readonly at: Span; readonly args: readonly string[] }
  | { readonly kind: 'quit'; readonly at: Span }
  | { readonly kind: 'none'; readonly at: Span };

/** The step of a line that has been resolved. */
export function commandStep(
  parser: Parser,
  at: Span,
  resolved: ResolvedLine,
  words?: readonly Word[],
): CommandStep {
  return { kind: 'command', parser, at, words, line: resolved.bound, resolved, failed: resolved.failed };
}

/** The step once its async checks, rules and defaults have been awaited. */
export async function settledStep(step: Step, sink: Sink): Promise<Step> {
  if (!('resolved' in step) || !step.resolved?.rest) return step;
  const resolved = await settledLine(step.resolved, sink);
  return { ...step, resolved, failed: step.failed || resolved.failed };
}
