import { formatValue } from './convert.js';
import type { Member, Option } from './model.js';

/** One value as text, and the kind of literal that a file would use for it. */
export interface Leaf {
  readonly kind: 'string' | 'number' | 'boolean';
  readonly text: string;
}

/** An option's value with every single value spelt out. */
export type Spelled = Leaf | readonly Spelled[] | ReadonlyMap<string, Spelled>;

type Layout = Pick<Option, 'members' | 'isTuple' | 'list'>;

/** Rebuilds a list, table or tuple with each single value replaced. Tables come back as maps. */
export function mapLeaves(
  option: Layout,
  value: unknown,
  change: (member: Member, leaf: unknown) => unknown,
): unknown {
  const { members, list } = option;
  const item = (each: unknown): unknown =>
    option.isTuple
      ? members.map((member, place) => change(member, (each as unknown[])[place]))
      : change(members[0] as Member, each);
  if (list === 'table')
    return new Map(Object.entries(value as object).map(([key, each]) => [key, item(each)]));
  if (list === 'nested') return (value as unknown[][]).map((row) => row.map(item));
  return list ? (value as unknown[]).map(item) : item(value);
}

/** Makes a plain object of a table. Unlike assignment, this takes `__proto__` as any other key. */
export function plainTable(value: unknown): unknown {
  return value instanceof Map ? Object.fromEntries(value) : value;
}

export function leafOf({ type }: Member, text: string, value?: unknown): Leaf {
  if (type.kind === 'mixed' && typeof value === 'boolean') return { kind: 'boolean', text };
  if (type.kind === 'boolean' && (text === 'true' || text === 'false')) return { kind: 'boolean', text };
  const isNumber =
    (type.kind === 'number' || type.kind === 'mixed') &&
    /^-?(?:(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]\d+)?|inf|nan)$/.test(text);
  // Most readers of TOML and JSON refuse or round a larger integer.
  const isExact = !/^-?\d+$/.test(text) || Number.isSafeInteger(Number(text));
  return { kind: isNumber && isExact ? 'number' : 'string', text };
}

export function spellValue(option: Layout, value: unknown): Spelled {
  return mapLeaves(option, value, (member, leaf) =>
    leafOf(member, formatValue(member, leaf), leaf),
  ) as Spelled;
}

export function isLeaf(spelled: Spelled): spelled is Leaf {
  return 'kind' in spelled;
}

export function isTable(spelled: Spelled): spelled is ReadonlyMap<string, Spelled> {
  return spelled instanceof Map;
}

/** The words of a value in order, with a table's as `key=value`. */
export function textsOf(spelled: Spelled): string[] {
  if (isLeaf(spelled)) return [spelled.text];
  return isTable(spelled)
    ? [...spelled].map(([key, each]) => `${key}=${textsOf(each)[0]}`)
    : spelled.flatMap(textsOf);
}

/** The value of an option that nothing has set. Lists and tables are new each time. */
export function unsetValue(option: Option): unknown {
  const { list, flag } = option;
  if (option.default === undefined)
    return list ? (list === 'table' ? {} : []) : flag && (flag === 'bool' ? false : 0);
  return list || option.isTuple
    ? plainTable(mapLeaves(option, option.default, (_, leaf) => leaf))
    : option.default;
}
