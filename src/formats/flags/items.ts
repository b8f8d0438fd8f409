// Files of arguments as items. Each item keeps its `words`, so that they can be handed on as typed.
import { type Item, impliedTrue, list, POSITIONALS, type Scalar, scalar } from '../items.js';
import { plainScalar } from '../literals.js';
import { unquotedValue } from '../pairs/values.js';

/** One argument. */
export interface Argument {
  readonly word: Scalar;
  /** Where the word is `--name=value`, the value and the end of the name. */
  readonly joined?: { readonly value: Scalar; readonly nameEnd: number } | undefined;
}

export function isOption(text: string): boolean {
  return /^--?[^-\s=]/.test(text) && !/^-[\d.]+$/.test(text);
}

/** @param written The argument as the file spells it, from `start` on. */
export function argumentOf(text: string, written: string, start: number, nesting: number): Argument {
  const end = start + written.length;
  const word = scalar('string', text, start, end);
  const equals = isOption(text) ? text.indexOf('=') : -1;
  if (equals < 0) return { word };
  const [lead = '', name = ''] = /^([^=]*)=[ \t]*/.exec(written) ?? [];
  const value = text.slice(equals + 1);
  // Spaces behind the `=` belong to the value if the argument kept them.
  const from = start + (text === written ? equals + 1 : lead.length);
  const isAsTyped = value === written.slice(lead.length);
  const held = isAsTyped ? unquotedValue(value, from, end, nesting) : scalar('string', value, from, end);
  return { word, joined: { value: held, nameEnd: start + name.trimEnd().length } };
}

/**
 * Gives each option the words that may be its values: the rest of its line, or else the first word of
 * the next. That only decides what a later file replaces and what `convert` writes; a spec decides anew.
 */
export function itemsOfLines(lines: readonly (readonly Argument[])[]): Item[] {
  const groups: Argument[][] = [];
  let takesValues = false;
  for (const line of lines) {
    takesValues &&= groups.at(-1)?.length === 1;
    for (const argument of line) {
      const { text } = argument.word;
      const group = groups.at(-1);
      if (group?.[0]?.word.text === '--' || (takesValues && !isOption(text) && text !== '--'))
        group?.push(argument);
      else {
        groups.push([argument]);
        takesValues = isOption(text) && !argument.joined;
      }
    }
  }
  return groups.map(itemOf);
}

function itemOf(group: readonly Argument[]): Item {
  const words = group.map(({ word }) => word);
  const { word, joined } = group[0] as Argument;
  const { text, start, end } = word;
  if (joined)
    return { key: text.slice(0, text.indexOf('=')), value: joined.value, start, end: joined.nameEnd, words };
  if (!isOption(text))
    return {
      key: POSITIONALS,
      value: list(text === '--' ? words.slice(1) : words, start, end),
      start,
      end,
      words,
    };
  const values = words.slice(1).map((each) => plainScalar(each.text, each.start, each.end, 'string'));
  const [first, second] = values;
  const value = second ? list(values, first?.start, values.at(-1)?.end) : (first ?? impliedTrue(start, end));
  return { key: text, value, start, end, words };
}
