// Help's own words, in the user's language.
import type { HelpLabel } from '../grammar/help-spec.js';
import { localize, wordingsIn } from '../grammar/language.js';
import type { Command, Option, Role } from '../grammar/model.js';
import { say } from '../messages/help.js';
import { inWords, type Message } from '../messages/message.js';

const BUILT_IN_DESCRIPTIONS: Readonly<Record<Role, () => Message>> = {
  help: say.describeHelp,
  helpAll: say.describeHelpAll,
  version: say.describeVersion,
  completion: say.describeCompletion,
  config: say.describeConfig,
  noConfig: say.describeNoConfig,
  profile: say.describeProfile,
  printConfig: say.describePrintConfig,
  configTemplate: say.describeConfigTemplate,
  explainConfig: say.describeExplainConfig,
};

/** A message in the words that a command's app has for this language. */
export function worded({ app }: Command, message: Message, language: string): string {
  return inWords(message, wordingsIn(app.messages, language));
}

export function labelOf(command: Command, label: HelpLabel, language: string): string {
  const own = command.spec.help?.labels?.[label];
  return own === undefined ? worded(command, say[`${label}Label`](), language) : localize(own, language);
}

export function placeholderOf(command: Command, name: string, language: string): string {
  return worded(command, say.placeholder({ name }), language);
}

/** What the author says of an option, or what the catalogue says of a built-in one. */
export function descriptionOf({ owner, role, spec }: Option, language: string): string {
  return role ? worded(owner, BUILT_IN_DESCRIPTIONS[role](), language) : localize(spec.description, language);
}
