import { expect, test } from 'vitest';
import { errors, ok } from '../support.js';

const rest = { names: 'rest', list: true };
const flag = (names) => ({ names, type: 'bool' });

test.each([
  [
    'bundles',
    { a: flag('-a'), v: { names: '-v', type: 'count' }, f: { names: '-f' } },
    '-vavfx',
    { a: true, v: 2, f: 'x' },
  ],
  [
    'a value after = on a short name',
    { f: { names: '-f' }, a: flag('-a') },
    '-f=x -a=no',
    { f: '=x', a: false },
  ],
  [
    'a long name with one dash',
    { name: { names: '-name' }, jar: { names: '-jar' } },
    '-name a -jar=b',
    { name: 'a', jar: 'b' },
  ],
  ['a digit as a name', { one: flag('-1'), rest }, '-1 -2', { one: true, rest: ['-2'] }],
  [
    'the default name',
    { dryRunURL: { type: 'bool' }, max_len: {} },
    '--dry-run-url --max-len 1',
    { dryRunURL: true, max_len: '1' },
  ],
  [
    'negating names',
    { color: flag('--color,!--plain'), n: { names: '-u,!-d', type: 'count' } },
    '--plain -ddu',
    { color: false, n: -1 },
  ],
  [
    'an own --no- name',
    { cache: { type: 'bool', default: true }, noCache: {} },
    '--no-cache x',
    { cache: true, noCache: 'x' },
  ],
  [
    'carried values',
    { x: { names: '-a{p},-b{q,r}', list: true }, rest },
    '-ab c',
    { x: ['p', 'q,r'], rest: ['c'] },
  ],
  [
    'an implicit value',
    { a: { implicit: 'auto' }, b: { type: 'int', implicit: 1 } },
    '--b --a x',
    { a: 'x', b: 1 },
  ],
  [
    'an optional value before a required positional',
    { a: { implicit: 'auto' }, file: { names: 'file', required: true } },
    '--a x',
    { a: 'auto', file: 'x' },
  ],
  [
    'a list before required positionals',
    {
      t: { list: true },
      a: { names: 'a', required: true },
      b: { names: 'b', required: true },
      v: flag('-v'),
    },
    '--t 1 2 3 -v 4',
    { t: ['1', '2'], a: '3', b: '4', v: true },
  ],
  [
    'an optional positional before a required one',
    { a: { names: 'a' }, b: { names: 'b', required: true } },
    'x',
    { a: undefined, b: 'x' },
  ],
  ['maxItems', { t: { list: true, maxItems: 2 }, rest }, '--t 1 2 3', { t: ['1', '2'], rest: ['3'] }],
  [
    'greedy: false',
    { t: { list: true, greedy: false }, rest },
    '--t 1 2 --t 3',
    { t: ['1', '3'], rest: ['2'] },
  ],
  ['minItems: 0', { t: { list: true, minItems: 0, default: ['a'] } }, '--t', { t: [] }],
  [
    'braces',
    { t: { list: true, default: ['a'] }, u: { list: true }, rest },
    '{} --t={} --u {} x',
    { t: [], u: ['{}', 'x'], rest: ['{}'] },
  ],
  [
    'rows of tuples',
    { m: { type: ['string', 'int'], list: 'nested' } },
    '--m a 1 b 2 %% c 3',
    {
      m: [
        [
          ['a', 1],
          ['b', 2],
        ],
        [['c', 3]],
      ],
    },
  ],
  ['a joined tuple', { p: { type: ['int', 'int'] }, rest }, '--p=1 -2 3', { p: [1, -2], rest: ['3'] }],
  ['a positional tuple', { p: { names: 'p', type: ['string', 'int'] } }, 'a 1', { p: ['a', 1] }],
  [
    'a keyword',
    { r: { type: 'int', keyword: 'radius' }, rest },
    'a radius 3 -- radius',
    { r: 3, rest: ['a', 'radius'] },
  ],
  ['-h as an own name', { host: { names: '-h' } }, '-h a', { host: 'a' }],
])('%s', (_, options, line, values) => {
  expect(ok({ options }, line).values).toEqual(values);
});

test.each([
  [
    'windowsStyle',
    { a: flag('-a'), file: {}, rest },
    '/a /file:C:x /usr',
    { a: true, file: 'C:x', rest: ['/usr'] },
  ],
  ['ignoreCase', { file: {} }, '--FILE X', { file: 'X' }],
  ['ignoreUnderscore', { file: { names: '--in_file' } }, '--i_nfile x', { file: 'x' }],
  [
    'validatePositionals',
    { n: { names: 'n', type: 'int', list: true }, rest },
    'a 1 b 2',
    { n: [1, 2], rest: ['a', 'b'] },
  ],
  [
    'validateOptionArguments',
    { n: { type: 'int', list: true }, rest },
    '--n 1 2 a 3',
    { n: [1, 2], rest: ['a', '3'] },
  ],
])('%s applies to an app, and its subcommands inherit it', (setting, options, line, values) => {
  expect(ok({ [setting]: true, options }, line).values).toEqual(values);
  expect(ok({ [setting]: true, commands: { go: { options } } }, `go ${line}`).commands[0].values).toEqual(
    values,
  );
});

const spec = {
  minCommands: 1,
  options: { verbose: flag('-v,--verbose') },
  commands: {
    push: { options: { token: { required: true }, tag: { list: true }, ref: { names: 'ref' } } },
    pull: {},
  },
};

test.each([
  ['psuh --token t', 'unknown command "psuh"; did you mean "push"?'],
  ['zzz', 'unknown command "zzz"; use push or pull'],
  ['', 'app needs a command; use push or pull'],
  ['push --tokn t', 'unknown option "--tokn"; did you mean "--token"?'],
  ['push --token t --tga a b c', 'unknown option "--tga"; did you mean "--tag"?'],
  ['push -token t', 'unknown option "-token"; did you mean "--token"?'],
  ['push --token', '--token needs a value'],
  ['push --token t -v', '-v is an option of app; put it before "push"'],
  ['--token t pull', 'unknown option "--token"; it is an option of the command "push"'],
  ['push --token t a b c', 'unexpected argument "b"'],
  ['pull —verbose', 'unexpected argument "—verbose"; that is a long dash, and an option starts with - or --'],
  ['push', 'push: --token is required'],
])('one mistake gives one error: %s', (line, message) => {
  expect(errors(spec, line)).toEqual([message]);
});

test('an empty argument is named as such', () => {
  expect(errors(spec, ['pull', ''])).toEqual(['unexpected empty argument']);
});

test('every mistake of a line is reported', () => {
  expect(
    errors(
      { options: { n: { type: 'int', list: true }, key: { required: true, env: 'KEY' } } },
      '--n a 1 b --zzz',
    ),
  ).toEqual([
    'unknown option "--zzz"',
    '--n: expected an integer, got "a"',
    '--n: expected an integer, got "b"',
    '--key is required; give it, or set KEY',
  ]);
});
