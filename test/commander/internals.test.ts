import { describe, expect, it } from 'vitest';
import {
  conflictsOf,
  exit,
  impliedBy,
  overrideExit,
  traitsOf,
  valueBeforeParse,
} from '../../src/commander/internals.js';
import { VERSIONS } from './support.js';

describe.each(VERSIONS)('the private members of %s', (_, { Command, Option }) => {
  it.each([
    ['hasAction', (command) => command.action(() => {}), false, true],
    ['allowsExcess', (command) => command.allowExcessArguments(), false, true],
    ['allowsUnknown', (command) => command.allowUnknownOption(), false, true],
    ['combinesOptional', (command) => command.combineFlagAndOptionalValue(false), true, false],
    ['defaultCommand', (command) => command.command('a', { isDefault: true }).parent, undefined, 'a'],
    ['isPositional', (command) => command.enablePositionalOptions(), false, true],
    ['isExecutable', (command) => command.command('a', 'a program').commands[0], false, true],
    ['isHidden', (command) => command.command('a', { hidden: true }), false, true],
    ['passesThrough', (command) => command.passThroughOptions(), false, true],
    ['helpCommand', (command) => command.helpCommand('assist'), undefined, 'assist'],
  ])('tell %s', (trait, change, before, after) => {
    expect(traitsOf(new Command())[trait]).toBe(before);
    expect(traitsOf(change(new Command()))[trait]).toBe(after);
  });

  it('tell the help and version options', () => {
    expect(traitsOf(new Command()).helpOption.long).toBe('--help');
    expect(traitsOf(new Command().helpOption(false)).helpOption).toBeUndefined();
    expect(traitsOf(new Command().option('--version')).versionOption).toBeUndefined();
    expect(traitsOf(new Command().version('1', '--release')).versionOption.long).toBe('--release');
  });

  it('tell the value that a parse starts from, after a parse too', () => {
    const command = new Command().option('--port <n>', '', '80');
    expect(valueBeforeParse(command, 'port')).toBe('80');
    command.parse(['--port', '1'], { from: 'user' });
    expect(valueBeforeParse(command, 'port')).toBe('80');
  });

  it('tell what an option conflicts with and implies', () => {
    const option = new Option('--a').conflicts('b').implies({ c: 1 });
    expect([conflictsOf(option), impliedBy(option)]).toEqual([['b'], { c: 1 }]);
  });

  it('exit through an override, which can be undone', () => {
    const refuse = (who) => (error) => {
      throw new Error(`${who} ${error.code} ${error.exitCode}`);
    };
    const command = new Command().exitOverride(refuse('theirs'));
    const undo = overrideExit(command, refuse('ours'));
    expect(() => exit(command, 'done', '')).toThrow('ours done 0');
    undo();
    expect(() => exit(command, 'done', '')).toThrow('theirs done 0');
  });
});
