import { describe, expect, test } from 'vitest';
import { and, not, or } from '../../src/index.js';
import { errors, ok, parse } from '../support.js';

const files = { 'dir/here.txt': '' };
const even = (n) => n % 2 === 0 || 'it is odd';
const small = (n) => n < 10 || 'it is large';

/** The same text for one option, from each kind of source. */
const SOURCES = {
  'the command line': (text) => [[`--x=${text}`], { files }],
  'a variable': (text) => [[], { files, env: { X: text } }],
  'an @file': (text) => [['@args'], { files: { ...files, args: `'--x=${text}'` } }],
  'a config file': (text) => [
    ['--config', 'a.json'],
    { files: { ...files, 'a.json': JSON.stringify({ x: text }) } },
  ],
};

describe.each(Object.entries(SOURCES))('from %s', (_, source) => {
  const specOf = (x) => ({ config: {}, responseFiles: true, options: { x: { env: 'X', ...x } } });

  test.each([
    ['type', { type: 'int' }, '0x10', 16],
    ['type bool', { type: 'bool', default: true }, 'no', false],
    ['list', { list: true }, 'a', ['a']],
    ['list table', { list: 'table', type: 'int' }, 'a=1', { a: 1 }],
    ['delimiter', { list: true, delimiter: ':' }, 'a b:c,d', ['a b', 'c,d']],
    ['delimiter of a tuple', { type: ['int', 'string'], delimiter: ':' }, '1:', [1, '']],
    ['choices', { type: 'int', choices: [1, 2] }, '0x2', 2],
    ['looseChoices', { choices: ['dry_run'], looseChoices: true }, 'Dry-Run', 'dry_run'],
    ['map', { map: { low: 1, high: 9 } }, 'high', 9],
    ['map, by its value', { map: { low: 1, high: 9 } }, '9', 9],
    ['clamp', { type: 'size', max: '1kB', clamp: true }, '1MB', 1000],
    ['pattern', { pattern: /^a/g }, 'ab', 'ab'],
    ['exists', { exists: 'directory' }, 'dir', 'dir'],
    ['escaped', { escaped: true }, 'a\\tb', 'a\tb'],
    ['transform', { type: 'int', transform: (text) => text.replace('k', '000') }, '2k', 2000],
    ['check', { type: 'int', check: or(even, small) }, '7', 7],
    ['required', { required: true }, 'a', 'a'],
  ])('%s gives its value', (_, x, text, value) => {
    expect(ok(specOf(x), ...source(text)).values.x).toEqual(value);
  });

  test.each([
    [
      'choices',
      { choices: ['fast', 'slow'] },
      'fats',
      'expected fast or slow, got "fats"; did you mean "fast"?',
    ],
    ['map', { type: 'int', map: { low: 1 } }, '2', 'expected low, got "2"'],
    ['min', { type: 'int', min: 1 }, '0', 'expected at least 1, got "0"'],
    ['max', { type: 'duration', max: '1m' }, '61s', 'expected at most 1m, got "61s"'],
    ['max of a count', { type: 'count', max: 2 }, '3', 'expected at most 2, got "3"'],
    ['pattern', { pattern: '^a' }, 'b', 'expected text that matches /^a/, got "b"'],
    ['exists file', { exists: 'file' }, 'dir', 'expected an existing file, got "dir"; it is a directory'],
    ['exists any', { exists: 'any' }, 'gone', 'expected an existing path, got "gone"'],
    [
      'exists none',
      { exists: 'none' },
      'dir/here.txt',
      'expected a path that does not exist yet, got "dir/here.txt"; it is a file',
    ],
    [
      'escaped',
      { escaped: true },
      '\\q',
      'expected text with valid escapes, got "\\q"; write \\\\ for a backslash',
    ],
    ['minItems', { list: true, minItems: 2 }, 'a', 'expected at least 2 values, got 1'],
    ['maxItems', { list: true, maxItems: 1, delimiter: ':' }, 'a:b', 'expected at most 1 value, got 2'],
    ['list table', { list: 'table' }, 'a', 'expected key=value, got "a"'],
    ['check with and', { type: 'int', check: and(small, even) }, '7', '"7" is refused: it is odd'],
    [
      'check with or',
      { type: 'int', check: or(small, even) },
      '11',
      '"11" is refused: it is large, or it is odd',
    ],
    ['check with not', { type: 'int', check: not(even, 'it is even') }, '2', '"2" is refused: it is even'],
    [
      'a transform that throws',
      { transform: () => JSON.parse('') },
      'a',
      '"a" is refused: Unexpected end of JSON input',
    ],
    [
      "a member's check",
      { type: ['int', { type: 'int', check: even }], delimiter: ':' },
      '1:3',
      '"3" is refused: it is odd',
    ],
    [
      "a tuple's check",
      { type: ['int', 'int'], delimiter: ':', check: ([a, b]) => a < b },
      '2:1',
      '"2" is refused',
    ],
    ['secret', { type: 'float', secret: true }, '0,5', 'expected a number, got ***'],
  ])('%s refuses', (_, x, text, message) => {
    expect(errors(specOf(x), ...source(text)).map((line) => line.replace(/^.*?x: /i, ''))).toEqual([message]);
  });

  test('deprecated warns', () => {
    expect(ok(specOf({ deprecated: 'use --y' }), ...source('a')).warnings).toMatchObject([
      { message: expect.stringMatching(/x is deprecated: use --y$/i) },
    ]);
  });

  test('each sees every value once it has passed', () => {
    const seen = [];
    ok(specOf({ type: 'int', list: true, delimiter: ':', each: (n) => seen.push(n) }), ...source('1:2'));
    expect(seen).toEqual([1, 2]);
  });

  test('needs asks for the other option', () => {
    const spec = { ...specOf({}), options: { x: { env: 'X', needs: ['y'] }, y: {} } };
    expect(errors(spec, ...source('a'))).toEqual([expect.stringMatching(/x needs --y$/i)]);
  });
});

