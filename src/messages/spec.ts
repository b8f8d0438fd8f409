// Faults in a spec. Only its author sees these, so they are not part of the catalogue that an app can replace.
import { messagesOf } from './message.js';
import { countOf, didYouMean, quote } from './phrases.js';

const NEEDS = {
  section: 'a section',
  numericType: 'a numeric type, such as int',
  textType: 'the type string or path',
  bound: 'min or max',
  singleText: 'a single value of text',
  singleNumber: 'a single number',
  list: 'a list',
  dashes: 'names with dashes',
};

export const say = messagesOf({
  unknownField: ({ name, near }: { name: string; near?: string }) =>
    `unknown field ${quote(name)}${didYouMean(near)}`,
  unknownType: ({ name, near }: { name: string; near?: string }) =>
    `unknown type ${quote(name)}${didYouMean(near)}`,
  expectedInSpec: ({ expected }: { expected: string }) => `expected ${expected}`,
  expectedType: () => "expected a type's name, a list of them, or an object that has parse and format",
  aTable: () => 'a table',
  aTableOfFields: () => 'a table of fields',
  aTuple: ({ size }: { size: number }) => `a list of ${countOf(size, 'value')}`,
  aListOf: ({ isNested, tupleSize }: { isNested: boolean; tupleSize?: number }) =>
    `a list${isNested ? ' of lists' : ''}${tupleSize ? ` of ${countOf(tupleSize, 'value')} each` : ''}`,

  needsField: ({ field, needs }: { field: string; needs: keyof typeof NEEDS }) =>
    `${field} needs ${NEEDS[needs]}`,
  aboveField: ({ low, high }: { low: string; high: string }) => `${low} is above ${high}`,
  mapAndChoices: () => 'map already limits the values, so choices cannot be given too',
  emptyTuple: () => 'a tuple needs at least one type',
  countInTuple: () => 'a tuple cannot hold a count',
  countAsList: () => 'a count cannot be a list',
  tupleInTable: () => 'a table cannot hold tuples',
  noImplicitValue: () => 'a flag, tuple or table has no implicit value',
  asyncTransform: () => 'transform cannot be async; a Standard Schema as check can',
  requiredWithDefault: () => 'a required option cannot have a default',
  groupNotAbove: ({ key }: { key: string }) =>
    `no command above has this group's option ${quote(key)}; add the group to a parent's groups`,
  tooFewForGroup: () => 'minOptions is above maxOptions or the number of options',
  noCommandsToGive: () => 'there are no commands to give',
  commandsTooDeep: ({ most }: { most: number }) => `commands are nested more than ${most} deep`,

  badOptionName: ({ name }: { name: string }) => `${quote(name)} is not a valid name`,
  badCommandName: ({ name }: { name: string }) => `${quote(name)} cannot name a command`,
  badKeyword: () => 'a keyword has no dashes in front and no spaces',
  negatesNoFlag: ({ name }: { name: string }) => `${name} negates, which needs the type bool or count`,
  flagNeedsDashes: ({ name }: { name: string }) => `the flag ${quote(name)} needs a name with dashes`,
  twoPositionalNames: () => 'an option can have only one positional name',
  listStarved: ({ first, second }: { first: string; second: string }) =>
    `the list ${first} leaves no words for the list ${second}`,
  reservedKey: () => 'this key cannot name a value',
  keyTaken: ({ key }: { key: string }) => `another option already has the key ${quote(key)}`,
  optionNameTaken: ({ name, key }: { name: string; key: string }) =>
    `${name} already names the option ${quote(key)}`,
  commandNameTaken: ({ name, taken }: { name: string; taken: string }) =>
    `${quote(name)} already names ${quote(taken)}`,
  takenByConfig: ({ name, setting }: { name: string; setting: string }) =>
    `${name} is taken by config; rename the option, or set config.${setting} to other names or to false`,

  takenByProfiles: () => 'the section [profile] holds the profiles, so no command can have this name',
  noSuchKey: ({ key, near }: { key: string; near?: string }) =>
    `nothing has the key ${quote(key)}${didYouMean(near)}`,
  namesItself: ({ key }: { key: string }) => `${quote(key)} cannot name itself here`,
  neededAndExcluded: ({ key }: { key: string }) => `${quote(key)} is both needed and excluded`,
  noOptionWithKey: ({ command, key }: { command: string; key: string }) =>
    `${command} has no option with the key ${quote(key)}`,
});
