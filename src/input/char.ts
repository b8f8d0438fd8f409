/** Character codes that scanners compare with. As an enum, they are inlined by the bundler. */
export enum Char {
  tab = 9,
  newline = 10,
  carriageReturn = 13,
  space = 32,
  doubleQuote = 34,
  hash = 35,
  dollar = 36,
  singleQuote = 39,
  comma = 44,
  minus = 45,
  dot = 46,
  slash = 47,
  zero = 48,
  nine = 57,
  colon = 58,
  semicolon = 59,
  lessThan = 60,
  upperB = 66,
  openBracket = 91,
  backslash = 92,
  closeBracket = 93,
  underscore = 95,
  backTick = 96,
  lowerA = 97,
  lowerF = 102,
  lowerT = 116,
  lowerZ = 122,
  openBrace = 123,
  closeBrace = 125,
  delete = 127,
  noBreakSpace = 160,
}

/** Where the line that holds `from` ends, less its line end. */
export function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}
