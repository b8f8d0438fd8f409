import { expect, test } from 'vitest';
import { brief, errors, ok } from '../support.js';

const spec = { options: { age: { type: 'duration' } } };
const warnings = (text) => brief(ok(spec, ['--age', text]).warnings);

test.each(['6M', '6 M', '1h6M', '6M15d', '1.5M', '1m15d'])('%s warns that it is minutes', (text) => {
  expect(warnings(text)).toEqual([
    `--age: ${text} is read as minutes, not months; write m for minutes, or d for days`,
  ]);
});

test.each(['6m', '1h6m', '6MS', '6Min', '1d6m', '1H'])('%s needs no warning', (text) => {
  expect(warnings(text)).toEqual([]);
});

test.each(['1Y', '1y6M', '6mo', '2 months'])('%s is refused, with the cure', (text) => {
  expect(errors(spec, ['--age', text])[0]).toContain(
    '; months and years have no fixed length, so write days, as in 30d',
  );
});
