import { Char } from '../../input/char.js';
import { say } from '../../messages/formats.js';
import { CharClass } from '../dialect/dialect.js';
import type { Scanner } from '../dialect/scanner.js';
import { isHeaderLine, readSequence, type Sequence } from '../dialect/sequence.js';
import { readString, startsString } from '../dialect/strings.js';
import { list, type Scalar, scalar, type Value } from '../items.js';
import { plainScalar } from '../literals.js';

const TAB_WIDTH = 8;
const PLAIN_KEY = /[\w.-]+(?:\[\])?[ \t]*(?:=(?!=)|:(?:[ \t\n]|$))/y;
const LIST: Sequence<Value> = { isList: true, read: readElement };

/** Reads what follows a key's separator, with any lines that continue it. */
export function readIniValue(scanner: Scanner, keyStart: number, depth: number): Value | undefined {
  const first = readLine(scanner, depth);
  let next = first && continuation(scanner, keyStart, first.start === first.end);
  if (!first || !next) return first;
  const lines: Value[] = first.start === first.end ? [] : [first];
  for (; next; next = continuation(scanner, keyStart, first.start === first.end)) {
    const line = readLine(scanner, depth);
    if (!line) return undefined;
    lines.push(line);
  }
  const [start, end] = [lines[0]?.start, lines.at(-1)?.end];
  const written = (line: Value): string =>
    line.kind === 'bare' ? line.text : scanner.text.slice(line.start, line.end);
  const [only] = lines;
  const text = lines.length === 1 && only?.kind === 'string' ? only.text : lines.map(written).join('\n');
  // Text that starts beside its key is more often prose or a command; text that starts below it, a list.
  if (only === first) return scalar('bare', text, start, end);
  if (lines.length === 1 && only?.kind === 'list') return only;
  const values = lines.map((line) => (line.kind === 'bare' ? withoutComma(scanner, line) : line));
  return { ...list(values, start, end), text };
}

function withoutComma(scanner: Scanner, line: Scalar): Scalar {
  if (!line.text.endsWith(scanner.dialect.arraySeparator)) return line;
  const text = line.text.slice(0, -1).trimEnd();
  return plainScalar(text, line.start, line.start + text.length, 'bare');
}

function indentAt(scanner: Scanner, at: number): number {
  let width = 0;
  for (let before = at - 1; before >= 0 && scanner.codeAt(before) !== Char.newline; before--) {
    width += scanner.codeAt(before) === Char.tab ? TAB_WIDTH : 1;
  }
  return width;
}

/** Moves to the next line that has content, and tells whether it continues the value. */
function continuation(scanner: Scanner, keyStart: number, startsBelow: boolean): boolean {
  const { position } = scanner;
  const code = scanner.skipBlank();
  const at = scanner.position;
  if (
    code !== Char.newline &&
    scanner.codeAt(at - 1) !== Char.newline &&
    indentAt(scanner, at) > indentAt(scanner, keyStart)
  ) {
    PLAIN_KEY.lastIndex = at;
    if (!isHeaderLine(scanner, at) && (startsBelow || !PLAIN_KEY.test(scanner.text))) return true;
  }
  scanner.position = position;
  return false;
}

function readLine(scanner: Scanner, depth: number): Value | undefined {
  const code = scanner.skipSpaces();
  const start = scanner.position;
  if (code === Char.newline || startsComment(scanner)) {
    scanner.skipLine();
    return scalar('bare', '', start, start);
  }
  const isList = scanner.classOf(code) === CharClass.open;
  if (!isList && !startsString(scanner, code)) return readBare(scanner, start, start);

  // Quotes or brackets count only if they enclose the whole value: `[INFO] ready` is bare text.
  const { faults } = scanner;
  scanner.trying = true;
  const tried = readElement(scanner, depth);
  scanner.trying = false;
  scanner.faults = faults;
  const triedEnd = scanner.position;
  const closesOnLine =
    isList &&
    scanner.text.slice(start, scanner.lineEnd(start)).includes(scanner.dialect.arrayBounds.charAt(1));
  if (tried ? !scanner.atLineEnd() : closesOnLine)
    return readBare(scanner, start, tried && !isList ? triedEnd : start);
  scanner.position = start;
  const value = readElement(scanner, depth);
  return value?.kind === 'list' ? { ...value, text: scanner.text.slice(start, value.end) } : value;
}

