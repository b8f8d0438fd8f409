import { refusal } from '../diagnostics/diagnostic.js';
import { didYouMean, nearest } from '../diagnostics/suggest.js';

/** The marks of a `key = value` format. Whatever is left out is as in the base. */
export interface DialectSettings {
  /** Whose rules apply where the marks say nothing. Default `ini`. */
  readonly base?: 'toml' | 'ini';
  /** Characters that each start a comment (`";#"`), or one doubled mark (`"//"`). The first is written. */
  readonly comment?: string;
  /** Characters that each divide a key from its value. The first is written. May be a space. */
  readonly valueSeparator?: string;
  /** The two characters around a list. */
  readonly arrayBounds?: string;
  /** The character between a list's values. May be a space. */
  readonly arraySeparator?: string;
  /** The quote that has escapes, then any that take text as typed. */
  readonly quotes?: string;
  /** The character between the steps of a dotted key or section. */
  readonly parentSeparator?: string;
  /** Keys that lie in more sections than this are skipped. */
  readonly maxLayers?: number;
}

type Marks = Required<DialectSettings>;

const COMMON = {
  arrayBounds: '[]',
  arraySeparator: ',',
  quotes: '"\'`',
  parentSeparator: '.',
  maxLayers: Infinity,
};
const BASES: Readonly<Record<Marks['base'], Marks>> = {
  toml: { ...COMMON, base: 'toml', comment: '#', valueSeparator: '=' },
  ini: { ...COMMON, base: 'ini', comment: ';#', valueSeparator: '=:' },
};

/** What a character means in a dialect. A character has one role at most. */
export const Role = {
  none: 0,
  comment: 1,
  separator: 2,
  quote: 3,
  open: 4,
  close: 5,
  comma: 6,
  dot: 7,
} as const;

const SHAPES = [
  ['comment', /^[^\w\s]+$/, [Role.comment]],
  ['valueSeparator', /^(?:[^\w\s]+| )$/, [Role.separator]],
  ['quotes', /^[^\w\s]+$/, [Role.quote]],
  ['arrayBounds', /^([^\w\s])(?!\1)[^\w\s]$/, [Role.open, Role.close]],
  ['arraySeparator', /^(?:[^\w\s]| )$/, [Role.comma]],
  ['parentSeparator', /^[^\w\s]$/, [Role.dot]],
] as const;

/** A dialect's settings, and the lookup table that its scanner runs on. */
export interface Dialect extends Marks {
  readonly roles: Uint8Array;
  /** The comment mark that is written. */
  readonly commentMark: string;
}

export function compileDialect(settings: DialectSettings): Dialect {
  const refuse = (message: string): never => {
    throw refusal('invalid-spec', `dialect: ${message}`);
  };
  const baseName = settings.base ?? 'ini';
  if (!Object.hasOwn(BASES, baseName)) refuse('base must be toml or ini');
  const marks: { -readonly [Key in keyof Marks]: Marks[Key] } = { ...BASES[baseName] };
  for (const [key, value] of Object.entries(settings)) {
    if (!Object.hasOwn(marks, key))
      refuse(`unknown setting ${key}${didYouMean(nearest(key, Object.keys(marks)))}`);
    if (value !== undefined) Object.assign(marks, { [key]: value });
  }
  if (typeof marks.maxLayers !== 'number' || !(marks.maxLayers >= 0)) refuse('maxLayers must be 0 or more');

  // A mark that was chosen takes its character from a default that has others to spare.
  const chosen = SHAPES.map(([key]) => settings[key] ?? '').join('');
  const roles = new Uint8Array(128);
  for (const [key, shape, [first, second]] of SHAPES) {
    const spare = settings[key] === undefined && key !== 'arrayBounds';
    const left = spare ? [...marks[key]].filter((mark) => !chosen.includes(mark)).join('') : '';
    if (left) marks[key] = left;
    const value: unknown = marks[key];
    if (typeof value !== 'string' || !shape.test(value) || /[^ -~]|[\\-]/.test(value.replace(/^--$/, ''))) {
      refuse(`${key} cannot be ${JSON.stringify(value)}`);
    }
    [...new Set(marks[key].trim())].forEach((mark, index) => {
      if (roles[mark.charCodeAt(0)]) refuse(`${mark} cannot be both ${key} and another mark`);
      if ('[]'.includes(mark) && key !== 'arrayBounds')
        refuse(`${key} cannot be ${mark}, which marks sections`);
      roles[mark.charCodeAt(0)] = (index === 1 && second) || first;
    });
  }
  const doubled = new Set(marks.comment).size === 1;
  return { ...marks, roles, commentMark: doubled ? marks.comment : marks.comment.charAt(0) };
}
