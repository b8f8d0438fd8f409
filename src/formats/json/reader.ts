import { Char, lineEnd } from '../../input/char.js';
import { say } from '../../messages/formats.js';
import type { Saying } from '../../messages/message.js';
import { isEatenPath } from '../escapes.js';
import { type Item, item, list, scalar, table, type Value } from '../items.js';
import { type Reporter, reportTooDeep } from '../reporter.js';

const END = -1;
const NUMBER = /^[+-]?(?:(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|Infinity|NaN)$/;
const TOKEN = /[^\s,:[\]{}"'/]*/y;
// As in JSON5, `.` stops at U+2028 and U+2029 too.
const REST_OF_LINE = /.*/y;
const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  0: '\0',
  '\n': '',
  '\u2028': '',
  '\u2029': '',
};

// Built on first use, as Unicode properties are slow to compile and most keys are quoted or ASCII.
let identifier: RegExp | undefined;
function isIdentifier(name: string): boolean {
  if (/^[A-Za-z_$][\w$]*$/.test(name)) return true;
  const start = '\\p{L}\\p{Nl}_$';
  identifier ??= new RegExp(`^[${start}][${start}\\p{Mn}\\p{Mc}\\p{Nd}\\p{Pc}\\u200c\\u200d]*$`, 'u');
  return identifier.test(name);
}

function isCloser(code: number): boolean {
  return code === Char.closeBrace || code === Char.closeBracket;
}

/** Reads JSON5, and so JSON with or without comments. */
export class JsonReader {
  private position = 0;
  private faults = 0;
  /** Set where the structure is lost, and whatever followed would be the same fault again. */
  private lost = false;

  constructor(
    private readonly text: string,
    private readonly reporter: Reporter,
  ) {}

  read(): readonly Item[] {
    // A job file may name the command that runs it.
    if (this.text.startsWith('#!')) this.position = lineEnd(this.text, 0);
    const code = this.skipBlank();
    if (code === END) return [];
    if (this.text.startsWith('```', this.position)) return this.fail(say.markdownFence()) ?? [];
    if (code !== Char.openBrace) return this.fail(say.jsonExpectedObject()) ?? [];
    const items = this.sequence(1, Char.closeBrace, this.member);
    if (this.faults === 0 && this.skipBlank() !== END) this.fail(say.jsonTextAfterObject());
    return this.lastOfEach(items);
  }

  private fail(message: Saying, start: number = this.position, end: number = start + 1): undefined {
    this.faults++;
    if (!this.lost) this.reporter.error(message, Math.min(start, this.text.length), end);
    return undefined;
  }

  private giveUp(): void {
    this.lost = true;
    this.position = this.text.length;
  }

  private skipBlank(): number {
    const { text } = this;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (
        code === Char.space ||
        (code >= Char.tab && code <= Char.carriageReturn) ||
        (code > 127 && /\s/.test(text.charAt(this.position)))
      )
        this.position++;
      else if (code !== Char.slash || !this.skipComment()) return code;
    }
    return END;
  }

  private skipComment(): boolean {
    const { text, position } = this;
    if (text[position + 1] === '/') {
      REST_OF_LINE.lastIndex = position;
      REST_OF_LINE.test(text);
      this.position = REST_OF_LINE.lastIndex;
    } else if (text[position + 1] !== '*') return false;
    else {
      const close = text.indexOf('*/', position + 2);
      if (close >= 0) this.position = close + 2;
      else {
        this.fail(say.jsonCommentNeverClosed(), position, position + 2);
        this.giveUp();
      }
    }
    return true;
  }

  private sequence<T>(
    depth: number,
    close: number,
    read: (this: JsonReader, depth: number) => T | undefined,
  ): T[] {
    const { faults, position: open } = this;
    const elements: T[] = [];
    if (depth > this.reporter.nesting) {
      this.faults++;
      reportTooDeep(this.reporter, open);
      this.giveUp();
      return elements;
    }
    this.position++;
    for (let code = this.skipBlank(); code !== close; code = this.skipBlank()) {
      if (code === END || isCloser(code)) {
        if (this.faults === faults) this.fail(say.bracketNeverClosed({ mark: this.text.charAt(open) }), open);
        return elements;
      }
      const element = read.call(this, depth);
      if (element === undefined) this.recover();
      else elements.push(element);
      const next = this.skipBlank();
      if (next === Char.comma) this.position++;
      else if (next === Char.colon && close === Char.closeBracket) {
        // The last element was the next key of the object around this list.
        this.fail(say.bracketNeverClosed({ mark: '[' }), open);
        this.giveUp();
      } else if (element !== undefined && next !== END && !isCloser(next)) this.missComma(next, close);
    }
    this.position++;
    return elements;
  }

  /** What starts with a quote or on a new line is taken for the next element. Anything else is skipped. */
  private missComma(next: number, close: number): void {
    const { text, position } = this;
    this.fail(say.jsonExpectedComma({ close: String.fromCharCode(close) }));
    const startsLine = /\n[ \t]*$/.test(text.slice(Math.max(0, position - 200), position));
    if (next !== Char.doubleQuote && !startsLine) this.recover();
    if (text.charCodeAt(this.position) === Char.comma) this.position++;
  }

  /** Skips the rest of a broken element: up to a comma, closing bracket or line end at its own level. */
  private recover(): void {
    const { text } = this;
    for (let depth = 0, quoted = false; this.position < text.length; this.position++) {
      const code = text.charCodeAt(this.position);
      if (code === Char.newline) quoted = false;
      if (code === Char.doubleQuote && text.charCodeAt(this.position - 1) !== Char.backslash)
        quoted = !quoted;
      else if (quoted) continue;
      else if (code === Char.openBrace || code === Char.openBracket) depth++;
      else if (depth === 0 && (isCloser(code) || code === Char.comma || code === Char.newline)) return;
      else if (isCloser(code)) depth--;
    }
  }

  private member(depth: number): Item | undefined {
    const { position: start, faults } = this;
    const code = this.text.charCodeAt(start);
    const key = code === Char.doubleQuote || code === Char.singleQuote ? this.string(code) : this.name();
    const end = this.position;
    if (key === undefined) return undefined;
    if (this.skipBlank() !== Char.colon) return this.fail(say.expectedAfterKey({ mark: ':' }));
    this.position++;
    const value = this.value(depth);
    // An object keeps its sound keys, but part of a list would be a wrong list.
    if (value?.kind === 'list' && this.faults > faults)
      return item(key, scalar('null', 'null', value.start, value.end), start, end);
    return value && item(key, value, start, end);
  }

  private token(): string {
    TOKEN.lastIndex = this.position;
    TOKEN.test(this.text);
    const token = this.text.slice(this.position, TOKEN.lastIndex);
    this.position = TOKEN.lastIndex;
    return token;
  }

  private name(): string | undefined {
    const start = this.position;
    const name = this.token().replace(/\\u([\da-fA-F]{4})/g, (_, hex: string) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    return isIdentifier(name) ? name : this.unexpected(say.expectedKey(), start);
  }

  private unexpected(expected: Saying, start: number): undefined {
    const first = this.text.charAt(start);
    const withCure = /[“”‘’]/.test(first)
      ? say.jsonCurlyQuote
      : first === '#'
        ? say.jsonHashComment
        : say.jsonBareText;
    return this.fail(this.position > start ? withCure({ expected }) : expected, start, this.position);
  }

  private value(depth: number): Value | undefined {
    const code = this.skipBlank();
    const start = this.position;
    if (code === Char.doubleQuote || code === Char.singleQuote) {
      const text = this.string(code);
      return text === undefined ? undefined : scalar('string', text, start, this.position);
    }
    if (code === Char.openBracket)
      return list(this.sequence(depth + 1, Char.closeBracket, this.value), start, this.position);
    if (code === Char.openBrace) {
      return table(
        'inline',
        this.lastOfEach(this.sequence(depth + 1, Char.closeBrace, this.member)),
        start,
        this.position,
      );
    }
    const token = this.token();
    if (token === 'true' || token === 'false') return scalar('boolean', token, start, this.position);
    if (token === 'null') return scalar('null', token, start, this.position);
    return NUMBER.test(token)
      ? scalar('number', token, start, this.position)
      : this.unexpected(say.expectedValue(), start);
  }

  private string(quoteCode: number): string | undefined {
    const { text, faults, position: start } = this;
    let value = '';
    let copied = start + 1;
    for (let at = copied; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quoteCode) {
        this.position = at + 1;
        if (copied > start + 1 && this.faults === faults && isEatenPath(text, start + 1)) {
          this.reporter.warn(say.jsonPathReadAsEscapes(), start, at + 1);
        }
        return this.faults === faults ? value + text.slice(copied, at) : undefined;
      }
      if (code === Char.newline) break;
      if (code !== Char.backslash) continue;
      const letter = text.charAt(at + 1);
      const length = letter === 'u' ? 4 : letter === 'x' ? 2 : 0;
      const hex = text.slice(at + 2, at + 2 + length);
      const isEscape =
        length > 0 ? /^[\da-f]+$/i.test(hex) : !/^(?:[1-9]|0\d)/.test(text.slice(at + 1, at + 3));
      if (!isEscape && this.faults === faults) this.fail(say.jsonUnknownEscape(), at, at + 2);
      value +=
        text.slice(copied, at) +
        (length > 0 ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[letter] ?? letter));
      at += isEscape ? 1 + length : 1;
      copied = at + 1;
    }
    this.position = lineEnd(text, this.position);
    return this.faults === faults ? this.fail(say.quoteNeverClosed(), start) : undefined;
  }

  /** Of keys that repeat, JSON keeps the last value at the first place. */
  private lastOfEach(items: Item[]): Item[] {
    if (items.length < 2) return items;
    const byKey = new Map<string, Item>();
    for (const next of items) {
      if (byKey.has(next.key))
        this.reporter.warn(say.keySetAgain({ key: next.key }), next.start, next.end, 'duplicate');
      byKey.set(next.key, next);
    }
    return byKey.size === items.length ? items : [...byKey.values()];
  }
}
