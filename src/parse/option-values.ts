import type { Span } from '../diagnostics/source.js';
import type { Name, Option } from '../grammar/model.js';
import { isComplexPair } from '../grammar/numbers.js';
import { TYPES } from '../grammar/types.js';
import { sliceWord, type Word, wordAt } from '../input/words.js';
import { say } from '../messages/parse.js';
import type { Context } from './context.js';
import { isValueWord, secretValueStart } from './lookup.js';
import type { BoundRun } from './run.js';
import type { Use } from './use.js';
import { accepts } from './word-value.js';

/** A place in a command line that is being bound. */
export interface Cursor {
  readonly context: Context;
  readonly words: readonly Word[];
  /** The run whose words these are. */
  readonly run: BoundRun;
  index: number;
}

/** Masks a secret whose option is taken for a plain value, as in `--port --token=x` or `-- --token x`. */
export function maskIfSecretOption({ program, sink }: Context, words: readonly Word[], index: number): void {
  const word = words[index] as Word;
  const start = sink.secrets.arePossible ? secretValueStart(program.root, word.text) : undefined;
  const secret = start === word.text.length ? words[index + 1] : start && sliceWord(word, start);
  if (secret) sink.secrets.mask(secret);
}

/** Takes the next word, whatever it looks like, or reports that there is none. */
export function nextValue(cursor: Cursor, name: Name, at: Span): Word | undefined {
  const { context, words } = cursor;
  if (cursor.index === words.length)
    context.sink.error(
      'missing-value',
      say.needsValue({ name: name.text, count: name.option.members.length }),
      at,
    );
  else {
    maskIfSecretOption(context, words, cursor.index);
    return words[cursor.index++];
  }
  return undefined;
}

/**
 * Adds to a use the words after its name: those it must have, then those it may have. `--tag=a` is
 * joined, and takes only what completes that one value. False if the line ends too soon.
 */
export function takeValues(cursor: Cursor, owner: BoundRun, use: Use, isJoined: boolean): boolean {
  const { words } = use;
  const { option } = use.name;
  const isOptional =
    option.implicit !== undefined || (option.list !== undefined && option.spec.minItems === 0);
  if ((isJoined || !isOptional) && !takeItem(cursor, use, isJoined)) return false;
  if (isJoined || (!option.isGreedy && !isOptional)) return true;
  const needed = words.length;
  const room = option.isGreedy ? roomLeft(owner, option) : 1;
  while (words.length < room && offers(cursor, option, words.length)) {
    if (!takeItem(cursor, use, false)) return false;
  }
  if (words.length > needed) owner.greedyUse = { use, needed, operandsBefore: owner.operands.length };
  return true;
}

/** How many words a list can take at this use. A nested list's limit counts rows, not words. */
function roomLeft(owner: BoundRun, option: Option): number {
  if (option.maxItems === Infinity || option.list === 'nested') return Infinity;
  const earlier = owner.typed[option.index] ?? [];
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
