// An option's words as argvc's own parser takes them.

import { isShortName, type OptionWords, spellOption } from '../argv/spell.js';
import type { Name, Option } from '../grammar/model.js';
import { isLeaf, isTable, type Spelled, textsOf } from '../grammar/shape.js';
import { TYPES } from '../grammar/types.js';
import type { Program } from '../parse/program.js';
import type { Setting } from './plan.js';

const MOST_REPEATS = 16;

/** An option's dashed names, the most telling first. */
export function namesOf({ names, negations, owner }: Option): Name[] {
  const own = [...names, ...negations].filter((name) => owner.optionNames.get(name.text) === name);
  return own.sort((a, b) => Number(b.text.length > 2) - Number(a.text.length > 2));
}

function flagWords(option: Option, text: string): string[] {
  const names = namesOf(option);
  const wanted = Number(TYPES.count.parse(text));
  const effect = ({ gives = '1', negated }: Name): number => {
    const given = Number(TYPES.count.parse(gives));
    return option.flag === 'bool' ? Number(given > 0 !== negated) : negated ? -given : given;
  };
  const exact = names.find((name) => effect(name) === wanted);
  if (exact) return [exact.text];
  const step = names.find((name) => effect(name) === Math.sign(wanted));
  const mustRepeat = option.spec.flagOverride === false;
  if (step && (mustRepeat || (Math.abs(wanted) <= MOST_REPEATS && !option.repeat)))
    return Array(Math.abs(wanted)).fill(step.text);
  const [name] = names;
  if (!name) return [];
  return [
    `${name.text}=${option.flag === 'bool' ? wanted > 0 !== name.negated : name.negated ? -wanted : wanted}`,
  ];
}

/** One use, with its first value tied to the name so that no value can be taken for syntax. */
function useWords(
  option: Option,
  names: readonly Name[],
  [first = '', ...rest]: readonly string[],
): string[] {
  const carrier = rest.length === 0 ? names.find(({ gives }) => gives === first) : undefined;
  const name = names.find(({ gives }) => gives === undefined) ?? carrier ?? names[0];
  if (!name) return [];
  if (name === carrier) return [name.text];
  const mustJoin = option.isGreedy || option.implicit !== undefined || first.startsWith('@');
  const join =
    !isShortName(name.text) || name.gives !== undefined ? 'equals' : mustJoin ? 'attached' : 'space';
  return spellOption(name.text, [first, ...rest], { join, lists: 'spread' });
}

/** The values of each use. A list normally takes one use for each item, and a nested list one for each row. */
function usesOf(option: Option, value: Spelled): string[][] {
  if (isLeaf(value) || (option.isTuple && !option.list)) return [textsOf(value)];
  const items = isTable(value) ? textsOf(value).map((text) => [text]) : value.map(textsOf);
  if (items.length === 0) return [['{}']];
  if (!option.list || !option.repeat || option.repeat === 'reverse') return items;
  return [
    items.flatMap((texts, index) => (option.list === 'nested' && index > 0 ? ['%%', ...texts] : texts)),
  ];
}

export function optionWords({ option, value, uses }: Setting, { driver }: Program): OptionWords {
  if (driver) return driver.optionWords(option, uses);
  if (option.flag) return { words: flagWords(option, textsOf(value)[0] ?? ''), isOpen: false };
  const names = namesOf(option);
  const name = names.find(({ gives }) => gives === undefined);
  let isOpen = false;
  const words = usesOf(option, value).flatMap((texts) => {
    const isMany = texts.length > option.members.length;
    if (option.splitAt && !texts.includes('%%')) return useWords(option, names, [texts.join(option.splitAt)]);
    const use = isMany && name ? [name.text, ...texts] : useWords(option, names, texts);
    isOpen = option.isGreedy && use[0] === name?.text;
    return use;
  });
  return { words, isOpen };
}

/** The words that fill a positional. */
export function positionalWords({ option, value }: Setting): string[] {
  if (option.list !== 'nested') return textsOf(value).length === 0 ? ['{}'] : textsOf(value);
  return (value as Spelled[]).flatMap((row, index) => (index > 0 ? ['%%', ...textsOf(row)] : textsOf(row)));
}
