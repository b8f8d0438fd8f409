// What only a commander program can get wrong.
import { messagesOf } from './message.js';
import { quote } from './phrases.js';

export const english = {
  beforeCommand: ({ name, owner }: { name: string; owner: string }) =>
    `${name} is an option of ${owner}; put it before the command`,
  impliesConflict: ({ name }: { name: string }) => `${name} implies options that conflict`,
  needsEarlierArgument: ({ name, earlier }: { name: string; earlier: string }) =>
    `${name} needs the argument <${earlier}>, which comes before it`,
  takenForCommand: ({ name, text }: { name: string; text: string }) =>
    `${name}: ${quote(text)} would be taken for the command of that name`,
  countRestarts: ({ name }: { name: string }) =>
    `a config file cannot hold a count that starts again at ${name}`,
};

export const say = messagesOf(english);

/** Misuse of the library. Only an author sees these, so they are not part of the catalogue. */
export const sayToAuthor = messagesOf({
  withConfigTwice: () => 'withConfig has already been called on this program',
  notTopCommand: ({ name }: { name: string }) =>
    `withConfig takes the top command, and ${name} is a subcommand`,
  nowhereToKeep: () => 'config.extras: commander has nowhere to keep unknown keys; use warn or ignore',
  badOptionFields: ({ key }: { key: string }) =>
    `options.${key}: give secret as true or false, and configurable as true, false or "trusted"; the rest is commander's to declare`,
  noSuchOption: ({ key }: { key: string }) =>
    `options.${key}: the program has no such option; a subcommand's is named as in "serve.port"`,
  tooOldToRun: () =>
    'running a line needs commander 4.1 or later, which can wait for an action; it can still be checked',
});
