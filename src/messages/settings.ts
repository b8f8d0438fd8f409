// Finding config files, profiles, and secrets in files.
import { messagesOf } from './message.js';
import { didYouMean, listOf, quote } from './phrases.js';

type Names = readonly string[];

export const english = {
  rivalFiles: ({ files }: { files: Names }) =>
    `${listOf(files.map(quote), 'and')} are in one folder, and only one can be read; keep one of them`,
  shadowedFile: ({ file, by }: { file: string; by: string }) =>
    `the settings in ${quote(file)} are not read, because ${quote(by)} has some too`,
  anothersFile: ({ file }: { file: string }) =>
    `${quote(file)} is not read, because it belongs to another user; name it as a config file to read it`,
  notATable: ({ key }: { key: string }) => `${key} is not read, because it is not a table of settings`,
  notTrusted: ({ key, option }: { key: string; option: string }) =>
    `${key} cannot be set by a project's file that was found; give ${option}, or set it in your own config file`,

  unknownProfile: ({ name, near, profiles }: { name: string; near?: string; profiles: Names }) =>
    `unknown profile ${quote(name)}${didYouMean(near) || (profiles.length > 0 ? `; use ${listOf(profiles)}` : '; no config file has any')}`,
  profileLoop: ({ name }: { name: string }) => `the profile ${quote(name)} inherits from itself`,
  profileTakesSection: ({ name }: { name: string }) =>
    `${quote(name)} stands among the profiles, so it takes one section of keys and no value`,
  inheritsTakesName: () => 'inherits takes the name of one profile',

  inProfile: ({ place, profile }: { place: string; profile: string }) => `${place} [${profile}]`,
  profileHeading: () => 'Profile',
  readHeading: () => 'Files read',
  searchedHeading: () => 'Places searched',
  noFiles: () => 'none',
  projectPlaces: ({ files, name }: { files: Names; name: string }) =>
    `${listOf([...files, `the key ${quote(name)} of package.json`, `[tool.${name}] of pyproject.toml`])}, here or in the nearest folder above`,
};

export const say = messagesOf(english);
