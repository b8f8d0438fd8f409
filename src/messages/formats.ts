// Reading and writing config files.
import { messagesOf } from './message.js';
import { didYouMean, listOf, quote } from './phrases.js';

const PATH_CURE = 'put a Windows path in single quotes, or double each backslash';

export const english = {
  unknownFormat: ({ name, known }: { name: string; known: readonly string[] }) =>
    `unknown format ${quote(name)}; use ${listOf(known)}`,

  // Faults of several formats.
  bracketNeverClosed: ({ mark }: { mark: string }) => `this ${mark} is never closed`,
  quoteNeverClosed: () => 'this quote is never closed',
  markdownFence: () => 'this is a Markdown code fence; remove the line',
  expectedKey: () => 'expected a key',
  expectedValue: () => 'expected a value',
  expectedAfterKey: ({ mark }: { mark: string }) => `expected ${mark} after the key`,
  textAfterHeader: () => 'expected the end of the line after this header',
  textAfterValue: () => 'expected the end of the line after this value',
  keySetAgain: ({ key }: { key: string }) => `${quote(key)} is set again, and the last value wins`,

  // TOML and INI.
  quoteClosedByCurly: () => 'this quote is never closed; a curly quote does not close it',
  quoteEscapedByPath: () => `this quote is never closed; ${PATH_CURE}`,
  unknownEscape: () => `this is no escape; ${PATH_CURE}`,
  pathReadAsEscapes: () => `backslashes in this path were read as escapes; ${PATH_CURE}`,
  controlInComment: () => 'a comment cannot hold a control character',
  controlInString: () => 'a control character must be escaped',
  expectedCommaOrClose: ({ comma, close }: { comma: string; close: string }) =>
    `expected ${comma} or ${close}`,
  curlyQuote: () => 'this is a curly quote; use a straight quote, " or \'',
  headerNeedsQuotes: () => 'expected ] here; put a name with spaces or marks in quotes',
  emptyValueNeedsQuotes: () => 'expected a value; write "" for an empty one',
  textNeedsQuotes: () => 'this is no number, date or boolean; text needs quotes',
  marksNeedQuotes: () => 'text that holds " or = needs quotes around it',
  keyAlreadyDefined: ({ key }: { key: string }) => `${quote(key)} is already defined`,
  expectedSectionName: () => 'expected a name',
  expectedSeparator: ({ mark }: { mark: string }) => `expected ${mark} between the key and its value`,
  curlyQuotesKept: () => 'curly quotes are part of the value; to quote it, use " or \'',
  headerNotClosed: () => 'expected ] at the end of this header',
  mixedBackslashes: () =>
    'some backslashes here were read as escapes and others kept; to keep them all, use single quotes',
  spaceAsSeparator: ({ mark }: { mark: string }) =>
    `expected ${mark} between the key and its value; if a space divides them, give --value-separator " "`,
  spaceOrColon: () =>
    'either the space or the colon ends this key; give --value-separator " " or put a space behind the colon',
  optionAmongKeys: () =>
    'expected = between the option and its value; if the file holds arguments, give --format flags',
  keyOrOptionValue: ({ option }: { option: string }) =>
    `this is read as a key; if it is the value of ${option}, give --format flags`,
  includeNotFollowed: ({ directive }: { directive: string }) =>
    `${directive} is not followed, so nothing is read from there; name those files too`,

  // Other programs' formats.
  foreignLanguage: ({ language }: { language: string }) =>
    `there is no reader for ${language}; use TOML, YAML, INI or JSON`,
  javaKeepsComment: () =>
    'in a .properties file this is part of the value; for a comment, give it its own line or use --format ini',
  javaKeepsSpaces: () =>
    'in a .properties file these spaces are part of the value; remove them, or write \\ before the last',
  javaKeepsOddSpace: () =>
    'this is no plain space, so in a .properties file it is part of the key or value; replace it with one',
  javaDropsBackslash: () =>
    'in a .properties file a single backslash is an escape and is lost; double it, or use --format ini',
  javaBadUnicodeEscape: () =>
    'expected four hexadecimal digits after \\u; double a backslash that is meant as one',
  javaKeyAlone: () =>
    'in a .properties file a key alone has empty text; write = for that, or =true for a flag',
  gitExpectedHeader: () => 'expected a header such as [core] or [remote "origin"]',
  gitUnknownEscape: () => 'this backslash is kept, but git refuses it; double it',
  loneQuoteKept: () => 'this quote is never closed, so it is part of the word',

  // Merging.
  bothValueAndTable: ({ key }: { key: string }) => `${quote(key)} is both a value and a table`,
  readerThrew: ({ reason }: { reason: string }) => `cannot read this file: ${reason}`,
  setTooDeep: () => 'the key of --set is nested too deeply',
  setTakesPair: () => '--set takes key=value',
  noFormatToWrite: () => 'say which format to write, as in --to json',

  // JSON.
  jsonExpectedObject: () => 'expected {, since a config file is an object of keys',
  jsonTextAfterObject: () => 'expected the end of the file after the closing }',
  jsonCommentNeverClosed: () => 'this comment is never closed',
  jsonExpectedComma: ({ close }: { close: string }) => `expected , or ${close} before this`,
  jsonCurlyQuote: ({ expected }: { expected: string }) => `${expected}; a curly quote is no quote`,
  jsonHashComment: ({ expected }: { expected: string }) => `${expected}; a comment starts with //`,
  jsonBareText: ({ expected }: { expected: string }) => `${expected}; text needs quotes`,
  jsonUnknownEscape: () => 'this is no escape; double a backslash that is meant as one',
  jsonPathReadAsEscapes: () => 'backslashes in this path were read as escapes; double each one',

  // What a writer refuses.
  unwritableKey: ({ key, reason }: { key: string; reason: string }) => `${key}: ${reason}`,
  tooManyLayers: ({ layers }: { layers: number }) => `the dialect reads only ${layers} layers of sections`,
  notUnicode: () => 'the text is not valid Unicode',
  formatHasNoNull: ({ format }: { format: string }) => `${format} has no null`,
  cannotHoldTableInList: ({ format }: { format: string }) => `${format} cannot hold a table inside a list`,
  cannotHoldEmptyTable: ({ format }: { format: string }) => `${format} cannot hold an empty table here`,
  cannotHoldSection: ({ format }: { format: string }) => `${format} cannot hold this section`,
  cannotHoldKey: ({ format }: { format: string }) => `${format} cannot hold this key`,
  cannotHoldEmptyList: ({ format }: { format: string }) => `${format} cannot hold an empty list`,
  cannotHoldNestedList: ({ format }: { format: string }) => `${format} cannot hold a nested list`,
  cannotHoldValue: ({ format }: { format: string }) => `${format} cannot hold this value`,
  cannotHoldText: ({ format, text }: { format: string; text: string }) =>
    `${format} cannot hold the text ${quote(text)}`,
};

export const say = messagesOf(english);

/** Settings that make no dialect. Only an author sees these, so they are not part of the catalogue. */
export const sayToAuthor = messagesOf({
  dialectBase: () => 'dialect: base must be toml or ini',
  dialectUnknownSetting: ({ setting, near }: { setting: string; near: string | undefined }) =>
    `dialect: unknown setting ${setting}${didYouMean(near)}`,
  dialectMaxLayers: () => 'dialect: maxLayers must be 0 or more',
  dialectBadMark: ({ setting, value }: { setting: string; value: unknown }) =>
    `dialect: ${setting} cannot be ${JSON.stringify(value)}`,
  dialectSharedMark: ({ setting, mark }: { setting: string; mark: string }) =>
    `dialect: ${mark} cannot be both ${setting} and another mark`,
  dialectSectionMark: ({ setting, mark }: { setting: string; mark: string }) =>
    `dialect: ${setting} cannot be ${mark}, which marks sections`,
});
