import { expect, test } from 'vitest';
import { optionsOf } from './support.js';

test.each([
  ['-D<name>=<value>', '-DV'],
  ['-oFILE', '-oV'],
  ['-T#', '-TV'],
  ['-O[LEVEL]', '-O[V]'],
  ['-std=<name>', '-std=V'],
  ['-agent:<path>', '-agent:V'],
  ['-Wk,<words>', '-Wk,V'],
  ['--skip <a>[,<a>...]', '--skip V (comma)'],
  ['--stat[istics]', '--statistics'],
])('%s is read as %s', (term, read) => {
  expect(optionsOf(`  ${term}    does something`)).toEqual([read]);
});

test('a name that is shown with a value and without takes one if given', () => {
  expect(optionsOf('  -keep          keep all', '  -keep=<what>   keep some')).toEqual(['-keep[=V]']);
});

test('a short name that stands for one value is a flag', () => {
  expect(optionsOf('  --heat=LEVEL     set the heat', '  -H, --heat=high  the most')).toEqual([
    '--heat=V',
    '-H',
  ]);
});

test('a description can say that commas divide a list', () => {
  expect(optionsOf('  --pots LIST   a comma-separated list')).toEqual(['--pots V (comma)']);
});

test.each([
  '  --in <data|filename>   what to send',
  '  --in {auto|NUMBER}     how many',
  '  --in X   Valid values: a, b, etc.',
  '  --in X   Possible values: a, b or any path',
])('an open list gives no choices: %s', (row) => {
  expect(optionsOf(row)).toEqual(['--in V']);
});

test('bare words between bars are choices only if yes and no are among them', () => {
  expect(optionsOf('  --stir=no|yes|fast   whether to stir', '  --pot=name|number    which pot')).toEqual([
    '--stir={no,yes,fast}',
    '--pot=V',
  ]);
});

test('where no term shows a value, a description may', () => {
  expect(
    optionsOf('  --port   Port to listen on', '  --heat   Degrees [900]', '  --lid    Close the lid'),
  ).toEqual(['--port V', '--heat V', '--lid']);
});

test('short names that stand for the choices take no value', () => {
  expect(optionsOf('  -s|-h  --clay={soft,hard}   kind of clay')).toEqual(['--clay={soft,hard}', '-s', '-h']);
});

test.each(['Kind: {soft|hard}', 'Kind <options: soft|hard>', 'Allowed values are "soft" or "hard".'])(
  'a description lists choices: %s',
  (text) => {
    expect(optionsOf(`  --clay=KIND   ${text}`)).toEqual(['--clay={soft,hard}']);
  },
);

test('a list is joined by the mark that its description names', () => {
  expect(
    optionsOf(
      '  --shelves <path>   A : separated list of folders',
      '  --racks <path>     semicolon-separated list of folders',
      '  --owner <who>      colon-separated user and group',
    ),
  ).toEqual(['--shelves V (colon)', '--racks V (semicolon)', '--owner V']);
});

test("dots behind one of click's types are several words of one use", () => {
  const [size] = optionsOf(
    'Usage: kiln [OPTIONS]',
    '',
    'Options:',
    '  --size INTEGER...',
    '  --help             Show this message and exit.',
  );
  expect(size).toBe('--size V (spread)');
});

test('prefixes that a sentence lists take an attached value', () => {
  expect(
    optionsOf('  -o <file>   write there', '', 'Options beginning with -T or -K go to the burner.'),
  ).toEqual(['-o V', '-T[V]', '-K[V]']);
});

test('stacked rows that name their value alike share a description', () => {
  expect(
    optionsOf(
      '  -t <kiln name>',
      '  -sp <shelf path>',
      '  --shelf-path <shelf path>',
      '          A : separated list of shelves',
    ),
  ).toEqual(['-t V', '-sp V (colon)', '--shelf-path V (colon)']);
});

test('the names behind a number that stands for an option count', () => {
  expect(optionsOf('  -<num>, -H <num>, --hours <num>', '      how long to fire')).toEqual(['-H,--hours V']);
});
