import type { Secrets } from '../diagnostics/secrets.js';
import { printable } from '../diagnostics/text.js';
import { objection } from '../grammar/checks.js';
import { Invalid } from '../grammar/invalid.js';
import { type NumberQuestion, type Question, type Questions, Unanswered } from '../grammar/questions.js';
import { TYPES } from '../grammar/types.js';
import type { Wording } from '../messages/message.js';
import { say } from '../messages/terminal.js';
import { say as sayOfValues } from '../messages/values.js';
import { ChoiceList } from './choice-list.js';
import { type Aids, DROPPED, type Terminal } from './terminal.js';

/** How one kind of question is put and its answer read. */
interface Kind<T> {
  parse(text: string): T | Invalid;
  /** What stands in brackets after the message. Default: the default answer. */
  readonly hint?: string;
  readonly aids?: Aids;
  readonly list?: ChoiceList<T & string> | undefined;
}

function numberKind(
  type: 'int' | 'float',
  { min = -Infinity, max = Infinity }: NumberQuestion,
): Kind<number> {
  const bounds = { min: String(min), max: String(max) };
  const range = sayOfValues[min === -Infinity ? 'atMost' : max === Infinity ? 'atLeast' : 'between'](bounds);
  return {
    parse(text) {
      const value = TYPES[type].parse(text.trim());
      if (value instanceof Invalid) return value;
      if (!Number.isFinite(value)) return new Invalid(say.aFiniteNumber());
      return value >= min && value <= max ? value : new Invalid(range);
    },
  };
}

function confirmKind(usual: boolean | undefined, word: Wording): Kind<boolean> {
  const [yes = [], no = []] = [say.yesWords(), say.noWords()].map((each) =>
    word(each).toLowerCase().split(' '),
  );
  const shown = ([first = '']: readonly string[], isUsual: boolean): string =>
    isUsual ? first.toUpperCase() : first;
  return {
    hint: `${shown(yes, usual === true)}/${shown(no, usual === false)}`,
    parse(text) {
      const answer = text.trim().toLowerCase();
      return yes.includes(answer) || (no.includes(answer) ? false : new Invalid(say.yesOrNo()));
    },
  };
}

function choiceKind<T extends string>(choices: readonly T[], usual?: T, terminal?: Terminal): Kind<T> {
  if (choices.length === 0) throw new Error('a choice needs something to choose from');
  const place = usual === undefined ? 0 : choices.indexOf(usual);
  const list =
    terminal && new ChoiceList(choices, terminal.screen, terminal.readKey && place >= 0 ? place : undefined);
  return {
    list,
    aids: {
      complete: (text) => [choices.filter((choice) => choice.startsWith(text)), text],
      step: (by, rowsDown) => list?.step(by, rowsDown) ?? '',
    },
    parse: (text) =>
      choices.find((choice) => choice === text || choice === text.trim()) ??
      choices[Number(text) - 1] ??
      new Invalid(sayOfValues.oneOf({ choices, hasMore: false })),
  };
}

/** @param secrets Is told the passwords that are given. */
export function questionsOn(terminal: Terminal | undefined, secrets: Secrets, word: Wording): Questions {
  const put = async <T>(on: Terminal, message: string, question: Question<T>, kind: Kind<T>): Promise<T> => {
    const { hint = String(question.default ?? ''), list, aids } = kind;
    const prompt = word(say.question({ message, hint: printable(hint) }));
    if (list) on.endLine();
    list?.print();
    for (;;) {
      const typed = await on.readLine(prompt, aids);
      if (typeof typed !== 'string')
        throw new Unanswered(word(say.unanswered({ question: message })), typed === DROPPED);
      const lit = typed === '' ? list?.lit : undefined;
      if (typed === '' && question.default !== undefined && (lit ?? question.default) === question.default)
        return question.default;
      const answer = lit ?? kind.parse(typed);
      const reason =
        answer instanceof Invalid
          ? answer.describe(typed)
          : question.check && (await objection(question.check, answer));
      if (reason === undefined) return answer as T;
      const complaint = printable(word(reason || say.refusedAnswer()));
      on.screen.write(`${complaint}\n`);
      for (const line of [prompt + typed, complaint]) list?.passed(line);
    }
  };
  // There is one keyboard, so questions that are asked together are put in turn.
  let turn: Promise<unknown> = Promise.resolve();
  const ask = async <T>(message: string, question: Question<T>, kind: Kind<T>): Promise<T> => {
    if (terminal) {
      const answer = turn.then(() => put(terminal, message, question, kind));
      turn = answer.catch(() => undefined);
      return answer;
    }
    if (question.default !== undefined) return question.default;
    throw new Error(word(say.noTerminal({ question: message })));
  };
  return {
    text: (message, question = {}) => ask(message, question, TYPES.string),
    async password(message, question = {}) {
      const answer = await ask(message, question, { parse: String, hint: '', aids: { hidden: true } });
      secrets.maskText(answer);
      return answer;
    },
    integer: (message, question = {}) => ask(message, question, numberKind('int', question)),
    float: (message, question = {}) => ask(message, question, numberKind('float', question)),
    confirm: (message, question = {}) => ask(message, question, confirmKind(question.default, word)),
    choice: async (message, choices, question = {}) =>
      ask(message, question, choiceKind(choices, question.default, terminal)),
  };
}
