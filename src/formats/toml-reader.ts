import { Role } from './dialect.js';
import { type Item, item, list, nest, type Scalar, scalar, table, type Value } from './items.js';
import { plainScalar, tomlLiteral } from './literals.js';
import { NEWLINE, type Scanner } from './scanner.js';
import { readSequence, type Sequence } from './sequence.js';
import { readString, skipDocString, startsLongString, startsString } from './strings.js';
import { checkDefinitions } from './toml-definitions.js';

const [OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = [91, 93, 123, 125];
const CURLY_QUOTES = /^[“”‘’„«]/;
const BARE_KEY = new Uint8Array(128).map((_, code) => Number(/[\w-]/.test(String.fromCharCode(code))));

const LIST: Sequence<Value> = { isList: true, read: (scanner, depth) => readValue(scanner, depth, true) };
const INLINE_TABLE: Sequence<Item> = {
  isList: false,
  read: (scanner, depth) => readPair(scanner, depth, true),
};

/** Reads TOML 1.1 and, unless the scanner is strict, CLI11's additions to it. */
export function readToml(scanner: Scanner): Item[] {
  const root: Item[] = [];
  let section = { items: root, depth: 0 };
  for (let code = scanner.skipBlank(); code !== NEWLINE; code = scanner.skipBlank()) {
    const { faults } = scanner;
    if (code === OPEN_BRACKET) section = readHeader(scanner, root);
    else if (!skipCli11Comment(scanner, code)) {
      const pair = readPair(scanner, section.depth, false);
      if (scanner.faults === faults && !scanner.atLineEnd()) {
        scanner.fail('expected the end of the line after this value', scanner.position, scanner.lineEnd());
      }
      if (pair && scanner.faults === faults) section.items.push(pair);
    }
    if (scanner.faults > faults) scanner.skipLine();
  }
  if (scanner.strict) checkDefinitions(root, scanner.context);
  return root;
}

function skipCli11Comment(scanner: Scanner, code: number): boolean {
  if (scanner.strict) return false;
  if (code === 59) scanner.skipLine();
  else if (scanner.roleOf(code) === Role.quote && startsLongString(scanner)) skipDocString(scanner);
  else return false;
  return true;
}

/** The keys under a broken header are read for their own faults, but belong to no table. */
function readHeader(scanner: Scanner, root: Item[]): { items: Item[]; depth: number } {
  const { position: start, faults } = scanner;
  const items: Item[] = [];
  const repeated = scanner.codeAt(start + 1) === OPEN_BRACKET;
  scanner.position += repeated ? 2 : 1;
  scanner.skipSpaces();
  const path = readPath(scanner, readKey(scanner), 0);
  if (!path) return { items, depth: 0 };
  const closed = scanner.codeAt(scanner.position) === CLOSE_BRACKET;
  const end = scanner.position + (repeated ? 2 : 1);
  if (closed && scanner.codeAt(end - 1) === CLOSE_BRACKET) {
    scanner.position = end;
    if (!scanner.atLineEnd()) scanner.fail('expected the end of the line after this header');
  } else if (closed || scanner.atLineEnd())
    scanner.fail(`this ${repeated ? '[[' : '['} is never closed`, start);
  else scanner.fail('expected ] here; put a name with spaces or marks in quotes');
  const form = repeated ? 'repeated' : 'section';
  if (scanner.faults === faults) root.push(nest(path, table(form, items, start, end), start, end));
  return { items, depth: path.length };
}

function readKey(scanner: Scanner): string | undefined {
  const start = scanner.position;
  let end = start;
  let code = scanner.codeAt(end);
  while (code < 128 ? BARE_KEY[code] : isKeyLetter(scanner, code)) code = scanner.codeAt(++end);
  if (end > start) {
    scanner.position = end;
    return scanner.word(start, end);
  }
  if (startsString(scanner, code) && !startsLongString(scanner)) return readString(scanner);
  return scanner.fail(CURLY_QUOTES.test(scanner.text.charAt(start)) ? curlyMessage : 'expected a key');
}

function isKeyLetter(scanner: Scanner, code: number): boolean {
  return !scanner.strict && !scanner.isSpace(code) && !CURLY_QUOTES.test(String.fromCharCode(code));
}

function readPath(scanner: Scanner, first: string | undefined, depth: number): string[] | undefined {
  if (first === undefined) return undefined;
  const path = [first];
  while (scanner.roleOf(scanner.skipSpaces()) === Role.dot) {
    scanner.position++;
    scanner.skipSpaces();
    const key = scanner.tooDeep(depth + path.length + 1) ? undefined : readKey(scanner);
    if (key === undefined) return undefined;
    path.push(key);
  }
  return path;
}

function readPair(scanner: Scanner, depth: number, enclosed: boolean): Item | undefined {
  const start = scanner.position;
  const key = readKey(scanner);
  if (key === undefined) return undefined;
  const path = scanner.roleOf(scanner.skipSpaces()) === Role.dot ? readPath(scanner, key, depth) : null;
  if (path === undefined) return undefined;
  const end = scanner.trimEnd(start, scanner.position);
  const code = scanner.codeAt(scanner.position);
  const { valueSeparator } = scanner.dialect;
  let value: Value | undefined;
  if (scanner.roleOf(code) === Role.separator || (valueSeparator === ' ' && !scanner.atLineEnd())) {
    if (valueSeparator !== ' ') scanner.position++;
    value = readValue(scanner, depth + (path ? path.length - 1 : 0), enclosed);
  } else if (!scanner.strict && !enclosed && scanner.atLineEnd()) {
    value = { ...scalar('boolean', 'true', start, end), implied: true };
  } else scanner.fail(`expected ${valueSeparator[0]} after the key`);
  return value && (path ? nest(path, value, start, end) : item(key, value, start, end));
}

function readValue(scanner: Scanner, depth: number, enclosed: boolean): Value | undefined {
  const code = scanner.skipSpaces();
  const start = scanner.position;
  if (startsString(scanner, code)) {
    const text = readString(scanner);
    return text === undefined ? undefined : scalar('string', text, start, scanner.position);
  }
  if (scanner.roleOf(code) === Role.open) {
    const values = readSequence(scanner, depth + 1, LIST);
    return values && list(values, start, scanner.position);
  }
  if (code !== OPEN_BRACE) return readBare(scanner, enclosed);
  const items = readSequence(scanner, depth + 1, INLINE_TABLE);
  return items && table('inline', items, start, scanner.position);
}

function tokenEnd(scanner: Scanner, from: number): number {
  let end = from;
  for (let code = scanner.codeAt(end); code > 32; code = scanner.codeAt(++end)) {
    const role = scanner.roleOf(code);
    if (role === Role.comment || role === Role.comma || role === Role.close) break;
    if (code === 44 || code === CLOSE_BRACE || (code > 127 && scanner.isSpace(code))) break;
  }
  return end;
}

const curlyMessage = 'this is a curly quote; use a straight quote, " or \'';

function readBare(scanner: Scanner, enclosed: boolean): Scalar | undefined {
  const { text, position: start } = scanner;
  let end = tokenEnd(scanner, start);
  // A space may stand between a date and its time.
  const hasTime = end - start === 10 && text[start + 4] === '-' && /^ \d\d:/.test(text.slice(end, end + 4));
  if (hasTime) end = tokenEnd(scanner, end + 1);
  const literal = end > start ? tomlLiteral(scanner.word(start, end), start, end) : undefined;
  scanner.position = end;
  if (literal && (enclosed || scanner.strict || scanner.atLineEnd())) return literal;
  if (end === start) return scanner.fail('expected a value; write "" for an empty one', start);

  if (!enclosed) end = scanner.bareEnd(start);
  const word = text.slice(start, end);
  scanner.position = end;
  if (CURLY_QUOTES.test(word)) return scanner.fail(curlyMessage, start);
  if (scanner.strict)
    return scanner.fail('this is no number, date or boolean; text needs quotes', start, end);
  if (/"| = /.test(word)) return scanner.fail('text that holds " or = needs quotes around it', start, end);
  return plainScalar(word, start, end, enclosed ? 'string' : 'bare');
}
