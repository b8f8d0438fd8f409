import { expect, test } from 'vitest';
import { editConfig } from '../../src/compile/index.js';
import { refusalOf } from './support.js';

const gone = undefined;

// biome-ignore format: one case a line reads as a table
const CASES = {
  'a value keeps its quotes, spaces and comment': [
    ['a.toml', "a   = 'x'  # why\n", { a: 'y' }, "a   = 'y'  # why\n"],
    ['a.toml', "a = 'x'\n", { a: "it's" }, 'a = "it\'s"\n'],
    ['a.yaml', 'a: | # why\n  one\n', { a: 'x\ny\n' }, 'a: | # why\n  x\n  y\n'],
    ['a.yaml', 'a: # why\n  - 1\n', { a: 'x' }, 'a: x # why\n'],
    ['a.ini', '[s]\nk: v ; why\n', { 's.k': 'w' }, '[s]\nk: w ; why\n'],
  ],
  "a comment on one of a value's lines goes with that line": [
    ['setup.cfg', '[s]\nk =\n  a, # one\n  b # two\n', { 's.k': 'c' }, '[s]\nk = c\n'],
    ['setup.cfg', '[s]\nk = a\n  b # two\n', { 's.k': 'c' }, '[s]\nk = c\n'],
    ['a.yaml', 'k: # why\n  - a\n  - b # two\n', { k: 'c' }, 'k: c # why\n'],
    ['a.toml', 'k = [\n  1,\n] # why\n', { k: 2 }, 'k = 2 # why\n'],
  ],
  'text stays text to the owner of the file': [
    ['a.yaml', 'a: x\n', { a: 'no' }, 'a: "no"\n'],
    ['.env', 'A="x"\n', { A: '$(date)', B: '$HOME' }, "A='$(date)'\nB='$HOME'\n"],
    ['a.properties', 'a=1\n', { a: ' é' }, 'a=\\ \\u00e9\n'],
    ['.gitconfig', '[a]\n\tb = 1\n', { 'a.b': 'x # y' }, '[a]\n\tb = "x # y"\n'],
    ['a.ini', 'k = v\n', { k: 'C:\\new folder' }, 'k = C:\\new folder\n'],
  ],
  'a list keeps the elements that stay, and its form': [
    ['a.toml', 'a = [\n  1, # one\n  2,\n]\n', { a: [1, 3, 4] }, 'a = [\n  1, # one\n  3,\n  4,\n]\n'],
    ['a.json', '{"a": [\n  // none\n]}', { a: [1] }, '{"a": [\n  // none\n  1\n]}'],
    ['a.yaml', 'a:\n- x: 1\n', { 'a[1].x': 2, 'a[1].y': 3 }, 'a:\n- x: 1\n- x: 2\n  y: 3\n'],
    ['a.yaml', 'a: [1, 2]\n', { 'a[0]': gone }, 'a: [2]\n'],
    ['a.ini', 'k = a, b\n', { k: ['a', 'c'] }, 'k = a, c\n'],
    ['a.ini', 'k = a\nk = b\n', { k: ['a', 'c'] }, 'k = a\nk = c\n'],
    ['tox.ini', '[t]\nk = 1\n', { 't.deps': ['a', 'b>1'] }, '[t]\nk = 1\ndeps =\n    a\n    b>1\n'],
    ['.npmrc', '', { ca: ['a', 'b'] }, 'ca[]=a\nca[]=b\n'],
    ['a.toml', '', { 'a[0]': 1, 'b[0].n': 2 }, 'a = [1]\n\n[[b]]\nn = 2\n'],
  ],
  'a new key is written as its neighbours are': [
    ['a.toml', '[s]\nab   = 1\nabcd = 2\n\n[t]\n', { 's.c': 3 }, '[s]\nab   = 1\nabcd = 2\nc    = 3\n\n[t]\n'],
    ['a.json5', "{\n\ta: 'x',\n}\n", { b: 'y' }, "{\n\ta: 'x',\n\tb: 'y',\n}\n"],
    ['a.json', '{"a.x": 1, "b.y": 2}', { 'c.z': 3 }, '{"a.x": 1, "b.y": 2, "c.z": 3}'],
    ['php.ini', '[PHP]\na.b = 1\n', { 'PHP.c.d': 2 }, '[PHP]\na.b = 1\nc.d = 2\n'],
    ['sysctl.conf', 'net.x = 1\n', { 'vm.y': 2 }, 'net.x = 1\nvm.y = 2\n'],
    ['.env', 'export A=1\n', { B: 2 }, 'export A=1\nexport B=2\n'],
    ['.gitconfig', '', { 'url.https://a.b/.insteadOf': 'x' }, '[url "https://a.b/"]\n\tinsteadOf = x\n'],
    ['a.yaml', 'a: &a\n  x: 1\nb:\n  <<: *a\n', { 'b.x': 2 }, 'a: &a\n  x: 1\nb:\n  <<: *a\n  x: 2\n'],
  ],
  'a new key stays inside a YAML document': [
    ['a.yaml', '---\n# none\n', { k: 1 }, '---\n# none\nk: 1\n'],
    ['a.yaml', '%YAML 1.2\n---\n# none\n...\n', { k: 1 }, '%YAML 1.2\n---\n# none\nk: 1\n...\n'],
    ['a.yaml', '%YAML 1.2\n---\n{a: 1}\n', { k: 1 }, '%YAML 1.2\n---\n{a: 1, k: 1}\n'],
  ],
  'a key is found as the file has it': [
    ['.editorconfig', '[*.py]\nsize = 4\n', { '*.py.size': 2 }, '[*.py]\nsize = 2\n'],
    ['.gitconfig', '[user]\n\tName = a\n', { 'USER.name': 'b' }, '[user]\n\tName = b\n'],
    ['a.toml', '"a.b" = 1\na.b = 2\n', { '"a.b"': 3 }, '"a.b" = 3\na.b = 2\n'],
    ['a.json', '{"a": {"x": 1}}', { a: { 'y.z': [{ n: 2 }] } }, '{"a": {"x": 1, "y.z": [{"n": 2}]}}'],
  ],
  'unset takes all of a key, and a header with nothing left under it': [
    ['.env', 'A=1\nB=2\nA=3\n', { A: gone }, 'B=2\n'],
    ['a.toml', 'a = 1\n\n[s]\nk = 1\n', { 's.k': gone }, 'a = 1\n'],
    ['a.toml', '[s]\n# why\nk = 1\n', { 's.k': gone }, '[s]\n# why\n'],
    ['a.toml', 't = { a = 1, b = 2 }\n', { 't.b': gone }, 't = { a = 1 }\n'],
    ['a.yaml', 'a:\n- x: 1\n  y: 2\n', { 'a[0].x': gone }, 'a:\n- y: 2\n'],
    ['a.properties', 'a=1\na.b=2\n', { a: gone }, 'a.b=2\n'],
  ],
};

