import { refusal } from '../../diagnostics/diagnostic.js';
import { nearest } from '../../diagnostics/suggest.js';
import { didYouMean } from '../../messages/phrases.js';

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
export enum Role {
  none,
  comment,
  separator,
  quote,
  open,
  close,
  comma,
  dot,
}

const SHAPES = [
  ['comment', /^[^\w\s]+$/],
  ['valueSeparator', /^(?:[^\w\s]+| )$/],
  ['quotes', /^[^\w\s]+$/],
  ['arrayBounds', /^([^\w\s])(?!\1)[^\w\s]$/],
  ['arraySeparator', /^(?:[^\w\s]| )$/],
  ['parentSeparator', /^[^\w\s]$/],
] as const;

/** A dialect's settings, and the lookup table that its scanner runs on. */
export interface Dialect extends Marks {
  readonly roles: Uint8Array;
  /** The comment mark that is written. */
  readonly commentMark: string;
}

function refuse(message: string): never {
  throw refusal('invalid-spec', `dialect: ${message}`);
}

/** A base's marks with some of them changed. Throws if they do not make a dialect. */
function customise(settings: DialectSettings): Marks {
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
  const taken = new Set<string>();
  for (const [key, shape] of SHAPES) {
    const spare = settings[key] === undefined && key !== 'arrayBounds';
    const left = spare ? [...marks[key]].filter((mark) => !chosen.includes(mark)).join('') : '';
    if (left) marks[key] = left;
    const value: unknown = marks[key];
    if (typeof value !== 'string' || !shape.test(value) || /[^ -~]|[\\-]/.test(value.replace(/^--$/, ''))) {
      refuse(`${key} cannot be ${JSON.stringify(value)}`);
    }
    for (const mark of new Set(value.trim())) {
      if (taken.has(mark)) refuse(`${mark} cannot be both ${key} and another mark`);
      if ('[]'.includes(mark) && key !== 'arrayBounds')
        refuse(`${key} cannot be ${mark}, which marks sections`);
      taken.add(mark);
    }
  }
  return marks;
}

export function compileDialect(settings: DialectSettings): Dialect {
  // The presets are made at every start-up, and need no checking.
  const isPreset =
    Object.keys(settings).length === 1 && (settings.base === 'toml' || settings.base === 'ini');
  const marks = isPreset ? BASES[settings.base] : customise(settings);
  const { comment, arrayBounds } = marks;
  const roles = new Uint8Array(128);
  const assign = (characters: string, role: Role): void => {
    for (let at = 0; at < characters.length; at++)
      if (characters[at] !== ' ') roles[characters.charCodeAt(at)] = role;
  };
  assign(comment, Role.comment);
  assign(marks.valueSeparator, Role.separator);
  assign(marks.quotes, Role.quote);
  assign(arrayBounds.charAt(0), Role.open);
  assign(arrayBounds.charAt(1), Role.close);
  assign(marks.arraySeparator, Role.comma);
  assign(marks.parentSeparator, Role.dot);
  return { ...marks, roles, commentMark: new Set(comment).size === 1 ? comment : comment.charAt(0) };
}
