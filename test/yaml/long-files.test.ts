// A long file is parsed in batches, which must not show.
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { dataOf, placesOf } from '../formats/support.js';

const keys = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('');
const LONG = keys(3000, (n) => `key${n}: ${n}\n`);

test.each([
  [
    'block text and lists',
    `# c\n---\n${keys(1500, (n) => `a${n}: |+\n  x: 1\n\nb${n}:\n- c: 1\n? d${n}\n: "e\u2028f: 1"\n`)}`,
  ],
  ['an alias far below its anchor', `a: &a {x: 1}\n${LONG}<<: *a\nz: *a\n`],
  ['braces around it all', `{\n${keys(3000, (n) => `"key${n}": ${n},\n`)}}\n`],
  ['a tag of a directive', `%TAG !y! tag:yaml.org,2002:\n---\n${LONG}z: !y!str 1\n`],
])('a long file with %s reads as the yaml package reads it', (_, text) => {
  expect(dataOf(text, 'yaml')).toEqual(parse(text, { merge: true, uniqueKeys: false }));
});

test.each([
  ['a key that is set again', `${LONG}key0: 1\n`, ['3001:1']],
  ['a second document', `${LONG}---\n${LONG}`, ['3001:1']],
  ['a mistake at each end', `a: 'x\n${LONG}z: [\n`, ['1:4', '3002:4']],
])('a long file with %s is reported there', (_, text, places) => {
  expect(placesOf(text, 'yaml')).toEqual(places);
});
