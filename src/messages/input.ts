// Opening and decoding input, and splitting it into words.
import { messagesOf } from './message.js';
import { quote } from './phrases.js';

export const english = {
  cannotRead: ({ file, reason }: { file: string; reason: string }) => `cannot read ${quote(file)}: ${reason}`,
  cannotWrite: ({ file, reason }: { file: string; reason: string }) =>
    `cannot write ${quote(file)}: ${reason}`,
  noSuchFile: () => 'there is no such file',
  isDirectory: () => 'it is a directory',
  permissionDenied: () => 'permission is denied',
  impossibleFileName: () => 'no file can have that name',
  noRegularFile: () => 'it is no regular file',
  keepsChanging: () => 'another program keeps changing it',
  hostCannotWrite: () => 'the host has its own readFile, but no writeFile',
  /** Any other failure of the system. `code` is such as `ENOSPC`, and `text` is Node's English for it. */
  systemFault: ({ text }: { code: string; text: string }) => text,
  filesAreOff: () => 'files are turned off on this connection',
  includesItself: ({ file }: { file: string }) => `${quote(file)} includes itself`,

  pastLimit: ({ what, name, limit }: { what: string; name: string; limit: string }) =>
    `${what}: the "${name}" limit is ${limit}`,
  inputTooLarge: () => 'the input is too large',
  tooMuchExpanded: () => 'too much text is expanded',
  tooMuchRepeated: () => 'too much text is repeated for so small an input',
  beyondEngine: () => 'the input is nested more deeply, or is larger, than Node can hold; lower the limits',
  includesTooDeep: () => 'includes are nested too deeply',
  tooManyFiles: () => 'too many files are opened',
  nestedTooDeeply: () => 'this is nested too deeply',

  binaryData: () => 'this is binary data or UTF-32, not UTF-8 or UTF-16 text',
  damagedUtf16: () => 'this is damaged UTF-16 or binary data',
  strictUtf16: () => 'this is UTF-16, and strict reading takes UTF-8 only',
  notUtf8: () => 'this is not UTF-8; save the file as UTF-8',
  readAsWindows1252: () => 'this is not UTF-8, so it was read as Windows-1252; save the file as UTF-8',

  curlyQuoteInWord: () => 'a curly quote is plain text; use " or \' to quote',
  quoteOpenAtLineEnd: () => 'this quote is not closed on its line',
  brokenVariableInWord: () => 'expected a name and } after ${; write \\$ for a dollar sign',

  error: () => 'error',
  warning: () => 'warning',
  note: () => 'note',
  commandLine: () => 'the command line',
  includedFrom: ({ place }: { place: string }) => `included from ${place}`,
  fromVariable: ({ name }: { name: string }) => `from the environment variable ${name}`,
};

export const say = messagesOf(english);
