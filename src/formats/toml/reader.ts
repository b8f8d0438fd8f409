import { Char } from '../../input/char.js';
import { say } from '../../messages/formats.js';
import { CharClass } from '../dialect/dialect.js';
import type { Scanner } from '../dialect/scanner.js';
import { readSequence, type Sequence } from '../dialect/sequence.js';
import { readString, skipDocString, startsLongString, startsString } from '../dialect/strings.js';
import {
  type Item,
  impliedTrue,
  item,
  list,
  nest,
  type Scalar,
  type Step,
  scalar,
  table,
  type Value,
} from '../items.js';
import { plainScalar, tomlLiteral } from '../literals.js';
import { checkDefinitions } from './definitions.js';

const CURLY_QUOTES = /^[\u201c-\u201e\u2018\u2019\u00ab]/;

const LIST: Sequence<Value> = { isList: true, read: (scanner, depth) => readValue(scanner, depth, true) };
const INLINE_TABLE: Sequence<Item> = {
  isList: false,
  read: (scanner, depth) => readPair(scanner, depth, true),
};

/** Reads TOML 1.1 and, unless the scanner is strict, CLI11's additions to it. */
export function readToml(scanner: Scanner): Item[] {
  const root = readPairs(scanner, 0);
  while (scanner.position < scanner.text.length) {
    const { position: start, faults } = scanner;
    const form = scanner.codeAt(start + 1) === Char.openBracket ? 'repeated' : 'section';
    const path = readHeader(scanner, form === 'repeated' ? 2 : 1);
    const end = scanner.position;
    if (path && !scanner.atLineEnd()) scanner.fail(say.textAfterHeader());
    const isSound = scanner.faults === faults;
    if (!isSound) scanner.skipLine();
    // The keys under a broken header are read for their own faults, but belong to no table.
    const items = readPairs(scanner, path?.length ?? 0);
    if (path && isSound) root.push(nest(path, table(form, items, start, end), start, end));
  }
  if (scanner.strict) checkDefinitions(root, scanner.reporter);
  return root;
}

/** Reads up to the next header. */
function readPairs(scanner: Scanner, depth: number): Item[] {
  const items: Item[] = [];
  for (
    let code = scanner.skipBlank();
    code !== Char.newline && code !== Char.openBracket;
    code = scanner.skipBlank()
  ) {
    const { faults } = scanner;
    const pair = skipCli11Comment(scanner, code) ? undefined : readPair(scanner, depth, false);
    if (pair && scanner.faults === faults && !scanner.atLineEnd()) {
      scanner.fail(say.textAfterValue(), scanner.position, scanner.lineEnd());
    }
    if (scanner.faults > faults) scanner.skipLine();
    else if (pair) items.push(pair);
  }
  // An array that was pushed to keeps room for more.
  return items.slice();
}

function skipCli11Comment(scanner: Scanner, code: number): boolean {
  if (scanner.strict) return false;
  if (code === Char.semicolon) scanner.skipLine();
  else if (scanner.classOf(code) === CharClass.quote && startsLongString(scanner)) skipDocString(scanner);
  else return false;
  return true;
}

/** @param width How many brackets stand on each side. */
function readHeader(scanner: Scanner, width: number): Step[] | undefined {
  const start = scanner.position;
  scanner.position += width;
  scanner.skipSpaces();
  const path = readPath(scanner, readStep(scanner), 0);
  if (!path) return undefined;
  const closed = scanner.codeAt(scanner.position) === Char.closeBracket;
  if (closed && scanner.codeAt(scanner.position + width - 1) === Char.closeBracket) {
    scanner.position += width;
    return path;
  }
  if (closed || scanner.atLineEnd())
    return scanner.fail(say.bracketNeverClosed({ mark: '['.repeat(width) }), start);
  return scanner.fail(say.headerNeedsQuotes());
}

function readKey(scanner: Scanner): string | undefined {
  const { text, position: start } = scanner;
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code < 128 ? !isBareKey(code) : !isKeyLetter(scanner, code)) break;
  }
  if (end > start) {
    scanner.position = end;
    return scanner.text.slice(start, end);
  }
  if (startsString(scanner, scanner.codeAt(start)) && !startsLongString(scanner)) return readString(scanner);
  return scanner.fail(CURLY_QUOTES.test(scanner.text.charAt(start)) ? say.curlyQuote() : say.expectedKey());
}

function isBareKey(code: number): boolean {
  const lower = code | 32;
  if (lower >= Char.lowerA && lower <= Char.lowerZ) return true;
  return (code >= Char.zero && code <= Char.nine) || code === Char.underscore || code === Char.minus;
}

