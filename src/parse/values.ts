import type { RuleContext } from '../grammar/handlers.js';
import type { Option } from '../grammar/model.js';
import { unsetValue } from '../grammar/shape.js';
import type { Host } from '../host/host.js';
import { originOfKey } from './origin.js';
import type { ResolvedRun } from './run.js';

// Made on demand: checking a script needs none unless a rule asks.
const made = new WeakMap<ResolvedRun, Record<string, unknown>>();

export function optionValue(run: ResolvedRun, option: Option): unknown {
  return run.winners[option.index] || option.hasLiveDefault
    ? run.converted[option.index]
    : unsetValue(option);
}

/** A resolved run's values by key. */
export function valuesOf(run: ResolvedRun): Record<string, unknown> {
  let values = run.programValues ?? made.get(run);
  if (values) return values;
  values = {};
  for (const option of run.command.options) values[option.key] = optionValue(run, option);
  made.set(run, values);
  return values;
}

export function visibleChildren(run: ResolvedRun): ResolvedRun[] {
  return run.children.filter(({ command }) => !command.spec.silent);
}

function inheritedValues(run: ResolvedRun | undefined): Record<string, unknown> {
  return run ? { ...inheritedValues(run.parent), ...valuesOf(run) } : {};
}

/** What rules and handlers are told about a run. */
export function ruleContext(run: ResolvedRun, host: Host): RuleContext {
  return {
    name: run.command.name,
    values: valuesOf(run),
    parentValues: inheritedValues(run.parent),
    commands: visibleChildren(run).map((child) => ({ name: child.command.name, values: valuesOf(child) })),
    extras: run.extras,
    host,
    origin: (key) => originOfKey(run, key),
  };
}
