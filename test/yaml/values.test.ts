import { expect, test } from 'vitest';
import { convert, readConfig } from '../../src/index.js';
import { dataOf } from '../formats/support.js';
import { argvc, ok } from '../support.js';

const readValue = (text) => readConfig(`a: ${text}`, { format: 'yaml' }).items[0].value;

test.each([
  ['1.10', 'number', '1.10'],
  ['007', 'string', '007'],
  ['0x1F', 'number', '0x1F'],
  ['no', 'string', 'no'],
  ['True', 'boolean', 'True'],
  ['~', 'null', '~'],
  ['"1"', 'string', '1'],
  ['2024-01-02', 'string', '2024-01-02'],
  ['a, b', 'string', 'a, b'],
  ['!!str 12', 'string', '12'],
  ['! true', 'string', 'true'],
  ['!!float "1"', 'number', '1'],
  ['|\n  x\n  y\n', 'string', 'x\ny\n'],
  ['>-\n  x\n  y\n', 'string', 'x y'],
])('%j is the %s %j', (text, kind, spelling) => {
  expect(readValue(text)).toMatchObject({ kind, text: spelling });
});

test('a number in any of its spellings converts to JSON', () => {
  expect(dataOf('a: [+1, .5, 1., 0o17, 0x1F, -.inf, .NaN]', 'yaml')).toEqual({
    a: [1, 0.5, 1, 15, 31, '-inf', 'nan'],
  });
});

test.each([
  ['a: 1  # c\n', 'a', '1'],
  ['"a b" : &x !!str \'y\' # c\n', '"a b"', "'y'"],
  ['a: |-\n  x\n\n# c\n', 'a', '|-\n  x'],
  ['a: [1, 2 ] # c\n', 'a', '[1, 2 ]'],
  ['a:\n  - 1\n  - 2 # c\n\n', 'a', '- 1\n  - 2'],
  ['a:\n  b: 1\n  c: {d: 2} # c\n  # d\n', 'a', 'b: 1\n  c: {d: 2}'],
  ['a:\n', 'a', ''],
  ['x: &x [1]\na: *x # c\n', 'a', '*x'],
])('in %j the last key is at %j and its value at %j', (text, key, value) => {
  const last = readConfig(text, { format: 'yaml' }).items.at(-1);
  expect([last, last.value].map(({ start, end }) => text.slice(start, end))).toEqual([key, value]);
});

test("a table's own keys win over merged ones, and the first merged table over the next", () => {
  const text = 'a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  x: 3\n  <<: [*a, *b]\n  "<<": 4\n';
  expect(dataOf(text, 'yaml').c).toEqual({ x: 3, y: 1, z: 2, '<<': 4 });
});

test('an alias names the latest anchor above it', () => {
  expect(dataOf('a: &x 1\nb: *x\nc: &x [&x 2]\nd: *x\n', 'yaml')).toEqual({ a: 1, b: 1, c: [2], d: 2 });
});

test.each(['', '# c\n', '---\n', '---\n...\n', '{}'])('%j holds nothing', (text) => {
  expect(convert(text, { from: 'yaml', to: 'json' })).toBe('{}\n');
});

test('an option gets the spelling that the file has', () => {
  const options = { version: {}, country: {}, dry: { type: 'bool' }, tag: { list: true } };
  const files = { 'a.yml': 'version: 1.10\ncountry: no\ndry: yes\ntag: a, b\n' };
  expect(ok({ config: {}, options }, '--config a.yml', { files }).values).toEqual({
    version: '1.10',
    country: 'no',
    dry: true,
    tag: ['a, b'],
  });
});

test('a spec and a script can be YAML', () => {
  const files = {
    'spec.yaml':
      'name: app\nconfig:\ncommands:\n  go:\n    options:\n      at:\n      v: {default: 1.10}\n  stop:\n',
    'run.yaml': 'go:\n  - at: a\n  - at: b\nstop: {}\n',
  };
  expect(argvc('compile --spec spec.yaml run.yaml', { files }).stdout).toBe(
    'app go --at=a\napp go --at=b\napp stop\n',
  );
  expect(argvc('parse --spec spec.yaml -- go', { files }).stdout).toContain('"1.10"');
});
