import fc from 'fast-check';
import { expect, test } from 'vitest';
import { portablePattern } from '../../src/schema/pattern.js';

test.each([
  ['^\\d+\\-\\d+$', '', '^\\d+-\\d+$'],
  ['[\\w-.]\\_{x}', '', '[\\w\\-.]_\\{x\\}'],
  ['\\p{L}', '', 'p\\{L\\}'],
  ['\\p{L}', 'u', '\\p{L}'],
  ['^a[b-d\\d]{2}', 'i', '^[aA][b-dB-D\\d]{2}'],
  ['(a)\\1', 'i', undefined],
])('/%s/%s becomes %s', (source, flags, pattern) => {
  expect(portablePattern(new RegExp(source, flags))).toBe(pattern);
});

const PIECES =
  'a B - \\- \\: \\. . \\w \\d { } ] ^ $ + {2} | (a|-) (?<n>b) [\\w-.] [a\\-c] [^a-c] [+-\\d] [\\:-@] [-a] [a-] \\n'.split(
    ' ',
  );

test('a rewritten pattern matches the same texts', () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...'aAbBc-:.1{}]\n@'), maxLength: 3 }), {
    minLength: 40,
    maxLength: 40,
  });
  const sources = fc
    .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 })
    .map((pieces) => pieces.join(''));
  const isRegExp = (source) => {
    try {
      return Boolean(new RegExp(source));
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(
      sources.filter(isRegExp),
      fc.constantFrom('', 'i', 's', 'm'),
      texts,
      (source, flags, samples) => {
        const original = new RegExp(source, flags);
        const rewritten = new RegExp(portablePattern(original), 'u');
        expect(samples.filter((text) => rewritten.test(text))).toEqual(
          samples.filter((text) => original.test(text)),
        );
      },
    ),
  );
});
