import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { ok } from '../support.js';
import { dataIn, placesOf, spellingsOf } from './support.js';

test.each([
  ['! c\nurl=http\\://a\nk v w\nb:\\u00e9', { url: 'http://a', k: 'v w', b: 'é' }],
  ['a=x,\\\n   [y]\nb=80 ', { a: 'x,[y]', b: 80 }],
  ['db.user=me\ndb.port=1\nlist[0].x=2', { db: { user: 'me', port: 1 }, 'list[0].x': 2 }],
  ['a="x y"\nb=\'C:\\db\'\nc="x" "y"', { a: 'x y', b: 'C:\\db', c: '"x" "y"' }],
])('%j reads as %j', (text, data) => {
  expect(dataIn('a.properties', text)).toEqual(data);
});

test('a continued value spans its lines', () => {
  expect(spellingsOf('a.b\\:c : x\\\n  y\nd.e 1', 'properties')).toEqual([
    'a.b\\:c',
    'x\\\n  y',
    'd',
    'e',
    '1',
  ]);
});

test.each([
  ['dir=C:\\temp\\logs', '1:7'],
  ['re=\\d+', '1:4'],
  ['port=80 # usual', '1:9'],
  ['name=x  ', '1:7'],
  ['name =\u00a0x', '1:7'],
  ['name\u00a0= x', '1:5'],
  ['a=\\u12', '1:3'],
])('%j, which Java reads in a way that surprises, is reported at %s', (text, place) => {
  expect(placesOf(text, 'properties')).toEqual([place]);
});

test('a key alone sets a flag, and is empty text for any other option', () => {
  const spec = { config: {}, options: { dry: { type: 'bool' }, name: {}, tag: { list: true } } };
  const files = { 'a.properties': 'dry\nname\ntag = ["a", "b c"]' };
  expect(ok(spec, '--config a.properties', { files }).values).toEqual({
    dry: true,
    name: '',
    tag: ['a', 'b c'],
  });
});

test('what is written is ASCII, with dotted keys', () => {
  expect(convert('{ db: { "a b": " é\\\\", n: 1 } }', { to: 'properties' })).toBe(
    'db.a\\ b=\\ \\u00e9\\\\\ndb.n=1\n',
  );
});

test('the byte-order mark of a file that was joined on is no part of a key', () => {
  expect(dataIn('a.properties', 'a=1\n\ufeffb=2')).toEqual({ a: 1, b: 2 });
});

test('a backslash alone on the last line is no key', () => {
  expect(dataIn('a.properties', 'a=1\n\\')).toEqual({ a: 1 });
});
