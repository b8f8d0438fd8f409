// The author's rules and handlers, and what they are told.

import type { Host } from '../host/host.js';
import type { AsyncCheck } from './option-spec.js';
import type { Questions } from './questions.js';

export type Values = Readonly<Record<string, unknown>>;

/** One place that set a value. */
export interface Place {
  readonly layer: 'command line' | 'environment' | 'file' | 'default';
  /** The config file, `@file` or script. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly variable?: string;
  /** The profile of the file that holds the value. */
  readonly profile?: string;
}

/** Where a value came from. */
export interface Origin extends Place {
  /** The places that lost to it, highest first. */
  readonly overrides: readonly Place[];
}

/** What a rule sees. */
export interface RuleContext<V = Values, P = Values> {
  readonly name: string;
  readonly values: V;
  /** The values of all the commands above this one. Of two with one key, the nearer shows. */
  readonly parentValues: P;
  /** The subcommands that run under this one, in order. */
  readonly commands: readonly { readonly name: string; readonly values: Values }[];
  readonly extras: readonly string[];
  readonly host: Host;
  /** Where a value of this command or of one above it came from, and what it overrode. */
  origin(key: (keyof V | keyof P) & string): Origin;
}

/** What a handler sees. */
export interface HandlerContext<V = Values, P = Values> extends RuleContext<V, P> {
  /** Sets the exit status. After one other than 0, no further `run` is called. */
  setExitCode(status: number): void;
  /**
   * Is aborted by Ctrl-C. Outside a shell, Ctrl-C ends the program at once unless a handler has read
   * this. A second Ctrl-C always ends it.
   */
  readonly signal: AbortSignal;
  /** Questions for the user. Without a terminal each takes its default, or fails if it has none. */
  readonly ask: Questions;
}

/** What a command does, given that its values are `V` and those above it `P`. */
export interface Handlers<V = Values, P = Values> {
  /** Checks over the whole result, made once every value has passed its own. */
  readonly rules?: readonly AsyncCheck<RuleContext<V, P>>[];
  beforeRun?(context: HandlerContext<V, P>): unknown;
  /** Is called before the handlers of any subcommand that follows. */
  run?(context: HandlerContext<V, P>): unknown;
  /** Is called after those of its subcommands, and also when one of them has failed. */
  afterRun?(context: HandlerContext<V, P>): unknown;
}
