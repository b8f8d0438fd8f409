import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';

test('TOML becomes YAML as a person would write it', () => {
  const toml = [
    'version = 1.10',
    'id = "007"',
    'country = "no"',
    'big = -inf',
    'bits = 0b11',
    "path = 'C:\\new #1'",
    'text = "a\\n\\n  b\\n"',
    'rows = [[1, "a,b"], []]',
    '[db]',
    'tags = ["a", "b"]',
    '[[job]]',
    'n = 1',
    'env.A = "x"',
    '[[job]]',
  ];
  expect(convert(toml.join('\n'), { from: 'toml', to: 'yaml' })).toBe(`version: 1.10
id: "007"
country: "no"
big: -.inf
bits: 3
path: 'C:\\new #1'
text: |
  a

    b
rows:
  - [1, "a,b"]
  - []
db:
  tags:
    - a
    - b
job:
  - n: 1
    env:
      A: x
  - {}
`);
});
