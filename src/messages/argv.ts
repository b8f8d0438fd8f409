// Keys and values that cannot become arguments.
import { messagesOf } from './message.js';
import { didYouMean, listOf, quote } from './phrases.js';

export const english = {
  keyNamesNoOption: ({ key }: { key: string }) => `${quote(key)} cannot name an option`,
  keyNamesNoCommand: ({ key }: { key: string }) => `${quote(key)} cannot name a subcommand`,
  noSuchSection: ({ name, near, others }: { name: string; near?: string; others: readonly string[] }) =>
    `there is no section ${quote(name)}${didYouMean(near) || (others.length > 0 ? `; there is ${listOf(others, 'and')}` : '')}`,

  tableAsArgument: () => 'a table inside a list cannot be an argument',
  nulInArgument: () => 'an argument cannot hold a NUL character',
  jointInList: ({ joint }: { joint: string }) =>
    `a value holds a ${joint}, so the list cannot be joined by ${joint}s`,
  dashInSpreadList: ({ text }: { text: string }) =>
    `${quote(text)} would read as an option if the list were spread`,
  secretInList: () => 'a value would be misread in this kind of list',
  dashBeforeCommand: () =>
    'a positional that starts with - needs --, which would hide the subcommand after it',
  commandAfterList: ({ option, command }: { option: string; command: string }) =>
    `${option} would take the subcommand ${quote(command)} for a value, so -- goes between them; if the program refuses that, set one more option above the section`,

  falseGivesNothing: ({ key, negation }: { key: string; negation: string }) =>
    `${key} = false gives no argument, so the program keeps its default; --false negate writes ${negation}, and --false omit says that nothing is meant`,
  noKnownNegation: ({ key }: { key: string }) =>
    `no negation of ${quote(key)} is known, so the program keeps its default; add one to the option's names, or --false omit says that nothing is meant`,
  emptyListGivesNothing: ({ key }: { key: string }) =>
    `${key} = [] gives no argument, so the program keeps its default; "" gives it an empty value`,
  passedKeyGivesNothing: ({ key }: { key: string }) =>
    `${quote(key)} is no known option, and this value gives no argument, so the program keeps its default`,
  passedKeyIsNear: ({ key, isSection, hint }: { key: string; isSection: boolean; hint: string }) =>
    `${quote(key)} is no known ${isSection ? 'subcommand' : 'option'}, and is passed on; ${hint}`,
  tooManyRepeats: ({ most }: { most: number }) => `a flag can be given 0 to ${most} times`,

  noLineGivesResult: ({ reason }: { reason: string }) => `no command line gives this result back: ${reason}`,
};

export const say = messagesOf(english);
