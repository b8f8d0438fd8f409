import { refusal } from '../../diagnostics/diagnostic.js';
import { nearest } from '../../diagnostics/suggest.js';
import { sayToAuthor as say } from '../../messages/formats.js';
import type { Message } from '../../messages/message.js';

/** The marks of a `key = value` format. Whatever is left out is as in the base. */
export interface DialectSettings {
  /** Whose rules apply where the marks say nothing. Default `ini`. */
  readonly base?: 'toml' | 'ini';
  /** Characters that each start a comment (`";#"`), or one doubled mark (`"//"`). The first is written. */
  readonly comment?: string;
  /** Characters that each divide a key from its value. The first is written. May include a space. */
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

/** What a character means in a dialect. A character has one meaning at most. */
export enum CharClass {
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
  ['valueSeparator', /^(?:[^\w\s]| )+$/],
  ['quotes', /^[^\w\s]+$/],
  ['arrayBounds', /^([^\w\s])(?!\1)[^\w\s]$/],
  ['arraySeparator', /^(?:[^\w\s]| )$/],
  ['parentSeparator', /^[^\w\s]$/],
] as const;

/** A dialect's settings, and the lookup table that its scanner runs on. */
export interface Dialect extends Marks {
  readonly classes: Uint8Array;
  /** The comment mark that is written. */
  readonly commentMark: string;
  /** Whether a space divides a key from its value. */
  readonly spaceSeparates: boolean;
  /** Whether lines continue a value as they do for Python's configparser. */
  readonly isPython?: boolean;
}

function refuse(message: Message): never {
  throw refusal('invalid-spec', message);
}

/** A base's marks with some of them changed. Throws if they do not make a dialect. */
function customise(settings: DialectSettings): Marks {
  const baseName = settings.base ?? 'ini';
  if (!Object.hasOwn(BASES, baseName)) refuse(say.dialectBase());
  const marks: { -readonly [Key in keyof Marks]: Marks[Key] } = { ...BASES[baseName] };
  for (const [key, value] of Object.entries(settings)) {
    if (!Object.hasOwn(marks, key))
      refuse(say.dialectUnknownSetting({ setting: key, near: nearest(key, Object.keys(marks)) }));
    if (value !== undefined) Object.assign(marks, { [key]: value });
  }
  if (typeof marks.maxLayers !== 'number' || !(marks.maxLayers >= 0)) refuse(say.dialectMaxLayers());

  // A default with several characters gives up those that the user chose for something else.
  const chosen = SHAPES.map(([key]) => settings[key] ?? '').join('');
  const taken = new Set<string>();
  for (const [key, shape] of SHAPES) {
    const spare = settings[key] === undefined && key !== 'arrayBounds';
    const left = spare ? [...marks[key]].filter((mark) => !chosen.includes(mark)).join('') : '';
    if (left) marks[key] = left;
    const value: unknown = marks[key];
    if (typeof value !== 'string' || !shape.test(value) || /[^ -~]|[\\-]/.test(value.replace(/^--$/, ''))) {
      refuse(say.dialectBadMark({ setting: key, value }));
    }
    for (const mark of new Set(value.replaceAll(' ', ''))) {
      if (taken.has(mark)) refuse(say.dialectSharedMark({ setting: key, mark }));
      if ('[]'.includes(mark) && key !== 'arrayBounds')
        refuse(say.dialectSectionMark({ setting: key, mark }));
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
  const classes = new Uint8Array(128);
  const assign = (characters: string, charClass: CharClass): void => {
    for (let at = 0; at < characters.length; at++)
      if (characters[at] !== ' ') classes[characters.charCodeAt(at)] = charClass;
  };
  const spaceSeparates = marks.valueSeparator.includes(' ');
  // Programs that take `key value`, such as curl and ssh, take `key = value` too.
  if (spaceSeparates) assign('=', CharClass.separator);
  assign(comment, CharClass.comment);
  assign(marks.valueSeparator, CharClass.separator);
  assign(marks.quotes, CharClass.quote);
  assign(arrayBounds.charAt(0), CharClass.open);
  assign(arrayBounds.charAt(1), CharClass.close);
  assign(marks.arraySeparator, CharClass.comma);
  assign(marks.parentSeparator, CharClass.dot);
  return {
    ...marks,
    classes,
    spaceSeparates,
    commentMark: new Set(comment).size === 1 ? comment : comment.charAt(0),
  };
}
