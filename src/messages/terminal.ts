// Questions, the pager and Ctrl-C.
import { messagesOf } from './message.js';
import { quote } from './phrases.js';

export const english = {
  /** `hint` is what an empty line would answer, and may be empty. */
  question: ({ message, hint }: { message: string; hint: string }) =>
    `${message}${hint && ` [${hint}]`}${/[?:]$/.test(message) ? '' : ':'} `,
  /** The answers that mean yes, with spaces between. The first is the one that a question shows. */
  yesWords: () => 'y yes',
  /** The same for no. */
  noWords: () => 'n no',
  yesOrNo: () => 'yes or no',
  aFiniteNumber: () => 'a finite number',
  refusedAnswer: () => 'that answer is refused',
  unanswered: ({ question }: { question: string }) => `the question ${quote(question)} was not answered`,
  noTerminal: ({ question }: { question: string }) =>
    `there is no terminal to ask ${quote(question)} on, and the question has no default`,

  interrupted: () => 'interrupted',
  pagerKeys: () => '-- more: Space for a page, Enter for a line, b to go back, q to stop --',
  lineTooLong: ({ most }: { most: number }) => `a line is longer than ${most} characters`,
};

export const say = messagesOf(english);
