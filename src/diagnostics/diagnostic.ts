import { inWords, type Saying } from '../messages/message.js';
import { render } from './render.js';
import { printable } from './text.js';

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
  | 'unknown-profile'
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

/** A stretch of a file. Lines and columns count from 1, and columns count characters. */
export interface FileRange {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** The column after the last character. */
  readonly endColumn: number;
}

/** One mistake or warning. It has no range if it is about a command line or a variable. */
export interface Diagnostic extends Partial<FileRange> {
  readonly severity: 'error' | 'warning';
  readonly code: DiagnosticCode;
  readonly message: string;

  readonly frame?: Frame;
  /** More to know, such as the includes and aliases that led here. */
  readonly notes: readonly string[];
  /** The notes that are about another place, each with that place. */
  readonly related?: readonly (FileRange & { readonly message: string })[];
}

/** Thrown where a function has no other way to report. Its message is the rendered diagnostics. */
export class ArgvcError extends Error {
  override readonly name = 'ArgvcError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(render(diagnostics).trimEnd());
  }
}

/** An error about no place in particular. A sink that adopts it can still place it and word it. */
export class Refusal extends ArgvcError {
  constructor(
    code: DiagnosticCode,
    readonly saying: Saying,
  ) {
    super([{ severity: 'error', code, message: printable(inWords(saying)), notes: [] }]);
  }
}

export function refusal(code: DiagnosticCode, message: Saying): ArgvcError {
  return new Refusal(code, message);
}

/** Goes by name, since a spec module may have loaded its own copy of this package. */
export function isArgvcError(error: unknown): error is ArgvcError {
  return error instanceof Error && error.name === 'ArgvcError' && 'diagnostics' in error;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What an error says, in a form that a catalogue can still word if it is one of ours. */
export function sayingOf(error: unknown): Saying {
  return error instanceof Refusal ? error.saying : messageOf(error);
}
