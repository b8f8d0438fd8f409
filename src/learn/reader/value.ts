// Reads what a term shows of an option's value: `=FILE`, `[=WHEN]`, `W H`, `{a,b}`, `X [X ...]`.
import type { HelpValue, Join } from '../help.js';
import { choicesInPlaceholder } from './choices.js';
import type { Conventions } from './conventions.js';
import type { Form } from './term.js';
import { inside } from './tokens.js';

const JOINS: Readonly<Record<string, Join>> = { '=': 'equals', ':': 'colon', ',': 'comma' };
// Words behind a placeholder that qualify it, and stand for no further value.
const QUALIFIER = /^[([]|^(?:\.\.\.|RANGE|in|x|\||or|OR)$/;
// A flag's type, or its default.
const NO_VALUE = /^(?:count|\[(?:\d+|true|false)\])$/;
const LIST_TYPE =
  /^(?:strings|u?ints|\w+(?:Array|Slice)|stringTo\w+|\[(?:\w+::)?(?:String|Int|Number|Object)\])$/;
const COMMA_LIST = /,\s?(?:\.\.\.|…)|\[,[^\]]{0,40}(?:\.\.\.|\]\.\.\.|\]\*)/;
// In `=[a|b]` the brackets only hold the alternatives together.
const ALTERNATIVES = /^=\[[a-z\d-]+\|/;
const MEMBER_TYPE = /^(?:TEXT|U?INT|INTEGER|FLOAT|BOOLEAN|PATH)$/;
// `string[="x"]` gives the value that the option has when it stands alone.
const VALUE_WHEN_ALONE = /^\w+\[=(?:["\d]|true|false)/;

function withoutDots(placeholder: string): string {
  return placeholder.replace(/\.\.\.$/, '');
}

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

/** Whether a tail says something else than that a value is taken: `-v...`, `-1{1}`, `--env.*`. */
function isOrnament(tail: string): boolean {
  return /^(?:\.*|\.\*|\{[^{},|]*\}|[^=:,<[{].*|,\/.*)$/.test(tail);
}

/** The value in a tail such as `=FILE` or `[=WHEN]`. */
function joinedValue({ name, placeholders }: Form, tail: string): HelpValue {
  const optional = inside(withoutDots(tail), '[');
  const text = optional ?? tail;
  const mark = JOINS[text.charAt(0)];
  const placeholder = mark ? text.slice(1) : text;
  const all = [placeholder, ...placeholders];
  if (all.length > 1 && all.every((each) => /^<[^|]+>$/.test(each)))
    return { join: 'space', words: all.length };
  return {
    name: nameOf(placeholder),
    join: mark ?? (name.startsWith('--') ? 'equals' : 'attached'),
    isOptional: optional !== undefined || (Boolean(inside(placeholder, '[')) && !ALTERNATIVES.test(text)),
    lists: placeholder === '[]' ? 'repeat' : listsOf(all),
    choices: choicesInPlaceholder(placeholder, false),
  };
}

/** The size of a tuple whose types share one pair of brackets: `<TEXT INTEGER>...` or `[TEXT,INT]`. */
function tupleSize(placeholder: string): number {
  const members = (inside(withoutDots(placeholder), '<') ?? inside(placeholder, '['))?.split(/[ ,]/) ?? [];
  return members.every((member) => MEMBER_TYPE.test(member)) ? members.length : 0;
}

/** How many values the words after the first placeholder add: one for `W H`, and two for `INT x 3`. */
function furtherWords(others: readonly string[]): number {
  if (others[0] === 'x' && /^[2-9]$/.test(others[1] ?? '')) return Number(others[1]) - 1;
  const qualifier = others.findIndex((word) => QUALIFIER.test(word));
  return qualifier < 0 ? others.length : qualifier;
}

/** The value in the words after a name, such as `FILE` or `[X ...]`. */
function spacedValue({ name, placeholders }: Form, conventions: Conventions): HelpValue {
  const [first = '', ...others] = placeholders;
  if (VALUE_WHEN_ALONE.test(first)) return { join: 'equals', isOptional: true };
  if (tupleSize(first) > 1) return { join: 'space', words: tupleSize(first) };
  // Parsers that bracket choices put dots behind a bare type only where one use takes several words.
  const isSeveral = conventions.isGenerated && conventions.bracketsChoices && /^[A-Z]+\.\.\.$/.test(first);
  const lists = isSeveral ? 'spread' : listsOf(placeholders);
  const holdsChoices = conventions.bracketsChoices && first.includes('|') && !first.includes('<');
  const isOptional = inside(withoutDots(first), '[') !== undefined && !LIST_TYPE.test(first) && !holdsChoices;
  const words = 1 + furtherWords(others);
  if (words > 1 && !lists && !isOptional) return { join: 'space', words };
  const join = conventions.isGenerated && name.startsWith('--') && lists !== 'spread' ? 'equals' : 'space';
  return { name: nameOf(first), join, isOptional, lists, choices: choicesInPlaceholder(first, holdsChoices) };
}

/** The value that a form shows, if it shows one. */
export function shownValue(form: Form, conventions: Conventions): HelpValue | undefined {
  const [first] = form.placeholders;
  if (!isOrnament(form.tail)) return joinedValue(form, form.tail);
  if (first === undefined || NO_VALUE.test(first)) return undefined;
  return /^\[?=/.test(first) ? joinedValue(form, first) : spacedValue(form, conventions);
}
