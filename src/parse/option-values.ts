import type { Span } from '../diagnostics/source.js';
import type { Name, Option } from '../grammar/model.js';
import { isComplexPair } from '../grammar/numbers.js';
import { TYPES } from '../grammar/types.js';
import { type Word, wordAt } from '../input/words.js';
import { countOf } from '../messages/phrases.js';
import type { Context } from './context.js';
import { isValueWord } from './lookup.js';
import type { Run, Use } from './run.js';
import { accepts } from './word-value.js';

/** A place in a command line that is being bound. */
export interface Cursor {
  readonly context: Context;
  readonly words: readonly Word[];
  /** The run whose words these are. */
  readonly run: Run;
  index: number;
}

/** Takes the next word, whatever it looks like, or reports that there is none. */
export function nextValue(cursor: Cursor, name: Name, at: Span): Word | undefined {
  if (cursor.index < cursor.words.length) return cursor.words[cursor.index++];
  const { length } = name.option.members;
  cursor.context.sink.error(
    'missing-value',
    `${name.text} needs ${length > 1 ? countOf(length, 'value') : 'a value'}`,
    at,
  );
  return undefined;
}

/**
 * Adds to a use the words after its name: those it must have, then those it may have. `--tag=a` is
 * joined, and takes only what completes that one value. False if the line ends too soon.
 */
export function takeValues(cursor: Cursor, owner: Run, use: Use, isJoined: boolean): boolean {
  const { words } = use;
  const { option } = use.name;
  const isOptional =
    option.implicit !== undefined || (option.list !== undefined && option.spec.minItems === 0);
  if ((isJoined || !isOptional) && !takeItem(cursor, use, isJoined)) return false;
  if (isJoined || (!option.isGreedy && !isOptional)) return true;
  const keeps = words.length;
  const room = option.isGreedy ? roomLeft(owner, option) : 1;
  while (words.length < room && offers(cursor, option, words.length)) {
    if (!takeItem(cursor, use, false)) return false;
  }
  if (words.length > keeps) owner.lender = { use, keeps, after: owner.operands.length };
  return true;
}

/** How many words a list can take at this use. A nested list's limit counts rows, not words. */
function roomLeft(owner: Run, option: Option): number {
  if (option.maxItems === Infinity || option.list === 'nested') return Infinity;
  const earlier = owner.uses[option.index] ?? [];
  return earlier.reduce((room, use) => room - use.words.length, option.maxItems * option.members.length);
}

/** Whether the next word is one more value for an option that could do without it. */
function offers({ context, words, index, run }: Cursor, option: Option, place: number): boolean {
  const word = words[index];
  if (!word || !isValueWord(run, word.text)) return false;
  const isMark = word.text === '%%' || word.text === '{}';
  return !option.owner.spec.validateOptionArguments || isMark || accepts(context, option, word, place);
}

/** Takes one value, or all the members of one tuple. */
function takeItem(cursor: Cursor, { name, at, words }: Use, hasFirst: boolean): boolean {
  const { members, splitAt, list } = name.option;
  let word = hasFirst ? words[0] : nextValue(cursor, name, at);
  if (!word) return false;
  if (!hasFirst) words.push(word);
  if (members.length === 1) {
    if (members[0]?.type === TYPES.complex && !hasFirst) joinImaginary(cursor, words, word);
    return true;
  }
  if (words.length === 1 ? list && word.text === '{}' : list === 'nested' && word.text === '%%') return true;
  for (let count = 0; word; ) {
    count += splitAt ? word.text.split(splitAt).length : 1;
    if (count % members.length === 0) return true;
    word = nextValue(cursor, name, at);
    if (word) words.push(word);
  }
  return false;
}

function joinImaginary(cursor: Cursor, words: Word[], real: Word): void {
  const imaginary = cursor.words[cursor.index];
  if (!imaginary || !isComplexPair(real.text, imaginary.text)) return;
  words[words.length - 1] = wordAt(real, `${real.text} ${imaginary.text}`);
  cursor.index++;
}
