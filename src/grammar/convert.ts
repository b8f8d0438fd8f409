import { looseName, nearest } from '../diagnostics/suggest.js';
import { unescapeValue } from '../input/escapes.js';
import type { Message } from '../messages/message.js';
import { say as sayOfSpec } from '../messages/spec.js';
import { say } from '../messages/values.js';
import { Invalid } from './invalid.js';
import type { Member } from './model.js';
import { isPromise } from './pending.js';
import { attempt } from './types.js';

const MOST_CHOICES_SHOWN = 12;

// Searching more than this for each of many bad values would be quadratic.
const MOST_CHOICES_SEARCHED = 1000;

function notOneOf(text: string, names: readonly string[]): Invalid {
  const near = names.length > MOST_CHOICES_SEARCHED ? undefined : nearest(text, names);
  return new Invalid(
    say.oneOf({ choices: names.slice(0, MOST_CHOICES_SHOWN), hasMore: names.length > MOST_CHOICES_SHOWN }),
    near === undefined ? '' : say.suggestion({ near }),
  );
}

function named(member: Member, text: string, names: readonly string[]): string | undefined {
  if (names.includes(text)) return text;
  return member.looseChoices ? names.find((name) => looseName(name) === looseName(text)) : undefined;
}

function fromMap(member: Member, text: string, map: ReadonlyMap<string, unknown>): unknown {
  const name = named(member, text, [...map.keys()]);
  if (name !== undefined) return map.get(name);
  const parsed = member.type.parse(text);
  const value = [...map.values()].find(
    (each) => each === parsed || (typeof each !== 'object' && String(each) === text),
  );
  return value ?? notOneOf(text, [...map.keys()]);
}

function fromChoices(member: Member, text: string, choices: readonly unknown[]): unknown {
  const { type } = member;
  const parsed = type.parse(text);
  if (choices.includes(parsed)) return parsed;
  const names = choices.map((choice) => type.format(choice));
  const name = named(member, parsed instanceof Invalid ? text : type.format(parsed), names);
  return name === undefined ? notOneOf(text, names) : choices[names.indexOf(name)];
}

/** Applies `escaped` and `transform`. */
export function transformText(member: Member, written: string): string | Invalid {
  const text = member.escaped ? unescapeValue(written) : written;
  if (text === undefined) return new Invalid(say.escapedText(), say.doubleTheBackslash());
  const transformed = member.transform ? attempt(member.transform, text) : text;
  if (!isPromise(transformed)) return transformed instanceof Invalid ? transformed : String(transformed);
  transformed.then(undefined, () => {});
  return new Invalid(undefined, sayOfSpec.asyncTransform());
}

/** Turns transformed text into a value, or an `Invalid`. */
export function parseText(member: Member, text: string): unknown {
  if (member.pattern && !member.pattern.test(text))
    return new Invalid(say.matchingText({ pattern: String(member.pattern) }));
  if (member.map) return fromMap(member, text, member.map());
  return member.choices ? fromChoices(member, text, member.choices()) : member.type.parse(text);
}

/** `1 to 9`, `at least 1` or `at most 9`. */
export function rangeOf({ type, min, max }: Member): Message | undefined {
  if (min === undefined) return max === undefined ? undefined : say.atMost({ max: type.format(max) });
  const low = type.format(min);
  return max === undefined ? say.atLeast({ min: low }) : say.between({ min: low, max: type.format(max) });
}

/** Holds a value to its range. Returns it, clamped if need be, or an `Invalid`. */
export function checkValue(member: Member, parsed: unknown): unknown {
  const { min, max } = member;
  let value = parsed;
  if (typeof value === 'number' || typeof value === 'bigint') {
    const bound =
      min !== undefined && !(value >= min) ? min : max !== undefined && !(value <= max) ? max : undefined;
    if (bound !== undefined && (!member.clamp || Number.isNaN(value))) return new Invalid(rangeOf(member));
    value = bound ?? value;
  }
  return value;
}

/** A value as text that `parseText` reads back. */
export function formatValue(member: Member, value: unknown): string {
  for (const [name, mapped] of member.map?.() ?? []) if (mapped === value) return name;
  return member.type.format(value);
}
