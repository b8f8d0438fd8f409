import type { Option } from 'commander';
import { isShortName, spellOption } from '../argv/spell.js';
import type { Sink } from '../diagnostics/sink.js';
import { Invalid } from '../grammar/invalid.js';
import { TYPES } from '../grammar/types.js';
import type { Word } from '../input/words.js';
import { say } from '../messages/values.js';
import { ENVIRONMENT, ENVIRONMENT_BELOW_FILES, TYPED, type Use } from '../parse/use.js';
import { flagsOf, takesValue } from './internals.js';
import { isNegation, type Parameter } from './parameters.js';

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

/** Whether commander knows nothing of a use: it is from a file, or from a variable that argvc reads. */
export function isAdded(use: Use): boolean {
  return isFromFile(use) || use.layer === ENVIRONMENT || use.layer === ENVIRONMENT_BELOW_FILES;
}

/** No mentions at all count as a file's, since commander has no use that no word says. */
export const areFromFile = ([first]: readonly Mention[]): boolean => !first || isFromFile(first.use);
export const areAdded = ([first]: readonly Mention[]): boolean => !first || isAdded(first.use);

/**
 * What some uses amount to. There are no mentions where a file says what no word can, such as
 * `false` for a flag that has no negation, or an empty list.
 */
export function mentionsOf(parameter: Parameter, uses: readonly Use[], sink: Sink): Mention[] {
  return uses.flatMap((use): Mention[] => {
    const { special, label, words, name } = use;
    if (special?.kind === 'fault')
      sink.error(special.code, say.about({ name: label, fault: special.message }), special.at);
    if (special) return [];
    if (!isAdded(use)) {
      const option = parameter.options.find((each) => flagsOf(each).includes(name.text));
      return (words.length > 0 ? words : [undefined]).map((word) => ({ use, option, word }));
    }
    if (name.option.flag) return switched(parameter, use, timesOf(use, sink));
    if (words.length === 0) return switched(parameter, use, name.gives === undefined ? 1 : 0);
    return words.flatMap((word) => {
      if (parameter.positive?.optional && isLiteral(word, 'true')) return switched(parameter, use, 1);
      if ((parameter.positive?.optional || parameter.negative) && isLiteral(word, 'false'))
        return switched(parameter, use, 0);
      return [{ use, option: parameter.positive, word }];
    });
  });
}

/** Whether a file has the word without quotes, which would make it text. */
function isLiteral({ text, source, start, end }: Word, literal: string): boolean {
  return text === literal && source?.text.slice(start, end).trim().toLowerCase() === literal;
}

function switched({ positive, negative }: Parameter, use: Use, times: number): Mention[] {
  const option = times > 0 ? positive : negative;
  return option ? Array.from({ length: Math.max(times, 1) }, () => ({ use, option, word: undefined })) : [];
}

/** How often a file's value stands for a flag. Zero is off. */
function timesOf({ name, label, words: [word] }: Use, sink: Sink): number {
  const given = word ? (name.option.flag === 'count' ? TYPES.count : TYPES.bool).parse(word.text) : 1;
  const times = given instanceof Invalid ? Number.NaN : Number(given);
  if (times >= 0 && times <= HIGHEST_COUNT) return name.negated ? Number(times === 0) : times;
  const invalid =
    given instanceof Invalid ? given : new Invalid(say.between({ min: '0', max: String(HIGHEST_COUNT) }));
  sink.error('invalid-value', say.about({ name: label, fault: invalid.describe(word?.text ?? '') }), word);
  return 0;
}

/** What commander hands to an option's listeners. An optional value that is left out is `null`, except in a bundle. */
export function eventValue({ use: { at, label, layer }, option, word }: Mention): string | null | undefined {
  const isInBundle = layer === TYPED && 'text' in at && at.text !== label;
  return word?.text ?? (option?.optional && !isInBundle ? null : undefined);
}

/** What a file would say to make these mentions. */
export function writtenForm(
  { shape, positive, mayGather }: Parameter,
  mentions: readonly Mention[],
): unknown {
  const forms = mentions.map(({ option, word }) => word?.text ?? !isNegation(option));
  const times = forms.length - 1 - forms.lastIndexOf(false);
  if (shape === 'count' || (shape === 'flag' && mayGather && times > 1)) return times;
  const isList = shape === 'list' || (shape === 'single' && mayGather && forms.length > 1);
  return isList ? forms : (forms.at(-1) ?? !positive);
}

/**
 * The words that make some mentions of options, and whether they would take one more.
 *
 * @param attaches Whether a short option is written `-O2`. By default it is where a space would leave it open.
 */
export function typedForm(
  mentions: readonly Mention[],
  attaches = (option: Option): boolean => option.variadic || option.optional,
): { words: string[]; isOpen: boolean } {
  const words = mentions.flatMap(({ option, word }) => {
    const flag = flagsOf(option).at(-1) ?? '';
    const spelling = option && isShortName(flag) && attaches(option) ? { join: 'attached' as const } : {};
    return option ? spellOption(flag, word ? [word.text] : [], spelling) : [];
  });
  const last = mentions.at(-1);
  return { words, isOpen: last?.option !== undefined && takesValue(last.option) && !last.word };
}
