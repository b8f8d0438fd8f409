import type { Sink } from '../diagnostics/sink.js';
import { noteAt } from '../diagnostics/source.js';
import { say } from '../messages/parse.js';
import type { Use } from '../parse/use.js';
import { compareLayers } from '../parse/use.js';

import { conflictsOf, impliedBy } from './internals.js';
import { isFromFile, type Mention } from './mentions.js';
import type { Slot } from './slots.js';

/** The mentions of each slot that was given something. */
export type Given = ReadonlyMap<Slot, readonly Mention[]>;

/** Why a key has a value: a slot was mentioned, and is that key's own or implies it. */
export interface Cause {
  readonly slot: Slot;
  readonly use: Use;
}

export type Conflict = readonly [higher: Cause, lower: Cause];

/** The values that options imply for keys that were given none. */
export function implications(given: Given): Map<string, Cause & { readonly value: unknown }> {
  const implied = new Map<string, Cause & { value: unknown }>();
  for (const [slot, mentions] of given) {
    const last = mentions.at(-1);
    // Of an option and its negation, only the one that had the last word implies anything.
    for (const option of slot.options.filter(({ negate }) => negate === last?.option?.negate)) {
      for (const [key, value] of Object.entries(impliedBy(option) ?? {}))
        implied.set(key, { slot, use: (last as Mention).use, value });
    }
  }
  for (const { key, argument } of given.keys()) if (!argument) implied.delete(key);
  return implied;
}

/** The keys of options that are declared to conflict. Commander passes over a name that is no option's. */
function rivalsAmong(slots: readonly Slot[]): string[][] {
  const isOption = (name: string): boolean => slots.some(({ key, argument }) => key === name && !argument);
  return slots.flatMap(({ key, options }) =>
    options
      .flatMap(conflictsOf)
      .filter(isOption)
      .map((other) => [key, other]),
  );
}

/** The pairs that commander would refuse, those of the highest layer first. */
export function conflictsAmong(slots: readonly Slot[], given: Given): Conflict[] {
  const rivals = rivalsAmong(slots);
  if (rivals.length === 0) return [];
  const causes = new Map<string, Cause>(implications(given));
  for (const [slot, mentions] of given) {
    const use = mentions.at(-1)?.use;
    if (use && !slot.argument) causes.set(slot.key, { slot, use });
  }
  const conflicts: Conflict[] = [];
  for (const keys of rivals) {
    const [a, b] = keys.map((key) => causes.get(key));
    if (!a || !b || conflicts.some((pair) => pair.includes(a) && pair.includes(b))) continue;
    conflicts.push(
      (compareLayers(a.use.layer, b.use.layer) || a.use.at.start - b.use.at.start) > 0 ? [a, b] : [b, a],
    );
  }
  return conflicts.sort(([a], [b]) => compareLayers(b.use.layer, a.use.layer));
}

/** Only a file gives way. Commander holds a variable against a typed option. */
export function isSettledByLayer([higher, lower]: Conflict): boolean {
  return isFromFile(lower.use) && compareLayers(lower.use.layer, higher.use.layer) < 0;
}

export function reportConflict([{ use: second }, { use: first }]: Conflict, sink: Sink): void {
  const message =
    first === second
      ? `${first.label} implies options that conflict`
      : `${second.label} cannot be used with ${first.label}`;
  const isElsewhere = first !== second && first.at.source;
  sink.error(
    'conflict',
    message,
    second.at,
    isElsewhere ? noteAt(first.at, ({ place }) => say.setAt({ name: first.label, place })) : undefined,
  );
}

/** Whether commander would draw a conclusion from a slot's having a value, even if that is `false`. */
export function isEntangled(slot: Slot, slots: readonly Slot[], given: Given): boolean {
  const set = new Set([...implications(given).keys(), ...[...given.keys()].map(({ key }) => key)]);
  return (
    slot.options.some(impliedBy) ||
    rivalsAmong(slots).some((keys) => keys.includes(slot.key) && keys.every((key) => set.has(key)))
  );
}
