import { expect, test } from 'vitest';
import { errors, ok } from '../support.js';

const read = (type, text) => ok({ options: { x: { type } } }, [`--x=${text}`]).values.x;

test.each([
  ['bool', { Yes: true, off: false, 2: true, '-': false }],
  ['count', { 3: 3, '-2': -2, true: 1 }],
  ['int', { '+7': 7, '-0x1F': -31, '0o17': 15, '0b11': 3, "1'000": 1000, '1_000': 1000, '09': 9, '-0': 0 }],
  ['float', { '1e-3': 0.001, '.5': 0.5, '-inf': -Infinity, nan: Number.NaN, '0x10': 16 }],
  ['bigint', { '-18446744073709551616': -(2n ** 64n) }],
  [
    'complex',
    {
      '1-2i': { re: 1, im: -2 },
      '3j': { re: 0, im: 3 },
      '-i': { re: 0, im: -1 },
      4: { re: 4, im: 0 },
      '1e3+1e-1i': { re: 1000, im: 0.1 },
      '1 2': { re: 1, im: 2 },
    },
  ],
  ['size', { 512: 512, '2k': 2000, '1.5 KiB': 1536, '1mb': 1e6, '1Gi': 2 ** 30, '7B': 7 }],
  ['duration', { 250: 250, '1.1s': 1100, '1h 30m': 5_400_000, '2min': 120_000, '1d': 86_400_000 }],
  ['host', { localhost: 'localhost', '192.0.2.1': '192.0.2.1', 'fe80::1%eth0': 'fe80::1%eth0' }],
  ['path', { './a/../b': './a/../b' }],
  ['string', { '': '', ' a ': ' a ' }],
])('%s reads its spellings', (type, values) => {
  for (const [text, value] of Object.entries(values)) expect(read(type, text), text).toEqual(value);
});

test.each([
  ['bool', ['maybe', '']],
  ['int', ['', '1.0', '1e3', '1__0', ' 1', '0x', '9007199254740992']],
  ['float', ['', '1x', '1e999', '0,5']],
  ['bigint', ['1.5', '']],
  ['complex', ['', '1+', '1+2', 'ii']],
  ['size', ['', '-1', '1x', '1k1k', '99999PB']],
  ['duration', ['', '1h30', '-1s', '5y']],
  ['host', ['', 'a b', '1.2.3', '256.0.0.1', '-a', ':::', 'a:80']],
])('%s refuses what it cannot read exactly', (type, texts) => {
  for (const text of texts)
    expect(errors({ options: { x: { type } } }, [`--x=${text}`]), text).toHaveLength(1);
});

test.each([
  ['0,5', 'a fraction takes a point, as in 0.5'],
  ['1,000', 'no mark between thousands'],
  ['−1', 'that dash is no minus sign'],
])('the cause is named for %s', (text, hint) => {
  expect(errors({ options: { x: { type: 'float' } } }, [`--x=${text}`])[0]).toContain(hint);
});

test('a leading zero is decimal, with a warning only where octal would differ', () => {
  const results = ['010', '007', '09'].map((text) => ok({ options: { x: { type: 'int' } } }, ['--x', text]));
  expect(results.map(({ values, warnings }) => [values.x, warnings.length])).toEqual([
    [10, 1],
    [7, 0],
    [9, 0],
  ]);
});

test('a type of your own parses, refuses by throwing, and formats', () => {
  const type = { name: 'url', parse: (text) => new URL(text), format: (url) => url.href };
  const spec = { options: { home: { type, default: new URL('https://a.example') } } };
  expect(ok(spec).values.home.host).toBe('a.example');
  expect(ok(spec, '--home https://B.example').configToStr()).toBe('home = "https://b.example/"\n');
  expect(errors(spec, '--home x')).toEqual(['--home: "x" is refused: Invalid URL']);
});
