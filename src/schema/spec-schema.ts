import {
  APP_FIELDS,
  COMMAND_FIELDS,
  type Fields,
  GROUP_FIELDS,
  MEMBER_FIELDS,
  OPTION_FIELDS,
} from '../grammar/fields.js';
import { TYPES } from '../grammar/types.js';
import { SCHEMA_DRAFT } from './parts.js';

const TEXT_SETTINGS = [
  'name',
  'comment',
  'valueSeparator',
  'arrayBounds',
  'arraySeparator',
  'quotes',
  'parentSeparator',
];

function objectOf(fields: Fields, more: object = {}): object {
  const properties = Object.entries(fields).flatMap(([name, { schema, fields: inner }]) =>
    schema ? [[name, inner ? objectOf(inner) : schema]] : [],
  );
  return {
    type: 'object',
    properties: { ...more, ...Object.fromEntries(properties) },
    additionalProperties: false,
  };
}

/** The JSON Schema of spec files, made from the tables that check a spec. */
export function specSchema(): object {
  const typeName = { $ref: '#/definitions/typeName' };
  const dialect = {
    ...Object.fromEntries(TEXT_SETTINGS.map((name) => [name, { type: 'string' }])),
    base: { enum: ['toml', 'ini'] },
    extensions: { type: 'array', items: { type: 'string' } },
    maxLayers: { type: 'integer', minimum: 0 },
  };
  return {
    $schema: SCHEMA_DRAFT,
    title: 'argvc spec',
    ...objectOf(APP_FIELDS, { $schema: { type: 'string' } }),
    definitions: {
      command: objectOf(COMMAND_FIELDS),
      option: objectOf(OPTION_FIELDS),
      group: objectOf(GROUP_FIELDS),
      dialect: objectOf({}, dialect),
      typeName: { enum: Object.keys(TYPES) },
      type: {
        anyOf: [
          typeName,
          { type: 'array', minItems: 1, items: { anyOf: [typeName, objectOf(MEMBER_FIELDS)] } },
        ],
      },
    },
  };
}
