// Writes a learnt spec as a file that is pleasant to read and to edit: one section for each option.
import { type Format, type Item, item, list, scalar, table, type Value } from '../formats/items.js';
import type { LearntSpec } from './spec.js';

// The keys of these are the program's names, so a `spell` among them is no field.
const NAMING_FIELDS = new Set(['options', 'commands']);

function itemsOf(data: object, holdsNames: boolean): Item[] {
  return Object.entries(data).map(([key, each]) => item(key, toValue(each, holdsNames ? '' : key)));
}

function toValue(data: unknown, field: string): Value {
  if (Array.isArray(data)) return list(data.map((each) => toValue(each, '')));
  if (typeof data === 'object' && data !== null)
    return table(field === 'spell' ? 'inline' : 'section', itemsOf(data, NAMING_FIELDS.has(field)));
  const kind = typeof data === 'boolean' ? 'boolean' : typeof data === 'number' ? 'number' : 'string';
  return scalar(kind, String(data));
}

export function writeSpec(spec: LearntSpec, format: Format): string {
  return format.write(itemsOf(spec, false));
}
