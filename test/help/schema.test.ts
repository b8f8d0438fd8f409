import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { plainKeys } from '../../src/parse/keys.js';
import { compileProgram } from '../../src/parse/program.js';
import { configSchema } from '../../src/schema/config-schema.js';
import { parse, ROOT } from '../support.js';

const ajv = new Ajv({ allowUnionTypes: true });
const spec = {
  name: 'app',
  config: {},
  options: {
    port: { names: '-p,--port', type: 'int', min: 1, default: 80, description: 'Port' },
    logLevel: { choices: ['info', 'warn'] },
    tag: { list: true, maxItems: 2 },
    pair: { type: ['string', 'int'] },
    rows: { type: 'float', list: 'nested' },
    define: { list: 'table', type: 'bool' },
    cache: { type: 'size', max: '1GB' },
    id: { pattern: '^[a-z]+$' },
    pin: { secret: true, default: 'hunter2' },
    wipe: { type: 'bool', configurable: false },
  },
  commands: {
    serve: { options: { workers: { type: 'int' } } },
    build: { configurable: true, options: { jobs: { type: 'int' } } },
  },
};
const schemaOf = (given) => JSON.parse(JSON.stringify(configSchema(compileProgram(given), plainKeys, 'en')));
const fitsConfig = ajv.compile(schemaOf(spec));
const loads = (data) =>
  parse(spec, '--config a.json serve', { files: { 'a.json': JSON.stringify(data) } }).kind === 'ok';

test.each([
  {
    $schema: 's.json',
    port: 1,
    'log-level': 'info',
    tag: ['a'],
    pair: ['a', 1],
    rows: [[0.5]],
    define: { A: true },
  },
  {
    p: 2,
    logLevel: null,
    tag: 'a',
    cache: '2MB',
    id: 'abc',
    serve: { workers: 2 },
    build: [{ jobs: 1 }, {}],
  },
])('the schema and the app both accept %j', (data) => {
  expect([fitsConfig(data), loads(data)]).toEqual([true, true]);
});

test.each([
  ...[
    { port: 0 },
    { port: 'x' },
    { prot: 1 },
    { 'log-level': 'loud' },
    { tag: ['a', 'b', 'c'] },
    { pair: ['a'] },
    { rows: [['x']] },
  ],
  ...[
    { define: { A: 'x' } },
    { cache: 2e9 },
    { id: 'A' },
    { wipe: true },
    { serve: { jobs: 1 } },
    { serve: [{}] },
    { build: [{ jobs: 0.5 }] },
  ],
])('the schema and the app both refuse %j', (data) => {
  expect([fitsConfig(data), loads(data)]).toEqual([false, false]);
});

test("the schema carries descriptions and defaults, but not a secret's", () => {
  expect(schemaOf(spec).properties.port).toMatchObject({ description: 'Port', default: 80 });
  expect(JSON.stringify(schemaOf(spec))).not.toContain('hunter2');
});

test('the schema follows section, extras and expand', () => {
  const fits = ajv.compile(
    schemaOf({ ...spec, config: { section: 'tool.app', extras: 'ignore', expand: true } }),
  );
  expect([
    fits({ port: 0, tool: { app: { port: '${PORT}', other: 1 } } }),
    fits({ tool: { app: { port: 0 } } }),
  ]).toEqual([true, false]);
});

const fitsSpec = ajv.compile(JSON.parse(readFileSync(join(ROOT, 'dist/spec.schema.json'), 'utf8')));

test.each(['web', 'router', 'pipeline'])('the shipped schema accepts the %s spec', (name) => {
  expect(
    fitsSpec(JSON.parse(convert(readFileSync(join(ROOT, 'fixtures', name, 'spec.toml')), { to: 'json' }))),
  ).toBe(true);
});

test.each([
  { options: { a: { requried: true } } },
  { options: { a: { type: ['int', { type: 'itn' }] } } },
  { commands: { a: { commands: { b: { extras: 'drop' } } } } },
  { config: { format: { coment: '%' } } },
  { run: 'code' },
])('the shipped schema and defineApp both refuse %j', (bad) => {
  expect(fitsSpec(bad)).toBe(false);
  expect(() => compileProgram(bad)).toThrow();
});
