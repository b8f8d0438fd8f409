import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { plainKeys } from '../../src/parse/keys.js';
import { compileProgram } from '../../src/parse/program.js';
import { configSchema } from '../../src/schema/config-schema.js';
import { parse } from '../support.js';

const options = { port: { type: 'int' }, hook: { configurable: 'trusted' } };
const commands = { serve: { options: { workers: { type: 'int' } } } };

test.each([
  [
    { profiles: true },
    { profile: { base: { hook: 'x' }, ci: { inherits: 'base', port: 1, serve: { workers: 2 } } } },
    true,
  ],
  [{ profiles: true }, { profile: { ci: null } }, true],
  [{ profiles: true }, { profile: { ci: { port: 'x' } } }, false],
  [{ profiles: true }, { profile: { ci: { prot: 1 } } }, false],
  [{ profiles: true }, { profile: { ci: { inherits: ['a'] } } }, false],
  [{ profiles: true }, { profile: { ci: 1 } }, false],
  [{ profiles: true }, { inherits: 'ci', profile: { ci: {} } }, false],
  [{ profiles: true, section: 'app' }, { app: { profile: { ci: { port: 1 } } } }, true],
  [{ profiles: true, section: 'app' }, { app: { profile: { ci: { port: 'x' } } } }, false],
  [{ section: 'app', index: 1 }, { app: [{ port: 'x' }, { port: 1 }] }, true],
  [{ section: 'app', index: 1 }, { app: [{ port: 1 }, { port: 'x' }] }, false],
  [{}, { profile: { ci: {} } }, false],
  [{ extras: 'pass' }, { other: 1, serve: { more: true } }, true],
  [{ extras: 'pass' }, { port: 'x' }, false],
])('with %j, the schema and the parser both take %j to be valid: %s', (config, data, isValid) => {
  const spec = { name: 'app', config, options, commands };
  const schema = JSON.parse(JSON.stringify(configSchema(compileProgram(spec), plainKeys, 'en')));
  const line = `--config a.json ${config.profiles ? '--profile ci ' : ''}serve`;
  const loads = parse(spec, line, { files: { 'a.json': JSON.stringify(data) } }).kind === 'ok';
  expect([new Ajv({ logger: false }).validate(schema, data), loads]).toEqual([isValid, isValid]);
});
