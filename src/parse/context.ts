import type { Sink } from '../diagnostics/sink.js';
import type { Host } from '../host/host.js';
import type { Loader } from '../input/loader.js';

import type { Program } from './program.js';

export interface Mode {
  /** Nothing is about to run, so `exists` and `each` wait. */
  readonly dry?: boolean;
  /** The caller awaits `settledLine`, so checks, rules and defaults may be async. */
  readonly awaits?: boolean;
  /** No failure shows its stack, which would name this machine's files to someone on another. */
  readonly hidesStacks?: boolean;
  /** The user may learn nothing of this machine's files, so no path of theirs is looked at. */
  readonly hidesFiles?: boolean;
  /** The values need not be complete: what is missing goes unreported, and `rules` are not asked. */
  readonly partial?: boolean;
  /** Options take nothing from their variables. */
  readonly skipsEnv?: boolean;
}

/** What each stage of a parse works with. */
export interface Context {
  readonly program: Program;
  readonly loader: Loader;
  readonly host: Host;
  readonly sink: Sink;
  readonly mode: Mode;
}

/** The same context, with a sink of its own. */
export function trialOf({ program, loader, host, mode, sink }: Context): Context {
  return { program, loader, host, mode, sink: sink.trial() };
}
