// Edits in place, and an app's `config` command.
import { messagesOf } from './message.js';
import { countOf, didYouMean, quote } from './phrases.js';

type Keyed = { key: string };

export const english = {
  cannotSetKey: ({ key, reason }: Keyed & { reason: string }) => `cannot set ${quote(key)}: ${reason}`,
  keyIsTable: ({ key }: Keyed) => `${quote(key)} is a table; set one of its keys, or unset it first`,
  nameOneKey: ({ key }: Keyed) => `${quote(key)} is a table; name one of its keys`,
  keyIsList: ({ key, count }: Keyed & { count: number }) =>
    `${quote(key)} has ${countOf(count, 'element')}; name one as ${key}[0], or a new one as ${key}[${count}]`,
  keyHoldsNoKeys: ({ key }: Keyed) => `${quote(key)} has a value, so it cannot hold keys; unset it first`,
  keyIsBorrowed: ({ key }: Keyed) =>
    `${quote(key)} comes from a YAML anchor and cannot change alone; edit the file by hand`,
  keyNeedsSection: ({ key }: Keyed) => `in this file a key needs a section, as in section.${key}`,
  keyIsEmpty: () => 'a key cannot be empty; "" in quotes is the empty name',
  keySetTooOften: ({ key, most }: Keyed & { most: number }) => `${quote(key)} is set more than ${most} times`,
  keyNotSet: ({ key, file, near }: Keyed & { file: string; near: string | undefined }) =>
    `${quote(key)} is not set in ${file}${didYouMean(near)}`,
  keyUnknown: ({ key, hint }: Keyed & { hint: string }) => `unknown key ${quote(key)}${hint && `; ${hint}`}`,
  editChangesOther: ({ key, other }: Keyed & { other: string }) =>
    `editing ${quote(key)} would also change ${quote(other)}, so nothing was written`,
  editDoesNotReadBack: ({ key, format }: Keyed & { format: string }) =>
    `in ${format}, this edit of ${quote(key)} would not read back as it was meant, so nothing was written`,
  notInWindows1252: ({ key }: Keyed) =>
    `the file is in Windows-1252, which cannot hold the new text of ${quote(key)}; save it as UTF-8`,
  formatHasNoKeys: ({ format }: { format: string }) =>
    `a file of ${format} holds arguments, and has no keys to edit`,
  notAConfigValue: () => 'a value is text, a number, a boolean, null, or a list or an object of those',

  valueNeeded: () => 'give a value; "" is empty text, and --as list alone an empty list',
  userOrNamedFile: ({ flag }: { flag: string }) => `--user and ${flag} each name a file; give one of them`,
  noUserFile: () => 'there is no place for a file of your own',
  noProjectFile: () => 'no config file is read unless one is named; name the file to edit',
  describeConfigCommand: () => 'Get, set and list settings',
  describeGet: () => 'Print the value of a setting',
  describeSet: () => 'Set a setting in its file',
  describeUnset: () => 'Remove a setting from its file',
  describeList: () => 'Print every setting that is set',
  describePath: () => 'Print the path of the file that set and unset edit',
  describeKey: () => 'The name of the setting; for one of a command, command.name',
  describeValue: () => 'Its new value; several make a list; put -- before one that starts with a dash',
  describeUser: () => "Use your own file, in place of the project's",
  describeFile: () => "Use this file, in place of the project's",
  describeInProfile: () => 'Use this profile',
};

export const say = messagesOf(english);
