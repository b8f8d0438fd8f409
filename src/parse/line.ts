import type { Report } from '../diagnostics/report.js';
import type { Sink } from '../diagnostics/sink.js';
import type { Option, Role } from '../grammar/model.js';
import type { Word } from '../input/words.js';
import type { ConfigFiles } from './config-files.js';
import { type BoundRun, NONE, type ResolvedRun } from './run.js';
import type { Use } from './use.js';

/** A built-in option on a command line, or one of the app's own that `prints`. */
export interface Request {
  readonly role: Role | 'prints';
  readonly run: BoundRun;
  readonly at: Word;
  readonly value: Word | undefined;
  /** The use of an option that prints. */
  readonly use?: Use;
}

/** One command line, bound to the grammar. */
export class BoundLine {
  readonly requests: Request[] = [];
  /** What is wrong with its words. This is told when the line is resolved, so a call for help hears none. */
  reports: readonly Report[] = NONE;
  /** Whether some of the words could not be read, so that nothing can be called missing. */
  incomplete = false;
  /** Options that an error is already about, such as a misspelt one. They are not also called missing. */
  reported: Set<Option> | undefined = undefined;

  constructor(readonly root: BoundRun) {}

  request(role: Role): Request | undefined {
    return this.requests.findLast((request) => request.role === role);
  }

  markReported(option: Option): void {
    this.reported = (this.reported ?? new Set<Option>()).add(option);
  }
}

/** A line with its files and variables, converted and checked. */
export interface ResolvedLine {
  readonly bound: BoundLine;
  readonly root: ResolvedRun;
  readonly configs: ConfigFiles;
  readonly failed: boolean;
  /** What is left to await, in a mode that `awaits`. Until then the line's values are not final. */
  readonly rest?: ((sink: Sink) => Promise<boolean>) | undefined;
}

/** A line whose async checks, rules and defaults have been awaited. */
export async function settledLine(line: ResolvedLine, sink: Sink): Promise<ResolvedLine> {
  const isSound = (await line.rest?.(sink)) ?? true;
  return { ...line, failed: line.failed || !isSound, rest: undefined };
}

/** Whether to report that an option, or with none given a command, is missing. */
export type ReportsMissing = (option?: Option) => boolean;
