import type { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import { nearest } from '../diagnostics/suggest.js';
import type { Command, Name } from '../grammar/model.js';
import type { Word } from '../input/words.js';
import { didYouMean, listOf, MASK, quote } from '../messages/phrases.js';
import { fallback, takesCommand } from './lookup.js';
import type { Run } from './run.js';

const MOST_COMMANDS_SHOWN = 8;

/** `; the commands are a, b and c`, if they are few enough to list. */
export function commandsHint(command: Command): string {
  const names = command.commands.filter(({ spec }) => !spec.hidden).map(({ name }) => name);
  return names.length > 0 && names.length <= MOST_COMMANDS_SHOWN ? `; use ${listOf(names)}` : '';
}

export function reportExcessCommand(sink: Sink, parent: Command, name: string, at: Span | undefined): void {
  const message = `${quote(name)} is one command too many: ${parent.name} takes at most ${parent.spec.maxCommands}`;
  sink.error('conflict', message, at);
}

function visibleNames(command: Command | undefined, table: 'optionNames' | 'keywords'): [string, Name][] {
  if (!command) return [];
  return [
    ...command[table].entries().filter(([, name]) => !name.option.spec.hidden),
    ...visibleNames(fallback(command), table),
  ];
}

/** Reports an option that no command in reach has. Returns the name that was probably meant. */
export function reportUnknownOption(sink: Sink, run: Run, word: Word): Name | undefined {
  const { text } = word;
  for (let child = run; child.parent; child = child.parent) {
    const above = child.parent.command.optionNames.get(text);
    if (!above) continue;
    sink.error(
      'unknown-option',
      `${text} is an option of ${child.parent.command.name}; put it before ${quote(child.command.name)}`,
      word,
    );
    return above;
  }
  const names = new Map(visibleNames(run.command, 'optionNames'));
  const near = nearest(text, names.keys());
  const below =
    near === undefined
      ? run.command.commands.find((child) => !child.spec.hidden && child.optionNames.get(text))
      : undefined;
  sink.error(
    'unknown-option',
    `unknown option ${quote(text)}${below ? `; it is an option of the command ${quote(below.name)}` : didYouMean(near)}`,
    word,
  );
  return below?.optionNames.get(text) ?? names.get(near ?? '');
}

/**
 * Reports a word that nothing takes. Returns true if it was meant as a command or keyword, in which
 * case the words after it cannot be judged.
 */
export function reportStray(sink: Sink, run: Run, word: Word): boolean {
  const { command } = run;
  const { text } = word;
  if (text === '') {
    sink.error('unexpected-argument', 'unexpected empty argument', word);
    return false;
  }
  const commands: string[] = [];
  for (let parent: Run | undefined = run; parent; parent = parent.parent) {
    const names = parent.command.commandNames.entries().filter(([, { spec }]) => !spec.hidden);
    if (takesCommand(parent)) commands.push(...names.map(([name]) => name));
    else if (parent.command.commandNames.get(text)) {
      reportExcessCommand(sink, parent.command, text, word);
      return true;
    }
  }
  const near = nearest(text, [...commands, ...visibleNames(command, 'keywords').map(([name]) => name)]);
  if (takesCommand(run) && !/^[–—]/.test(text)) {
    sink.error(
      'unknown-command',
      `unknown command ${quote(text)}${didYouMean(near) || commandsHint(command)}`,
      word,
    );
    return true;
  }
  // A word that follows a secret is most likely the rest of it.
  const isSecret = command.options.some(
    (option) => option.secret && (run.uses[option.index] || option.positional),
  );
  if (isSecret) sink.veil(word);
  const hint = /^[–—]/.test(text)
    ? '; that is a long dash, and an option starts with - or --'
    : didYouMean(near);
  sink.error('unexpected-argument', `unexpected argument ${isSecret ? MASK : quote(text) + hint}`, word);
  return near !== undefined;
}
