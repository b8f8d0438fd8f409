import { printable } from '../../diagnostics/text.js';
import type { OptionSpecs } from '../../grammar/option-spec.js';
import type { CommandSpec } from '../../grammar/spec.js';
import type { Wording } from '../../messages/message.js';
import { say } from '../../messages/shell.js';
import { compileProgram, type Program } from '../../parse/program.js';
import { printLine } from '../../terminal/screen.js';
import { FULL_ACCESS } from '../access.js';
import type { Definition } from '../definition.js';
import { storeCommands } from '../stores/commands.js';
import { helpOn, overview, searchHelp } from './help.js';
import { menuPath } from './menus.js';
import type { SessionState } from './state.js';

const CLEAR_SCREEN = '\x1b[H\x1b[2J';

function generalCommands(state: SessionState): Record<string, CommandSpec> {
  const { word } = state;
  const group = word(say.shellCommandsLabel());
  return {
    help: {
      description: word(say.describeShellHelp()),
      group,
      options: {
        command: { names: 'command', list: true, description: word(say.describeHelpTopic()) },
        search: { names: '-s,--search', excludes: ['command'], description: word(say.describeHelpSearch()) },
      },
      async run({ values: { command, search }, session }) {
        const names = command as string[];
        if (typeof search === 'string') await session?.page(searchHelp(state, search));
        else await session?.page(names.length > 0 ? helpOn(state, names) : overview(state));
      },
    },
    pwm: {
      description: word(say.describePwm()),
      group,
      run({ host }) {
        const path = menuPath(state.menus.at(-1));
        printLine(host.stdout, path);
        return path;
      },
    },
    history: {
      description: word(say.describeHistory()),
      group,
      run({ host }) {
        const lines = state
          .history()
          .map((line, index) => `${String(index + 1).padStart(4)}  ${printable(line)}\n`);
        host.stdout.write(lines.join(''));
      },
    },
    clear: {
      description: word(say.describeClear()),
      group,
      run({ host }) {
        if (host.stdout.isTTY) host.stdout.write(CLEAR_SCREEN);
      },
    },
  };
}

/**
 * The shell's commands. They are a program of their own, so that they work in every menu, and neither
 * need the app's required options nor set off its handlers.
 */
export function ownProgram(state: SessionState): Program {
  const { program, definition, access, word } = state;
  const commands = { ...storeCommands(definition, access, word), ...generalCommands(state) };
  const { name, messages } = program.app;
  const { labels, width } = program.root.spec.help ?? {};
  return compileProgram({ name, messages, maxCommands: 1, help: { labels, width }, commands });
}

/** The app with the store commands among its own, as a manual lists them. */
export function joinedProgram(definition: Definition, word: Wording): Program {
  const { program, spec } = definition;
  if (!spec.stores?.length) return program;
  const typedOnly = (options: OptionSpecs = {}): OptionSpecs =>
    Object.fromEntries(
      Object.entries(options).map(([key, option]) => [
        key,
        { required: false, ...option, env: false, configurable: false },
      ]),
    );
  const added = Object.entries(storeCommands(definition, FULL_ACCESS, word))
    .filter(([name]) => !program.root.commandNames.get(name))
    .map(([name, command]) => {
      const groups = command.groups?.map((group) => ({ ...group, options: typedOnly(group.options) }));
      return [name, { ...command, options: typedOnly(command.options), groups }];
    });
  const commands = { ...program.root.spec.commands, ...Object.fromEntries(added) };
  return compileProgram({ ...program.app, commands });
}
