// The schema of one option's value. Where it lists values, it asks the parser's own conversion which ones pass.
import { checkValue, parseText } from '../grammar/convert.js';
import { Invalid } from '../grammar/invalid.js';
import type { Member, Name, Option } from '../grammar/model.js';
import { isLeaf, isTable, leafOf, type Spelled } from '../grammar/shape.js';
import { TYPES, type Type } from '../grammar/types.js';
import { choicesOf } from '../help/rows.js';

import { anyOf, arrayOf, NULL, oneOfValues, type Schema, text } from './parts.js';
import { portablePattern } from './pattern.js';

const ANY_SCALAR = anyOf(text(), { type: 'number' }, { type: 'boolean' });
const DIGITS = "\\d+(?:[_']\\d+)*";
const DECIMAL = `(?:${DIGITS}(?:\\.(?:${DIGITS})?)?|\\.${DIGITS})(?:e[+-]?\\d+)?`;
const BYTE = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const LABEL = '\\w(?:[\\w-]{0,61}\\w)?';

/** What the types that a file gives as text look like, in either letter case. */
const TEXT_FORMS = new Map<Type, string>([
  [TYPES.bigint, `[+-]?(?:${DIGITS}|0x[\\da-f_]+|0o[0-7_]+|0b[01_]+)`],
  [TYPES.size, `${DECIMAL}\\s*(?:[kmgtp]i?)?b?\\s*|0[xob][\\da-f]+`],
  [TYPES.duration, `${DECIMAL}\\s*|(?:${DECIMAL}\\s*(?:[wdhms]|ms|min|sec|[uµ]s)\\s*)+`],
  [
    TYPES.complex,
    `[+-]?${DECIMAL}(?: [+-]? ?${DECIMAL})?|(?:[+-]?${DECIMAL}(?=[ +-]) ?)?[+-]? ?(?:${DECIMAL})?[ij]`,
  ],
  [
    TYPES.host,
    `(?:${LABEL}\\.)*(?!\\d+\\.?$)${LABEL}\\.?|(?:${BYTE}\\.){3}${BYTE}\\.?|[\\da-f]*:[\\da-f]*:[\\da-f:.]*(?:%[\\w.-]+)?`,
  ],
]);

const whole = (source: string): string | undefined => portablePattern(new RegExp(`^(?:${source})$`, 'i'));

export function jsonOf(spelled: Spelled): unknown {
  if (isLeaf(spelled))
    return spelled.kind === 'string' || /inf|nan/.test(spelled.text)
      ? spelled.text
      : JSON.parse(spelled.text);
  return isTable(spelled)
    ? Object.fromEntries([...spelled].map(([key, each]) => [key, jsonOf(each)]))
    : spelled.map(jsonOf);
}

/** Those of some values that the parser takes. An author's `check` is not run. */
function passing(member: Member, values: readonly unknown[]): unknown[] {
  return values.filter((value) => !(checkValue(member, parseText(member, String(value))) instanceof Invalid));
}

function choicesSchema(member: Member, choices: readonly string[]): Schema {
  const mapped = [...(member.map?.().values() ?? [])].filter((value) =>
    /number|string|boolean/.test(typeof value),
  );
  // A choice such as "1" or "true" is also given without its quotes.
  const unquoted = choices
    .filter((choice) => /^(?:true|false|-?[1-9]\d*|0)$/.test(choice))
    .map((choice) => JSON.parse(choice));
  const listed = oneOfValues(
    passing(member, [...choices.map((choice) => jsonOf(leafOf(member, choice))), ...unquoted, ...mapped]),
  );
  if (!member.looseChoices) return listed;
  const loosely = (choice: string): string =>
    [...choice.replace(/[-_]/g, '')]
      .map((character) => `${character.replace(/[$()*+.?[\\\]^{|}]/, '\\$&')}[-_]*`)
      .join('');
  return anyOf(listed, text(whole(`[-_]*(?:${choices.map(loosely).join('|')})`), patternOf(member)));
}

function patternOf({ pattern }: Member): string | undefined {
  return pattern && portablePattern(pattern);
}

function numberSchema({ type, min, max, clamp }: Member, sign = 1): Schema {
  const isWhole = type === TYPES.int || type === TYPES.count;
  const largest = isWhole || type === TYPES.size ? Number.MAX_SAFE_INTEGER : Infinity;
  const least = type === TYPES.size || type === TYPES.duration ? 0 : -largest;
  const [low, high] = clamp
    ? [least, largest]
    : [Math.max(least, Number(min ?? least)), Math.min(largest, Number(max ?? largest))];
  const finite = (bound: number): number | undefined => (Number.isFinite(bound) ? bound : undefined);
  return {
    type: isWhole || type === TYPES.bigint ? 'integer' : 'number',
    minimum: finite(sign > 0 ? low : -high),
    maximum: finite(sign > 0 ? high : -low),
  };
}

