import type { Scalar } from '../items.js';

// YAML 1.2's core schema, except that `007` is text: as a number it would lose its zeros in other formats.
const NUMBER =
  /^(?:[+-]?(?:(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|\.(?:inf|Inf|INF))|\.(?:nan|NaN|NAN)|0x[\da-fA-F]+|0o[0-7]+)$/;
const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE)$/;
const NULL = /^(?:|~|null|Null|NULL)$/;

/** The prefix that `!!` stands for. */
export const CORE_TAG = 'tag:yaml.org,2002:';

/** What text without quotes or a tag is. */
export function plainKind(text: string): Scalar['kind'] {
  if (NUMBER.test(text)) return 'number';
  if (BOOLEAN.test(text)) return 'boolean';
  return NULL.test(text) ? 'null' : 'string';
}

const isNumber = (text: string): boolean => NUMBER.test(text.replace(/^([+-]?)0+(?=\d)/, '$1'));

/** For each of YAML's own tags of a scalar, the kind that it gives some text, if it fits that. */
export const SCALAR_TAGS: ReadonlyMap<string, (text: string) => Scalar['kind'] | false> = new Map(
  Object.entries({
    str: () => 'string' as const,
    timestamp: () => 'string' as const,
    null: (text: string) => NULL.test(text) && 'null',
    bool: (text: string) => BOOLEAN.test(text) && 'boolean',
    int: (text: string) => isNumber(text) && /^[+-]?\d+$|^0[xo]/.test(text) && 'number',
    float: (text: string) => isNumber(text) && 'number',
  }),
);
