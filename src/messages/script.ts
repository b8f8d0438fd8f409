// The script language.
import { messagesOf } from './message.js';
import { didYouMean, quote } from './phrases.js';

export const english = {
  expectedUsage: ({ usage }: { usage: string }) => `expected ${quote(usage)}`,
  badVariableName: () => "a variable's name has only letters, digits and _",
  unsetVariable: ({ name, near }: { name: string; near?: string }) =>
    `the variable ${name} is not set${didYouMean(near)}`,
  inAlias: ({ name, place }: { name: string; place: string }) =>
    `in the alias ${quote(name)}, defined at ${place}`,
  aliasLoop: ({ name }: { name: string }) => `the alias ${quote(name)} leads back to itself`,
  noMenuToExit: () => 'there is no menu to exit; quit ends a script',
  notInMenu: ({ name, menu }: { name: string; menu: string }) =>
    `${quote(name)} is not in the menu ${quote(menu)}; exit leaves the menu`,
  endedWithStatus: ({ status }: { status: number }) => `the command ended with status ${status}`,
};

export const say = messagesOf(english);
