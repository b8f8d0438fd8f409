// The script language.
import { messagesOf } from './message.js';
import { didYouMean, quote } from './phrases.js';

export const english = {
  usageOfSet: () => 'set NAME VALUE',
  usageOfAlias: () => 'alias NAME WORD...',
  usageOfSource: ({ word }: { word: string }) => `${word} FILE`,
  describeSetWord: () => 'Give $NAME a value; set alone lists them',
  describeAliasWord: () => 'Let NAME stand for the words at the start of a command; alias alone lists them',
  describeSourceWord: () => 'Read the commands of a file',
  describeExitWord: () => 'Leave the menu',

  expectedUsage: ({ usage }: { usage: string }) => `expected ${quote(usage)}`,
  badVariableName: () => "a variable's name has only letters, digits and _",
  unsetVariable: ({ name, near }: { name: string; near?: string }) =>
    `the variable ${name} is not set${didYouMean(near)}`,
  inAlias: ({ name, place }: { name: string; place: string }) =>
    `in the alias ${quote(name)}, defined at ${place}`,
  aliasLoop: ({ name }: { name: string }) => `the alias ${quote(name)} leads back to itself`,
  tooMuchDefined: () => 'the variables and aliases hold too much text',
  noMenuToExit: () => 'there is no menu to exit; quit ends a script',
  notInMenu: ({ name, menu }: { name: string; menu: string }) =>
    `${quote(name)} is not in the menu ${quote(menu)}; exit leaves the menu`,
  endedWithStatus: ({ status }: { status: number }) => `the command ended with status ${status}`,
};

export const say = messagesOf(english);
