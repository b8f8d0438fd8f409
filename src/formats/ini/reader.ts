import { Char } from '../../input/char.js';
import { say } from '../../messages/formats.js';
import type { Message } from '../../messages/message.js';
import { CharClass } from '../dialect/dialect.js';
import type { Scanner } from '../dialect/scanner.js';
import { readString, skipDocString, startsLongString } from '../dialect/strings.js';
import {
  type Item,
  impliedTrue,
  isImpliedTrue,
  item,
  nest,
  type Step,
  scalar,
  table,
  type Value,
} from '../items.js';
import { isName } from '../pairs/keys.js';
import { matchAt } from '../patterns.js';
import { readIniValue } from './values.js';

const INCLUDE = /[!%@.]include(?:dir)?(?=[ \t]+[^\s=:])/y;

interface Section {
  readonly items: Item[];
  readonly depth: number;
  /** The list that the last `key[] =` began, which the lines straight after it add to. */
  added: { kind: 'list'; values: Value[]; start: number; end: number } | undefined;
}

/** Reads INI as people write it. */
export function readIni(scanner: Scanner): Item[] {
  const root: Item[] = [];
  let section: Section = { items: root, depth: 0, added: undefined };
  for (let code = scanner.skipBlank(); code !== Char.newline; code = scanner.skipBlank()) {
    const { faults } = scanner;
    if (code === Char.openBracket) section = readHeader(scanner, root);
    else if (scanner.classOf(code) === CharClass.quote && startsLongString(scanner)) skipDocString(scanner);
    else if (code > Char.upperB || !skipInclude(scanner)) {
      const pair = readPair(scanner, section);
      if (pair && scanner.faults === faults) section.items.push(pair);
    }
    if (scanner.faults > faults) scanner.skipLine();
  }
  return root;
}

/** Passes over MySQL's `!include` and its like, with a warning. */
function skipInclude(scanner: Scanner): boolean {
  const { text, position: start } = scanner;
  const directive = matchAt(INCLUDE, text, start)?.[0];
  if (!directive) return false;
  scanner.skipLine();
  scanner.reporter.warn(say.includeNotFollowed({ directive }), start, scanner.position);
  return true;
}

/** Steps over a quoted part of a name, whose marks mean nothing. Returns its last position. */
function skipQuoted(scanner: Scanner, at: number): number {
  const { faults } = scanner;
  scanner.position = at;
  scanner.trying = true;
  const closed = !startsLongString(scanner) && readString(scanner) !== undefined;
  scanner.trying = false;
  scanner.faults = faults;
  return closed ? scanner.position - 1 : at;
}

function startsQuotedStep(scanner: Scanner, start: number, at: number): boolean {
  const before = scanner.codeAt(at - 1);
  return at === start || scanner.isSpace(before) || scanner.classOf(before) === CharClass.dot;
}

function readHeader(scanner: Scanner, root: Item[]): Section {
  const { position: start, faults } = scanner;
  const items: Item[] = [];
  const width = scanner.codeAt(start + 1) === Char.openBracket ? 2 : 1;
  const from = start + width;
  let closedAt = -1;
  for (let at = from, code = scanner.codeAt(at); code !== Char.newline; code = scanner.codeAt(++at)) {
    if (scanner.classOf(code) === CharClass.quote && startsQuotedStep(scanner, from, at))
      at = skipQuoted(scanner, at);
    if (code !== Char.closeBracket || scanner.codeAt(at + width - 1) !== Char.closeBracket) continue;
    // A name may hold brackets, as in [*.[ch]], so the header ends at the one that ends the line.
    closedAt = at;
    scanner.position = at + width;
    if (!scanner.atLineEnd()) continue;
    const path = readPath(scanner, from, at, 0);
    const form = width === 2 ? 'repeated' : 'section';
    if (scanner.faults === faults)
      root.push(nest(path, table(form, items, start, at + width), start, at + width));
    scanner.position = at + width;
    return { items, depth: path.length, added: undefined };
  }
  if (closedAt < 0) scanner.fail(say.bracketNeverClosed({ mark: '['.repeat(width) }), start);
  else scanner.fail(say.textAfterHeader(), closedAt + width);
  scanner.position = start;
  return { items, depth: 0, added: undefined };
}

/** The steps of `a.b` or `a "b"`. A name that is no such path, as `*.txt` is not, stays whole. */
function readPath(scanner: Scanner, from: number, to: number, depth: number): Step[] {
  scanner.position = from;
  scanner.skipSpaces();
  const start = scanner.position;
  const end = scanner.trimEnd(start, to);
  if (start >= end) scanner.fail(say.expectedSectionName(), from);
  const path: Step[] = [];
  while (scanner.position < end && !scanner.tooDeep(depth + path.length + 1)) {
    const stepStart = scanner.position;
    const key = readStep(scanner, end);
    if (key === undefined) break;
    path.push({ key, start: stepStart, end: scanner.position });
    if (scanner.position >= end) return path;
    const charClass = scanner.classOf(scanner.skipSpaces());
    if (charClass === CharClass.dot) scanner.position++;
    else if (charClass !== CharClass.quote) break;
    scanner.skipSpaces();
  }
  return [{ key: scanner.text.slice(start, end), start, end }];
}

