// Binds the words that ask for something in place of a run: built-in options, and `help COMMAND`.
import { nearest } from '../diagnostics/suggest.js';
import { formatByExtension, formatNames } from '../formats/registry.js';
import { choosesFiles } from '../grammar/built-ins.js';
import { isShown, type Name, type Role } from '../grammar/model.js';
import type { Word } from '../input/words.js';
import { say } from '../messages/parse.js';
import type { Request } from './line.js';
import { findAbbreviated, findCommand, isValueWord, looksLikeOption } from './lookup.js';
import { type Cursor, nextValue } from './option-values.js';
import { hasRoom } from './positionals.js';
import { BoundRun } from './run.js';
import { reportStray } from './unknown-words.js';

/** The word after `--print-config` or `--config-template`, where it can only or best be read as the format. */
function formatWord(cursor: Cursor, name: Name): Word | undefined {
  const { context, words, index, run } = cursor;
  const word = words[index];
  if (!word || !isValueWord(run, word.text)) return undefined;
  const { formats, format } = context.program.config;
  const wanted = word.text.toLowerCase();
  const isFormat =
    [...formatNames(formats), format?.name].some((each) => each?.toLowerCase() === wanted) ||
    (!wanted.includes('.') && formatByExtension(`.${wanted}`, formats) !== undefined);
  const mayBeArgument = hasRoom(run) || (run.command.spec.extras ?? 'error') !== 'error';
  // A misspelt command is reported as one.
  if (
    !isFormat &&
    nearest(
      word.text,
      run.command.commands.filter(isShown).map(({ name }) => name),
    )
  )
    return undefined;
  if (mayBeArgument && !isFormat) return undefined;
  if (mayBeArgument)
    context.sink.warn('suspicious', say.takenAsFormat({ option: name.text, format: word.text }), word);
  // A word that is neither a format nor an argument may be a secret that lost its option.
  if (!isFormat && context.sink.secrets.arePossible) context.sink.secrets.mask(word);
  cursor.index++;
  return word;
}

/** The request of a built-in option, with its value. Gives `undefined` after reporting that it lacks one. */
export function builtInRequest(
  cursor: Cursor,
  name: Name,
  at: Word,
  joined: Word | undefined,
): Request | undefined {
  const role = name.option.role as Role;
  const { run } = cursor;
  if (choosesFiles(role) || role === 'completion') {
    const value = joined ?? nextValue(cursor, name, at);
    return value && { role, run, at, value };
  }
  const takesFormat = role === 'printConfig' || role === 'configTemplate';
  return { role, run, at, value: joined ?? (takesFormat ? formatWord(cursor, name) : undefined) };
}

/** The request of `help remote add`. Gives `undefined` after reporting a word that names no command. */
export function helpRequest(cursor: Cursor, at: Word): Request | undefined {
  let { run } = cursor;
  for (const word of cursor.words.slice(cursor.index)) {
    // As after `--help`, the rest of a command line does no harm.
    if (run.command.commands.length === 0 || looksLikeOption(run.command, word.text)) break;
    const near = findAbbreviated(run, word.text, false);
    const found = findCommand(run, word.text) ?? (near.length === 1 ? near[0] : undefined);
    if (word.text === at.text && !found) break;
    if (!found) return void reportStray(cursor.context, run, word);
    run = found.path.reduce((parent, command) => new BoundRun(command, parent, word), found.parent);
  }
  return { role: 'help', run, at, value: undefined };
}
