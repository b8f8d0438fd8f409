import fc from 'fast-check';
import ini from 'ini';
import JSON5 from 'json5';
import * as toml from 'smol-toml';
import { expect, test } from 'vitest';
import { convert, readConfig } from '../../src/index.js';
import { anyDialect, anyText } from '../arbitraries.js';
import { dataOf, parseJson } from './support.js';

const key = anyText.filter((text) => text !== '__proto__');
const number = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, min: -1e15, max: 1e15 }).filter((value) => !Object.is(value, -0)),
);
const tableOf = (keys, values) => fc.dictionary(keys, values, { maxKeys: 4, noNullPrototype: true });
const documentOf = (leaf) =>
  fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie('value'), { maxLength: 3 }), tie('table')),
    table: tableOf(key, tie('value')),
  })).table;
const leaf = fc.oneof(anyText, number, fc.boolean());
const plain = (data) => parseJson(JSON.stringify(data));

test('TOML that smol-toml writes reads as smol-toml reads it', () => {
  fc.assert(
    fc.property(documentOf(leaf), (data) => {
      const text = toml.stringify(data);
      expect(dataOf(text, 'toml', true)).toEqual(plain(toml.parse(text)));
      if (!text.includes('\'B"(')) expect(dataOf(text, 'toml')).toEqual(plain(toml.parse(text)));
    }),
  );
});

test('JSON5 that json5 writes reads as json5 reads it', () => {
  fc.assert(
    fc.property(documentOf(fc.oneof(leaf, fc.constant(null))), fc.constantFrom(0, 2), (data, space) => {
      const text = JSON5.stringify(data, { space });
      expect(dataOf(text, 'json')).toEqual(JSON5.parse(text));
    }),
  );
});

// ini itself loses a key that holds `=`, and reads a single-quoted value as JSON.
const npmText = anyText.filter((text) => !/[\0\u2028\u2029]|^'/.test(text));
const npmKey = npmText.filter((text) => !/=|^$|\[\]$|^__proto__$/.test(text));
const npmPairs = tableOf(
  npmKey,
  fc.oneof(npmText, fc.boolean(), fc.array(npmText, { minLength: 1, maxLength: 3 })),
);
const npmDocument = fc
  .tuple(npmPairs, tableOf(fc.constantFrom('sect', 'ion'), npmPairs))
  .map(([top, sections]) => ({ ...top, ...sections }));

test('an .npmrc that ini writes reads as ini reads it', () => {
  const textsOf = (value) =>
    value.kind === 'list'
      ? value.values.map(textsOf)
      : value.kind === 'table'
        ? objectOf(value.items)
        : value.text;
  const objectOf = (items) => Object.fromEntries(items.map((item) => [item.key, textsOf(item.value)]));
  const asText = (data) =>
    JSON5.parse(JSON5.stringify(data), (_, value) =>
      value && typeof value === 'object' ? value : String(value),
    );
  fc.assert(
    fc.property(npmDocument, (data) => {
      const text = ini.stringify(data);
      expect(objectOf(readConfig(text, { name: '.npmrc' }).items)).toEqual(asText(ini.parse(text)));
    }),
  );
});

test('smol-toml, JSON.parse and ini read back what is written', () => {
  fc.assert(
    fc.property(documentOf(leaf), npmDocument, (data, npmData) => {
      const text = JSON.stringify(data);
      expect(plain(toml.parse(convert(text, { from: 'json', to: 'toml' })))).toEqual(data);
      expect(parseJson(convert(text, { from: 'json', to: 'json' }))).toEqual(data);
      const npmJson = JSON.stringify(npmData);
      fc.pre(!/"(?:true|false|null)"/.test(npmJson));
      expect(plain(ini.parse(convert(npmJson, { from: 'json', to: 'npmrc' })))).toEqual(npmData);
    }),
  );
});

test('every dialect reads back what it writes', () => {
  const value = fc.oneof(leaf, fc.array(fc.oneof(leaf, fc.array(leaf, { maxLength: 2 })), { maxLength: 3 }));
  const document = tableOf(key, fc.oneof(value, tableOf(key, fc.oneof(value, tableOf(key, value)))));
  fc.assert(
    fc.property(document, anyDialect, (data, dialect) => {
      const text = convert(JSON.stringify(data), { from: 'json', to: dialect });
      expect(readConfig(text, { format: dialect }).diagnostics).toEqual([]);
      expect(dataOf(text, dialect)).toEqual(data);
    }),
  );
});

test('a damaged document gives diagnostics inside the file, and never a throw', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.oneof(anyText, fc.constantFrom(...'[]{},.=:')));
  fc.assert(
    fc.property(
      documentOf(leaf),
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      fc.boolean(),
      (data, edits, strict) => {
        for (const [format, whole] of Object.entries({
          toml: toml.stringify(data),
          json: JSON5.stringify(data, null, 1),
          ini: ini.stringify(data),
          npmrc: ini.stringify(data),
        })) {
          const damaged = edits.reduce(
            (text, [at, cut, insert]) =>
              text.slice(0, at % (text.length + 1)) + insert + text.slice((at % (text.length + 1)) + cut),
            whole,
          );
          const { diagnostics, text } = readConfig(damaged, { format, strict });
          for (const { code, line, column } of diagnostics) {
            expect(code).not.toBe('unreadable');
            expect(column).toBeLessThanOrEqual(text.split('\n')[line - 1].length + 1);
          }
        }
      },
    ),
  );
});