/** In place of a value, a comment mark needs a space behind it, so that `#ff8800` is a value. */
function startsComment(scanner: Scanner): boolean {
  if (!scanner.isComment(scanner.position)) return false;
  let at = scanner.position;
  while (scanner.classOf(scanner.codeAt(at)) === CharClass.comment) at++;
  return scanner.isSpace(scanner.codeAt(at)) || scanner.codeAt(at) === Char.newline;
}

/** Reads bare text. What lies before `from` is quoted, and so holds no comment. */
function readBare(scanner: Scanner, start: number, from: number): Scalar {
  const { text } = scanner;
  let end = from > start ? rowEnd(scanner, from) : scanner.bareEnd(from);
  let joined = '';
  let line = start;
  while (continues(scanner, line, end)) {
    const part = text.slice(line, end - 1).trimEnd();
    joined += part && `${part} `;
    scanner.position = Math.min(scanner.lineEnd(end) + 1, text.length);
    scanner.skipSpaces();
    line = scanner.position;
    end = scanner.bareEnd(line);
  }
  const value = line === start ? scanner.word(start, end) : (joined + text.slice(line, end)).trimEnd();
  scanner.position = end;
  if (text.charCodeAt(start) > 0x2000 && /^[“‘„].*[”’“]$/.test(value)) {
    scanner.reporter.warn(say.curlyQuotesKept(), start, end);
  }
  return plainScalar(value, start, end, 'bare');
}

/** Whether a line of bare text ends in a space and a backslash, with no comment behind. */
function continues(scanner: Scanner, start: number, end: number): boolean {
  if (end <= start || scanner.codeAt(end - 1) !== Char.backslash || !scanner.isSpace(scanner.codeAt(end - 2)))
    return false;
  scanner.position = end;
  const ends = scanner.skipSpaces() === Char.newline;
  scanner.position = end;
  return ends;
}

/** In a row of quoted words, such as `'a' "b #c"`, a comment mark inside quotes is text. */
function rowEnd(scanner: Scanner, from: number): number {
  let quote = 0;
  let at = from;
  for (let code = scanner.codeAt(at); code !== Char.newline; code = scanner.codeAt(++at)) {
    if (quote !== 0) quote = code === quote && scanner.codeAt(at - 1) !== Char.backslash ? 0 : quote;
    else if (!scanner.isSpace(scanner.codeAt(at - 1))) continue;
    else if (scanner.isComment(at)) break;
    else if (scanner.classOf(code) === CharClass.quote) quote = code;
  }
  return scanner.trimEnd(from, at);
}

function readElement(scanner: Scanner, depth: number): Value | undefined {
  const start = scanner.position;
  const first = scanner.codeAt(start);
  if (startsString(scanner, first)) {
    const text = readString(scanner);
    return text === undefined ? undefined : scalar('string', text, start, scanner.position);
  }
  if (scanner.classOf(first) === CharClass.open) {
    const values = readSequence(scanner, depth + 1, LIST);
    return values && list(values, start, scanner.position);
  }
  const spaceSeparates = scanner.dialect.arraySeparator === ' ';
  let at = start;
  for (let code = first; code !== Char.newline; code = scanner.codeAt(++at)) {
    const charClass = scanner.classOf(code);
    if (charClass === CharClass.comma || charClass === CharClass.open || charClass === CharClass.close) break;
    if (scanner.isSpace(code) && (spaceSeparates || scanner.isComment(at + 1))) break;
  }
  const end = scanner.trimEnd(start, at);
  if (end === start) return scanner.fail(say.expectedValue());
  scanner.position = end;
  return plainScalar(scanner.text.slice(start, end), start, end, 'string');
}
