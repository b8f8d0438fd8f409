import type { DiagnosticCode } from '../diagnostics/diagnostic.js';
import { say } from '../messages/formats.js';
import { inWords, type Message, type Saying } from '../messages/message.js';

/** Offsets into the text that was read. Items made for writing may give 0 for both. */
export interface Extent {
  readonly start: number;
  readonly end: number;
  /** @internal For a YAML alias, whose extent is that of `*name`: the value at its anchor. */
  readonly aliasOf?: Value;
}

/** One value, as text in the spelling its file gave it. */
export interface Scalar extends Extent {
  /** `bare` is unquoted text, which an option that wants a list may split. */
  readonly kind: 'string' | 'bare' | 'number' | 'boolean' | 'date' | 'null';
  readonly text: string;
  /** True for the value of a key that stands alone, which a flag takes for `true`. */
  readonly implied?: boolean;
  /** @internal What an option that wants a list takes instead, where text such as `[a, b]` may be one. */
  readonly asList?: List;
}

export interface List extends Extent {
  readonly kind: 'list';
  readonly values: readonly Value[];
  /** The same value as plain text, where the format lets an option that wants no list take that. */
  readonly text?: string;
}

export interface Table extends Extent {
  readonly kind: 'table';
  /** `[section]`, `[[repeated]]`, or `inline` for dotted keys, inline tables and JSON objects. */
  readonly form: 'section' | 'repeated' | 'inline';
  readonly items: readonly Item[];
  /** True for a table that is only a step on the way: the `a` of `[a.b]` or `a.b = 1`. */
  readonly implied?: boolean;
}

export type Value = Scalar | List | Table;

/**
 * A key and its value, in file order. The extent is the key's own, with any quotes: the `b` of `[a.b]`.
 * Tables are not merged, so a key may come again: a later section then continues the table, or the
 * last repeat, of that name.
 */
export interface Item extends Extent {
  readonly key: string;
  readonly value: Value;
  /** Where the key is part of something longer: all of `a.b`, `[a.b]` or `a[]`. */
  readonly whole?: Extent | undefined;
  /** @internal True for an item that YAML's `<<` brought. Its extents lie in the table that it came from. */
  readonly isMerged?: boolean;
  /** @internal True for a YAML key such as `x-common`, which may be there only to define anchors. */
  readonly holdsAnchors?: boolean;
  /** @internal In a file of arguments, the words that the item stands for. */
  readonly words?: readonly Scalar[] | undefined;
  /** For writers: a description to put above the item. */
  readonly comment?: string | undefined;
  /** For writers: write the item commented out, or not at all. */
  readonly disabled?: boolean | undefined;
}

/** What a reader is told, and where it sends what it finds wrong. */
export interface ReadContext {
  /** Whether to refuse all that the format's standard refuses. */
  readonly strict: boolean;
  /** How deep values, keys and sections may nest. */
  readonly nesting: number;
  error(message: string, start: number, end?: number, code?: DiagnosticCode): void;
  warn(message: string, start: number, end?: number, code?: DiagnosticCode): void;
}

/** A config format: a reader and a writer of items. */
export interface Format {
  /** Selects the format in `--print-config=NAME` and wherever a format can be named. */
  readonly name?: string;
  /** File name endings that select the format, such as `.properties`. */
  readonly extensions?: readonly string[];
  /** Reads text whose line ends are all `\n`. Reports a fault, then goes on where it can. */
  read(text: string, context: ReadContext): readonly Item[];
  /** Throws an error that names the key if the format cannot hold a value. */
  write(items: readonly Item[]): string;
  /** @internal What a format with no headers holds, where that is not an app's keys. */
  readonly holds?: 'variables' | 'arguments';
  /** @internal True where a key that is set again replaces its value, and makes no list. */
  readonly lastWins?: boolean;
}

/** Thrown by a writer for an item that its format cannot hold. */
export class Unwritable extends Error {
  readonly saying: Message;

  constructor(
    readonly item: Item,
    path: readonly string[],
    reason: Saying,
  ) {
    const saying = say.unwritableKey({ key: path.join('.'), reason });
    super(inWords(saying));
    this.saying = saying;
  }
}

/** The key of the values that belong to no option. */
export const POSITIONALS = '_';

export function scalar(kind: Scalar['kind'], text: string, start = 0, end = 0): Scalar {
  return { kind, text, start, end };
}

/** The value of a key that stands alone, placed at that key. */
export function impliedTrue(start: number, end: number): Scalar {
  return { ...scalar('boolean', 'true', start, end), implied: true };
}

export function isImpliedTrue(value: Value): boolean {
  return value.kind !== 'table' && 'implied' in value && value.implied === true;
}

/** Whether a value is what YAML gives a key that has nothing, or only comments, behind and under it. */
export function isBlank(value: Value): boolean {
  return value.kind === 'null' && value.text === '';
}

export function emptyTable({ start, end }: Extent): Table {
  return table('inline', [], start, end);
}

/** A value as an option that wants a list takes it. */
export function asList(value: Value): Value {
  return ('asList' in value && value.asList) || value;
}

export function list(values: readonly Value[], start = 0, end = 0): List {
  return { kind: 'list', values, start, end };
}

export function table(
  form: Table['form'],
  items: readonly Item[],
  start = 0,
  end = 0,
  implied = false,
): Table {
  return { kind: 'table', form, items, start, end, implied };
}

export function item(key: string, value: Value, start = 0, end = 0): Item {
  return { key, value, start, end };
}

/** One name in a dotted key or header. */
export interface Step extends Extent {
  readonly key: string;
}

/** The steps of a dotted name that has no quotes or escapes, and starts at `offset`. */
export function stepsOf(name: string, offset = 0): Step[] {
  let start = offset;
  return name.split('.').map((key) => {
    const step = { key, start, end: start + key.length };
    start = step.end + 1;
    return step;
  });
}

/** The item for a dotted key or header, which lies from `start` to `end`: `value` inside a table for each step. */
export function nest(steps: readonly Step[], value: Value, start = 0, end = 0): Item {
  const form = value.kind === 'table' && value.form !== 'inline' ? 'section' : 'inline';
  const whole = { start, end };
  const itemAt = (index: number, held: Value): Item => {
    const step = steps[index] as Step;
    return { key: step.key, value: held, start: step.start, end: step.end, whole };
  };
  let nested = itemAt(steps.length - 1, value);
  for (let index = steps.length - 2; index >= 0; index--)
    nested = itemAt(index, table(form, [nested], start, end, true));
  return nested;
}

/** What a diagnostic about an item or value underlines. For a key, that is all of its dotted name or header. */
export function underlined(part: Item | Extent): Extent {
  return ('whole' in part && part.whole) || part;
}

/** A value and all those inside it, except tables. A list's elements need not lie within its own extent. */
export function valuesWithin(value: Value): Value[] {
  if (value.aliasOf && value.kind !== 'table') return [value, ...valuesWithin(value.aliasOf)];
  if (value.kind === 'table') return value.items.flatMap((child) => valuesWithin(child.value));
  return value.kind === 'list' ? [value, ...value.values.flatMap(valuesWithin)] : [value];
}

/** The tables of a list that holds tables alone, which is JSON's way to repeat a section. */
export function tablesOf(value: Value): readonly Table[] | undefined {
  if (value.kind !== 'list' || value.values.length === 0) return undefined;
  return value.values.every((element) => element.kind === 'table') ? value.values : undefined;
}
