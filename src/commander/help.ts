// What `withConfig` adds to the help that commander writes.
import type { Command, Help, Option } from 'commander';
import { searchOf } from '../app/answer.js';
import { languageOf } from '../grammar/language.js';
import { filesNote } from '../help/page.js';
import { descriptionOf, worded } from '../help/wording.js';
import { createHost } from '../host/host.js';
import { say } from '../messages/edit.js';
import { loaderFor, Parser } from '../parse/parser.js';
import { methodsOf, nameOf } from './internals.js';
import { patch } from './restore.js';
import { flagsProgram } from './settings.js';
import type { CommanderConfig } from './types.js';

/** Commander's own descriptions start in lower case. */
const inCommanderCase = (text: string): string => text.replace(/^./, (first) => first.toLowerCase());

/** Our flags and our command, as options and a command that serve only to be listed. */
function entriesOf(root: Command, config: CommanderConfig): { options: Option[]; commands: Command[] } {
  const ours = flagsProgram(root, config).root;
  const language = languageOf(createHost());
  const Plain = methodsOf(root).constructor as typeof Command;
  const options = ours.builtIns.map((option) => {
    const { label, names, spec, implicit } = option;
    const description = inCommanderCase(descriptionOf(option, language));
    const value = implicit === undefined ? ` <${spec.valueName}>` : `[=${spec.valueName}]`;
    const flags = names.map(({ text }) => text).join(', ') + (spec.valueName ? value : '');
    const entry =
      root.createOption?.(label, description) ??
      (new Plain().option(label, description).options[0] as Option);
    return Object.assign(entry, { flags, envVar: spec.env || undefined });
  });
  if (!config.command || root.commands.some((child) => nameOf(child) === 'config'))
    return { options, commands: [] };
  const command = new Plain('config');
  command.description(inCommanderCase(worded(ours, say.describeConfigCommand(), language)));
  return { options, commands: [command] };
}

/** Has the `Help` of commander 7 and later list our entries. */
export function listFlags(root: Command, config: CommanderConfig, help: Help): Help {
  const { visibleOptions, visibleCommands } = help;
  const { options, commands } = entriesOf(root, config);
  help.visibleOptions = (command) =>
    visibleOptions.call(help, command).concat(command === root ? options : []);
  help.visibleCommands = (command) =>
    visibleCommands.call(help, command).concat(command === root ? commands : []);
  return help;
}

/** The program's help, and under it the places where files are looked for. */
export function helpWithFlags(root: Command, config: CommanderConfig, write: () => string): string {
  const { options, commands } = entriesOf(root, config);
  const lists = { options: [...root.options, ...options], commands: [...root.commands, ...commands] };
  const undo = patch(root, 'createHelp' in methodsOf(root) ? {} : lists);
  const text = write();
  undo();
  const program = flagsProgram(root, config);
  const parser = new Parser(program, loaderFor(program));
  const note = filesNote(program.root, languageOf(parser.host), searchOf(parser, program.root));
  return note && text ? `${text.replace(/\n*$/, '\n')}\n${note}\n` : text;
}
