import { expect, test } from 'vitest';
import { optionsOf } from './support.js';

test('a row of its own negates the flag that it names', () => {
  expect(optionsOf('  --lid          close it', '  -L, --no-lid   leave it')).toEqual([
    '--lid,!-L,!--no-lid',
  ]);
});

test('disable negates enable', () => {
  expect(optionsOf('  --enable-fan    on', '  --disable-fan   off')).toEqual(['--enable-fan,!--disable-fan']);
});

test('a description can name the negation', () => {
  expect(
    optionsOf('  --lid    close it; undo with --no-lid', '  --fast   hurry (inverse: --gentle)'),
  ).toEqual(['--lid,!--no-lid', '--fast,!--gentle']);
});

test('a row for --no-OPTION negates every long flag', () => {
  expect(optionsOf('--lid         close it', '-v            say more', '--no-OPTION   undo OPTION')).toEqual([
    '--lid (off by prefix)',
    '-v',
  ]);
});

test('a name that takes a value negates nothing', () => {
  expect(optionsOf('  --glaze=NAME      use it', '  --no-glaze=NAME   avoid it')).toEqual([
    '--glaze=V',
    '--no-glaze=V',
  ]);
});

test('the negation of an option with choices is a flag of its own', () => {
  expect(optionsOf('  --[no-]glaze <name>   coat', '  --[no-]clay {a,b}     kind')).toEqual([
    '--glaze,!--no-glaze V',
    '--clay {a,b}',
    '--no-clay',
  ]);
});

test('a row that negates implied options covers only those that another row mentions', () => {
  expect(
    optionsOf(
      '--all, -a     same as -lg --fan',
      '--lid, -l     close it',
      '--fan         blow',
      '--wipe, -w    empty it first',
      '--no-OPTION   undo an implied OPTION',
    ),
  ).toEqual(['--all,-a', '--lid,-l (off by prefix)', '--fan (off by prefix)', '--wipe,-w']);
});
