import { nearest } from '../diagnostics/suggest.js';
import type { Limits } from '../input/limits.js';
import type { Saying } from '../messages/message.js';
import { listOf } from '../messages/phrases.js';
import { say } from '../messages/spec.js';
import type { HelpLabel, HelpSpec } from './help-spec.js';
import type { GroupSpec, OptionFields, Spelling, ValueSpec } from './option-spec.js';
import { DEFAULTABLE } from './option-spec.js';
import type { AppFields, CommandSpec, ConfigFields } from './spec.js';
import { isSchema } from './standard-schema.js';

export type Path = readonly (string | number)[];

/** Takes a fault in a spec. `part` says whether the last key of the path is at fault, or its value. */
export type SpecReport = (path: Path, message: Saying, part?: 'key') => void;

/** What a field may hold. One table serves both checking a spec and the JSON Schema of spec files. */
export interface Shape {
  readonly expected: string;
  readonly test: (value: unknown) => boolean;
  /** Absent where only code can give the value. */
  readonly schema?: object | undefined;
  readonly fields?: Fields;
}

export type Fields<Spec = Record<string, unknown>> = Readonly<Record<keyof Spec, Shape>>;

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const shape = (expected: string, test: Shape['test'], schema?: object): Shape => ({ expected, test, schema });
export const oneOf = (...values: readonly (string | boolean)[]): Shape =>
  shape(listOf(values.map(String)), (value) => values.some((allowed) => allowed === value), { enum: values });
export const either = (a: Shape, b: Shape): Shape =>
  shape(
    `${a.expected} or ${b.expected}`,
    (value) => a.test(value) || b.test(value),
    b.schema ? { anyOf: [a.schema, b.schema] } : a.schema,
  );
const record = (fields: Fields): Shape => ({ ...shape('a table', isRecord, {}), fields });
const refersTo = (name: string): object => ({ $ref: `#/definitions/${name}` });
const tableOf = (name: string): Shape =>
  shape('a table', isRecord, { type: 'object', additionalProperties: refersTo(name) });

const isString = (value: unknown): boolean => typeof value === 'string';
export const STRING = shape('text', isString, { type: 'string' });
const WORD = shape('text that is not empty', (value) => isString(value) && value !== '', {
  type: 'string',
  minLength: 1,
});
export const BOOLEAN = shape('true or false', (value) => typeof value === 'boolean', { type: 'boolean' });
const COUNT = shape(
  'a whole number',
  (value) => value === Infinity || (Number.isInteger(value) && Number(value) >= 0),
  { type: 'integer', minimum: 0 },
);
const BOUND = shape('a number', (value) => ['number', 'bigint', 'string'].includes(typeof value), {
  type: ['number', 'string'],
});
const STRINGS = shape('a list of names', (value) => Array.isArray(value) && value.every(isString), {
  type: 'array',
  items: STRING.schema,
});
export const FUNCTION = shape('a function', (value) => typeof value === 'function');
const ANY = shape('a value', () => true, {});
const NAMES = either(WORD, oneOf(false));
export const TEXT = either(
  STRING,
  shape('a table of languages', (value) => isRecord(value) && Object.values(value).every(isString), {
    type: 'object',
    additionalProperties: STRING.schema,
  }),
);

const VALUE_FIELDS: Fields<ValueSpec> = {
  choices: either(
    shape('a list that is not empty', (value) => Array.isArray(value) && value.length > 0, {
      type: 'array',
      minItems: 1,
    }),
    FUNCTION,
  ),
  looseChoices: BOOLEAN,
  map: either(shape('a table', isRecord, { type: 'object' }), FUNCTION),
  min: BOUND,
  max: BOUND,
  clamp: BOOLEAN,
  pattern: either(
    STRING,
    shape('a RegExp', (value) => value instanceof RegExp),
  ),
  exists: oneOf('file', 'directory', 'any', 'none'),
  escaped: BOOLEAN,
  transform: FUNCTION,
  check: shape('a function or a Standard Schema', (value) => FUNCTION.test(value) || isSchema(value)),
};

