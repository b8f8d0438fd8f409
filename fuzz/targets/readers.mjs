// TOML, INI and its dialects, JSON and .npmrc, in several encodings.
import assert from 'node:assert/strict';
import JSON5 from 'json5';
import { parse as parseToml } from 'smol-toml';
import { hasErrors, unlessThrown } from '../checks.mjs';
import { assertConverts, readChecked } from '../reader.mjs';
import { MARKS, SAMPLES } from '../samples.mjs';

const FORMATS = ['toml', 'ini', 'json', 'npmrc'];
const DIALECTS = [
  { valueSeparator: ' ' },
  { arrayBounds: '()', arraySeparator: '|', comment: '%' },
  { base: 'toml', arraySeparator: ' ', maxLayers: 1 },
];

export default {
  covers: ['dialect', ...FORMATS].map((folder) => `formats/${folder}/`),
  generate({ below, pick, damage }, earlier) {
    const kind = pick(FORMATS);
    return {
      text: damage(earlier?.text ?? pick(SAMPLES[kind]), MARKS),
      format: below(4) === 0 ? pick([...DIALECTS, undefined, ...FORMATS]) : (earlier?.format ?? kind),
      strict: below(3) === 0,
      encoding: pick(['utf8', 'utf8', 'utf8', 'latin1', 'utf16le']),
    };
  },
  run({ text, format, strict, encoding }) {
    const bytes = Buffer.from(text, encoding);
    const { diagnostics, text: decoded } = readChecked(bytes, { format, strict });
    if (hasErrors(diagnostics)) return;
    if (strict && format === 'toml')
      assert.ok(
        unlessThrown(() => parseToml(decoded, { integersAsBigInt: true })),
        'smol-toml refuses',
      );
    if (format === 'json' && decoded.includes('{') && !/^\s*\/[/*]/.test(decoded))
      assert.ok(
        unlessThrown(() => JSON5.parse(decoded)),
        'json5 refuses',
      );
    assertConverts(bytes, { from: format, strict });
  },
};