for (const [behaviour, cases] of Object.entries(CASES))
  test.each(cases)(`${behaviour}: %s with %j`, (name, before, changes, after) => {
    expect(editConfig(before, changes, { name })).toBe(after);
  });

test.each([
  ['a.toml', '[s]\nk = 1\n', { s: 1 }, 'a.toml:1:1 "s" is a table'],
  ['a.toml', 'a = 1\n', { 'a.b': 1 }, 'a.toml:1:1 "a" has a value, so it cannot hold keys'],
  ['a.toml', 'a = [1]\n', { 'a[5]': 1 }, 'a.toml:1:1 "a" has 1 element'],
  ['a.toml', '', { a: null }, 'cannot set "a": TOML has no null'],
  ['a.toml', '', { a: new Map() }, 'cannot set "a": a value is text'],
  ['a.yaml', 'a: &v 1\nb: *v\n', { a: 2 }, 'a.yaml:2:1 editing "a" would also change "b"'],
  ['a.yaml', 'a: &v 1\nb: *v\n', { a: gone }, 'a.yaml:2:1 editing "a" would also change "b"'],
  ['a.yaml', 'a: &v {x: 1}\nb: *v\n', { 'b.x': 2 }, 'a.yaml:2:1 "b" comes from a YAML anchor'],
  ['tox.ini', '[t]\n', { k: 1 }, 'in this file a key needs a section'],
  ['tox.ini', '[t]\n', { 't.k': 'a # b' }, 'in python, this edit of "t.k" would not read back'],
  ['a.flags', '--a=1\n', { a: 2 }, 'a file of flags holds arguments'],
  ['.env', Buffer.from('A=\xe9\n', 'latin1'), { A: 'π' }, 'the file is in Windows-1252'],
])('in %s with %j, %j is refused', (name, input, changes, start) => {
  expect(refusalOf(input, changes, name).map((line) => line.slice(0, start.length))).toEqual([start]);
});
