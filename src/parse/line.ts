import type { Report } from '../diagnostics/report.js';
import type { Option, Role } from '../grammar/model.js';
import type { Word } from '../input/words.js';
import type { ConfigFiles } from './config-files.js';
import { type BoundRun, NONE, type ResolvedRun } from './run.js';

/** A built-in option on a command line. */
export interface Request {
  readonly role: Role;
  readonly run: BoundRun;
  readonly at: Word;
  readonly value: Word | undefined;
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
}

/** Whether to report that an option, or with none given a command, is missing. */
export type ReportsMissing = (option?: Option) => boolean;
