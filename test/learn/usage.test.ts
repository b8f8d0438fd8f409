import { expect, test } from 'vitest';
import { readHelp } from '../../src/learn/reader/read.js';
import { optionsOf, page } from './support.js';

const positionalsOf = (...lines) =>
  readHelp(page(...lines)).positionals.map(({ name, isList }) => name + (isList ? '...' : ''));

test('a usage line alone gives options', () => {
  expect(
    optionsOf('usage: kiln [-2Lv] [-t heat] [-slow]', '            [--log=<file> | --quiet] pot'),
  ).toEqual(['-2', '-L', '-v', '-t V', '-slow', '--log=V', '--quiet']);
});

test('a usage line gives the value that a row leaves out', () => {
  expect(optionsOf('usage: kiln [-t heat]', '  -t   degrees')).toEqual(['-t V']);
});

test("an interpreter's -m is not the program's", () => {
  expect(optionsOf('Usage: python -m kiln [OPTIONS]', '  --lid   close it')).toEqual(['--lid']);
});

test('arguments come from their section', () => {
  expect(
    positionalsOf(
      'usage: kiln shelf pots [pots ...]',
      '',
      'positional arguments:',
      '  shelf  where',
      '  pots',
    ),
  ).toEqual(['shelf', 'pots...']);
});

test('arguments come from the only usage line, and not from several', () => {
  expect(positionalsOf('Usage: kiln [OPTIONS] SHELF [POT]...')).toEqual(['SHELF', 'POT...']);
  expect(positionalsOf('Usage: kiln [OPTIONS] SHELF', '  or:  kiln [OPTIONS] POT...')).toEqual([]);
});

test('options may be summed up under a heading of their own', () => {
  expect(
    optionsOf(
      'Usage:',
      'kiln fire',
      '',
      'Options:',
      '[-l|--lid] [--heat <degrees>]',
      '',
      '  --heat',
      '    How hot.',
    ),
  ).toEqual(['--heat V', '-l', '--lid']);
});

test('a placeholder after a dash is no option', () => {
  expect(optionsOf('Usage: kiln [-DEGREES]', '  -a, --all   every pot', '  -v          say more')).toEqual([
    '-a,--all',
    '-v',
  ]);
});