test('unset values are undefined, except for a flag, count, list and table', () => {
  const options = {
    a: {},
    b: { type: 'bool' },
    c: { type: 'count' },
    d: { list: true },
    e: { list: 'table' },
  };
  expect(ok({ options }).values).toStrictEqual({ a: undefined, b: false, c: 0, d: [], e: {} });
});

test('a default may be given as text, and a list default is new at each parse', () => {
  const spec = {
    options: {
      size: { type: 'size', default: '2KiB' },
      level: { map: { low: 1 }, default: 'low' },
      tag: { list: true, default: ['a'] },
    },
  };
  ok(spec).values.tag.push('b');
  expect(ok(spec).values).toEqual({ size: 2048, level: 1, tag: ['a'] });
});

test('choices and maps given as functions can change between parses', () => {
  let names = ['a'];
  const spec = { options: { x: { choices: () => names }, y: { map: () => ({ [names[0]]: 1 }) } } };
  expect(parse(spec, '--x b --y b').kind).toBe('error');
  names = ['b'];
  expect(ok(spec, '--x b --y b').values).toEqual({ x: 'b', y: 1 });
});

test.each([
  [{ repeat: 'first' }, '1'],
  [{ repeat: 'last' }, '3'],
  [{ repeat: 'join', delimiter: '+' }, '1+2+3'],
  [{ repeat: 'sum', type: 'bigint' }, 6n],
  [{ repeat: 'reverse', list: true }, ['3', '2', '1']],
  [{ repeat: 'last', list: true }, ['3']],
])('%j settles a repeat, typed or in a file', (x, value) => {
  const spec = { config: {}, options: { x } };
  expect(ok(spec, '--x 1 --x 2 --x 3').values.x).toEqual(value);
  expect(ok(spec, '--config a.ini', { files: { 'a.ini': 'x = 1\nx = 2\nx = 3' } }).values.x).toEqual(value);
});

test('repeat: error refuses a repeat within a layer, but not an override', () => {
  const spec = { options: { x: { repeat: 'error', env: 'X' } } };
  expect(errors(spec, '--x 1 --x 2')).toEqual(['--x can be given only once']);
  expect(ok(spec, '--x 1', { env: { X: '2' } }).values.x).toBe('1');
});

test('flagOverride: false refuses another value, but not the negating name or a file', () => {
  const spec = { config: {}, options: { x: { type: 'bool', flagOverride: false } } };
  expect(errors(spec, '--x=false')).toEqual(['--x takes no value']);
  expect(ok(spec, '--no-x').values.x).toBe(false);
  expect(ok(spec, '--config a.toml', { files: { 'a.toml': 'x = false' } }).values.x).toBe(false);
});

test('a table takes the names of prototype members as keys', () => {
  const { x } = ok({ options: { x: { list: 'table' } } }, '--x __proto__=a toString=b').values;
  expect([Object.entries(x), Object.getPrototypeOf(x)]).toEqual([
    [
      ['__proto__', 'a'],
      ['toString', 'b'],
    ],
    Object.prototype,
  ]);
});
