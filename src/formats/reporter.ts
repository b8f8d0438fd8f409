// A `ReadContext` takes text, because users write contexts and readers of their own. Our readers
// report messages instead, and these stay unworded for as long as the context is ours too.
import type { DiagnosticCode } from '../diagnostics/diagnostic.js';
import { pastLimit } from '../input/limits.js';
import { say } from '../messages/input.js';
import { inWords, type Saying } from '../messages/message.js';
import type { ReadContext } from './items.js';

type Report = (message: Saying, start: number, end?: number, code?: DiagnosticCode) => void;

/** A `ReadContext` that takes messages as well as text. */
export interface Reporter extends ReadContext {
  readonly error: Report;
  readonly warn: Report;
  /** Counts what takes more room than its text, such as an alias. False, with an error there, once past the limits. */
  readonly repeat?: (size: number, start: number, end: number) => boolean;
  /** Keeps text out of code frames, if the input may hold a secret. */
  readonly conceal?: (start: number, end: number) => void;
}

// The functions are marked, not the context, so that `{ ...context, error }` gets text in its `error`.
const takesMessages = new WeakSet<object>();

/** A reporter as the context that any format can be given. */
export function contextOf(reporter: Reporter): ReadContext {
  takesMessages.add(reporter.error).add(reporter.warn);
  return reporter;
}

/** What a built-in reader reports to. A user's context gets each message in English. */
export function reporterOf(context: ReadContext): Reporter {
  const to =
    (severity: 'error' | 'warn'): Report =>
    (message, ...place) =>
      takesMessages.has(context[severity])
        ? (context as Reporter)[severity](message, ...place)
        : context[severity](inWords(message), ...place);
  return {
    ...context,
    strict: context.strict,
    nesting: context.nesting,
    error: to('error'),
    warn: to('warn'),
  };
}

export function reportTooDeep(reporter: Reporter, start: number, end: number = start + 1): void {
  reporter.error(pastLimit(say.nestedTooDeeply(), 'nesting', reporter.nesting), start, end, 'limit');
}
