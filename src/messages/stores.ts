// A shell's stores and their commands.
import { messagesOf } from './message.js';
import { listOf } from './phrases.js';

export const english = {
  storeCommandsLabel: () => 'Store commands',
  storesLabel: () => 'Stores',
  conversionsLabel: () => 'Conversions',
  storeOptionsLabel: ({ flag }: { flag: string }) => `Options for ${flag}`,

  describeStoreFlag: ({ store }: { store: string }) => `The ${store} store`,
  describeStore: () => "List a store's elements, or remove some",
  describeStorePop: () => 'Remove the current element',
  describeStoreClear: () => 'Remove all elements',
  describeCurrent: () => 'Choose the current element, or print its number',
  describeCurrentIndex: () => 'The number that store lists',
  describePrint: () => 'Print the current element',
  describeStats: () => 'Print statistics of the current element',
  describeStatsAll: () => 'Of every element',
  describeConvert: () => 'Add the current element of one store to another',
  describeConversion: ({ from, to }: { from: string; to: string }) => `From ${from} to ${to}`,
  describeRead: ({ tag }: { tag: string }) => `Add an element for each ${tag} file`,
  describeReadFiles: () => 'The files to read',
  describeWrite: ({ tag }: { tag: string }) => `Write the current element as ${tag}`,
  describeWriteFile: () => 'The file to replace',
  describeWriteLog: () => 'Return the contents, for the log or the caller',
  describeShow: () => 'Draw the current element and open the picture',
  describeShowFile: () => 'Write the picture here, not to a temporary file',
  describeShowProgram: () => 'The viewer and its arguments, with {} for the file',
  describeShowSilent: () => "Print the file's path and start no viewer",

  emptyStore: ({ store }: { store: string }) => `the ${store} store is empty`,
  noSuchElement: ({ store, index, last }: { store: string; index: number; last: number }) =>
    `the ${store} store has no element ${index}; its last is ${last}`,
  needsStore: ({ command, flags }: { command: string; flags: readonly string[] }) =>
    `${command} needs one store: give ${listOf(flags)}`,
  needsFileOrLog: () => 'give a file, or --log',
  storeFileTooLarge: () => 'it is too large',
  expectedViewer: () => 'expected a program, with all quotes closed',
  pictureIsIn: ({ fault, file }: { fault: string; file: string }) => `${fault}; the picture is in ${file}`,
};

export const say = messagesOf(english);
