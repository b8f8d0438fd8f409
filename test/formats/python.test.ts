import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { dataIn } from './support.js';

test.each([
  ['a = LANG=C\n  TZ=UTC\n  [x]', { a: 'LANG=C\nTZ=UTC\n[x]' }],
  ['a =\n  x ; python < "3"\n  ; c\n  y # c', { a: ['x ; python < "3"', 'y'] }],
  ['a = 1 ; c\nb = "x" # c\nc = [x, y]\nd = \'tis', { a: 1, b: 'x', c: ['x', 'y'], d: "'tis" }],
  ['a = one\n\n  two\nb = x \\\n  y\nc = z \\\nd = 1', { a: 'one\n\ntwo', b: 'x y', c: 'z \\', d: 1 }],
])('%j reads as %j', (text, data) => {
  expect(dataIn('tox.ini', text)).toEqual(data);
});

test('a list is written a value a line', () => {
  expect(convert('{ s: { deps: ["a >= 1", "b"], note: "x\\ny" } }', { to: 'python' })).toBe(
    '[s]\ndeps =\n    a >= 1\n    b\nnote = x\n    y\n',
  );
});
