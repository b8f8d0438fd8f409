import { unicodeEscape } from '../diagnostics/text.js';

// The start of a string such as "C:\new", whose writer did not mean a line feed.
const EATEN_PATH = /^(?:[A-Za-z]:|\.\.?)\\(?![\\"/]|u[0-9a-fA-F]{4})/;
const SHORT: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

/** Whether a double-quoted string, from `start` on, looks like a Windows path with single backslashes. */
export function isEatenPath(text: string, start: number): boolean {
  return EATEN_PATH.test(text.slice(start, start + 8));
}

/** Whether the inside of a double-quoted string looks like `\\server\share` with nothing doubled. */
export function isEatenShare(body: string): boolean {
  return /^\\\\[\w.$-]+\\[^\\"]/.test(body);
}

/** The inside of a quoted string, in the escapes that TOML 1.0 and JSON share. */
export function escapeText(text: string, quote = '"', isIni = false): string {
  const short = (character: string): string => SHORT[character] ?? unicodeEscape(character);
  const escapeWith = (spell: (character: string) => string): string => {
    const escaped = text.replace(/["\\\0-\x1f\x7f-\x9f\u2028\u2029\ufeff\ud800-\udfff]/gu, spell);
    return quote === '"' ? escaped : escaped.replaceAll(quote, unicodeEscape(quote));
  };
  const escaped = escapeWith(short);
  return isEatenPath(escaped, 0) || (isIni && isEatenShare(escaped)) ? escapeWith(unicodeEscape) : escaped;
}

export function hasLoneSurrogate(text: string): boolean {
  return /[\ud800-\udfff]/u.test(text);
}
