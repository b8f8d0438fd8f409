import { messageOf } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import { say } from '../messages/spec.js';
import { say as sayOfValues } from '../messages/values.js';
import { checkValue, formatValue, parseText } from './convert.js';
import { checkFields, isRecord, MEMBER_FIELDS, type Path, type SpecReport } from './fields.js';
import { Invalid } from './invalid.js';
import type { Member } from './model.js';
import type { TypeName, ValueSpec, ValueType } from './option-spec.js';

import { adoptType, isBuiltIn, TYPES, type Type } from './types.js';

type TypedSpec = ValueSpec & { readonly type?: unknown };

function isValueType(type: unknown): type is ValueType {
  return isRecord(type) && typeof type.parse === 'function' && typeof type.format === 'function';
}

function typeOf(type: unknown, path: Path, report: SpecReport): Type {
  if (isValueType(type)) return adoptType(type);
  if (typeof type === 'string' && Object.hasOwn(TYPES, type)) return TYPES[type as TypeName];
  if (typeof type === 'string')
    report(path, say.unknownType({ name: type, near: nearest(type, Object.keys(TYPES)) }));
  else if (type !== undefined) report(path, say.expectedType());
  return TYPES.string;
}

/** A value that a spec gives, in its own type or as text: `2048` or `"2KiB"`. */
function adopt(type: Type, given: unknown): unknown {
  if (!isBuiltIn(type)) return given;
  if (typeof given !== 'object') return type.parse(String(given));
  return type === TYPES.complex && given
    ? type.parse(type.format(given))
    : new Invalid(sayOfValues.aSingleValue());
}

function compileMember(spec: TypedSpec, type: Type, path: Path, report: SpecReport): Member {
  const fixed = (field: string, given: unknown): unknown => {
    const value = adopt(type, given);
    if (!(value instanceof Invalid)) return value;
    report([...path, field], value.describe(String(given)));
    return undefined;
  };
  const mapOf = (map: object, each: (given: unknown) => unknown): Map<string, unknown> =>
    new Map(Object.entries(map).map(([name, given]) => [name, type === TYPES.string ? given : each(given)]));
  const { choices, map } = spec;
  const fixedChoices = Array.isArray(choices) ? choices.map((choice) => fixed('choices', choice)) : [];
  const fixedMap = mapOf(isRecord(map) ? map : {}, (given) => fixed('map', given));
  const bound = (field: 'min' | 'max'): number | bigint | undefined => {
    if (spec[field] === undefined) return undefined;
    if (type.kind === 'number') return fixed(field, spec[field]) as number | bigint | undefined;
    report([...path, field], say.needsField({ field, needs: 'numericType' }), 'key');
    return undefined;
  };
  const [min, max] = [bound('min'), bound('max')];
  if (min !== undefined && max !== undefined && min > max)
    report([...path, 'min'], say.aboveField({ low: 'min', high: 'max' }));
  if (spec.clamp && spec.min === undefined && spec.max === undefined)
    report([...path, 'clamp'], say.needsField({ field: 'clamp', needs: 'bound' }), 'key');
  if (choices && map) report([...path, 'map'], say.mapAndChoices(), 'key');
  if (spec.exists && type.kind !== 'text')
    report([...path, 'exists'], say.needsField({ field: 'exists', needs: 'textType' }), 'key');
  return {
    type,
    choices:
      typeof choices === 'function'
        ? () => choices().map((choice) => adopt(type, choice))
        : choices && (() => fixedChoices),
    map:
      typeof map === 'function' ? () => mapOf(map(), (given) => adopt(type, given)) : map && (() => fixedMap),
    min,
    max,
    pattern: patternOf(spec.pattern, [...path, 'pattern'], report),
    looseChoices: spec.looseChoices,
    clamp: spec.clamp,
    exists: spec.exists,
    escaped: spec.escaped,
    transform: spec.transform,
    check: spec.check,
  };
}

function patternOf(pattern: ValueSpec['pattern'], path: Path, report: SpecReport): RegExp | undefined {
  // With g or y, a RegExp would carry its position from one value to the next.
  if (typeof pattern !== 'string') return pattern && new RegExp(pattern, pattern.flags.replace(/[gy]/g, ''));
  try {
    return new RegExp(pattern);
  } catch (error) {
    report(path, messageOf(error));
    return undefined;
  }
}

/** An option's one member, or its tuple's. A tuple's own checks go to each member that they suit. */
export function compileMembers(spec: TypedSpec, path: Path, report: SpecReport): Member[] {
  if (!Array.isArray(spec.type))
    return [compileMember(spec, typeOf(spec.type, [...path, 'type'], report), path, report)];
  if (spec.type.length === 0) report([...path, 'type'], say.emptyTuple());
  const { min, max, clamp, pattern, exists, choices, map, looseChoices, escaped, transform } = spec;
  return (spec.type.length === 0 ? ['string'] : spec.type).map((given: unknown, place) => {
    const at = [...path, 'type', place];
    const own =
      isRecord(given) && !isValueType(given)
        ? checkFields<TypedSpec>(given, MEMBER_FIELDS, at, report)
        : { type: given };
    const type = typeOf(own.type, at, report);
    if (type === TYPES.count) report(at, say.countInTuple());
    const suited =
      type.kind === 'number' ? { min, max, clamp } : type.kind === 'text' ? { pattern, exists } : {};
    return compileMember(
      { choices, map, looseChoices, escaped, transform, ...suited, ...own },
      type,
      at,
      report,
    );
  });
}

/** For a type of the author's, text is parsed only where it cannot be a value already. */
function adoptOwn(type: Type, given: unknown): unknown {
  const parsed = typeof given === 'string' ? type.parse(given) : given;
  return parsed instanceof Invalid || typeof parsed === 'string' ? given : parsed;
}

/**
 * Converts a default or implicit value, holding it to the checks that cannot change between parses.
 * Gives an `Invalid` if it breaks one.
 */
export function adoptValue(member: Member, given: unknown, isFixed: boolean): unknown {
  const { type, map } = member;
  if (!map && !isBuiltIn(type)) return adoptOwn(type, given);
  if (map && !isFixed) return given;
  const value = map ? given : adopt(type, given);
  if (value instanceof Invalid) return value;
  const fixed = { ...member, choices: isFixed ? member.choices : undefined };
  return checkValue(fixed, parseText(fixed, typeof given === 'string' ? given : formatValue(member, value)));
}
