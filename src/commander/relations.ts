import type { Sink } from '../diagnostics/sink.js';
import { noteAt } from '../diagnostics/source.js';
import { say as sayOfCommander } from '../messages/commander.js';
import { say } from '../messages/parse.js';
import { compareLayers, type Use } from '../parse/use.js';
import { conflictsOf, impliedBy } from './internals.js';
import { isFromFile, type Mention } from './mentions.js';
import type { Parameter } from './parameters.js';

/** The mentions of each parameter that was given something. */
export type Given = ReadonlyMap<Parameter, readonly Mention[]>;

/** Why a key has a value: a parameter was mentioned, and is that key's own or implies it. */
export interface Cause {
  readonly parameter: Parameter;
  readonly use: Use;
}

export type Conflict = readonly [higher: Cause, lower: Cause];

/** The values that options imply for keys that were given none. */
export function implications(given: Given): Map<string, Cause & { readonly value: unknown }> {
  const implied = new Map<string, Cause & { value: unknown }>();
  for (const [parameter, mentions] of given) {
    const last = mentions.at(-1);
    // Of an option and its negation, only the one that had the last word implies anything.
    for (const option of parameter.options.filter(({ negate }) => negate === last?.option?.negate)) {
      for (const [key, value] of Object.entries(impliedBy(option) ?? {}))
        implied.set(key, { parameter, use: (last as Mention).use, value });
    }
  }
  for (const { key, argument } of given.keys()) if (!argument) implied.delete(key);
  return implied;
}

/** The keys of options that are declared to conflict. Commander passes over a name that is no option's. */
function rivalsAmong(parameters: readonly Parameter[]): string[][] {
  const isOption = (name: string): boolean =>
    parameters.some(({ key, argument }) => key === name && !argument);
  return parameters.flatMap(({ key, options }) =>
    options
      .flatMap(conflictsOf)
      .filter(isOption)
      .map((other) => [key, other]),
  );
}

/** The pairs that commander would refuse, those of the highest layer first. */
export function conflictsAmong(parameters: readonly Parameter[], given: Given): Conflict[] {
  const rivals = rivalsAmong(parameters);
  if (rivals.length === 0) return [];
  const causes = new Map<string, Cause>(implications(given));
  for (const [parameter, mentions] of given) {
    const use = mentions.at(-1)?.use;
    if (use && !parameter.argument) causes.set(parameter.key, { parameter, use });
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
      ? sayOfCommander.impliesConflict({ name: first.label })
      : say.excludesOther({ name: second.label, other: first.label });
  const isElsewhere = first !== second && first.at.source;
  const note = isElsewhere
    ? noteAt(first.at, ({ place }) => say.setAt({ name: first.label, place }))
    : undefined;
  sink.error('conflict', message, second.at, note);
}

/** Whether commander would draw a conclusion from a parameter's having a value, even if that is `false`. */
export function isEntangled(parameter: Parameter, parameters: readonly Parameter[], given: Given): boolean {
  const set = new Set([...implications(given).keys(), ...[...given.keys()].map(({ key }) => key)]);
  return (
    parameter.options.some(impliedBy) ||
    rivalsAmong(parameters).some((keys) => keys.includes(parameter.key) && keys.every((key) => set.has(key)))
  );
}
