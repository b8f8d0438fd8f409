// Reads what a description says of an option's value, where the term leaves it out.
import type { HelpOption, HelpValue } from '../help.js';
import { choicesInDescription, choicesOnOwnLine } from './choices.js';
import type { Conventions } from './conventions.js';
import { unwrap } from './lines.js';

type Noted = Pick<HelpOption, 'value' | 'off'>;

const SEPARATED = [
  ['comma', /\bcomma[- ]?(?:separated|delimited)\b|\b(?:separated|delimited) (?:by|with) (?:a )?commas?\b/i],
  // These marks also part the fields of one value, so the text must speak of a list.
  ['semicolon', /(?:\bsemi-?colon| ;)[- ](?:separated|delimited) list\b/i],
  ['colon', /(?:\bcolon| :)[- ](?:separated|delimited) list\b/i],
] as const;
// Where nothing gives a type, these are the words that describe a value and not a switch.
const DESCRIBES_VALUE = /^(?:specify|set the|list of)\b|\b(?:a list of|given the path|to set)\b/i;

// A description that starts with the thing to give, or that ends with a default that no flag could have.
const NAMES_VALUE =
  /^(?:(?:the|a|an|default) )?(?:(?:path|port|address|director(?:y|ies)|folder|file(?:name)?s?|url|username|password) (?:to|for|of|where|that|containing)\b|director(?:y|ies)\b|(?:number|list|name) of\b|how (?:many|long|to)\b)/i;
// No flag is described so, even on a page that shows its other values.
const NAMES_PLACE = /^(?:the )?(?:path|location) (?:of|to) /i;
const SHOWS_DEFAULT = /[[(](?:defaults?(?: to|:) )?(?:\d[\d.]*|"[^"]{1,40}")[\])]$/;

/** Notes such as `[boolean]` and `[default: 3]`. */
function fromTags(text: string): Noted | undefined {
  const type = /\[(boolean|count|string|number|array)\]/.exec(text)?.[1];
  const fallback = /\[default: ?(.{0,5})/.exec(text)?.[1];
  if (type === 'count') return {};
  if (type === 'boolean' || (!type && /^(?:true|false)/.test(fallback ?? ''))) return { off: 'prefix' };
  const lists = type === 'array' || fallback?.startsWith('[') ? 'repeat' : undefined;
  // An option of no stated type takes a value if one follows it.
  const isOptional =
    !type && fallback === undefined && !text.includes('[choices:') && !NAMES_VALUE.test(text);
  return { value: { join: 'equals', lists, isOptional } };
}

/** A `type: int` at the description's end, or on a line of its own. */
function fromType(body: readonly string[], text: string): Noted | undefined {
  const onOwnLine = body.map((line) => /^(?:type: (\w+)$|one (of|or more): )/.exec(line)).find(Boolean);
  const inline = /\) type: (\w+) default:/.exec(text)?.[1];
  const type = inline ?? onOwnLine?.[1] ?? onOwnLine?.[2];
  const join = inline ? 'equals' : 'space';
  if (type === undefined) return undefined;
  return type.startsWith('bool')
    ? { off: join }
    : { value: { join, lists: type === 'or more' ? 'comma' : undefined } };
}

function unshown(body: readonly string[], text: string, conventions: Conventions): Noted {
  const noted = conventions.tagsTypes ? fromTags(text) : fromType(body, text);
  if (noted) return noted;

  if (conventions.statesTypes && DESCRIBES_VALUE.test(text))
    return { value: { join: 'space', lists: /\b(?:list of|names)\b/i.test(text) ? 'comma' : undefined } };
  if (NAMES_PLACE.test(text) || choicesOnOwnLine(body)) return { value: { join: 'space' } };
  if (conventions.hidesValues && (NAMES_VALUE.test(text) || SHOWS_DEFAULT.test(text)))
    return { value: { join: 'space' } };
  return text.includes('(default true)') ? { off: 'equals' } : {};
}

/** The value that a term shows, completed by what its description says. */
export function withNotes(
  shown: HelpValue | undefined,
  body: readonly string[],
  conventions: Conventions,
): Noted {
  const text = unwrap(body);
  const { value, off } = shown ? { value: shown, off: undefined } : unshown(body, text, conventions);
  if (!value || value.words) return { value, off };
  const joint = value.lists === 'spread' ? undefined : SEPARATED.find(([, says]) => says.test(text))?.[0];
  return {
    value: {
      ...value,
      lists: joint ?? value.lists,
      choices: value.choices ?? choicesInDescription(body, text),
    },
  };
}

/** The options that a sentence gives as prefixes: "Options starting with -f, -W or -O are passed on". */
export function prefixesIn(text: string): HelpOption[] {
  const listed = /^ *Options (?:starting|beginning) with (.*)/m.exec(text)?.[1];
  const value = { join: 'attached', isOptional: true } as const;
  const names = listed?.match(/(?<![\w-])-[A-Za-z]\b/g) ?? [];
  return names.map((name) => ({ names: [name], negations: [], value, description: '' }));
}

/** The further names that a description gives: `(aka --x)`, `[aliases: x, y]`, "--x can be used as an alias". */
export function aliasesIn(body: readonly string[]): string[] {
  const text = unwrap(body);
  const tagged = /\[alias(?:es)?: ([\w, -]+)\]/.exec(text)?.[1]?.split(/, ?/);
  const named =
    /\((?:aka|alias(?:es)?:) (-[\w, -]+)\)|[.)] (['`]?--[^.]{1,120}) can be used as (?:an )?alias/i.exec(
      text,
    );
  const names =
    tagged?.map((name) => (name.startsWith('-') ? name : `--${name}`)) ??
    (named?.[1] ?? named?.[2])?.match(/--?\w[\w-]*/g);
  return names?.filter((name) => /^--?\w[\w-]*$/.test(name)) ?? [];
}
