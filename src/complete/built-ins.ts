// What is offered for the parts of a program that argvc adds: its options, `help` and `config`.
import { formatNames } from '../formats/registry.js';
import { hasConfigCommand } from '../grammar/config-command.js';
import { isShown, type Member, type Option, shownCommands } from '../grammar/model.js';
import { helpCommandOf } from '../grammar/style.js';
import type { Host } from '../host/host.js';
import { typedWords } from '../input/words.js';
import { say as sayOfEdits } from '../messages/edit.js';
import { say } from '../messages/help.js';
import type { Message } from '../messages/message.js';
import { bindWords } from '../parse/bind-words.js';
import { plainKeys } from '../parse/keys.js';
import { loaderFor, Parser } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import { type Refine, withChoices } from './candidates.js';
import type { Expectation } from './expectation.js';

/** The built-in commands that may come next, each with its description. */
export function builtInCommands({
  command,
  commands: own,
  builtIns,
  isHelpTopic,
}: Expectation): [string, Message][] {
  const commands: [string, Message][] = [];
  const help = isHelpTopic ? undefined : helpCommandOf(own[0]?.parent ?? command);
  if (hasConfigCommand(command) && (builtIns || isHelpTopic))
    commands.push(['config', sayOfEdits.describeConfigCommand()]);
  if (help && own.length > 0) commands.push([help, say.describeHelpCommand()]);
  return commands;
}

/** The profiles of the files that some words would read. */
function profilesOf(program: Program, host: Host, words: readonly string[]): string[] {
  const parser = new Parser(program, loaderFor(program, { ...host, readStdin: () => '' }), { dry: true });
  return parser.configsOf(bindWords(parser, typedWords(words))).profiles.names;
}

/** Gives choices to the built-in options whose values are not fixed. */
export function builtInValues(program: Program, host: Host, words: readonly string[]): Refine {
  return (awaited) => {
    const { role } = awaited.option;
    const choices = role ? undefined : program.driver?.choicesOf(awaited.option);
    if (choices) return withChoices(awaited, choices);
    if (role === 'profile') return withChoices(awaited, profilesOf(program, host, words));
    const takesFormat = role === 'printConfig' || role === 'configTemplate';
    return takesFormat ? withChoices(awaited, formatNames(program.config.formats)) : awaited;
  };
}

function settingsOf({ root }: Program): Map<string, Option> {
  const options = shownCommands(root).flatMap(({ options }) => options.filter(isShown));
  return new Map(
    options.flatMap((option) => {
      const [key] = option.spec.configurable === false ? [] : plainKeys(option);
      return key === undefined ? [] : [[[...option.owner.path, key].join('.'), option]];
    }),
  );
}

/** For the `config` command of an app: its key is one of the app's, and its value is what that option takes. */
export function settingValues(app: Program, host: Host, words: readonly string[]): Refine {
  const settings = settingsOf(app);
  return (awaited) => {
    const { key } = awaited.option;
    if (key === 'key') return withChoices(awaited, [...settings.keys()]);
    if (key === 'profile') return withChoices(awaited, profilesOf(app, host, words));
    const named =
      key === 'value' ? words.slice(words.indexOf('set') + 1).find((word) => settings.has(word)) : undefined;
    const option = named === undefined ? undefined : settings.get(named);
    return option ? { option, member: option.members[0] as Member } : awaited;
  };
}
