// The values that a spec itself gives an option: `default` and `implicit`.
import type { Saying } from '../messages/message.js';
import { MASK } from '../messages/phrases.js';
import { say } from '../messages/spec.js';
import { say as sayOfValues } from '../messages/values.js';
import { attemptOrWait, judge } from './checks.js';
import { adoptValue } from './compile-member.js';
import { isRecord } from './fields.js';
import { Invalid } from './invalid.js';
import { hasSchema, type Member, type Option } from './model.js';
import { after, all } from './pending.js';
import { mapLeaves, plainTable, unsetValue } from './shape.js';
import { isSchema } from './standard-schema.js';
import { attempt, isBuiltIn } from './types.js';

/** Whether the values that an option allows are the same at every parse. */
export function isFixed({ spec }: Option): boolean {
  return typeof spec.choices !== 'function' && typeof spec.map !== 'function';
}

/** The shape that a value should have had, if it has another. */
function misfit({ list, isTuple, members, spec }: Option, value: unknown): Saying | undefined {
  const isItem = (each: unknown): boolean =>
    !isTuple || (Array.isArray(each) && each.length === members.length);
  const isRow = (row: unknown): boolean => Array.isArray(row) && row.every(isItem);
  const { minItems = 0, maxItems = Infinity } = spec;
  if (list === 'table') return isRecord(value) ? undefined : say.aTable();
  if (!list) return isItem(value) ? undefined : say.aTuple({ size: members.length });
  if (!Array.isArray(value) || !value.every(list === 'nested' ? isRow : isItem))
    return say.aListOf({ isNested: list === 'nested', tupleSize: isTuple ? members.length : undefined });
  if (value.length > maxItems) return sayOfValues.atMost({ max: sayOfValues.values({ count: maxItems }) });
  return value.length > 0 && value.length < minItems
    ? sayOfValues.atLeast({ min: sayOfValues.values({ count: minItems }) })
    : undefined;
}

/** Changes each single value, and gives the first `Invalid` in place of the whole. It may be `Pending`. */
function mapOrRefuse(
  option: Option,
  value: unknown,
  change: (member: Member, leaf: unknown) => unknown,
): unknown {
  const outcomes: unknown[] = [];
  mapLeaves(option, value, (member, leaf) => outcomes.push(change(member, leaf)));
  return after(all(outcomes), (leaves) => {
    let next = 0;
    return (
      leaves.find((leaf) => leaf instanceof Invalid) ??
      plainTable(mapLeaves(option, value, () => leaves[next++]))
    );
  });
}

/** An `Invalid` whose hint is all that there is to say of a refused value. */
function described(option: Option, leaf: unknown, outcome: unknown): unknown {
  return outcome instanceof Invalid
    ? new Invalid(undefined, outcome.describe(option.secret ? MASK : String(leaf)))
    : outcome;
}

/** Converts a whole value that a spec gives. Gives an `Invalid` if it does not fit. */
export function adoptWhole(option: Option, given: unknown): unknown {
  const expected = misfit(option, given);
  if (expected) return new Invalid(undefined, say.expectedInSpec({ expected }));
  return mapOrRefuse(option, given, (member, leaf) =>
    described(option, leaf, adoptValue(member, leaf, isFixed(option))),
  );
}

/** Whether `default` is a function to call. It is a value instead where the option's values are functions. */
export function isComputed({ spec, members: [member], list, isTuple }: Option): boolean {
  if (typeof spec.default !== 'function') return false;
  if (list || isTuple || !member) return true;
  if (member.map) return ![...member.map().values()].includes(spec.default);
  const readBack = (value: unknown): unknown => member.type.parse(member.type.format(value));
  return isBuiltIn(member.type) || typeof attempt(readBack, spec.default) !== 'function';
}

/** A value as an option's schemas give it out, so that a default has the type of a given value. */
function throughSchemas(option: Option, value: unknown): unknown {
  const through = (check: unknown, leaf: unknown): unknown =>
    isSchema(check) ? after(judge(check, leaf), (output) => described(option, leaf, output)) : leaf;
  return after(
    mapOrRefuse(option, value, (member, leaf) => through(member.check, leaf)),
    (whole) =>
      whole instanceof Invalid
        ? whole
        : mapOrRefuse({ ...option, isTuple: false }, whole, (_, item) => through(option.check, item)),
  );
}

/** The value of an unset option that `hasLiveDefault`, or an `Invalid`. It may be `Pending`. */
export function liveDefault(option: Option): unknown {
  const compute =
    option.default === undefined ? (option.spec.default as (() => unknown) | undefined) : undefined;
  return after(compute && attemptOrWait(compute, undefined), (given) => {
    if (given instanceof Invalid) return given;
    const value = given === undefined ? unsetValue(option) : adoptWhole(option, given);
    if (value === undefined || value instanceof Invalid || !hasSchema(option)) return value;
    // A flag is off without anyone having said so, which is no fault even if its schema wants it on.
    const isDeclared = given !== undefined || option.default !== undefined;
    return after(throughSchemas(option, value), (output) =>
      output instanceof Invalid && !isDeclared ? value : output,
    );
  });
}
