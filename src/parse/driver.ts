import type { Command, Option, Role } from '../grammar/model.js';
import type { Type } from '../grammar/types.js';
import type { Word } from '../input/words.js';
import type { Context } from './context.js';
import type { FileValues } from './file-values.js';
import type { BoundLine, ReportsMissing } from './line.js';
import type { ResolvedRun } from './run.js';
import type { Use } from './use.js';

/** The type of an option whose parser a driver cannot see. */
export interface HiddenType extends Type {
  /** Whether each use adds to the value, as a trial with this text shows. */
  collects(text: string): boolean;
}

/**
 * The rules of a program that another library parses. They replace ours for words, variables and
 * values, while files, scripts and writers work on the same lines as ever.
 */
export interface Driver {
  /** Whether a command may yet get options, so that no key of its section can be called unknown. */
  isUnfinished(command: Command): boolean;
  bind(context: Context, words: readonly Word[]): BoundLine;
  /** Layers, converts and checks a bound line. */
  resolve(
    context: Context,
    line: BoundLine,
    files: readonly FileValues[],
    reportsMissing: ReportsMissing,
  ): ResolvedRun;
  /** The words that repeat some uses of an option, and whether they would take one more. */
  optionWords(option: Option, uses: readonly Use[]): { words: string[]; isOpen: boolean };
  /** What may be typed at a command, beyond what its grammar says. */
  syntaxOf(command: Command): { readonly sharesOptions: boolean; readonly takesExtras: boolean };
  /** The choices of an option, even where the grammar cannot hold them. */
  choicesOf(option: Option): readonly string[] | undefined;
  /** The program's own text for a built-in option, if it has one. */
  answer(role: Role, command: Command): string | undefined;
}
