import { expect, test } from 'vitest';
import { readHelp } from '../../src/learn/reader/read.js';
import { commandsOf, page } from './support.js';

test.each([
  '  fire, f  heat the kiln',
  '  fire|f [options] <pot>  heat the kiln',
  '  kiln fire [pot..]  heat the kiln  [aliases: f]',
])('a command and its alias: %s', (row) => {
  expect(commandsOf('Usage: kiln <command>', '', 'Commands:', row)).toEqual(['fire|f']);
});

test.each(['  fire:   heat it', '  fire - heat it', '  fire\n      heat it'])(
  'a description is no name: %j',
  (row) => {
    expect(commandsOf('CORE COMMANDS', row)).toEqual(['fire']);
  },
);

test('a name may fill its column', () => {
  expect(commandsOf('Commands:', '  fire   heat it', '  unload take out the pots')).toEqual([
    'fire',
    'unload',
  ]);
});

test('commands may run on as a list', () => {
  expect(commandsOf('All commands:', '', '    cool, fire,', '    load, unload')).toEqual([
    'cool',
    'fire',
    'load',
    'unload',
  ]);
});

test('a list ends at the next heading', () => {
  expect(commandsOf('Commands', '  fire   heat it', '', 'Help Topics', '  clay   on clay')).toEqual(['fire']);
});

test("argparse's braces are commands only where the usage goes on after them", () => {
  const rest = ['', 'positional arguments:', '  {fire,f,cool}', '    fire (f)  heat it'];
  expect(commandsOf('usage: kiln {fire,f,cool} ...', ...rest)).toEqual(['fire|f', 'cool']);
  expect(commandsOf('usage: kiln {fire,f,cool}', ...rest)).toEqual([]);
});

test('a command that only usage lines show is marked as not listed', () => {
  expect(readHelp(page('Usage:', '  kiln [options] fire <pot>', '  kiln [options] cool')).commands).toEqual([
    { name: 'fire', aliases: [], description: '', isListed: false },
    { name: 'cool', aliases: [], description: '', isListed: false },
  ]);
});

test("with no usage line, the word that starts every row is the program's name", () => {
  expect(commandsOf('Commands:', '  kiln fire POT  # heat it', '  kiln cool      # wait')).toEqual([
    'fire',
    'cool',
  ]);
});
