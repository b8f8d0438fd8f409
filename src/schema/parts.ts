// Small pieces that schemas are put together from.

/** A JSON Schema. Fields that are `undefined` drop out when it is written. */
export type Schema = Record<string, unknown>;

export const SCHEMA_DRAFT = 'http://json-schema.org/draft-07/schema#';

export const NULL: Schema = { type: 'null' };

/** Alternatives of alternatives become one list, which editors report on more clearly. */
export function anyOf(...schemas: Schema[]): Schema {
  const all = schemas.flatMap((schema) => (Array.isArray(schema.anyOf) ? schema.anyOf : [schema]));
  // An empty list would be no valid schema.
  return all.length > 0 ? { anyOf: all } : { not: {} };
}

export function arrayOf(items: Schema, minItems?: number, maxItems?: number): Schema {
  return { type: 'array', items, minItems, maxItems };
}

export function oneOfValues(values: readonly unknown[]): Schema {
  return values.length > 0 ? { enum: [...new Set(values)] } : { anyOf: [] };
}

/** Text that matches every pattern that is given. */
export function text(...patterns: (string | undefined)[]): Schema {
  const [pattern, ...others] = patterns.filter((each) => each !== undefined);
  return { type: 'string', pattern, allOf: others.length > 0 ? others.map((each) => text(each)) : undefined };
}
