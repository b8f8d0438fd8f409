import fc from 'fast-check';
import { parse as parseToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { toArgv } from '../../src/compile/index.js';
import { defineApp } from '../../src/index.js';
import { anyDialect, argumentText } from '../arbitraries.js';
import { fakeHost, ok } from '../support.js';

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const TEXTS = {
  string: argumentText,
  path: argumentText,
  bool: fc.boolean().map(String),
  int: fc.maxSafeInteger().map(String),
  float: fc.double().map(String),
  bigint: fc.bigInt().map(String),
  size: fc.tuple(fc.nat(9999), fc.constantFrom('', 'kB', 'MiB')).map((parts) => parts.join('')),
  duration: fc.double({ min: 0, max: 1e12, noNaN: true }).map((ms) => `${ms}ms`),
  complex: fc.tuple(finite, finite).map(([re, im]) => `${re}${im < 0 ? '' : '+'}${im}i`),
};
const upTo = (most, element, minLength = 0) => fc.array(element, { minLength, maxLength: most });

/** An option's spec, and a value for it as JSON. The values reach the app by file, which can say anything. */
const setting = fc.constantFrom(...Object.keys(TEXTS)).chain((type) => {
  const text = TEXTS[type];
  const pair = fc.tuple(text, argumentText);
  return fc.oneof(
    fc.tuple(fc.constant({ type }), text),
    fc.tuple(
      fc.constantFrom(
        { type, list: true },
        { type, list: true, repeat: 'reverse' },
        { type, list: true, greedy: false },
      ),
      upTo(3, text),
    ),
    fc.tuple(fc.constant({ type, list: 'nested' }), upTo(2, upTo(2, text, 1))),
    fc.tuple(fc.constant({ type, list: 'table' }), fc.dictionary(argumentText, text, { maxKeys: 2 })),
    fc.tuple(fc.constant({ type: [type, 'string'] }), pair),
    fc.tuple(fc.constant({ type: [type, 'string'], list: true }), upTo(2, pair)),
    fc.tuple(fc.constant({ type: 'count' }), fc.integer({ min: -3, max: 30 })),
    fc.tuple(
      fc.constantFrom(
        { type: 'bool', default: true },
        { implicit: 'x' },
        { transform: (given) => `<${given}>` },
      ),
      TEXTS.bool,
    ),
  );
});

/** A command's options and values. The last option may be short or positional. */
const level = fc.tuple(upTo(3, setting), fc.constantFrom('--last', '-l', 'last')).map(([settings, names]) => {
  const isFlag = ({ type, list }) => !list && (type === 'bool' || type === 'count');
  const named = settings.map(([option, value], index) => [
    index === 2 ? 'last' : `o${index}`,
    index === 2 && !isFlag(option) ? { ...option, names } : option,
    value,
  ]);
  return {
    options: Object.fromEntries(named.map(([key, option]) => [key, option])),
    data: Object.fromEntries(named.map(([key, , value]) => [key, value])),
  };
});

const parsed = fc.tuple(level, level, fc.nat(2), fc.boolean()).map(([top, sub, runs, expand]) => {
  const commands = { go: { configurable: true, options: sub.options } };
  const app = defineApp({
    name: 'app',
    config: { expand },
    responseFiles: true,
    options: top.options,
    commands,
  });
  const text = JSON.stringify({ ...top.data, go: [sub.data, {}].slice(0, runs) }, (_, value) =>
    expand && typeof value === 'string' ? value.split('${').join('$${') : value,
  );
  return { app, text, result: app.parseConfig(text, { format: 'json', host: fakeHost() }) };
});

const dataOf = ({ name, values, commands }) => ({ name, values, commands: commands?.map(dataOf) });

test('write then read is the identity, in every format and dialect', () => {
  fc.assert(
    fc.property(parsed, anyDialect, fc.boolean(), ({ app, result }, dialect, defaults) => {
      for (const format of ['toml', 'ini', 'json', 'yaml', dialect]) {
        const text = result.configToStr({ format, defaults });
        const again = app.parseConfig(text, { format, host: fakeHost() });
        expect([dataOf(again), again.warnings]).toEqual([dataOf(result), []]);
        if (format === 'toml') parseToml(text);
        if (format === 'json') JSON.parse(text);
        if (format === 'yaml') parseYaml(text);
      }
    }),
  );
});

test('toArgv then parse is the identity, or toArgv says that it cannot be', () => {
  let [given, refused] = [0, 0];
  fc.assert(
    fc.property(parsed, ({ app, result }) => {
      let argv: string[];
      try {
        argv = toArgv(result);
      } catch (error) {
        refused++;
        expect(error.diagnostics).toMatchObject([{ code: 'unwritable' }]);
        return;
      }
      given++;
      expect(dataOf(app.parse(argv, fakeHost()))).toEqual(dataOf(result));
    }),
  );
  expect(given).toBeGreaterThan(4 * refused);
});

test('toArgv never has to refuse the text of a named option or list', () => {
  const options = {
    one: {},
    short: { names: '-s' },
    many: { list: true },
    shorts: { names: '-t', list: true },
    file: { names: 'file' },
  };
  const spec = { config: {}, responseFiles: true, options, commands: { go: {} } };
  const list = upTo(3, argumentText, 2);
  fc.assert(
    fc.property(
      fc.record({ one: argumentText, short: argumentText, many: list, shorts: list, file: argumentText }),
      (values) => {
        const result = ok(spec, '--config a.json go', { files: { 'a.json': JSON.stringify(values) } });
        expect(dataOf(ok(spec, toArgv(result)))).toEqual({
          values,
          commands: [{ name: 'go', values: {}, commands: [] }],
        });
      },
    ),
  );
});
