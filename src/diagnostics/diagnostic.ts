import { inWords, type Saying } from '../messages/message.js';
import { render } from './render.js';

/** The kind of a diagnostic. A code keeps its meaning for good; later releases may add codes. */
export type DiagnosticCode =
  | 'unreadable'
  | 'encoding'
  | 'limit'
  | 'loop'
  | 'syntax'
  | 'suspicious'
  | 'duplicate'
  | 'unknown-format'
  | 'unknown-key'
  | 'unknown-option'
  | 'unknown-command'
  | 'unexpected-argument'
  | 'not-configurable'
  | 'missing-value'
  | 'invalid-value'
  | 'unset-variable'
  | 'required'
  | 'conflict'
  | 'rule'
  | 'deprecated'
  | 'unwritable'
  | 'secret'
  | 'invalid-spec'
  | 'usage'
  | 'failed';

/** The line a diagnostic points into: cut to length, with secrets masked and controls escaped. */
export interface Frame {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

/** One mistake or warning. `file`, `line` and `column` are absent for a command line or a variable. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly file?: string;
  /** Counts from 1. */
  readonly line?: number;
  /** Counts characters from 1. */
  readonly column?: number;
  readonly frame?: Frame;
  /** Related places, such as the includes and aliases that led here. */
  readonly notes: readonly string[];
}

/** Thrown where a function has no other way to report. Its message is the rendered diagnostics. */
export class ArgvcError extends Error {
  override readonly name = 'ArgvcError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(render(diagnostics).trimEnd());
  }
}

/** An error about no place in particular. */
export function refusal(code: DiagnosticCode, message: Saying): ArgvcError {
  return new ArgvcError([{ severity: 'error', code, message: inWords(message), notes: [] }]);
}

/** Goes by name, since a spec module may have loaded its own copy of this package. */
export function isArgvcError(error: unknown): error is ArgvcError {
  return error instanceof Error && error.name === 'ArgvcError' && 'diagnostics' in error;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
