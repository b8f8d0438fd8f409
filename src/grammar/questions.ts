// What a handler can ask its user.
import type { AsyncCheck } from './option-spec.js';

/** The settings of a question whose answer is `T`. */
export interface Question<T> {
  /** The answer to an empty line, and where there is no terminal to ask on. */
  readonly default?: T | undefined;
  /** Judges an answer. One that it refuses is asked for again. */
  readonly check?: AsyncCheck<T>;
}

export interface NumberQuestion extends Question<number> {
  readonly min?: number;
  readonly max?: number;
}

/**
 * Questions for the user. Each rejects if the user presses Ctrl-C or Ctrl-D, or if there is neither a
 * terminal nor a default.
 */
export interface Questions {
  text(message: string, question?: Question<string>): Promise<string>;
  /** The answer is not shown, and is masked in later errors and in a shell's log. */
  password(message: string, question?: Question<string>): Promise<string>;
  integer(message: string, question?: NumberQuestion): Promise<number>;
  float(message: string, question?: NumberQuestion): Promise<number>;
  /** Yes or no. */
  confirm(message: string, question?: Question<boolean>): Promise<boolean>;
  /** One of a list, picked with the arrow keys or typed by its name or its number. */
  choice<const T extends string>(
    message: string,
    choices: readonly T[],
    question?: Question<NoInfer<T>>,
  ): Promise<T>;
}

/** What a question rejects with if the user drops it, or goes away. */
export class Unanswered extends Error {
  constructor(
    message: string,
    readonly isByCtrlC: boolean,
  ) {
    super(message);
  }
}
