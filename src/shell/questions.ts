import { printable } from '../diagnostics/text.js';
import { objection } from '../grammar/checks.js';
import { Invalid } from '../grammar/invalid.js';
import type { Check } from '../grammar/option-spec.js';

import { TYPES } from '../grammar/types.js';
import { inWords } from '../messages/message.js';
import { listOf, quote } from '../messages/phrases.js';
import type { Aids, Terminal } from './terminal.js';

/** The settings of a question whose answer is `T`. */
export interface Question<T> {
  /** The answer to an empty line, and where there is no terminal to ask on. */
  readonly default?: T;
  /** Judges an answer. One that it refuses is asked for again. */
  readonly check?: Check<T>;
}

interface NumberQuestion extends Question<number> {
  readonly min?: number;
  readonly max?: number;
}

/**
 * Questions for the session's user. Each rejects if the user presses Ctrl-C or Ctrl-D, or if there is
 * neither a terminal nor a default.
 */
export interface Questions {
  text(message: string, question?: Question<string>): Promise<string>;
  /** The answer is not shown, and is masked in later errors and in the log. */
  password(message: string, question?: Question<string>): Promise<string>;
  integer(message: string, question?: NumberQuestion): Promise<number>;
  float(message: string, question?: NumberQuestion): Promise<number>;
  /** Yes or no. */
  confirm(message: string, question?: Question<boolean>): Promise<boolean>;
  /** One of a list, by its name or its number. */
  choice<const T extends string>(
    message: string,
    choices: readonly T[],
    question?: Question<NoInfer<T>>,
  ): Promise<T>;
}

/** The user dropped a question, or went away. */
export class Unanswered extends Error {}

/** How one kind of question is put and its answer read. */
interface Kind<T> {
  parse(text: string): T | Invalid;
  /** What stands in brackets after the message. Default: the default answer. */
  readonly hint?: string;
  readonly preamble?: string;
  readonly aids?: Aids;
}

async function put<T>(terminal: Terminal, message: string, question: Question<T>, kind: Kind<T>): Promise<T> {
  const { hint = String(question.default ?? ''), preamble, aids } = kind;
  const prompt = `${message}${hint && ` [${printable(hint)}]`}${/[?:]$/.test(message) ? '' : ':'} `;
  if (preamble) terminal.screen.write(preamble);
  for (;;) {
    const typed = await terminal.readLine(prompt, aids);
    if (typeof typed !== 'string') throw new Unanswered(`the question ${quote(message)} was not answered`);
    if (typed === '' && question.default !== undefined) return question.default;
    const answer = kind.parse(typed);
    const reason =
      answer instanceof Invalid
        ? inWords(answer.describe(typed))
        : question.check && (await objection(question.check, answer));
    if (reason === undefined) return answer as T;
    terminal.screen.write(`${printable(reason || 'that answer is refused')}\n`);
  }
}

function numberKind(
  type: 'int' | 'float',
  { min = -Infinity, max = Infinity }: NumberQuestion,
): Kind<number> {
  const range =
    min === -Infinity ? `at most ${max}` : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  return {
    parse(text) {
      const value = TYPES[type].parse(text.trim());
      if (value instanceof Invalid) return value;
      if (!Number.isFinite(value)) return new Invalid('a finite number');
      return value >= min && value <= max ? value : new Invalid(range);
    },
  };
}

function confirmKind(usual: boolean | undefined): Kind<boolean> {
  return {
    hint: usual === undefined ? 'y/n' : usual ? 'Y/n' : 'y/N',
    parse: (text) => (/^\s*(?:y|yes|n|no)\s*$/i.test(text) ? /y/i.test(text) : new Invalid('yes or no')),
  };
}

function choiceKind<T extends string>(choices: readonly T[]): Kind<T> {
  if (choices.length === 0) throw new Error('a choice needs something to choose from');
  return {
    preamble: choices.map((choice, index) => `  ${index + 1}) ${printable(choice)}\n`).join(''),
    aids: { complete: (text) => [choices.filter((choice) => choice.startsWith(text)), text] },
    parse: (text) =>
      choices.find((choice) => choice === text.trim()) ??
      choices[Number(text) - 1] ??
      new Invalid(listOf(choices)),
  };
}

/** @param secrets Gathers the passwords that are given. */
export function questionsOn(terminal: Terminal | undefined, secrets: Set<string>): Questions {
  // There is one keyboard, so questions that are asked together are put in turn.
  let turn: Promise<unknown> = Promise.resolve();
  const ask = async <T>(message: string, question: Question<T>, kind: Kind<T>): Promise<T> => {
    if (terminal) {
      const answer = turn.then(() => put(terminal, message, question, kind));
      turn = answer.catch(() => undefined);
      return answer;
    }
    if (question.default !== undefined) return question.default;
    throw new Error(`there is no terminal to ask ${quote(message)} on, and the question has no default`);
  };
  const asSecret = (text: string): string => {
    if (text !== '') secrets.add(text);
    return text;
  };
  return {
    text: (message, question = {}) => ask(message, question, TYPES.string),
    password: (message, question = {}) =>
      ask(message, question, { parse: String, hint: '', aids: { hidden: true } }).then(asSecret),
    integer: (message, question = {}) => ask(message, question, numberKind('int', question)),
    float: (message, question = {}) => ask(message, question, numberKind('float', question)),
    confirm: (message, question = {}) => ask(message, question, confirmKind(question.default)),
    choice: async (message, choices, question = {}) => ask(message, question, choiceKind(choices)),
  };
}
