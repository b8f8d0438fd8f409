import { Char } from '../../input/char.js';
import { readBinaryString, readEscape } from '../../input/escapes.js';
import { say } from '../../messages/formats.js';
import type { Saying } from '../../messages/message.js';
import { isEatenPath, isEatenShare } from '../escapes.js';
import { CharClass } from './dialect.js';
import { isControl, type Scanner } from './scanner.js';

const LINE_BREAK = /\\[ \t]*\n[ \t\n]*/y;

export function startsString(scanner: Scanner, code: number): boolean {
  if (scanner.classOf(code) === CharClass.quote) return !scanner.strict || code !== Char.backTick;
  return code === Char.upperB && !scanner.strict && scanner.text.startsWith('B"(', scanner.position);
}

export function startsLongString(scanner: Scanner): boolean {
  const { position } = scanner;
  const quote = scanner.codeAt(position);
  return scanner.codeAt(position + 1) === quote && scanner.codeAt(position + 2) === quote;
}

/** Skips a long string that stands alone, which CLI11 takes for a comment. */
export function skipDocString(scanner: Scanner): void {
  // Read as a string, a fence would silently swallow the whole config that was pasted with it.
  if (scanner.codeAt(scanner.position) === Char.backTick) scanner.fail(say.markdownFence());
  else readString(scanner);
}

/** Reads the string that starts here. One that is not closed is reported, and gives `undefined`. */
export function readString(scanner: Scanner): string | undefined {
  const { text, position: start } = scanner;
  const quote = text.charCodeAt(start);
  if (scanner.classOf(quote) !== CharClass.quote) return readBinary(scanner);
  let end = start + 1;
  let code = 0;
  for (; end < text.length; end++) {
    code = text.charCodeAt(end);
    if (code === quote || code === Char.backslash || code < Char.space || code === Char.delete) break;
  }
  // Most strings are one slice of the text.
  const isPlain = code === quote && end > start + 1 && text.charCodeAt(start + 1) !== Char.upperB;
  if (!isPlain) return readWithCare(scanner, quote);
  scanner.position = end + 1;
  return scanner.text.slice(start + 1, end);
}

function readBinary(scanner: Scanner): string | undefined {
  const { text, position: start } = scanner;
  let end = start + 3;
  while (scanner.codeAt(end) !== Char.newline && !text.startsWith(')"', end)) end++;
  if (scanner.codeAt(end) === Char.newline) return unclosed(scanner, start, 3, say.quoteNeverClosed());
  scanner.position = end + 2;
  return readBinaryString(text.slice(start, end + 2));
}

function unclosed(scanner: Scanner, start: number, length: number, message: Saying): undefined {
  scanner.position = scanner.lineEnd(start);
  return scanner.fail(message, start, start + length);
}

/** Where the closing quote starts, or -1. */
function findClose(scanner: Scanner, from: number, quote: number, isLong: boolean, escapes: boolean): number {
  const { text } = scanner;
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.newline && !isLong) break;
    if (code === Char.backslash && escapes && text.charCodeAt(at + 1) !== Char.newline) at++;
    if (code !== quote) continue;
    if (!isLong) return at;
    let run = 1;
    while (run < 5 && text.charCodeAt(at + run) === quote) run++;
    // Up to two quotes may stand just inside the closing three.
    if (run >= 3) return at + run - 3;
  }
  return -1;
}

function readWithCare(scanner: Scanner, quote: number): string | undefined {
  const { text, position: start } = scanner;
  const escapes = quote === scanner.dialect.quotes.charCodeAt(0);
  const isLong = startsLongString(scanner);
  const width = isLong ? 3 : 1;
  const from = start + width + (isLong && text.charCodeAt(start + 3) === Char.newline ? 1 : 0);
  const to = findClose(scanner, from, quote, isLong, escapes);
  if (to < 0) {
    const line = text.slice(start, scanner.lineEnd(start)).trimEnd();
    const message = /[\u201d\u2019]/.test(line)
      ? say.quoteClosedByCurly()
      : line.endsWith('\\"')
        ? say.quoteEscapedByPath()
        : say.quoteNeverClosed();
    unclosed(scanner, start, width, message);
    // The rest of the file is inside the string, and reading it as keys would only repeat the fault.
    if (isLong) scanner.position = text.length;
    return undefined;
  }
  scanner.position = to + width;
  for (let at = from; scanner.strict && at < to; at++) {
    const code = text.charCodeAt(at);
    if (isControl(code) && code !== Char.newline) return scanner.fail(say.controlInString(), at) ?? '';
  }
  const body = text.slice(from, to);
  if (escapes) return unescapeBody(scanner, body, start, from);
  return (scanner.strict || isLong ? undefined : readBinaryString(body)) ?? body;
}

function unescapeBody(scanner: Scanner, body: string, start: number, offset: number): string {
  const isIni = scanner.dialect.base === 'ini';
  let value = '';
  let copied = 0;
  let keptAny = false;
  let escapedLetter = false;
  for (let at = body.indexOf('\\'); at >= 0; at = body.indexOf('\\', copied)) {
    value += body.slice(copied, at);
    LINE_BREAK.lastIndex = at;
    const found = readEscape(body, at);
    if (found) [value, copied] = [value + found[0], at + found[1]];
    else if (LINE_BREAK.test(body)) copied = LINE_BREAK.lastIndex;
    else if (isIni) [value, copied, keptAny] = [`${value}\\`, at + 1, true];
    else return scanner.fail(say.unknownEscape(), offset + at, offset + at + 2) ?? '';
    escapedLetter ||= found !== undefined && !'"\\'.includes(found[0]);
  }
  const isPath = copied > 0 && (isEatenPath(body, 0) || (isIni && isEatenShare(body)));
  // One backslash that is no escape shows that none in the path was meant as one.
  if (isPath && keptAny) return body;
  const doubt = isPath ? say.pathReadAsEscapes() : keptAny && escapedLetter && say.mixedBackslashes();
  if (doubt && !scanner.trying) scanner.reporter.warn(doubt, start, scanner.position);
  return value + body.slice(copied);
}