export const MEMBER_FIELDS: Fields = { type: { ...ANY, schema: refersTo('typeName') }, ...VALUE_FIELDS };

export const SPELLING_FIELDS: Fields<Spelling> = {
  join: oneOf('equals', 'space', 'attached', 'colon', 'comma'),
  lists: oneOf('repeat', 'spread', 'comma', 'colon', 'semicolon'),
  false: oneOf('omit', 'negate', 'value'),
};

export const OPTION_FIELDS: Fields<OptionFields & { type: unknown }> = {
  names: WORD,
  type: { ...ANY, schema: refersTo('type') },
  list: oneOf(true, false, 'nested', 'table'),
  minItems: COUNT,
  maxItems: COUNT,
  greedy: BOOLEAN,
  delimiter: WORD,
  repeat: oneOf('last', 'first', 'error', 'join', 'sum', 'reverse'),
  merge: oneOf('append', 'replace'),
  default: ANY,
  implicit: ANY,
  required: BOOLEAN,
  env: NAMES,
  ...VALUE_FIELDS,
  needs: STRINGS,
  excludes: STRINGS,
  configurable: oneOf(true, false, 'trusted'),
  flagOverride: BOOLEAN,
  keyword: WORD,
  secret: BOOLEAN,
  spell: record(SPELLING_FIELDS),
  description: TEXT,
  valueName: WORD,
  group: STRING,
  hidden: BOOLEAN,
  deprecated: either(BOOLEAN, STRING),
  prints: either(TEXT, FUNCTION),
  each: FUNCTION,
};

export const GROUP_FIELDS: Fields<GroupSpec> = {
  title: STRING,
  description: TEXT,
  options: tableOf('option'),
  minOptions: COUNT,
  maxOptions: COUNT,
};

const LABEL_FIELDS: Readonly<Record<HelpLabel, Shape>> = {
  usage: TEXT,
  arguments: TEXT,
  options: TEXT,
  globalOptions: TEXT,
  commands: TEXT,
  examples: TEXT,
  config: TEXT,
  default: TEXT,
  choices: TEXT,
  range: TEXT,
  env: TEXT,
  required: TEXT,
  needs: TEXT,
  excludes: TEXT,
  deprecated: TEXT,
  contents: TEXT,
  configKeys: TEXT,
};

const HELP_FIELDS: Fields<HelpSpec> = {
  names: NAMES,
  allNames: NAMES,
  command: NAMES,
  width: COUNT,
  labels: record(LABEL_FIELDS),
  failure: FUNCTION,
  usage: FUNCTION,
  description: FUNCTION,
  section: FUNCTION,
  row: FUNCTION,
  footer: FUNCTION,
  page: FUNCTION,
};

const EXAMPLE = either(
  WORD,
  shape(
    'a table',
    (value) => {
      const { command, description = '', ...others } = isRecord(value) ? value : {};
      return WORD.test(command) && TEXT.test(description) && Object.keys(others).length === 0;
    },
    {
      type: 'object',
      properties: { command: WORD.schema, description: TEXT.schema },
      required: ['command'],
      additionalProperties: false,
    },
  ),
);