function readStep(scanner: Scanner, end: number): string | undefined {
  const start = scanner.position;
  if (scanner.classOf(scanner.codeAt(start)) === CharClass.quote) return readString(scanner);
  let at = start;
  while (
    at < end &&
    scanner.classOf(scanner.codeAt(at)) !== CharClass.dot &&
    !scanner.isSpace(scanner.codeAt(at))
  )
    at++;
  scanner.position = at;
  const step = scanner.text.slice(start, at);
  return isName(step) ? step : undefined;
}

function hasSpace(key: string): boolean {
  return /^[^"']*\s/.test(key);
}

/** Whether the colon at the scanner is like that of `listen localhost:80`, and not that of `db name: x`. */
function isColonOfValue(scanner: Scanner, keyStart: number, keyEnd: number): boolean {
  const { text, dialect, position } = scanner;
  // A dialect whose first separator is the colon has said that a colon ends a key.
  if (dialect.isPython || dialect.valueSeparator[0] === ':') return false;
  return /\S/.test(text.charAt(position + 1)) && hasSpace(text.slice(keyStart, keyEnd));
}

function missingSeparator({ text, dialect }: Scanner, keyStart: number, hasColon: boolean): Message {
  if (text[keyStart] === '-') return say.optionAmongKeys();
  return hasColon ? say.spaceOrColon() : say.spaceAsSeparator({ mark: dialect.valueSeparator.charAt(0) });
}

/** `rust` on the line after `--type` may as well be that option's value. */
function warnOfOptionValue(
  { text, reporter }: Scanner,
  before: Item | undefined,
  { start, end }: Value,
): void {
  if (before && /^--?\w/.test(before.key) && isImpliedTrue(before.value) && text[start] !== '-')
    reporter.warn(say.keyOrOptionValue({ option: before.key }), start, end);
}

function readPair(scanner: Scanner, section: Section): Item | undefined {
  const { depth } = section;
  const { text, dialect, position: start } = scanner;
  const { spaceSeparates } = dialect;
  let at = start;
  let isPath = false;
  let code = scanner.codeAt(at);
  for (; code !== Char.newline; code = scanner.codeAt(++at)) {
    const charClass = scanner.classOf(code);
    if (charClass === CharClass.none) {
      if (spaceSeparates && scanner.isSpace(code)) break;
    } else if (charClass === CharClass.separator) break;
    else if (
      charClass === CharClass.comment &&
      scanner.isSpace(scanner.codeAt(at - 1)) &&
      scanner.isComment(at)
    )
      break;
    else if (charClass === CharClass.dot) isPath = true;
    else if (charClass === CharClass.quote && startsQuotedStep(scanner, start, at))
      [isPath, at] = [true, skipQuoted(scanner, at)];
  }
  const end = scanner.trimEnd(start, at);
  const adds =
    text.charCodeAt(end - 1) === Char.closeBracket && text.charCodeAt(end - 2) === Char.openBracket;
  const nameEnd = adds ? scanner.trimEnd(start, end - 2) : end;
  const path = isPath ? readPath(scanner, start, nameEnd, depth) : undefined;
  scanner.position = at;
  if (nameEnd === start) return scanner.fail(say.expectedKey(), start);

  if (spaceSeparates) code = scanner.skipSpaces();
  const hasMark = scanner.classOf(code) === CharClass.separator;
  let value: Value | undefined;
  if (hasMark && code === Char.colon && isColonOfValue(scanner, start, end))
    scanner.fail(missingSeparator(scanner, start, true), start, at + 1);
  else if (hasMark || (spaceSeparates && !scanner.atLineEnd())) {
    if (hasMark) scanner.position++;
    value = readIniValue(scanner, start, depth + (path ? path.length - 1 : 0));
  } else if (hasSpace(text.slice(start, end)))
    scanner.fail(missingSeparator(scanner, start, false), start, end);
  else {
    value = impliedTrue(start, end);
    warnOfOptionValue(scanner, section.items.at(-1), value);
  }
  if (!value) return undefined;
  const key = scanner.text.slice(start, nameEnd);
  if (adds) {
    const element = value.kind === 'bare' ? scalar('string', value.text, value.start, value.end) : value;
    const last = section.items.at(-1);
    if (section.added && last?.value === section.added && last.key === key) {
      section.added.values.push(element);
      section.added.end = value.end;
      return undefined;
    }
    section.added = { kind: 'list', values: [element], start: value.start, end: value.end };
    value = section.added;
  }
  if (!path && !adds) return item(key, value, start, end);
  return nest(path ?? [{ key, start, end: nameEnd }], value, start, end);
}