function isKeyLetter(scanner: Scanner, code: number): boolean {
  return !scanner.strict && !scanner.isSpace(code) && !CURLY_QUOTES.test(String.fromCharCode(code));
}

function readStep(scanner: Scanner): Step | undefined {
  const start = scanner.position;
  const key = readKey(scanner);
  return key === undefined ? undefined : { key, start, end: scanner.position };
}

function readPath(scanner: Scanner, first: Step | undefined, depth: number): Step[] | undefined {
  if (first === undefined) return undefined;
  const path = [first];
  while (scanner.classOf(scanner.skipSpaces()) === CharClass.dot) {
    scanner.position++;
    scanner.skipSpaces();
    const step = scanner.tooDeep(depth + path.length + 1) ? undefined : readStep(scanner);
    if (step === undefined) return undefined;
    path.push(step);
  }
  return path;
}

function readPair(scanner: Scanner, depth: number, enclosed: boolean): Item | undefined {
  const start = scanner.position;
  const key = readKey(scanner);
  if (key === undefined) return undefined;
  const keyEnd = scanner.position;
  const path =
    scanner.classOf(scanner.skipSpaces()) === CharClass.dot
      ? readPath(scanner, { key, start, end: keyEnd }, depth)
      : null;
  if (path === undefined) return undefined;
  const end = path ? scanner.trimEnd(start, scanner.position) : keyEnd;
  const code = scanner.codeAt(scanner.position);
  const { valueSeparator, spaceSeparates } = scanner.dialect;
  let value: Value | undefined;
  const hasMark = scanner.classOf(code) === CharClass.separator;
  if (hasMark || (spaceSeparates && !scanner.atLineEnd())) {
    if (hasMark) scanner.position++;
    value = readValue(scanner, depth + (path ? path.length - 1 : 0), enclosed);
  } else if (!scanner.strict && !enclosed && scanner.atLineEnd()) {
    value = impliedTrue(start, end);
  } else scanner.fail(say.expectedAfterKey({ mark: valueSeparator.charAt(0) }));
  return value && (path ? nest(path, value, start, end) : item(key, value, start, end));
}

function readValue(scanner: Scanner, depth: number, enclosed: boolean): Value | undefined {
  const code = scanner.skipSpaces();
  const start = scanner.position;
  if (startsString(scanner, code)) {
    const text = readString(scanner);
    return text === undefined ? undefined : scalar('string', text, start, scanner.position);
  }
  if (scanner.classOf(code) === CharClass.open) {
    const values = readSequence(scanner, depth + 1, LIST);
    return values && list(values, start, scanner.position);
  }
  if (code !== Char.openBrace) return readBare(scanner, enclosed);
  const items = readSequence(scanner, depth + 1, INLINE_TABLE);
  return items && table('inline', items, start, scanner.position);
}

function tokenEnd(scanner: Scanner, from: number): number {
  let end = from;
  for (let code = scanner.codeAt(end); code > Char.space; code = scanner.codeAt(++end)) {
    const charClass = scanner.classOf(code);
    if (charClass === CharClass.comment || charClass === CharClass.comma || charClass === CharClass.close)
      break;
    if (code === Char.comma || code === Char.closeBrace || (code > 127 && scanner.isSpace(code))) break;
  }
  return end;
}

function readBare(scanner: Scanner, enclosed: boolean): Scalar | undefined {
  const { text, position: start } = scanner;
  let end = tokenEnd(scanner, start);
  // A space may stand between a date and its time.
  const hasTime = end - start === 10 && text[start + 4] === '-' && /^ \d\d:/.test(text.slice(end, end + 4));
  if (hasTime) end = tokenEnd(scanner, end + 1);
  const literal = end > start ? tomlLiteral(scanner.text.slice(start, end), start, end) : undefined;
  scanner.position = end;
  if (literal && (enclosed || scanner.strict || scanner.atLineEnd())) return literal;
  if (end === start) return scanner.fail(say.emptyValueNeedsQuotes(), start);

  if (!enclosed) end = scanner.bareEnd(start);
  const word = text.slice(start, end);
  scanner.position = end;
  if (CURLY_QUOTES.test(word)) return scanner.fail(say.curlyQuote(), start);
  if (scanner.strict) return scanner.fail(say.textNeedsQuotes(), start, end);
  if (/"| = /.test(word)) return scanner.fail(say.marksNeedQuotes(), start, end);
  return plainScalar(word, start, end, enclosed ? 'string' : 'bare');
}