export const COMMAND_FIELDS: Fields<CommandSpec> = {
  options: tableOf('option'),
  commands: tableOf('command'),
  groups: shape('a list', Array.isArray, { type: 'array', items: refersTo('group') }),
  parentGroups: shape(
    'a list of groups',
    (value) => Array.isArray(value) && value.every((group) => isRecord(group) && isRecord(group.options)),
  ),
  aliases: STRINGS,
  minCommands: COUNT,
  maxCommands: COUNT,
  needs: STRINGS,
  excludes: STRINGS,
  silent: BOOLEAN,
  extras: oneOf('error', 'keep', 'stop'),
  fallthrough: BOOLEAN,
  ignoreCase: BOOLEAN,
  ignoreUnderscore: BOOLEAN,
  windowsStyle: BOOLEAN,
  abbreviate: BOOLEAN,
  validatePositionals: BOOLEAN,
  validateOptionArguments: BOOLEAN,
  optionDefaults: record(Object.fromEntries(DEFAULTABLE.map((name) => [name, OPTION_FIELDS[name]]))),
  configurable: BOOLEAN,
  menu: BOOLEAN,
  description: TEXT,
  footer: TEXT,
  group: STRING,
  hidden: BOOLEAN,
  examples: shape(
    'a list of command lines, each text or a table of command and description',
    (value) => Array.isArray(value) && value.every(EXAMPLE.test),
    { type: 'array', items: EXAMPLE.schema },
  ),
  deprecated: OPTION_FIELDS.deprecated,
  help: record(HELP_FIELDS),
  rules: shape('a list of functions', (value) => Array.isArray(value) && value.every(FUNCTION.test)),
  beforeRun: FUNCTION,
  run: FUNCTION,
  afterRun: FUNCTION,
};

const isFormat = (value: unknown): boolean =>
  isRecord(value) && FUNCTION.test(value.read) && FUNCTION.test(value.write);

const CONFIG_FIELDS: Fields<ConfigFields> = {
  names: NAMES,
  noConfig: NAMES,
  printConfig: NAMES,
  configTemplate: NAMES,
  explainConfig: NAMES,
  env: WORD,
  files: STRINGS,
  discover: either(BOOLEAN, WORD),
  profiles: either(BOOLEAN, WORD),
  command: BOOLEAN,
  paths: STRINGS,
  required: BOOLEAN,
  format: either(WORD, shape('a table', isRecord, refersTo('dialect'))),
  formats: shape(
    'a list of objects that have read and write',
    (value) => Array.isArray(value) && value.every(isFormat),
  ),
  schema: WORD,
  section: WORD,
  index: COUNT,
  extras: oneOf('error', 'warn', 'ignore', 'keep', 'pass', 'ignore-all'),
  beatsEnv: BOOLEAN,
  expand: BOOLEAN,
  strict: BOOLEAN,
};

const LIMIT_FIELDS: Fields<Limits> = { size: COUNT, nesting: COUNT, includes: COUNT, files: COUNT };

const isWordings = (value: unknown): boolean => isRecord(value) && Object.values(value).every(FUNCTION.test);

export const MESSAGES: Shape = shape(
  'a table of functions, or a table of those by language',
  (value) => isWordings(value) || (isRecord(value) && Object.values(value).every(isWordings)),
);

export const APP_FIELDS: Fields<AppFields & CommandSpec> = {
  name: WORD,
  version: STRING,
  style: oneOf('git', 'cli11'),
  completion: either(BOOLEAN, WORD),
  ...COMMAND_FIELDS,
  config: record(CONFIG_FIELDS),
  envPrefix: WORD,
  envArgs: STRINGS,
  responseFiles: BOOLEAN,
  limits: record(LIMIT_FIELDS),
  messages: MESSAGES,
  beforeParse: FUNCTION,
};

/** A copy of a spec that holds only its sound fields, so that compiling can go on and find more. */
export function checkFields<Spec>(
  spec: unknown,
  fields: Fields,
  path: Path,
  report: SpecReport,
): Partial<Spec> {
  const sound: Record<string, unknown> = {};
  if (!isRecord(spec)) report(path, say.expectedInSpec({ expected: say.aTableOfFields() }));
  for (const [name, value] of Object.entries(isRecord(spec) ? spec : {})) {
    const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
    if (!field)
      report([...path, name], say.unknownField({ name, near: nearest(name, Object.keys(fields)) }), 'key');
    else if (value === undefined) continue;
    else if (!field.test(value)) report([...path, name], say.expectedInSpec({ expected: field.expected }));
    else sound[name] = field.fields ? checkFields(value, field.fields, [...path, name], report) : value;
  }
  return sound as Partial<Spec>;
}
