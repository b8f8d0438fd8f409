import { expect, test } from 'vitest';
import { readHelp } from '../../src/learn/reader/read.js';
import { optionsOf, page } from './support.js';

test('a description that wraps onto a name starts no row', () => {
  expect(
    optionsOf('  --lid      close the lid, unless', '             --open was given', '  --cool     wait'),
  ).toEqual(['--lid', '--cool']);
});

test('prose that wraps onto a name starts no row', () => {
  expect(optionsOf('  --lid    close the lid', '', 'Older kilns also know', '--bellows and others.')).toEqual(
    ['--lid'],
  );
});

test('an example changes no option', () => {
  expect(optionsOf('  --list    list pots', '', 'Examples:', '  --list [shelf]    list a shelf')).toEqual([
    '--list',
  ]);
});

test('a term that fills its column is told from its description', () => {
  expect(
    optionsOf(
      '  --lid          close the lid',
      '  --slow-cooling wait overnight',
      '  --cooling-curve <file name> CSV file of temperatures',
      '  --cooling-alarms Ring when cool',
    ),
  ).toEqual(['--lid', '--slow-cooling', '--cooling-curve V', '--cooling-alarms']);
});

test.each([
  ['two spaces', '  -t NUM  --heat=NUM  Degrees.'],
  ['a bar', '  -t | --heat=NUM    Degrees.'],
  ['a slash', '  -t / --heat=NUM    Degrees.'],
  ['"or"', '  -t or --heat=NUM : Degrees.'],
  ['brackets', '  -t, [--heat=NUM]   # Degrees.'],
])('names may be divided by %s', (_, row) => {
  expect(optionsOf(row)).toEqual(['-t,--heat=V']);
});

test('two rows may stand side by side', () => {
  expect(optionsOf('  -l   close the lid first     -v   open the vent')).toEqual(['-l', '-v']);
});

test('short names with no long one are options of their own', () => {
  expect(optionsOf('  -l, -h    lowest or highest heat')).toEqual(['-l', '-h']);
});

test('colours, links, overstriking and CRLF are not part of the text', () => {
  const text = '  \x1b[1m--lid\x1b[0m   c\bclose \x1b]8;;file:///x\x07it\x1b]8;;\x07\r\n';
  expect(readHelp(text).options).toEqual([{ names: ['--lid'], negations: [], description: 'close it' }]);
});

test('a description is its first paragraph, unwrapped', () => {
  const text = page('  --lid', '      Close the heat-', '      proof lid.', '', '      More on lids.');
  expect(readHelp(text).options[0].description).toBe('Close the heat-proof lid.');
});

test("the program's description passes over its version", () => {
  const text = page('kiln 2.0', 'Fires pots and tiles.', '', 'Usage: kiln [-v]');
  expect(readHelp(text)).toMatchObject({ program: 'kiln', description: 'Fires pots and tiles.' });
});

test.each([
  '',
  'hello there\n',
  'kiln: unknown option --help\n',
  '-1 degrees\n-2 degrees\n',
  '- one\n- two\n',
])('%j is no help', (text) => {
  expect(readHelp(text)).toBeUndefined();
});

test('the long names of a row are one option only where a parser library printed it', () => {
  const row = '  -l, --left, --right   pick a side';
  expect(optionsOf(row)).toEqual(['-l,--left', '--right']);
  expect(optionsOf(row, '  --help                Print help')).toEqual(['-l,--left,--right', '--help']);
});

test('long names with one dash that share a row are options of their own', () => {
  expect(
    optionsOf('  -log-file FILE, -map-file FILE', '      Where to write.', '  -SHELF   Print the shelf.'),
  ).toEqual(['-log-file V', '-map-file V', '-SHELF']);
});
