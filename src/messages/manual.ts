// What manuals say beyond help.
import { messagesOf } from './message.js';

export const english = {
  nameHeading: () => 'Name',
  synopsisHeading: () => 'Synopsis',
  descriptionHeading: () => 'Description',
  environmentHeading: () => 'Environment',
  filesHeading: () => 'Files',

  variableSets: ({ option }: { option: string }) => `Sets ${option}`,
  variableNamesSecretFile: ({ variable }: { variable: string }) =>
    `Names a file that holds the value of ${variable}`,
  variableHoldsWords: () => 'Words that go before those of the command line',

  laterFileWins: () => 'Each is read if present, and the later wins.',
  systemFile: () => "The system's settings",
  userFile: () => "The user's settings",
  projectFile: ({ places }: { places: string }) => `The project's settings: ${places}`,
  folderDefault: ({ about, variable, folder }: { about: string; variable: string; folder: string }) =>
    `${about}; ${variable} is ${folder} unless it is set`,
};

export const say = messagesOf(english);
