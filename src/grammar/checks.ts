import { inWords } from '../messages/message.js';
import { Invalid } from './invalid.js';
import type { Check, Verdict } from './option-spec.js';

import { attempt } from './types.js';

// An intersection, because TypeScript puts off a generic call that returns a plain function type,
// and would type a command's handlers before it had seen the options.
export type CombinedCheck<T> = Check<T> & { readonly name: string };

/** Why a check refuses a value, if it does. The reason is empty where the check gave none. */
export function objection<T>(check: Check<T>, value: T): string | undefined {
  const verdict = attempt(check, value);
  if (verdict instanceof Invalid) return inWords(verdict.hint);
  return typeof verdict === 'string' ? verdict : verdict === false ? '' : undefined;
}

/** Passes what every check passes, and gives the first reason against. */
export function and<T>(...checks: readonly Check<T>[]): CombinedCheck<T> {
  return (value): Verdict => {
    for (const check of checks) {
      const reason = objection(check, value);
      if (reason !== undefined) return reason;
    }
    return true;
  };
}

/** Passes what any check passes, and otherwise gives all their reasons. */
export function or<T>(...checks: readonly Check<T>[]): CombinedCheck<T> {
  return (value): Verdict => {
    const reasons: string[] = [];
    for (const check of checks) {
      const reason = objection(check, value);
      if (reason === undefined) return true;
      if (reason) reasons.push(reason);
    }
    return reasons.join(', or ');
  };
}

/** Passes what the check refuses. */
export function not<T>(check: Check<T>, reason = ''): CombinedCheck<T> {
  return (value): Verdict => objection(check, value) !== undefined || reason;
}
