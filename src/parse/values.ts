import { unsetValue } from '../grammar/shape.js';
import type { RuleContext } from '../grammar/spec.js';
import type { Host } from '../host/host.js';
import type { Run } from './run.js';

// Made on demand: checking a script needs none unless a rule asks.
const made = new WeakMap<Run, Record<string, unknown>>();

/** A resolved run's values by key. */
export function valuesOf(run: Run): Record<string, unknown> {
  let values = run.values ?? made.get(run);
  if (values) return values;
  values = {};
  for (const option of run.command.options)
    values[option.key] = run.winners[option.index] ? run.given[option.index] : unsetValue(option);
  made.set(run, values);
  return values;
}

export function visibleChildren(run: Run): Run[] {
  return run.children.filter(({ command }) => !command.spec.silent);
}

function inheritedValues(run: Run | undefined): Record<string, unknown> {
  return run ? { ...inheritedValues(run.parent), ...valuesOf(run) } : {};
}

/** What rules and handlers are told about a run. */
export function ruleContext(run: Run, host: Host): RuleContext {
  return {
    name: run.command.name,
    values: valuesOf(run),
    parentValues: inheritedValues(run.parent),
    commands: visibleChildren(run).map((child) => ({ name: child.command.name, values: valuesOf(child) })),
    extras: run.extras,
    host,
  };
}
