import { quote } from '../../messages/phrases.js';
import type { Item, ReadContext, Value } from '../items.js';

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
  context: ReadContext,
  known: Definitions = new Map(),
): void {
  for (const { key, value, start, end } of items) {
    const origin = originOf(value);
    let definition = known.get(key);
    if (definition && !MAY_REOPEN[origin].includes(definition.origin)) {
      context.error(`${quote(key)} is already defined`, start, end, 'duplicate');
      continue;
    }
    if (!definition || origin === 'repeated') definition = { origin, children: new Map() };
    else if (origin !== 'step') definition.origin = origin;
    known.set(key, definition);
    if (value.kind === 'table') checkDefinitions(value.items, context, definition.children);
    else checkElements(value, context);
  }
}

function checkElements(value: Value, context: ReadContext): void {
  if (value.kind === 'table') checkDefinitions(value.items, context);
  if (value.kind === 'list') for (const element of value.values) checkElements(element, context);
}
