// Holds ajv, on the generated schema, against the parser.
import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { plainKeys } from '../../src/parse/keys.js';
import { compileProgram } from '../../src/parse/program.js';
import { configSchema } from '../../src/schema/config-schema.js';
import { fakeHost } from '../support.js';

const pick = fc.constantFrom;
const NUMBERS = [0, 1, 3, 9, -2, 0.5, 2 ** 53];

/** The fields of one value, with values in their own type or in none that the parser takes. */
const SCALARS = [
  [{}, ['a', '', 1, true]],
  [{ pattern: '^\\d+\\-[\\w-.]{2}$' }, ['1-a.', '1-a', 'x', 1, true]],
  [{ pattern: /^[a-c]x$/i }, ['ax', 'BX', 'dx']],
  [{ choices: ['a', '1', 'true'] }, ['a', 'A', '1', 1, 2, true, false]],
  [{ choices: ['dry-run', 'a.b'], looseChoices: true }, ['DRY_RUN', 'dryrun', 'dry', 'a.b', 'axb']],
  [{ choices: ['ab', 'b'], pattern: '^a' }, ['ab', 'b']],
  [{ type: 'int', map: { low: 1, high: 9 }, max: 5 }, ['low', 'high', 'mid', ...NUMBERS]],
  [{ type: 'int' }, [...NUMBERS, 'x', true]],
  [{ type: 'int', min: 1, max: 3 }, NUMBERS],
  [{ type: 'int', min: 1, clamp: true }, NUMBERS],
  [{ type: 'float', max: Infinity }, [...NUMBERS, 'inf', 'nan', 'x']],
  [{ type: 'float', min: 0 }, [...NUMBERS, 'inf', '-inf', 'nan']],
  [{ type: 'bigint' }, [...NUMBERS, '12345678901234567890', '0x1F', '1_000', '1.5']],
  [{ type: 'size' }, [...NUMBERS, '2MB', '1.5 GiB', '2k', '2XB', '.', '-1']],
  [{ type: 'duration' }, [...NUMBERS, '1h30m', '1.5 sec', '5', '1y', '1h30', 'h']],
  [{ type: 'complex' }, [1, '1+2i', '-j', '1 2', '1+', 'x', true]],
  [{ type: 'host' }, ['a.example', '10.0.0.1', '::1', '10.0.0.256', 'a b', '-a', 'a:b', '', 1]],
  [{ type: 'bool' }, [true, false, 'x', 0.5]],
];
const upTo = (most, element, minLength = 0) => fc.array(element, { minLength, maxLength: most });
const bounds = pick({}, {}, { minItems: 1 }, { minItems: 2 }, { maxItems: 1 });

/** An option named `key`: its fields, and the entries that a file may have for it. */
function optionNamed(key) {
  const named = (fields, value, keys = [key]) =>
    fc.constant({
      fields,
      entry: fc.tuple(pick(...keys), fc.oneof({ weight: 6, arbitrary: value }, pick(null))),
    });
  const ofScalar = fc.tuple(pick(...SCALARS), bounds).chain(([[fields, values], size]) => {
    const one = pick(...values);
    const held = fc.oneof({ weight: 9, arbitrary: one }, pick(null));
    const pair = fc.tuple(held, pick(1, 'x'));
    const tuple = { type: [fields, 'int'] };
    return fc.oneof(
      named(fields, fc.oneof({ weight: 6, arbitrary: one }, pick([], { z: 1 }))),
      named({ ...fields, list: true, ...size }, fc.oneof(upTo(2, held), one)),
      named({ ...fields, list: 'nested', ...size }, upTo(2, upTo(2, held))),
      named(
        { ...fields, list: 'table' },
        fc.dictionary(pick('k', 'l'), fc.oneof(held, fc.record({ m: held }))),
      ),
      named({ ...fields, list: 'table', ...size }, fc.dictionary(pick('k', 'l'), one)),
      named(tuple, fc.oneof(pair, upTo(1, one))),
      named({ ...tuple, list: true, ...size }, upTo(2, pair)),
    );
  });
  const flag = pick(true, false, 'x');
  return fc.oneof(
    { weight: 8, arbitrary: ofScalar },
    named({ type: 'bool' }, flag, [key, `no-${key}`]),
    named({ type: 'bool', configurable: false }, flag, [key, `no-${key}`]),
    named({ type: 'bool', names: `!--no-${key}` }, flag, [key, `no-${key}`]),
    named({ type: 'count', names: `--${key},!--un${key}`, min: 0, max: 3 }, pick(true, false, ...NUMBERS), [
      key,
      `un${key}`,
    ]),
    named({ type: 'int', names: `--${key},--max${key}{9}` }, pick(true, false, 1, 'x'), [key, `max${key}`]),
    named({ type: 'int', repeat: 'sum' }, upTo(2, pick(1, 2, 'x'))),
  );
}

const sometimes = (entry) =>
  fc.oneof(
    { weight: 3, arbitrary: pick([]) },
    entry.map((each) => [each]),
  );
const tableOf = (...parts) => fc.tuple(...parts).map((entries) => Object.fromEntries(entries.flat()));
const stray = fc.oneof(
  { weight: 12, arbitrary: pick([]) },
  pick([['other', 1]], [['$schema', 's.json']], [['config', null]]),
);

const cases = fc
  .record({
    top: optionNamed('top'),
    sub: optionNamed('sub'),
    configurable: fc.boolean(),
    config: fc.record(
      { extras: pick('error', 'error', 'warn', 'ignore-all'), section: pick('app', 'tool.app') },
      { requiredKeys: [] },
    ),
  })
  .chain(({ top, sub, configurable, config }) => {
    const section = tableOf(upTo(1, sub.entry), stray);
    const go = fc.tuple(pick('go', 'g'), fc.oneof(section, upTo(1, section), pick(null, 1)));
    const keys = tableOf(upTo(1, top.entry, 1), sometimes(go), stray);
    const body = fc.oneof(
      { weight: 3, arbitrary: keys },
      tableOf(fc.tuple(pick('default', 'DEFAULT'), keys).map((entry) => [entry])),
    );
    const placed = (data) =>
      (config.section?.split('.') ?? []).reduceRight((inner, step) => ({ [step]: inner }), data);
    const commands = { go: { aliases: ['g'], configurable, options: { sub: sub.fields } } };
    return fc.tuple(
      fc.constant({ name: 'app', config, options: { top: top.fields }, commands }),
      upTo(12, body.map(placed), 12),
    );
  });

test('the schema accepts a config if, and only if, the parser does', () => {
  const ajv = new Ajv({ logger: false, validateSchema: true });
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(cases, ([spec, configs]) => {
      const fits = ajv.compile(
        JSON.parse(JSON.stringify(configSchema(compileProgram(spec), plainKeys, 'en'))),
      );
      const app = defineApp(spec);
      for (const data of configs) {
        const text = JSON.stringify(data);
        const loads =
          app.parse(['--config', 'a.json', 'go'], fakeHost({ files: { 'a.json': text } })).kind === 'ok';
        verdicts[loads]++;
        expect(fits(data), `${text} for ${JSON.stringify(spec)}`).toBe(loads);
      }
    }),
    { endOnFailure: true },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});
