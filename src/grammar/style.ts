// What `style: "git"` means. Each of its habits is the default of a field, which a spec can still set.
import type { Command } from './model.js';
import type { AppFields, CommandSpec } from './spec.js';

const GIT: CommandSpec = {
  maxCommands: 1,
  fallthrough: true,
  optionDefaults: { greedy: false },
  help: { command: 'help' },
};

/** The fields that an app inherits from its style, as a subcommand does from its parent. */
export function styleFields({ style }: AppFields): CommandSpec {
  return style === 'git' ? GIT : {};
}

/** In the git style, a command that has subcommands and nothing to do by itself needs one of them. */
export function fewestCommands({ app, spec, commands, positionals }: Command): number | undefined {
  const isIdle = !spec.run && positionals.length === 0;
  const needsOne = app.style === 'git' && isIdle && commands.length > 0 && spec.maxCommands !== 0;
  return spec.minCommands ?? (needsOne ? 1 : undefined);
}

/** The word that asks for the help of a command's subcommands, as in `help prune`, if it has one. */
export function helpCommandOf({ spec, commands, commandNames }: Command): string | undefined {
  const word = spec.help?.command;
  return word && commands.length > 0 && !commandNames.get(word) ? word : undefined;
}
