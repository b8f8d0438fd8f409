// What a new value is, and whether a value that was read back is the same.
import { splitBare } from '../formats/bare-list.js';
import { item, list, type Scalar, scalar, table, type Value } from '../formats/items.js';
import { plainNumber, plainScalar } from '../formats/literals.js';
import type { Path } from './entries.js';
import type { Habits } from './habits.js';

/** YAML 1.1's booleans, which are text to a reader of 1.2. */
const OLD_BOOLEAN = /^(?:yes|no|on|off)$/i;

export function isScalar(value: Value): value is Scalar {
  return value.kind !== 'list' && value.kind !== 'table';
}

export function isText(value: Value): value is Scalar & { kind: 'string' | 'bare' } {
  return value.kind === 'string' || value.kind === 'bare';
}

/** What the type of a word is decided by. */
export interface Typing {
  readonly habits: Habits;
  /** What the format makes of a word that is written without quotes. */
  meaning(word: string): Value | undefined;
}

/** Text stays text. Any other word is a number or a boolean if it looks like one. */
function typedWord(word: string, old: Value | undefined, { habits, meaning }: Typing): Scalar {
  const isOldBoolean =
    old?.kind === 'string' && OLD_BOOLEAN.test(old.text) && old.end - old.start === old.text.length;
  if (old && isText(old) && !isOldBoolean) return scalar('string', word);
  const plain = plainScalar(word, 0, 0, 'string');
  if (plain.kind === 'number' || word === 'true' || word === 'false') return plain;
  const meant = /^[\w.:+ -]+$/.test(word) ? meaning(word) : undefined;
  // `0xFF` and a date are literals only in the place of their own kind. To plain JSON they never are.
  const isLiteral =
    meant?.kind === 'null' ? word === 'null' : meant?.kind === old?.kind && habits.tables !== 'braces';
  return scalar(meant && isScalar(meant) && isLiteral ? meant.kind : 'string', word);
}

/** Gives the `bare` words of a new value their types. `old` is the value that it replaces. */
export function typed(value: Value, old: Value | undefined, typing: Typing): Value {
  if (value.kind === 'table') return value;
  const like = old?.kind === 'list' ? (old.values.find((each) => !isText(each)) ?? old.values[0]) : old;
  if (value.kind === 'list') return list(value.values.map((element) => typed(element, like, typing)));
  if (value.kind === 'null') return value;
  if (!typing.habits.isTyped) return plainScalar(value.text, 0, 0, 'string');
  return value.kind === 'bare' ? typedWord(value.text, like, typing) : value;
}

/** A text that two values share exactly if they are the same to their format. */
export function identityOf(value: Value, habits: Habits): string {
  if (value.kind === 'list') return `[${value.values.map((each) => identityOf(each, habits))}]`;
  if (value.kind === 'table')
    return `{${value.items.map((item) => JSON.stringify(item.key) + identityOf(item.value, habits))}}`;
  if (value.kind === 'null') return 'null';
  if (!habits.isTyped || isText(value)) return JSON.stringify(value.text);
  return value.kind === 'number' ? plainNumber(value.text.replaceAll('_', '')) : value.text;
}

/** Whether a value that was read is the one that was wanted, to an option that asks for its shape. */
export function readsAs(read: Value, wanted: Value, habits: Habits): boolean {
  if (identityOf(read, habits) === identityOf(wanted, habits)) return true;
  if (habits.isTyped || wanted.kind !== 'list' || !isScalar(read)) return false;
  if (read.asList) return readsAs(read.asList, wanted, habits);
  if (habits.lists === 'repeated' || (habits.lists === 'brackets' && !read.text.includes(',')))
    return readsAs(list([read]), wanted, habits);
  const elements = read.kind === 'bare' ? splitBare(read, '', { separator: ',', atSpaces: true }) : [read];
  return readsAs(list(elements), wanted, habits);
}

/** A value inside a table for each name of a path, and a list for each number. */
export function nested(path: Path, value: Value): Value {
  return path.reduceRight<Value>(
    (inner, step) => (typeof step === 'number' ? list([inner]) : table('inline', [item(step, inner)])),
    value,
  );
}
