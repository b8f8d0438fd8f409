// Values that do not fit their option.
import { messagesOf } from './message.js';
import { countOf, didYouMean, listOf, quote } from './phrases.js';

export const english = {
  about: ({ name, fault }: { name: string; fault: string }) => `${name}: ${fault}`,
  expectedGot: ({ expected, got, hint }: { expected: string; got: string; hint: string }) =>
    `expected ${expected}, got ${quote(got)}${hint && `; ${hint}`}`,
  refusedValue: ({ got, reason }: { got: string; reason: string }) =>
    `${quote(got)} is refused${reason && `: ${reason}`}`,
  eitherReason: ({ reasons }: { reasons: readonly string[] }) => reasons.join(', or '),
  suggestion: ({ near }: { near: string }) => didYouMean(near).slice(2),

  aBoolean: () => 'true or false',
  anInteger: () => 'an integer',
  aSafeInteger: ({ most }: { most: number }) => `an integer within ±${most}`,
  aNumber: () => 'a number',
  aDouble: () => 'a number that fits in 64 bits',
  aComplexNumber: () => 'a complex number such as 1+2i',
  aSize: () => 'a size such as 512, 20kB or 1.5GiB',
  aDuration: () => 'a duration such as 250ms, 1.5s or 1h30m',
  aHost: () => 'a host name or IP address',
  aSingleValue: () => 'a single value',
  aKeyAndValue: () => 'key=value',
  escapedText: () => 'text with valid escapes',
  matchingText: ({ pattern }: { pattern: string }) => `text that matches ${pattern}`,
  oneOf: ({ choices, hasMore }: { choices: readonly string[]; hasMore: boolean }) =>
    listOf(hasMore ? [...choices, 'another choice'] : choices) || 'no value at present',
  between: ({ min, max }: { min: string; max: string }) => `${min} to ${max}`,
  atLeast: ({ min }: { min: string }) => `at least ${min}`,
  atMost: ({ max }: { max: string }) => `at most ${max}`,
  aPath: ({ exists }: { exists: 'file' | 'directory' | 'any' | 'none' }) =>
    exists === 'none'
      ? 'a path that does not exist yet'
      : `an existing ${exists === 'any' ? 'path' : exists}`,

  noThousandsMark: () => 'write a number with no mark between thousands, and a point before any fraction',
  fractionTakesPoint: ({ mended }: { mended: string }) => `a fraction takes a point, as in ${mended}`,
  dashIsNoMinus: () => 'that dash is no minus sign; type -',
  doubleTheBackslash: () => 'write \\\\ for a backslash',
  noMonthsOrYears: () => 'months and years have no fixed length, so write days, as in 30d',
  isFile: () => 'it is a file',
  lookedFor: ({ path }: { path: string }) => `looked for ${path}`,
  readAsDecimal: ({ text, digits }: { text: string; digits: string }) =>
    `${text} is read as decimal; write 0o${digits} for octal, or ${digits}`,
  readAsMinutes: ({ text }: { text: string }) =>
    `${text} is read as minutes, not months; write m for minutes, or d for days`,

  values: ({ count }: { count: number }) => countOf(count, 'value'),
  wrongCount: ({ expected, got }: { expected: string; got: number }) => `expected ${expected}, got ${got}`,
  wrongShape: ({ wantsTable, got }: { wantsTable: boolean; got: 'null' | 'list' | 'table' }) =>
    `expected ${wantsTable ? 'a table' : 'a single value'}, got ${got === 'null' ? got : `a ${got}`}`,
  valueAfterKey: () => 'expected a value after the key',
  unsetInValue: ({ name }: { name: string }) =>
    `the variable ${name} is not set; \${${name}:-text} gives it a default`,
  brokenVariableInValue: () => 'expected a name and } after ${; write $${ for the two marks themselves',
};

export const say = messagesOf(english);
