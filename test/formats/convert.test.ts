import { expect, test } from 'vitest';
import { ArgvcError, convert } from '../../src/index.js';
import { dataOf } from './support.js';

const JSON_TEXT =
  '{"db": {"hosts": ["a", "b c"], "dir": "C:\\\\db"}, "n": .5, "v": "1", "job": [{"on": true}, {}]}';

test('TOML is written as a person would write it', () => {
  expect(convert(JSON_TEXT, { to: 'toml' })).toBe(
    'n = 0.5\nv = "1"\n\n[db]\nhosts = ["a", "b c"]\ndir = \'C:\\db\'\n\n[[job]]\non = true\n\n[[job]]\n',
  );
});

test('INI has quotes only where it needs them', () => {
  expect(convert(JSON_TEXT, { to: 'ini' })).toBe(
    'n = 0.5\nv = "1"\n\n[db]\nhosts = [a, "b c"]\ndir = C:\\db\n\n[[job]]\non = true\n\n[[job]]\n',
  );
});

test('in JSON, dates, inf and nan become strings', () => {
  expect(dataOf('a = 2031-05-27\nb = -inf\nc = +nan\nd = 0o17', 'toml')).toEqual({
    a: '2031-05-27',
    b: '-inf',
    c: 'nan',
    d: 15,
  });
});

test('names of prototype members are keys like any other', () => {
  expect(convert('[__proto__]\nconstructor = 1', { to: 'json' })).toBe(
    '{\n  "__proto__": {\n    "constructor": 1\n  }\n}\n',
  );
});

test.each([
  ['toml', '{"s": {\n"a": null}}', 's.a: TOML has no null'],
  ['toml', '{\n"a": "\\ud800"}', 'a: the text is not valid Unicode'],
  ['ini', '{\n"a": [1, {}]}', 'a: INI cannot hold a table inside a list'],
  ['npmrc', '{\n"a": []}', 'a: .npmrc cannot hold an empty list'],
])('%s refuses %j, naming the key at its place', (to, text, message) => {
  expect(() => convert(text, { name: 'a.json', to })).toThrow(`a.json:2:1: error: ${message}`);
});

test('the error lists every fault', () => {
  const diagnostics = [
    expect.objectContaining({ file: 'a.toml', line: 1, column: 5, code: 'syntax' }),
    expect.objectContaining({ line: 3, code: 'duplicate' }),
  ];
  expect(() => convert('a = "x\nb = 1\n[b]', { name: 'a.toml', to: 'json' })).toThrow(
    expect.objectContaining({ diagnostics }),
  );
  expect(() => convert('', { to: 'xml' })).toThrow(ArgvcError);
});
