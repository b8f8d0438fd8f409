// Asking a program for its help, and learning from it.
import { messagesOf } from './message.js';
import { countOf, quote } from './phrases.js';

interface Asked {
  words: readonly string[];
}

const line = (words: readonly string[]): string => quote(words.join(' '));
const OTHER_WAYS =
  'give the words that print its help, as in "argvc learn -- PROGRAM -h", or a saved text with --from';

export const english = {
  learnUsage: () => 'expected: argvc learn -- PROGRAM [WORD...], or argvc learn --from FILE',
  noSpecFormat: ({ format }: { format: string }) =>
    `a spec cannot be written as ${quote(format)}; use --to toml or --to json`,
  askingForHelp: ({ words }: Asked) => `asking: ${words.join(' ')}`,

  helpNotStarted: ({ program, reason }: { program: string; reason: string }) =>
    `cannot ask ${quote(program)} for its help: ${reason}`,
  helpProgramMissing: () => 'there is no such program',
  helpProgramBarred: () => 'permission is denied',
  helpTooSlow: ({ words, seconds }: Asked & { seconds: number }) =>
    `${line(words)} did not end within ${countOf(seconds, 'second')}, and was stopped; if it is only slow, use argvc learn --timeout`,
  helpTooLong: ({ words, mebibytes }: Asked & { mebibytes: number }) =>
    `${line(words)} printed more than ${mebibytes} MiB, and was stopped; ${OTHER_WAYS}`,
  answerIsEmpty: ({ words }: Asked) => `${line(words)} printed no help; ${OTHER_WAYS}`,
  answerIsNoHelp: ({ words, said }: Asked & { said: string }) =>
    `${line(words)} printed no help, but ${quote(said)}; ${OTHER_WAYS}`,
  fileIsNoHelp: ({ file }: { file: string }) =>
    `${quote(file)} is no help text: it has no usage line, options or commands`,
  tooManyHelps: ({ most }: { most: number }) =>
    `the program has more than ${most} subcommands; learn one at a time`,
  learningStopped: ({ command, reason }: { command: string; reason: string }) =>
    `the options of ${quote(command)} and of the subcommands after it are not learnt: ${reason}`,
};

export const say = messagesOf(english);