function memberSchema(member: Member): Schema {
  const { type } = member;
  if (member.transform || member.escaped) return ANY_SCALAR;
  const choices = choicesOf(member);
  if (choices) return choicesSchema(member, choices);
  if (type === TYPES.bool) return { type: 'boolean' };
  const form = TEXT_FORMS.get(type);
  const written = text(form && whole(form), patternOf(member));
  if (type === TYPES.int) return numberSchema(member);
  if (type === TYPES.float)
    return anyOf(numberSchema(member), oneOfValues(passing(member, ['inf', '-inf', 'nan'])));
  if (form) return type === TYPES.host ? written : anyOf(numberSchema(member), written);
  return member.pattern ? written : ANY_SCALAR;
}

/** A flag ignores `choices`, `map` and `pattern`. Under a negation, a count goes down. */
function flagSchema({ option, negated }: Name): Schema {
  const member = option.members[0] as Member;
  if (member.transform) return ANY_SCALAR;
  if (option.flag === 'bool') return { type: 'boolean' };
  const sign = negated ? -1 : 1;
  const isInRange = (on: boolean): boolean => !(checkValue(member, sign * Number(on)) instanceof Invalid);
  return anyOf(numberSchema(member, sign), oneOfValues([true, false].filter(isInRange)));
}

function tableSchema(
  { spec }: Option,
  item: Schema,
  define: (schema: (self: Schema) => Schema) => Schema,
): Schema {
  // A table inside it gives dotted keys, and null leaves a key out.
  const entry = define((self) => anyOf(item, NULL, { type: 'object', additionalProperties: self }));
  const pair = text('^[^=]+=');
  return anyOf(
    {
      type: 'object',
      additionalProperties: entry,
      minProperties: spec.minItems,
      maxProperties: spec.maxItems,
    },
    listSchema(pair, spec),
  );
}

/** A list, or one of its elements alone. */
function listSchema(element: Schema, { minItems = 0, maxItems }: Option['spec'], alone = element): Schema {
  const takesOne = minItems <= 1 && (maxItems ?? 1) >= 1;
  return anyOf(arrayOf(element, minItems || undefined, maxItems), ...(takesOne ? [alone] : []));
}

export interface ValueContext {
  /** Whether `${NAME}` is expanded, so that text may stand for any value. */
  readonly expands: boolean;
  /** Stores a schema that refers to itself, and returns the reference. */
  define(schema: (self: Schema) => Schema): Schema;
}

/** What a key takes, `null` aside. */
export function valueSchema(name: Name, { expands, define }: ValueContext): Schema {
  const { option, gives } = name;
  const { list, isTuple, repeat, spec } = option;
  const orVariable = (schema: Schema): Schema => (expands ? anyOf(schema, text('\\$\\{')) : schema);
  const members = option.members.map((member) =>
    orVariable(option.flag ? flagSchema(name) : memberSchema(member)),
  );
  const { length } = members;
  const item = isTuple
    ? { type: 'array', items: members, minItems: length, maxItems: length }
    : (members[0] as Schema);
  const others = [...(gives === undefined ? [] : [{ type: 'boolean' }]), ...(option.splitAt ? [text()] : [])];
  if (list === 'table') return anyOf(tableSchema(option, item, define), ...others);
  if (list === 'nested')
    return anyOf(listSchema(arrayOf(item), spec, isTuple ? item : arrayOf(item, 1)), ...others);
  if (list) return anyOf(listSchema(item, spec), ...others);
  if (repeat === 'join' || repeat === 'sum') others.push(arrayOf(item, 1));
  else if (!isTuple && option.members[0]?.type === TYPES.complex)
    others.push(arrayOf({ type: 'number' }, 2, 2));
  return anyOf(item, ...others);
}

/** What a lenient spec takes besides: a count for a flag, a list of values, and a switch for an optional one. */
export function lenientSchemas({ flag, implicit, spec }: Option, value: Schema): Schema[] {
  const isOptional = implicit !== undefined || spec.minItems === 0;
  return [
    arrayOf(value),
    ...(flag ? [{ type: 'integer', minimum: 0 }] : []),
    ...(isOptional ? [{ type: 'boolean' }] : []),
  ];
}
