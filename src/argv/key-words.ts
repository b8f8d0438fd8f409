// Turns one key and its value into words, by rule.
import type { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import { type Extent, isImpliedTrue, underlined, type Value } from '../formats/items.js';
import { isTrue } from '../formats/literals.js';
import type { MergedItem } from '../formats/merge.js';
import { say } from '../messages/argv.js';
import { type ArgvRules, nameOfKey, negationOf } from './rules.js';
import { joinAll, misspelling, type OptionWords, spellOption } from './spell.js';

/** Where an item stands, or some part of its value. */
export function placeOf(item: MergedItem, part: Extent = item): Span | undefined {
  const { start, end } = underlined(part);
  return item.source?.span(start, end);
}

/** The texts of an item's value, or of some part of it. */
export function textsOf(item: MergedItem, sink: Sink, value: Value = item.value): string[] {
  if (value.kind === 'list') return value.values.flatMap((each) => textsOf(item, sink, each));
  if (value.kind === 'table') sink.error('unwritable', say.tableAsArgument(), placeOf(item, value));
  else if (value.text.includes('\0')) sink.error('unwritable', say.nulInArgument(), placeOf(item, value));
  return value.kind === 'table' || value.kind === 'null' ? [] : [value.text];
}

/** The words of a file of arguments are not respelt, except that the rules apply to `--key=value`. */
export function staysAsTyped({ key, value, words }: MergedItem, rules: ArgvRules): boolean {
  if (!words) return false;
  const isJoined = words.length === 1 && /^--./.test(key) && words[0]?.text !== key;
  return !isJoined || (value.kind === 'boolean' && rules.false === undefined);
}

export function typedTexts(item: MergedItem, sink: Sink): string[] {
  return item.words?.flatMap((word) => textsOf(item, sink, word)) ?? [];
}

/** The parts of a value that each get one use of the option. */
function usesOf(value: Value, { lists = 'repeat' }: ArgvRules): readonly Value[] {
  if (value.kind !== 'list') return [value];
  const hasRows = value.values.some((each) => each.kind === 'list' || isImpliedTrue(each));
  return lists === 'repeat' || hasRows ? value.values : [value];
}

export function keyWords(item: MergedItem, rules: ArgvRules, sink: Sink): OptionWords {
  const { key, value } = item;
  const name = nameOfKey(key, rules);
  if (/^-*$|[=\0]/.test(name)) sink.error('unwritable', say.keyNamesNoOption({ key }), placeOf(item));
  if (value.kind === 'boolean' && isTrue(value)) return { words: [name], isOpen: false };
  if (value.kind === 'boolean' && rules.false !== 'value')
    return { words: rules.false === 'negate' ? [negationOf(name)] : [], isOpen: false };
  let isOpen = false;
  const uses = usesOf(value, rules).map((use) => {
    // A key that stands alone on several lines is a flag that is given several times.
    const texts = isImpliedTrue(use) ? undefined : textsOf(item, sink, use);
    if (texts?.length === 0) return [];
    const lists = use.kind !== 'list' ? 'repeat' : rules.lists === 'comma' ? 'comma' : 'spread';
    const fault = texts && misspelling(texts, { lists });
    if (fault) sink.error('unwritable', fault, placeOf(item, use));
    isOpen = lists === 'spread';
    const join = isOpen || rules.separate || !name.startsWith('--') ? 'space' : 'equals';
    return spellOption(name, texts ?? [], { join, lists });
  });
  return { words: joinAll(uses), isOpen };
}
