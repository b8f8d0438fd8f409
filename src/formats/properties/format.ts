import { unicodeEscape } from '../../diagnostics/text.js';
import { lineEnd } from '../../input/char.js';
import { say } from '../../messages/formats.js';
import { isEatenPath } from '../escapes.js';
import { type Format, type Item, type List, type Scalar, scalar } from '../items.js';
import { plainScalar } from '../literals.js';
import { dottedItem, hasStructure } from '../pairs/keys.js';
import { unquotedValue } from '../pairs/values.js';
import { isText, listText, type Refuse, scalarText, writePairs } from '../pairs/writer.js';
import { matchAt } from '../patterns.js';
import { type Reporter, reporterOf } from '../reporter.js';

// Files that were joined have a byte-order mark in the middle.
const BLANK = /[ \t\f\n\ufeff]+|\\(?:\n|$)|[#!;][^\n]*/y;
const SEPARATOR = /(?:[ \t\f]|\\\n)*([=:])?(?:[ \t\f]|\\\n)*/y;
/** Spaces that Java does not skip, such as the no-break space of text from a web page. */
const ODD_SPACE = /[^\S \t\f\n]/;
const ESCAPE = /\\(?:\n[ \t\f]*|u[\da-fA-F]{4}|.|$)/gs;
const CONTROLS: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/** Keys and values, as `java.util.Properties` reads them. */
export const properties: Format = {
  name: 'properties',
  lastWins: true,
  read: (text, context) => new PropertiesReader(text, reporterOf(context)).read(),
  write: (items) => writePairs(items, { format: 'properties', lines }).replace(/^\n/, ''),
};

export function isNotProperties(text: string): boolean {
  return hasStructure(text.replaceAll('\\\n', ''));
}

class PropertiesReader {
  constructor(
    private readonly text: string,
    private readonly reporter: Reporter,
  ) {}

  read(): Item[] {
    const { text, reporter } = this;
    const items: Item[] = [];
    for (let start = 0; start < text.length; ) {
      const blank = matchAt(BLANK, text, start)?.[0];
      if (blank) {
        start += blank.length;
        continue;
      }
      const keyEnd = this.find(start, ' \t\f\n=:');
      const [gap = '', separator] = matchAt(SEPARATOR, text, keyEnd) ?? [];
      const from = keyEnd + gap.length;
      const end = this.find(from, '\n');
      const odd = [start, keyEnd - 1, from].find((at) => at >= start && ODD_SPACE.test(text.charAt(at)));
      if (odd !== undefined) reporter.warn(say.javaKeepsOddSpace(), odd, odd + 1);
      // To Java a key alone has empty text. A flag still takes it for true.
      const isAlone = !separator && from === end;
      const value = isAlone
        ? { ...scalar('string', '', start, keyEnd), implied: true }
        : this.value(from, end);
      if (keyEnd === start) reporter.error(say.expectedKey(), start);
      else items.push(...dottedItem(text.slice(start, keyEnd), start, value, reporter, this.unescape));
      start = end;
    }
    return items;
  }

  /** The first of some marks that no backslash escapes, on this line or one that continues it. */
  private find(from: number, marks: string): number {
    const { text } = this;
    let at = from;
    while (at < text.length && !marks.includes(text.charAt(at)))
      at += text[at] === '\\' ? (matchAt(/\\(?:\n[ \t\f]*|.)/sy, text, at)?.[0].length ?? 1) : 1;
    return at;
  }

  private value(start: number, end: number): Scalar {
    const { text, reporter } = this;
    const written = text.slice(start, end);
    const trimmed = written.trimEnd();
    const trimmedEnd = start + trimmed.length;
    if (isWhollyQuoted(trimmed)) {
      const body = trimmed.slice(1, -1);
      // This is how TOML and INI write text that has backslashes.
      const isLiteral = trimmed[0] === "'" && (isEatenPath(body, 0) || /\\(?![tnrfu])\w/.test(body));
      return scalar('string', isLiteral ? body : this.unescape(body, start + 1), start, trimmedEnd);
    }
    const literal = plainScalar(trimmed, start, trimmedEnd, 'bare');
    if (literal.kind !== 'bare') return literal;
    const comment = written.search(/[ \t][#;][ \t]/);
    if (comment >= 0)
      reporter.warn(say.javaKeepsComment(), start + comment + 1, lineEnd(text, start + comment));
    else if (trimmedEnd < end && !trimmed.endsWith('\\'))
      reporter.warn(say.javaKeepsSpaces(), trimmedEnd, end);
    const value = this.unescape(written, start);
    // Text that starts with an escaped mark was meant whole, as quoted text is.
    if (/^\\[^\w\n]/.test(written)) return scalar('string', value, start, end);
    return unquotedValue(value, start, end, reporter.nesting);
  }

  private readonly unescape = (written: string, offset: number): string => {
    let isReported = false;
    return written.replace(ESCAPE, (found: string, index: number) => {
      const [letter, at] = [found.charAt(1), offset + index];
      if (letter === '\n') return '';
      if (found.length === 6) return String.fromCharCode(Number.parseInt(found.slice(2), 16));
      const isLost = /[a-z\d]/i.test(letter) && (!CONTROLS[letter] || isEatenPath(written, 0));
      if (letter === 'u') this.reporter.error(say.javaBadUnicodeEscape(), at, at + 2);
      else if (isLost && !isReported) this.reporter.warn(say.javaDropsBackslash(), at, at + 2);
      isReported ||= isLost;
      return CONTROLS[letter] ?? letter;
    });
  };
}

function isWhollyQuoted(written: string): boolean {
  const quote = written.charAt(0);
  const plain = quote === '"' ? written.replace(/\\./gs, '') : written;
  return /["'`]/.test(quote) && plain.indexOf(quote, 1) === plain.length - 1;
}

function escaped(text: string): string {
  const letterOf = (control: string): string | undefined =>
    Object.keys(CONTROLS).find((letter) => CONTROLS[letter] === control);
  // Java reads a stream as Latin-1, so all else is written as an escape.
  return text.replace(/[^ -[\]-~]/g, (character) => {
    const letter = character === '\\' ? character : letterOf(character);
    return letter ? `\\${letter}` : unicodeEscape(character);
  });
}

function lines(path: readonly string[], value: Scalar | List, refuse: Refuse): string[] {
  if (path.includes('')) refuse(say.cannotHoldKey);
  const key = escaped(path.join('.')).replace(/[ =:#!;"[{]/g, '\\$&');
  const text = value.kind === 'list' ? listText(value, refuse) : scalarText(value, refuse);
  // A backslash before a mark changes nothing for Java, and keeps us from taking it for more than text.
  const marks = value.kind !== 'list' && isText(value) ? /^[ "'`[]| $|(?<= )[#;]/g : /(?<= )[#;]/g;
  return [`${key}=${escaped(text).replace(marks, '\\$&')}`];
}
