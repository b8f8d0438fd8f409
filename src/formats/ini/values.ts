import { Char } from '../../input/char.js';
import { say } from '../../messages/formats.js';
import { CharClass } from '../dialect/dialect.js';
import type { Scanner } from '../dialect/scanner.js';
import { isHeaderLine, readSequence, type Sequence } from '../dialect/sequence.js';
import { readString, startsString } from '../dialect/strings.js';
import { type List, list, type Scalar, scalar, type Value } from '../items.js';
import { plainScalar } from '../literals.js';
import { bareEnd } from './quotes.js';

const TAB_WIDTH = 8;
const PLAIN_KEY = /[\w.-]+(?:\[\])?[ \t]*(?:=(?!=)|:(?:[ \t\n]|$))/y;
const IPV6_ADDRESS = /^\[(?=[\da-f.]*:[\da-f.]*:)[\da-f:.]+(?:%[\w.-]+)?\]$/i;
const LIST: Sequence<Value> = { isList: true, read: readElement };

/** Reads what follows a key's separator, with any lines that continue it. */
export function readIniValue(scanner: Scanner, keyStart: number, depth: number): Value | undefined {
  const first = readLine(scanner, depth, keyStart, false);
  let next = first && continuation(scanner, keyStart, first.start === first.end);
  if (!first || !next) return first;
  const lines: Value[] = first.start === first.end ? [] : [first];
  for (; next; next = continuation(scanner, keyStart, first.start === first.end)) {
    const line = readLine(scanner, depth, keyStart, true);
    if (!line) return undefined;
    lines.push(line);
  }
  const [start, end] = [lines[0]?.start, lines.at(-1)?.end];
  const [only] = lines;
  const text = lines.length === 1 && only?.kind === 'string' ? only.text : joinLines(scanner, lines);
  // Text that starts beside its key is more often prose or a command; text that starts below it, a list.
  if (only === first) return scalar('bare', text, start, end);
  if (lines.length === 1 && (only?.kind === 'list' || (only?.kind === 'string' && only.asList))) return only;
  const values = lines.map((line) => (line.kind === 'bare' ? withoutComma(scanner, line) : line));
  return { ...list(values, start, end), text };
}

/** The lines of a value as one text. Only configparser keeps the blank lines between them. */
function joinLines({ text, dialect }: Scanner, lines: readonly Value[]): string {
  const spell = (line: Value, index: number): string => {
    const gap = dialect.isPython && index > 0 ? text.slice(lines[index - 1]?.end, line.start) : '';
    const blanks = gap.match(/\n[^\S\n]*(?=\n)/g)?.length ?? 0;
    return '\n'.repeat(blanks) + (line.kind === 'bare' ? line.text : text.slice(line.start, line.end));
  };
  return lines.map(spell).join('\n');
}

function withoutComma(scanner: Scanner, line: Scalar): Scalar {
  if (!line.text.endsWith(scanner.dialect.arraySeparator)) return line;
  const text = line.text.slice(0, -1).trimEnd();
  return plainScalar(text, line.start, line.start + text.length, 'bare');
}

function indentAt(scanner: Scanner, at: number): number {
  let width = 0;
  for (let before = at - 1; before >= 0 && scanner.codeAt(before) !== Char.newline; before--) {
    width += scanner.codeAt(before) === Char.tab && !scanner.dialect.isPython ? TAB_WIDTH : 1;
  }
  return width;
}

/** Moves to the next line that has content, and tells whether it continues the value. */
function continuation(scanner: Scanner, keyStart: number, startsBelow: boolean): boolean {
  const { position, dialect } = scanner;
  // Where a space divides keys from values, indenting only groups them, as under ssh's `Host`.
  if (dialect.spaceSeparates) return false;
  const code = scanner.skipBlank();
  const at = scanner.position;
  if (
    code !== Char.newline &&
    scanner.codeAt(at - 1) !== Char.newline &&
    indentAt(scanner, at) > indentAt(scanner, keyStart)
  ) {
    if (dialect.isPython) return true;
    PLAIN_KEY.lastIndex = at;
    if (!isHeaderLine(scanner, at) && (startsBelow || !PLAIN_KEY.test(scanner.text))) return true;
  }
  scanner.position = position;
  return false;
}

function readLine(scanner: Scanner, depth: number, keyStart: number, isBelow: boolean): Value | undefined {
  const code = scanner.skipSpaces();
  const start = scanner.position;
  if (code === Char.newline || startsComment(scanner)) {
    scanner.skipLine();
    return scalar('bare', '', start, start);
  }
  const isList = scanner.classOf(code) === CharClass.open;
  // Below its key, Python writes `requests ; python_version < "3.9"`.
  const textMark = isBelow && scanner.dialect.isPython ? Char.semicolon : 0;
  if (!isList && !startsString(scanner, code)) return readBare(scanner, start, keyStart, textMark);

  // Quotes or brackets count only if they enclose the whole value: `[INFO] ready` is bare text.
  const { faults } = scanner;
  scanner.trying = true;
  const tried = readElement(scanner, depth);
  scanner.trying = false;
  scanner.faults = faults;
  const closesOnLine =
    isList &&
    scanner.text.slice(start, scanner.lineEnd(start)).includes(scanner.dialect.arrayBounds.charAt(1));
  const isBare = tried
    ? !scanner.atLineEnd() || scanner.codeAt(scanner.position) === textMark
    : closesOnLine || scanner.dialect.isPython;
  if (isBare) return readBare(scanner, start, keyStart, textMark);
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

function readBare(scanner: Scanner, start: number, keyStart: number, textMark: number): Scalar {
  const { text } = scanner;
  let end = bareEnd(scanner, start, textMark);
  let joined = '';
  let line = start;
  while (continues(scanner, line, end, keyStart)) {
    const part = text.slice(line, end - 1).trimEnd();
    joined += part && `${part} `;
    scanner.position = Math.min(scanner.lineEnd(end) + 1, text.length);
    scanner.skipSpaces();
    line = scanner.position;
    end = bareEnd(scanner, line, textMark);
  }
  const value = line === start ? text.slice(start, end) : (joined + text.slice(line, end)).trimEnd();
  scanner.position = end;
  if (text.charCodeAt(start) > 0x2000 && /^[“‘„].*[”’“]$/.test(value)) {
    scanner.reporter.warn(say.curlyQuotesKept(), start, end);
  }
  return plainScalar(value, start, end, 'bare');
}

/** Whether a line of bare text ends in a space and a backslash, with no comment behind. */
function continues(scanner: Scanner, start: number, end: number, keyStart: number): boolean {
  if (end <= start || scanner.codeAt(end - 1) !== Char.backslash || !scanner.isSpace(scanner.codeAt(end - 2)))
    return false;
  scanner.position = end;
  // In Python's files only an indent can continue a value, so the backslash must not swallow the next key.
  const ends =
    scanner.skipSpaces() === Char.newline &&
    (!scanner.dialect.isPython || continuation(scanner, keyStart, true));
  scanner.position = end;
  return ends;
}

/** `[::1]` is an address, unless an option wants a list. */
function listOrAddress({ text }: Scanner, asList: List): Value {
  const { values, start, end } = asList;
  const written = values.length === 1 && end - start < 80 ? text.slice(start, end) : '';
  return IPV6_ADDRESS.test(written) ? { ...scalar('string', written, start, end), asList } : asList;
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
    return values && listOrAddress(scanner, list(values, start, scanner.position));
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
