// Plain INI that could be read in two ways.
import { expect, test } from 'vitest';
import { argvc, ok } from '../support.js';
import { argvOf, dataOf, reportsOf } from './support.js';

test.each([
  ['a = echo "step #1" ; c', 'echo "step #1"'],
  ["a = sh -c 'x ; y' # c", "sh -c 'x ; y'"],
  ["a = it's fine ; don't", "it's fine"],
  ["a = rock 'n roll ; don't", "rock 'n roll"],
  ['a = 5" pipe ; or 3"', '5" pipe'],
  ['a = "C:\\Program Files\\tools"', 'C:\\Program Files\\tools'],
  ['a = "\\\\server\\share"', '\\\\server\\share'],
  ['a = "\\d+\\\\"', '\\d+\\'],
  ['a = [::1]', '[::1]'],
  ['a = [[fe80::1], x]', ['[fe80::1]', 'x']],
  ['a = [a.example]', ['a.example']],
])('%s is %j, without a word', (text, a) => {
  expect([dataOf(text, 'ini'), reportsOf(text, 'ini')]).toEqual([{ a }, []]);
});

test.each([
  [
    'port 80',
    'f:1:1 expected = between the key and its value; if a space divides them, give --value-separator " "',
  ],
  [
    'listen host:80',
    'f:1:1 either the space or the colon ends this key; give --value-separator " " or put a space behind the colon',
  ],
  [
    '--tag red',
    'f:1:1 expected = between the option and its value; if the file holds arguments, give --format flags',
  ],
  ['--type\nrust', 'f:2:1 this is read as a key; if it is the value of --type, give --format flags'],
  [
    '!includedir conf.d/',
    'f:1:1 !includedir is not followed, so nothing is read from there; name those files too',
  ],
  [
    'a = "\\\\nas\\team"',
    'f:1:5 backslashes in this path were read as escapes; put a Windows path in single quotes, or double each backslash',
  ],
  [
    'a = "logs\\app\\new"',
    'f:1:5 some backslashes here were read as escapes and others kept; to keep them all, use single quotes',
  ],
])('%j is reported with its cure', (text, report) => {
  expect(reportsOf(text, 'ini')).toEqual([report]);
});

test('a key may hold a space where a space follows its colon', () => {
  expect(dataOf('db name: x', 'ini')).toEqual({ 'db name': 'x' });
});

test.each([' ', '= '])(
  'with %j as the separator, = is optional and indenting means nothing',
  (valueSeparator) => {
    expect(dataOf('a = 1\n  b=2\n  c x=y\n    d', { valueSeparator })).toEqual({
      a: 1,
      b: 2,
      c: 'x=y',
      d: true,
    });
  },
);

test('a repeated bare key is a repeated flag', () => {
  expect(argvOf('v\nv\n', 'a.ini')).toEqual(['-v', '-v']);
});

const files = { 'a.ini': '[DEFAULT]\nuser = app\nport = 1\nother = x\n[prod]\nPort = 2\n' };

test('[DEFAULT] reaches a picked section, whose own keys win', () => {
  expect(argvc('argv a.ini --section prod --json', { files }).stdout).toBe(
    '["--user=app","--other=x","--Port=2"]\n',
  );
});

test('an app takes only the keys of [DEFAULT] that it knows', () => {
  const spec = { config: { section: 'prod' }, options: { user: {}, port: { type: 'int' } } };
  const { values, warnings } = ok(spec, '--config a.ini', { files });
  expect([values, warnings]).toEqual([{ user: 'app', port: 2 }, []]);
});
