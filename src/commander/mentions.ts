import type { Option } from 'commander';
import type { Sink } from '../diagnostics/sink.js';
import { Invalid } from '../grammar/invalid.js';
import { TYPES } from '../grammar/types.js';
import type { Word } from '../input/words.js';
import { say } from '../messages/values.js';
import type { Use } from '../parse/use.js';

import type { Slot } from './slots.js';
import { flagsOf, isNegation, takesValue } from './tree.js';

/** One thing that could have been typed: an option, an option and a value, or an argument. */
export interface Mention {
  readonly use: Use;
  readonly option: Option | undefined;
  readonly word: Word | undefined;
}

/** A count calls the option's parser that many times. */
const HIGHEST_COUNT = 1000;

export function isFromFile({ layer }: Use): boolean {
  return layer.kind === 'file';
}

/**
 * What some uses amount to. There are no mentions where a file says what no word can, such as
 * `false` for a flag that has no negation, or an empty list.
 */
export function mentionsOf(slot: Slot, uses: readonly Use[], sink: Sink): Mention[] {
  return uses.flatMap((use): Mention[] => {
    const { special, label, words, name } = use;
    if (special?.kind === 'fault')
      sink.error(special.code, say.about({ name: label, fault: special.message }), special.at);
    if (special) return [];
    if (!isFromFile(use)) {
      const option = slot.options.find((each) => flagsOf(each).includes(name.text));
      return (words.length > 0 ? words : [undefined]).map((word) => ({ use, option, word }));
    }
    if (name.option.flag) return switched(slot, use, timesOf(slot, use, sink));
    if (words.length === 0) return switched(slot, use, name.gives === undefined ? 1 : 0);
    return words.flatMap((word) => {
      if (slot.positive?.optional && isLiteral(word, 'true')) return switched(slot, use, 1);
      if ((slot.positive?.optional || slot.negative) && isLiteral(word, 'false'))
        return switched(slot, use, 0);
      return [{ use, option: slot.positive, word }];
    });
  });
}

/** Whether a file has the word without quotes, which would make it text. */
function isLiteral({ text, source, start, end }: Word, literal: string): boolean {
  return text === literal && source?.text.slice(start, end).trim().toLowerCase() === literal;
}

function switched({ positive, negative }: Slot, use: Use, times: number): Mention[] {
  const option = times > 0 ? positive : negative;
  return option ? Array.from({ length: Math.max(times, 1) }, () => ({ use, option, word: undefined })) : [];
}

/** How often a file's value stands for a flag. Zero is off. */
function timesOf({ shape }: Slot, { name, label, words: [word] }: Use, sink: Sink): number {
  const given = word ? (shape === 'count' ? TYPES.count : TYPES.bool).parse(word.text) : 1;
  const times = given instanceof Invalid ? Number.NaN : Number(given);
  if (times >= 0 && times <= HIGHEST_COUNT) return name.negated ? Number(times === 0) : times;
  const invalid = given instanceof Invalid ? given : new Invalid(`0 to ${HIGHEST_COUNT}`);
  sink.error('invalid-value', say.about({ name: label, fault: invalid.describe(word?.text ?? '') }), word);
  return 0;
}

/** What a file would say to make these mentions. */
export function writtenForm({ shape, positive }: Slot, mentions: readonly Mention[]): unknown {
  const forms = mentions.map(({ option, word }) => word?.text ?? !(option && isNegation(option)));
  if (shape === 'count') return forms.length - 1 - forms.lastIndexOf(false);
  return shape === 'list' ? forms : (forms.at(-1) ?? !positive);
}

/** A file's count starts from the default, so it cannot say `--no-v -v` where that is not zero. */
export function refuseRestart({ shape, initial }: Slot, mentions: readonly Mention[], sink: Sink): void {
  const negation = mentions.findLast(({ option }) => option && isNegation(option));
  if (shape !== 'count' || !initial || !negation || negation === mentions.at(-1)) return;
  const { label, at } = negation.use;
  sink.error('unwritable', `a config file cannot hold a count that starts again at ${label}`, at);
}

/** The words that make some mentions of options, and whether they would take one more. */
export function typedForm(mentions: readonly Mention[]): { words: string[]; isOpen: boolean } {
  let isOpen = false;
  const words = mentions.flatMap(({ option, word }) => {
    if (!option) return [];
    const flag = flagsOf(option).at(-1) as string;
    const isLong = flag.startsWith('--');
    isOpen = takesValue(option) && !word;
    if (!word) return [flag];
    if (isLong) return [`${flag}=${word.text}`];
    return word.text !== '' && (option.variadic || option.optional) ? [flag + word.text] : [flag, word.text];
  });
  return { words, isOpen };
}
