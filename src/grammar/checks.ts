// Asks an author's checks, and combines them.

import { inWords, type Saying } from '../messages/message.js';
import { say } from '../messages/values.js';
import { Invalid } from './invalid.js';
import type { AsyncCheck, Check, Verdict } from './option-spec.js';
import { after, isAsync, isPromise, type MaybePending, Pending, settled } from './pending.js';
import { isSchema, outputOf, type StandardSchema } from './standard-schema.js';
import { attempt } from './types.js';

/** What `and`, `or` and `not` give. */
// An intersection, because TypeScript puts off a generic call that returns a plain function type,
// and would type a command's handlers before it had seen the options.
export type CombinedCheck<Of> = Of & { readonly name: string };

/** Runs an author's function that may be async, turning a throw or a rejection into a refusal. */
export function attemptOrWait<In, Out>(
  call: (input: In) => Out | PromiseLike<Out>,
  input: In,
): MaybePending<Out | Invalid> {
  const caught = (promise: Out | PromiseLike<Out>): Promise<Out | Invalid> =>
    Promise.resolve(promise).catch(Invalid.thrown);
  if (isAsync(call)) return new Pending(() => caught(call(input)), input);
  const outcome = attempt(call, input);
  if (!isPromise(outcome)) return outcome as Out | Invalid;
  // Caught now, since nobody may ever wait for it.
  const promise = caught(outcome as PromiseLike<Out>);
  return new Pending(() => promise, input);
}

/** For each combined check, its twin whose reasons are not yet in words, so that a catalogue can word them. */
const unworded = new WeakMap<object, (value: never) => unknown>();

/** What a check makes of a value: the value itself, a schema's output or an `Invalid`. It may be `Pending`. */
export function judge<T>(check: AsyncCheck<T> | StandardSchema, value: T): unknown {
  if (isSchema(check)) {
    const outcome = attemptOrWait((input: T) => check['~standard'].validate(input), value);
    return after(outcome, (result) => (result instanceof Invalid ? result : outputOf(result)));
  }
  const outcome = attemptOrWait<T, Verdict>((unworded.get(check) ?? check) as AsyncCheck<T>, value);
  if (outcome === true || outcome === undefined) return value;
  return after(outcome, (verdict) => {
    if (verdict instanceof Invalid) return verdict;
    return verdict === false || typeof verdict === 'string' ? new Invalid(undefined, verdict || '') : value;
  });
}

function reasonAgainst<T>(check: AsyncCheck<T>, value: T): MaybePending<Saying | undefined> {
  return after(judge(check, value), (judged) => (judged instanceof Invalid ? judged.hint : undefined));
}

/** Why a check refuses a value, if it does. The reason is empty where the check gave none. */
export async function objection<T>(check: AsyncCheck<T>, value: T): Promise<Saying | undefined> {
  return settled(reasonAgainst(check, value));
}

/** A check that is made of others. It is `async` if one of them is. */
function combined<T>(
  parts: readonly AsyncCheck<T>[],
  ask: (value: T) => MaybePending<true | Saying>,
): AsyncCheck<T> {
  const refusingWith = <Refusal>(refuse: (reason: Saying) => Refusal) => {
    const check = (value: T) => settled(after(ask(value), (reason) => reason === true || refuse(reason)));
    return parts.some(isAsync) ? async (value: T) => check(value) : check;
  };
  const check = refusingWith(inWords);
  unworded.set(
    check,
    refusingWith((reason) => new Invalid(undefined, reason)),
  );
  return check;
}

/** Passes what every check passes, and gives the first reason against. */
export function and<T>(...checks: readonly Check<T>[]): CombinedCheck<Check<T>>;
export function and<T>(...checks: readonly AsyncCheck<T>[]): CombinedCheck<AsyncCheck<T>>;
export function and<T>(...checks: readonly AsyncCheck<T>[]): AsyncCheck<T> {
  const askFrom = (index: number, value: T): MaybePending<true | Saying> => {
    const check = checks[index];
    return !check || after(reasonAgainst(check, value), (reason) => reason ?? askFrom(index + 1, value));
  };
  return combined(checks, (value) => askFrom(0, value));
}

/** Passes what any check passes, and otherwise gives all their reasons. */
export function or<T>(...checks: readonly Check<T>[]): CombinedCheck<Check<T>>;
export function or<T>(...checks: readonly AsyncCheck<T>[]): CombinedCheck<AsyncCheck<T>>;
export function or<T>(...checks: readonly AsyncCheck<T>[]): AsyncCheck<T> {
  const askAfter = (reasons: readonly Saying[], value: T): MaybePending<true | Saying> => {
    const check = checks[reasons.length];
    if (!check) return reasons.some(Boolean) ? say.eitherReason({ reasons: reasons.filter(Boolean) }) : '';
    return after(
      reasonAgainst(check, value),
      (reason) => reason === undefined || askAfter([...reasons, reason], value),
    );
  };
  return combined(checks, (value) => askAfter([], value));
}

/** Passes what the check refuses. */
export function not<T>(check: Check<T>, reason?: string): CombinedCheck<Check<T>>;
export function not<T>(check: AsyncCheck<T>, reason?: string): CombinedCheck<AsyncCheck<T>>;
export function not<T>(check: AsyncCheck<T>, reason = ''): AsyncCheck<T> {
  return combined([check], (value) =>
    after(reasonAgainst(check, value), (against) => against !== undefined || reason),
  );
}
