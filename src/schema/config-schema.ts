import type { Command, Grammar, Member, Option } from '../grammar/model.js';
import { isLeaf, isTable, leafOf, type Spelled, spellValue } from '../grammar/shape.js';
import { TYPES } from '../grammar/types.js';
import { localize } from '../help/localize.js';
import { choicesOf } from '../help/page.js';

type Schema = Record<string, unknown>;

export const SCHEMA_DRAFT = 'http://json-schema.org/draft-07/schema#';

/** The keys that set an option in a file, the usual one first. */
export type KeysOf = (option: Option) => readonly string[];

function jsonOf(spelled: Spelled): unknown {
  if (isLeaf(spelled))
    return spelled.kind === 'string' || /inf|nan/.test(spelled.text)
      ? spelled.text
      : JSON.parse(spelled.text);
  return isTable(spelled)
    ? Object.fromEntries([...spelled].map(([key, each]) => [key, jsonOf(each)]))
    : spelled.map(jsonOf);
}

const anyOf = (...schemas: Schema[]): Schema => ({ anyOf: schemas });
const arrayOf = (items: Schema): Schema => ({ type: 'array', items });

function memberSchema(member: Member, expands: boolean): Schema {
  const { type, pattern, min, max, clamp } = member;
  if (member.transform || member.escaped || type.kind === 'mixed')
    return anyOf({ type: 'string' }, { type: 'number' }, { type: 'boolean' });
  const range = clamp
    ? {}
    : { minimum: min === undefined ? min : Number(min), maximum: max === undefined ? max : Number(max) };
  const text = (source?: string): Schema => ({ type: 'string', pattern: source });
  const choices = choicesOf(member)?.map((choice) => jsonOf(leafOf(member, choice)));
  const mapped = [...(member.map?.().values() ?? [])].filter(
    (value) => typeof value === 'number' || typeof value === 'string',
  );
  let schema: Schema = anyOf(
    text(pattern?.flags === '' ? pattern.source : undefined),
    ...(pattern || type === TYPES.host ? [] : [{ type: 'number' }]),
  );
  if (choices)
    schema = member.looseChoices
      ? anyOf({ enum: choices }, text())
      : { enum: [...new Set([...choices, ...mapped])] };
  else if (type === TYPES.bool) schema = { type: 'boolean' };
  else if (type === TYPES.count) schema = anyOf({ type: 'integer', ...range }, { type: 'boolean' });
  else if (type === TYPES.int) schema = { type: 'integer', ...range };
  else if (type === TYPES.float)
    schema = anyOf({ type: 'number', ...range }, { enum: ['inf', '-inf', 'nan'] });
  else if (type === TYPES.bigint) schema = anyOf({ type: 'integer', ...range }, text('^[+-]?\\d+$'));
  else if (type.kind === 'number')
    schema = anyOf({ type: 'number', ...range, minimum: range.minimum ?? 0 }, text('^[\\d.]'));
  return expands ? anyOf(schema, text('\\$\\{')) : schema;
}

function valueSchema(option: Option, expands: boolean): Schema {
  const members = option.members.map((member) => memberSchema(member, expands));
  const { length } = members;
  const item = option.isTuple
    ? { type: 'array', items: members, minItems: length, maxItems: length }
    : (members[0] as Schema);
  const { minItems, maxItems } = option.spec;
  const delimited = option.splitAt ? [{ type: 'string' }] : [];
  if (option.list === 'table') {
    return anyOf(
      { type: 'object', additionalProperties: item, minProperties: minItems, maxProperties: maxItems },
      arrayOf({ type: 'string', pattern: '^[^=]+=' }),
    );
  }
  if (!option.list)
    return option.repeat === 'join' || option.repeat === 'sum'
      ? anyOf(item, arrayOf(item))
      : anyOf(item, ...delimited);
  const element = option.list === 'nested' ? arrayOf(item) : item;
  return anyOf(
    { ...arrayOf(element), minItems, maxItems },
    ...((minItems ?? 0) > 1 ? [] : [element]),
    ...delimited,
  );
}

/** Joins alternatives of alternatives into one list, which editors report on more clearly. */
function flattened(schema: Schema): Schema[] {
  return Array.isArray(schema.anyOf) ? schema.anyOf.flatMap(flattened) : [schema];
}

/** A JSON Schema of an app's config files. It takes each key as declared, and values in their own type. */
export function configSchema({ app, root }: Grammar, keysOf: KeysOf, language: string): Schema {
  const { extras = 'error', expand = false, section } = app.config ?? {};
  const describe = ({ spec }: Option | Command): Schema => ({
    description: localize(spec.description, language) || undefined,
  });
  const optionSchema = (option: Option): Schema => ({
    ...describe(option),
    default:
      option.default === undefined || option.secret ? undefined : jsonOf(spellValue(option, option.default)),
    anyOf: [...flattened(valueSchema(option, expand)), { type: 'null' }],
  });
  const definitions: [string, Schema][] = [];
  const commandSchema = (command: Command): Schema => {
    const properties = new Map<string, unknown>();
    for (const option of command.options) {
      const isBarred = option.spec.configurable === false && extras !== 'ignore-all';
      for (const key of keysOf(option)) properties.set(key, isBarred ? false : optionSchema(option));
      for (const { text, negated, gives } of isBarred ? [] : option.names) {
        if (negated || gives !== undefined)
          properties.set(text.replace(/^--?/, ''), { ...describe(option), type: 'boolean' });
      }
    }
    for (const child of command.commands) {
      const table = { $ref: `#/definitions/command${definitions.length}` };
      const definition: [string, Schema] = [`command${definitions.length}`, {}];
      definitions.push(definition);
      definition[1] = commandSchema(child);
      for (const name of [child.name, ...(child.spec.aliases ?? [])]) {
        const option = properties.has(name) ? [properties.get(name) as Schema] : [];
        properties.set(name, {
          ...describe(child),
          ...anyOf(table, ...(child.spec.configurable ? [arrayOf(table)] : []), ...option),
        });
      }
    }
    for (const { text } of command.parent
      ? []
      : (command.builtIns.find(({ role }) => role === 'config')?.names ?? [])) {
      properties.set(text.replace(/^--?/, ''), {
        description: 'Files to include',
        ...anyOf({ type: 'string' }, arrayOf({ type: 'string' })),
      });
    }
    if (!command.parent) properties.set('$schema', { type: 'string' });
    return {
      type: 'object',
      properties: Object.fromEntries(properties),
      additionalProperties: extras !== 'error',
    };
  };
  let body = commandSchema(root);
  if (app.config?.index !== undefined) body = anyOf(body, arrayOf(body));
  for (const step of section?.split('.').reverse() ?? [])
    body = { type: 'object', properties: Object.fromEntries([[step, body]]) };
  return {
    $schema: SCHEMA_DRAFT,
    title: `${app.name} config`,
    ...body,
    definitions: Object.fromEntries(definitions),
  };
}
