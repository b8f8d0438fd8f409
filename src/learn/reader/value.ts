// Reads what a term shows of an option's value: `=FILE`, `[=WHEN]`, `W H`, `{a,b}`, `X [X ...]`.
import type { HelpValue, Join } from '../help.js';
import { choicesInPlaceholder } from './choices.js';
import type { Conventions } from './conventions.js';
import type { Form } from './term.js';
import { inside } from './tokens.js';

const JOINS: Readonly<Record<string, Join>> = { '=': 'equals', ':': 'colon', ',': 'comma' };
// Words behind a placeholder that qualify it, and stand for no further value.
const QUALIFIER = /^(?:\(|\.\.\.$|RANGE$|in$|x$|\|$|or$|OR$|\[[^<A-Z]|\[.*\d)/;
// A flag's type, or its default.
const NO_VALUE = /^(?:count|\[(?:\d+|true|false)\])$/;
const LIST_TYPE =
  /^(?:strings|u?ints|\w+(?:Array|Slice)|stringTo\w+|\[(?:\w+::)?(?:String|Int|Number|Object)\])$/;
const COMMA_LIST = /,\s?(?:\.\.\.|…)|\[,[^\]]{0,40}(?:\.\.\.|\]\.\.\.|\]\*)/;

function listsOf(placeholders: readonly string[]): HelpValue['lists'] {
  const text = placeholders.join(' ');
  if (COMMA_LIST.test(text)) return 'comma';
  if (placeholders.some((each) => each.startsWith('[') && / (?:\.\.\.|\[\S+ \.\.\.\])\]$/.test(each)))
    return 'spread';
  // Every parser that writes `<file>...` takes the option again, but not all take several words.
  return /[^[]\.\.\.[>\]]?$/.test(text) || LIST_TYPE.test(text) ? 'repeat' : undefined;
}

function nameOf(placeholder: string): string | undefined {
  return /^[<[=:]{0,3}([A-Za-z][\w -]{0,30})(?:[>\].]{0,5})$/.exec(placeholder)?.[1]?.replace(/ $/, '');
}

/** Splits a tail such as `[=WHEN]` into how the value is joined, and its placeholder. */
function fromTail(name: string, tail: string): { join: Join; placeholder: string; isOptional: boolean } {
  const optional = inside(tail.replace(/\.\.\.$/, ''), '[');
  const text = optional ?? tail;
  const join = JOINS[text.charAt(0)];
  const placeholder = join ? text.slice(1) : text;
  const isOptional = optional !== undefined || Boolean(inside(placeholder, '['));
  return { join: join ?? (name.startsWith('--') ? 'equals' : 'attached'), placeholder, isOptional };
}

/** Whether a tail says something else than that a value is taken: `-v...`, `-1{1}`, `--env.*`. */
function isOrnament(tail: string): boolean {
  return /^(?:\.*|\.\*|\{[^{},|]*\}|[^=:,<[{].*|,\/.*)$/.test(tail);
}

/** The value that a form shows, if it shows one. */
export function shownValue(form: Form, conventions: Conventions): HelpValue | undefined {
  const [first, ...others] = form.placeholders;
  const tail = isOrnament(form.tail) ? /^\[?=/.test(first ?? '') && first : form.tail;
  if (tail) {
    const { join, placeholder, isOptional } = fromTail(form.name, tail);
    const lists = placeholder === '[]' ? 'repeat' : listsOf([placeholder, ...form.placeholders]);
    const choices = choicesInPlaceholder(placeholder, false);
    const isTuple = others.length + 1 === form.placeholders.filter((each) => /^<[^|]+>$/.test(each)).length;
    if (isTuple && placeholder.startsWith('<')) return { join: 'space', words: others.length + 2 };
    return { name: nameOf(placeholder), join, isOptional, lists, choices };
  }
  if (first === undefined || NO_VALUE.test(first)) return undefined;
  // `string[="x"]` names the value that the option has when it stands alone.
  if (/^\w+\[=(?:["\d]|true|false)/.test(first)) return { join: 'equals', isOptional: true };
  const lists = listsOf(form.placeholders);
  const isBracketed = inside(first.replace(/\.\.\.$/, ''), '[') !== undefined && !LIST_TYPE.test(first);
  const isRequired = conventions.bracketsChoices && first.includes('|') && !first.includes('<');
  const isOptional = isBracketed && !isRequired;
  const qualified = others.findIndex((word) => QUALIFIER.test(word) || word.startsWith('['));
  const times = others[0] === 'x' && /^[2-9]$/.test(others[1] ?? '') ? Number(others[1]) : undefined;
  const words = times ?? 1 + (qualified < 0 ? others.length : qualified);
  const members = (inside(first.replace(/\.\.\.$/, ''), '<') ?? inside(first, '['))?.split(/[ ,]/) ?? [];
  // A tuple's types may share one pair of brackets: `<TEXT INTEGER>...` or `[TEXT,INT]`.
  const isTuple =
    members.length > 1 &&
    members.every((member) => /^(?:TEXT|U?INT|INTEGER|FLOAT|BOOLEAN|PATH)$/.test(member));
  if (isTuple) return { join: 'space', words: members.length };
  if (words > 1 && !lists && !isOptional) return { join: 'space', words };
  const mayJoin = conventions.takesEquals && form.name.startsWith('--') && lists !== 'spread';
  const choices = choicesInPlaceholder(first, isRequired);
  return { name: nameOf(first), join: mayJoin ? 'equals' : 'space', isOptional, lists, choices };
}
