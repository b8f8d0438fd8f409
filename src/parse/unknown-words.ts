import type { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import { nearest } from '../diagnostics/suggest.js';
import { hasConfigCommand } from '../grammar/config-command.js';
import { type Command, isShown, type Name } from '../grammar/model.js';
import type { Word } from '../input/words.js';
import { say } from '../messages/parse.js';
import type { Context } from './context.js';
import { fallback, takesCommand } from './lookup.js';
import type { BoundRun } from './run.js';

const MOST_COMMANDS_SHOWN = 8;

/** The names of a command's subcommands, if they are few enough for a message to list. */
export function commandsToOffer({ commands }: Command): string[] {
  const names: string[] = [];
  for (const child of commands) if (isShown(child) && names.push(child.name) > MOST_COMMANDS_SHOWN) return [];
  return names;
}

export function reportExcessCommand(sink: Sink, parent: Command, name: string, at: Span | undefined): void {
  sink.error(
    'conflict',
    say.tooManyCommands({ name, parent: parent.name, most: parent.spec.maxCommands ?? 1 }),
    at,
  );
}

function shownNames(command: Command | undefined, table: 'optionNames' | 'keywords'): [string, Name][] {
  if (!command) return [];
  return [
    ...command[table].entries().filter(([, name]) => isShown(name.option)),
    ...shownNames(fallback(command), table),
  ];
}

/** Whether a word may be compared with the app's names. A hint would give part of a secret away. */
function mayHint({ program, sink }: Context, word: Word): boolean {
  return !sink.secrets.covers(word) && sink.hints.allows(program.nameCount);
}

/** Reports an option that no command in reach has. Returns the name that was probably meant. */
export function reportUnknownOption(context: Context, run: BoundRun, word: Word): Name | undefined {
  const { sink } = context;
  const name = sink.secrets.shown(word);
  for (let child = run; child.parent; child = child.parent) {
    // It may belong to the command above, or to the one that this is chained to.
    const { children } = child.parent;
    const owners = [child.parent, ...children.slice(-2, children.at(-1) === child ? -1 : 0)];
    const meant = owners.map(({ command }) => command.optionNames.get(name)).find(Boolean);
    if (!meant) continue;
    sink.error(
      'unknown-option',
      say.optionTooLate({ name, owner: meant.option.owner.name, before: child.command.name }),
      word,
    );
    return meant;
  }
  const hints = mayHint(context, word);
  const names = new Map(hints ? shownNames(run.command, 'optionNames') : []);
  const near = nearest(name, names.keys());
  const below = (hints && near === undefined ? run.command.commands.filter(isShown) : [])
    .map(({ optionNames }) => optionNames.get(name))
    .find((found) => found && isShown(found.option));
  const message = below
    ? say.optionOfChild({ name, owner: below.option.owner.name })
    : say.unknownOption({ name, near });
  sink.error('unknown-option', message, word);
  return below ?? names.get(near ?? '');
}

/** The commands and keywords that could stand here. */
function plainWordsOf(run: BoundRun): string[] {
  const commands = (parent: BoundRun | undefined): string[] => {
    if (!parent) return [];
    const own = takesCommand(parent) ? parent.command.commandNames.entries() : [];
    return [...own.flatMap(([name, command]) => (isShown(command) ? name : [])), ...commands(parent.parent)];
  };
  const builtIn = hasConfigCommand(run.command) ? ['config'] : [];
  return [...commands(run), ...builtIn, ...shownNames(run.command, 'keywords').map(([name]) => name)];
}

/**
 * Reports a word that nothing takes. Returns true if it was meant as a command or keyword, in which
 * case the words after it cannot be judged.
 */
export function reportStray(context: Context, run: BoundRun, word: Word): boolean {
  const { sink } = context;
  const { command } = run;
  for (let parent: BoundRun | undefined = run; parent; parent = parent.parent) {
    if (takesCommand(parent) || !parent.command.commandNames.get(word.text)) continue;
    reportExcessCommand(sink, parent.command, word.text, word);
    return true;
  }
  const near = word.text !== '' && mayHint(context, word) ? nearest(word.text, plainWordsOf(run)) : undefined;
  if (takesCommand(run) && /^[^–—]/.test(word.text)) {
    const name = sink.secrets.shown(word);
    sink.error(
      'unknown-command',
      say.unknownCommand({ name, near, commands: commandsToOffer(command) }),
      word,
    );
    return true;
  }
  // A word that follows a secret is most likely the rest of it.
  const followsSecret =
    sink.secrets.arePossible &&
    command.options.some(({ secret, index, positional }) => secret && (run.typed[index] || positional));
  if (followsSecret && word.text !== '') sink.secrets.mask(word);
  const text = sink.secrets.shown(word);
  const message = /^[–—]/.test(text)
    ? say.longDash({ text })
    : say.unexpectedArgument({ text, near: followsSecret ? undefined : near });
  sink.error('unexpected-argument', message, word);
  return near !== undefined;
}
