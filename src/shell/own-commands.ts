import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import type { OptionSpecs } from '../grammar/option-spec.js';
import type { CommandSpec } from '../grammar/spec.js';
import { quote } from '../messages/phrases.js';
import { compileProgram, type Program } from '../parse/program.js';
import type { Definition } from './definition.js';
import { helpOn, overview, SHELL_GROUP, searchHelp, shellWords } from './help.js';
import { menuPath } from './menus.js';
import type { SessionState } from './scope.js';
import { type Access, FULL_ACCESS } from './spec.js';
import { storeCommands } from './stores/commands.js';
import { say } from './terminal.js';

function generalCommands(scope: () => SessionState): Record<string, CommandSpec> {
  return {
    help: {
      description: 'List the commands, explain one, or search them with -s',
      group: SHELL_GROUP,
      options: {
        command: { names: 'command', list: true, description: 'The command to explain' },
        search: {
          names: '-s,--search',
          excludes: ['command'],
          description: 'List the commands that mention this',
        },
      },
      async run({ values: { command, search }, host, session }) {
        const names = command as string[];
        if (typeof search === 'string') await session?.page(searchHelp(scope(), search, host));
        else await session?.page(names.length > 0 ? helpOn(scope(), names, host) : overview(scope(), host));
      },
    },
    pwm: {
      description: 'Print the working menu',
      group: SHELL_GROUP,
      run({ host }) {
        const path = menuPath(scope().menus.at(-1));
        say(host, path);
        return path;
      },
    },
  };
}

/**
 * The shell's commands. They are a program of their own, so that they work in every menu, and neither
 * need the app's required options nor set off its handlers.
 */
export function ownProgram(
  { program, spec }: Definition,
  access: Access,
  scope: () => SessionState,
): Program {
  const commands = { ...storeCommands({ program, spec }, access), ...generalCommands(scope) };
  const { labels, width } = program.root.spec.help ?? {};
  return compileProgram({ name: program.app.name, maxCommands: 1, help: { labels, width }, commands });
}

/** The app with the store commands among its own, for a manual or for checking a script. */
export function joinedProgram({ program, spec }: Definition): Program {
  if (!spec.stores?.length) return program;
  const typedOnly = (options: OptionSpecs = {}): OptionSpecs =>
    Object.fromEntries(
      Object.entries(options).map(([key, option]) => [
        key,
        { required: false, ...option, env: false, configurable: false },
      ]),
    );
  const added = Object.entries(storeCommands({ program, spec }, FULL_ACCESS))
    .filter(([name]) => !program.root.commandNames.get(name))
    .map(([name, command]) => {
      const groups = command.groups?.map((group) => ({ ...group, options: typedOnly(group.options) }));
      return [name, { ...command, options: typedOnly(command.options), groups }];
    });
  const commands = { ...program.root.spec.commands, ...Object.fromEntries(added) };
  return compileProgram({ ...program.app, commands });
}

/** The app's parser knows only the app's commands, so a misspelt one of the shell's is pointed out here. */
export function withShellHint(diagnostic: Diagnostic, scope: SessionState): Diagnostic {
  const { code, message, frame } = diagnostic;
  if (code !== 'unknown-command' || !frame || !/(?:^|;)\s*$/.test(frame.before) || message.endsWith('?'))
    return diagnostic;
  const near = nearest(
    frame.marked,
    shellWords(scope).map(({ name }) => name),
  );
  const note = near === undefined ? 'help lists all the commands' : `did you mean ${quote(near)}?`;
  return { ...diagnostic, notes: [...diagnostic.notes, note] };
}
