// An option's words as another program takes them. Unlike `optionWords`, these need not parse back here.
import { negationOf } from '../argv/rules.js';
import { joinAll, listJoint, type OptionWords, spellOption } from '../argv/spell.js';
import type { Name, Option } from '../grammar/model.js';
import type { Spelling } from '../grammar/option-spec.js';
import { isLeaf, isTable, textsOf } from '../grammar/shape.js';
import { TYPES } from '../grammar/types.js';
import type { Program } from '../parse/program.js';
import type { Use } from '../parse/use.js';
import { namesOf, optionWords } from './option-words.js';
import type { Setting } from './plan.js';

export const MOST_REPEATS = 1000;

const closed = (words: string[]): OptionWords => ({ words, isOpen: false });
const isPlain = ({ negated, gives }: Name): boolean => !negated && gives === undefined;

/** An option's own spelling, over the rules that were given for all keys. */
export function spellingOf({ option, uses }: Setting, { rules = {} }: Program): Spelling {
  const { spec, isTuple, list } = option;
  const stated = spec.spell?.lists ?? (list || uses.length > 1 ? rules.lists : undefined);
  const hasRows = isTuple || list === 'nested';
  const lists = hasRows && !listJoint(spec.spell?.lists) ? 'spread' : stated;
  return {
    join: spec.spell?.join ?? (rules.separate ? 'space' : undefined),
    lists,
    false: spec.spell?.false ?? rules.false,
  };
}

/** How often a flag is given. For a lenient spec, a number is a count even where the flag is a `bool`. */
export function timesGiven({ option, value, uses }: Setting, { isLenient }: Program): number {
  const count = (text = '1'): number => Number(TYPES.count.parse(text));
  const times = count(textsOf(value)[0]);
  if (!isLenient || option.flag === 'count' || !uses.every(({ name }) => isPlain(name))) return times;
  return uses.reduce((sum, { words }) => (count(words[0]?.text) === 0 ? 0 : sum + count(words[0]?.text)), 0);
}

function offWords(option: Option, how: Spelling['false'], { join }: Spelling): string[] {
  const names = namesOf(option);
  const name = names.find(isPlain)?.text;
  if (how === 'omit') return [];
  if (how === 'value' && name) return spellOption(name, ['false'], { join: join ?? 'equals' });
  const negation = names.find(({ negated, gives }) => (negated && gives === undefined) || gives === 'false');
  return negation ? [negation.text] : name ? [negationOf(name)] : [];
}

function flagWords(setting: Setting, spelling: Spelling, program: Program): OptionWords {
  const { option, uses } = setting;
  const times = timesGiven(setting, program);
  const name = namesOf(option).find(isPlain);
  if (times > 0 && times <= MOST_REPEATS && name) return closed(Array(times).fill(name.text));
  if (!program.isLenient)
    return times === 0 && spelling.false
      ? closed(offWords(option, spelling.false, spelling))
      : optionWords(setting, program);
  if (times > 0)
    return option.names.every(({ negated }) => negated) ? closed([]) : optionWords(setting, program);
  // Our parser gives every flag a `--no-` form. The program has one only if the spec or the key says so.
  const { name: given } = uses.at(-1) as Use;
  if (given.negated) return closed([given.text]);
  const negates =
    option.default === true || option.names.some(({ negated, gives }) => negated || gives === 'false');
  return closed(offWords(option, spelling.false ?? (negates ? 'negate' : 'omit'), spelling));
}

/** The values of each use of the option. */
export function rowsOf({ option, value }: Setting): string[][] {
  const hasRows = option.list === 'nested' || (option.list && option.isTuple);
  return hasRows && !isLeaf(value) && !isTable(value) ? value.map(textsOf) : [textsOf(value)];
}

export function spelledWords(setting: Setting, program: Program): OptionWords {
  const { option, uses } = setting;
  const spelling = spellingOf(setting, program);
  if (option.flag) return flagWords(setting, spelling, program);
  const names = namesOf(option);
  const name = names.find(isPlain)?.text;
  if (name === undefined) return optionWords(setting, program);
  const { join, lists } = spelling;
  const isAlone = uses.every((use) => use.words.length === 0 && isPlain(use.name) && !use.special);
  const rows = rowsOf(setting);
  const isEmpty = rows.every((row) => row.length === 0);
  if (isAlone || (isEmpty && option.spec.minItems === 0))
    return { words: [name], isOpen: join === 'space' || lists === 'spread' };
  if (isEmpty) return closed([]);
  const only = isLeaf(setting.value) ? setting.value.text : undefined;
  const carrier = only === undefined ? undefined : names.find(({ gives }) => gives === only);
  if (carrier) return closed([carrier.text]);
  const off = option.spec.spell?.false;
  if (only === 'false' && off) return closed(offWords(option, off, spelling));
  // Where the value may be left out, a word of its own would not be taken for it.
  const tied = option.implicit !== undefined && name.length === 2 ? 'attached' : undefined;
  const words = joinAll(rows.map((row) => spellOption(name, row, { join: join ?? tied, lists })));
  return { words, isOpen: lists === 'spread' && !option.isTuple };
}
