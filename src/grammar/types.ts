import { say } from '../messages/values.js';
import { Invalid } from './invalid.js';
import {
  formatComplex,
  formatDuration,
  formatFloating,
  formatSize,
  parseBigInt,
  parseComplex,
  parseDuration,
  parseFloating,
  parseInteger,
  parseSize,
} from './numbers.js';
import type { BuiltInValues, TypeName, ValueType } from './option-spec.js';

/** A value type: one object that parses and formats. */
export interface Type<T = unknown> {
  readonly name: string;
  /**
   * What the values are, which decides the checks that apply and how a file spells them. `mixed`
   * values are text of no known type, which is spelt as a number if it looks like one, or booleans.
   */
  readonly kind: 'text' | 'number' | 'boolean' | 'mixed' | 'other';
  parse(text: string): T | Invalid;
  format(value: T): string;
}

const TRUE = new Set(['true', 't', 'yes', 'y', 'on', 'enable', 'enabled', '+']);
const FALSE = new Set(['false', 'f', 'no', 'n', 'off', 'disable', 'disabled', '-']);

function parseBoolean(text: string): boolean | Invalid {
  const word = text.toLowerCase();
  if (TRUE.has(word) || FALSE.has(word)) return TRUE.has(word);
  return /^-?\d+$/.test(text) ? Number(text) > 0 : new Invalid(say.aBoolean());
}

function parseCount(text: string): number | Invalid {
  const count = parseInteger(text);
  if (!(count instanceof Invalid)) return count;
  const flag = parseBoolean(text);
  // Digits that are too many for an integer would pass for `true`.
  return flag instanceof Invalid || /\d/.test(text) ? count : Number(flag);
}

function isHost(text: string): boolean {
  if (text.includes(':'))
    return /^[\da-f:.]+(?:%[\w.-]+)?$/i.test(text) && URL.canParse(`http://[${text.split('%')[0]}]`);
  const labels = text.replace(/\.$/, '').split('.');
  if (/^\d+$/.test(labels.at(-1) ?? '')) {
    return (
      labels.length === 4 &&
      labels.every((label) => /^(?:0|[1-9]\d{0,2})$/.test(label) && Number(label) <= 255)
    );
  }
  return text.length <= 254 && labels.every((label) => /^(?!-)[\w-]{1,63}(?<!-)$/.test(label));
}

const same = (text: string): string => text;
const parseHost = (text: string): string | Invalid => (isHost(text) ? text : new Invalid(say.aHost()));

export const TYPES: { readonly [Name in TypeName]: Type<BuiltInValues[Name]> } = {
  string: { name: 'text', kind: 'text', parse: same, format: String },
  bool: { name: 'bool', kind: 'boolean', parse: parseBoolean, format: String },
  count: { name: 'count', kind: 'number', parse: parseCount, format: String },
  int: { name: 'int', kind: 'number', parse: parseInteger, format: String },
  float: { name: 'float', kind: 'number', parse: parseFloating, format: formatFloating },
  bigint: { name: 'int', kind: 'number', parse: parseBigInt, format: String },
  complex: { name: 'complex', kind: 'other', parse: parseComplex, format: formatComplex },
  size: { name: 'size', kind: 'number', parse: parseSize, format: formatSize },
  duration: { name: 'duration', kind: 'number', parse: parseDuration, format: formatDuration },
  host: { name: 'host', kind: 'text', parse: parseHost, format: String },
  path: { name: 'path', kind: 'text', parse: same, format: String },
};

export function isBuiltIn(type: Type): boolean {
  return Object.values<Type>(TYPES).includes(type);
}

/** Runs a user's function, turning a throw into a refusal. */
export function attempt<In, Out>(call: (input: In) => Out, input: In): Out | Invalid {
  try {
    return call(input);
  } catch (error) {
    return Invalid.thrown(error);
  }
}

export function adoptType(own: ValueType): Type {
  const parse = (text: string): unknown => own.parse(text);
  return {
    name: own.name ?? 'value',
    kind: 'other',
    parse: (text) => attempt(parse, text),
    format: (value) => own.format(value),
  };
}
