// What an edit must know of a format beyond what its reader and writer show.
import type { Dialect } from '../formats/dialect/dialect.js';
import type { Format } from '../formats/items.js';

export interface Habits {
  /** How a new table is written. With `none`, a dot is part of a key. */
  readonly tables: 'headers' | 'braces' | 'indents' | 'none';
  /** How a new list is written: `[a, b]`, `a,b`, on lines below its key, as a `key =` or `key[] =` for each, or as the writer likes. */
  readonly lists: 'brackets' | 'commas' | 'below' | 'repeated' | 'suffixed' | 'written';
  /** Whether `"1"` and `1` are different values. */
  readonly isTyped?: boolean;
  /** Whether the format's owner refuses a key above the first header, and writes text without quotes. */
  readonly needsSection?: boolean;
  /** Whether the format's owner takes `Name` and `name` for one key. */
  readonly ignoresCase?: boolean;
  /** Whether the format's owner takes the quotes off a value, so that adding them does no harm. */
  readonly knowsQuotes?: boolean;
}

const BY_NAME = new Map<string | undefined, Habits>([
  ['toml', { tables: 'headers', lists: 'brackets', isTyped: true, knowsQuotes: true }],
  ['ini', { tables: 'headers', lists: 'brackets' }],
  ['json', { tables: 'braces', lists: 'brackets', isTyped: true, knowsQuotes: true }],
  ['yaml', { tables: 'indents', lists: 'brackets', isTyped: true, knowsQuotes: true }],
  ['npmrc', { tables: 'none', lists: 'suffixed' }],
  ['env', { tables: 'none', lists: 'commas', knowsQuotes: true }],
  ['properties', { tables: 'none', lists: 'commas' }],
  ['gitconfig', { tables: 'headers', lists: 'repeated', needsSection: true, ignoresCase: true }],
  ['python', { tables: 'headers', lists: 'below', needsSection: true, ignoresCase: true }],
]);

/** For any other format, a user's own too, all is learnt from its writer. */
const USUAL: Habits = { tables: 'headers', lists: 'written' };

export function habitsOf(format: Format, dialect: Dialect | undefined): Habits {
  return BY_NAME.get(format.name) ?? BY_NAME.get(dialect?.base) ?? USUAL;
}
