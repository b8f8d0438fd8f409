import { say } from '../../messages/formats.js';
import { type Item, underlined, type Value } from '../items.js';
import type { Reporter } from '../reporter.js';

/** How a key came to exist, which decides what may reopen it. */
type Origin = 'value' | 'dotted' | 'step' | 'section' | 'repeated';
type Definitions = Map<string, { origin: Origin; children: Definitions }>;

const MAY_REOPEN: Readonly<Record<Origin, readonly Origin[]>> = {
  value: [],
  dotted: ['dotted', 'step'],
  step: ['dotted', 'step', 'section', 'repeated'],
  section: ['step'],
  repeated: ['repeated'],
};

function originOf(value: Value): Origin {
  if (value.kind !== 'table') return 'value';
  if (value.form === 'inline') return value.implied ? 'dotted' : 'value';
  return value.implied ? 'step' : value.form;
}

/** Holds items to TOML's rule that each key and table is defined once. */
export function checkDefinitions(
  items: readonly Item[],
  reporter: Reporter,
  known: Definitions = new Map(),
): void {
  for (const item of items) {
    const { key, value } = item;
    const origin = originOf(value);
    let definition = known.get(key);
    if (definition && !MAY_REOPEN[origin].includes(definition.origin)) {
      const { start, end } = underlined(item);
      reporter.error(say.keyAlreadyDefined({ key }), start, end, 'duplicate');
      continue;
    }
    if (!definition || origin === 'repeated') definition = { origin, children: new Map() };
    else if (origin !== 'step') definition.origin = origin;
    known.set(key, definition);
    if (value.kind === 'table') checkDefinitions(value.items, reporter, definition.children);
    else checkElements(value, reporter);
  }
}

function checkElements(value: Value, reporter: Reporter): void {
  if (value.kind === 'table') checkDefinitions(value.items, reporter);
  if (value.kind === 'list') for (const element of value.values) checkElements(element, reporter);
}
