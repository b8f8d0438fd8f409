// Words and keys that do not fit the app.
import { messagesOf } from './message.js';
import { countOf, didYouMean, listOf, quote } from './phrases.js';

type Names = readonly string[];

const useOneOf = (commands: Names): string => (commands.length > 0 ? `; use ${listOf(commands)}` : '');

export const english = {
  unknownOption: ({ name, near }: { name: string; near?: string }) =>
    `unknown option ${quote(name)}${didYouMean(near)}`,
  optionOfChild: ({ name, owner }: { name: string; owner: string }) =>
    `unknown option ${quote(name)}; it is an option of the command ${quote(owner)}`,
  optionTooLate: ({ name, owner, before }: { name: string; owner: string; before: string }) =>
    `${name} is an option of ${owner}; put it before ${quote(before)}`,
  unknownCommand: ({ name, near, commands }: { name: string; near?: string; commands: Names }) =>
    `unknown command ${quote(name)}${didYouMean(near) || useOneOf(commands)}`,
  ambiguousCommand: ({ name, commands }: { name: string; commands: Names }) =>
    `${quote(name)} could be ${listOf(commands)}`,
  tooManyCommands: ({ name, parent, most }: { name: string; parent: string; most: number }) =>
    `${quote(name)} is one command too many: ${parent} takes at most ${most}`,
  unexpectedArgument: ({ text, near }: { text: string; near?: string }) =>
    text === '' ? 'unexpected empty argument' : `unexpected argument ${quote(text)}${didYouMean(near)}`,
  longDash: ({ text }: { text: string }) =>
    `unexpected argument ${quote(text)}; that is a long dash, and an option starts with - or --`,
  needsValue: ({ name, count }: { name: string; count: number }) =>
    `${name} needs ${count > 1 ? countOf(count, 'value') : 'a value'}`,
  takesNoValue: ({ name }: { name: string }) => `${name} takes no value`,
  onlyOnce: ({ name }: { name: string }) => `${name} can be given only once`,
  alsoGivenAt: ({ place }: { place: string }) => `also given at ${place}`,
  isDeprecated: ({ name, advice }: { name: string; advice: string }) =>
    `${name} is deprecated${advice && `: ${advice}`}`,
  noDefault: ({ reason }: { reason: string }) =>
    `it is not given, and its default failed${reason && `: ${reason}`}`,
  cannotAwait: ({ name }: { name: string }) =>
    `${name} has an async function, which a synchronous parse cannot wait for; call main or parseAsync`,
  causedBy: ({ reason }: { reason: string }) => `caused by: ${reason}`,
  thrownAt: ({ name }: { name: string }) => `this ${name} was thrown`,
  takenAsFormat: ({ option, format }: { option: string; format: string }) =>
    `${quote(format)} is read as the format; write ${option}=${format}, or put an argument before ${option}`,

  theCommand: ({ name }: { name: string }) => `the command ${quote(name)}`,
  theArgument: ({ name }: { name: string }) => `the argument <${name}>`,
  isRequired: ({ name, variable }: { name: string; variable?: string }) =>
    `${name} is required${variable ? `; give it, or set ${variable}` : ''}`,
  needsOther: ({ name, other }: { name: string; other: string }) => `${name} needs ${other}`,
  excludesOther: ({ name, other }: { name: string; other: string }) => `${name} cannot be used with ${other}`,
  setAt: ({ name, place }: { name: string; place: string }) => `${name} is set at ${place}`,
  tooManyOfGroup: ({ name, most, options }: { name: string; most: number; options: Names }) =>
    `${name} is one too many: give at most ${most} of ${listOf(options)}`,
  tooFewOfGroup: ({ fewest, options }: { fewest: number; options: Names }) =>
    `give at least ${fewest} of ${listOf(options)}`,
  needsCommand: ({ name, fewest, commands }: { name: string; fewest: number; commands: Names }) =>
    `${name} needs ${fewest === 1 ? 'a command' : `at least ${countOf(fewest, 'command')}`}${useOneOf(commands)}`,
  brokenRule: ({ name }: { name: string }) => `${name}: these values do not go together`,

  unknownKey: (facts: { key: string; isSection: boolean; section: string; hint: string }) =>
    `unknown ${facts.isSection ? 'section' : 'key'} ${quote(facts.key)}${facts.section && ` in [${facts.section}]`}${facts.hint && `; ${facts.hint}`}`,
  suggestedSection: ({ section }: { section: string }) => `did you mean [${section}]?`,
  belongsIn: ({ section }: { section: string }) =>
    section ? `it belongs in [${section}]` : 'it belongs at the top level, above the first section',
  notConfigurable: ({ key, option }: { key: string; option: string }) =>
    `${key} cannot be set in a config file; give ${option} instead`,
  commandNotConfigurable: ({ name }: { name: string }) =>
    `a config file cannot run ${name}; give its values in one plain section`,
  commandTakesSection: ({ key }: { key: string }) =>
    `${key} is a command, so it takes a section of keys and no value`,
  keySetTwice: ({ key, winner }: { key: string; winner?: 'first' | 'last' }) =>
    `${key} is set twice${winner ? `, and the ${winner} value wins` : ''}`,
  keyFirstSetAt: ({ place }: { place: string }) => `first set at ${place}`,
  lacksSection: ({ section, index }: { section: string; index?: number }) =>
    `nothing is read from this file: it has no section [${section}]${index ? ` number ${index}` : ''}`,
  configRequired: ({ files, flag, variable }: { files: Names; flag?: string; variable?: string }) => {
    const cures = [
      ...files.map((file) => `create ${quote(file)}`),
      flag && `give ${flag}`,
      variable && `set ${variable}`,
    ];
    return `a config file is required: ${listOf(cures.flatMap((cure) => cure || []))}`;
  },
};

export const say = messagesOf(english);
