import { lineEnd } from '../../input/char.js';
import { say } from '../../messages/formats.js';
import { splitBare } from '../bare-list.js';
import { type Format, type Item, impliedTrue, type List, list, type Scalar, scalar } from '../items.js';
import { plainScalar } from '../literals.js';
import { dottedItem, hasStructure, isName } from '../pairs/keys.js';
import { unquotedValue } from '../pairs/values.js';
import { isText, listText, type Refuse, scalarText, writePairs } from '../pairs/writer.js';
import { matchAt } from '../patterns.js';
import { type Reporter, reporterOf } from '../reporter.js';

const QUOTES = ['"', "'", '`'];
const BLANK = /\s*(?:[#;][^\n]*)?/y;
const KEY = /(export[^\S\n]+(?![\s=]))?([^\s=:#"']*)[^\S\n]*([=:]?)[^\S\n]*/y;
const ONLY_COMMENT = /[^\S\n]*(?:#|\n|$)/y;

/** Variables, as dotenv reads them. */
export const env: Format = {
  name: 'env',
  lastWins: true,
  holds: 'variables',
  read: (text, context) => read(text, reporterOf(context)),
  write: (items) => writePairs(items, { format: 'env', lines }).replace(/^\n/, ''),
};

export function isNotEnv(text: string): boolean {
  return hasStructure(text.replace(/=[ \t]*(?:"[^"]*"|'[^']*'|`[^`]*`)/g, '='));
}

export function exportsVariables(text: string): boolean {
  return /^[ \t]*export[ \t]+\w+=/m.test(text) && !isNotEnv(text);
}

function read(text: string, reporter: Reporter): Item[] {
  const items: Item[] = [];
  for (let at = 0; at < text.length; ) {
    const blank = matchAt(BLANK, text, at)?.[0];
    if (blank) {
      at += blank.length;
      continue;
    }
    const [lead = '', exported = '', key = '', separator] = matchAt(KEY, text, at) ?? [];
    const start = at + exported.length;
    const after = at + lead.length;
    let value: Scalar | undefined;
    if (key === '') reporter.error(say.expectedKey(), start);
    else if (separator) value = readValue(text, after, reporter);
    else if (!matchAt(ONLY_COMMENT, text, after))
      reporter.error(say.expectedSeparator({ mark: '=' }), at, lineEnd(text, at));
    // `export NAME` sets nothing, even in a shell.
    else if (!exported) value = impliedTrue(start, start + key.length);
    if (value) items.push(...dottedItem(key, start, value, reporter));
    at = lineEnd(text, value?.end ?? at);
  }
  return items;
}

function readValue(text: string, start: number, reporter: Reporter): Scalar | undefined {
  const quote = text.charAt(start);
  const close = QUOTES.includes(quote) ? closingQuote(text, start) : -1;
  if (close >= 0) return quoted(text, start, close + 1);
  // As in a shell, and unlike in dotenv, only a `#` behind a space starts a comment.
  const rest = text.slice(start - 1, lineEnd(text, start));
  const comment = rest.search(/\s#/);
  const written = rest.slice(1, comment < 0 ? undefined : comment + 1).trimEnd();
  const end = start + written.length;
  if (/^[“‘„].*[”’“]$/.test(written)) reporter.warn(say.curlyQuotesKept(), start, end);
  if (!QUOTES.includes(quote)) return unquotedValue(written, start, end, reporter.nesting);
  const bare = scalar('bare', written, start, end);
  if (!written.includes(quote, 1)) return void reporter.error(say.quoteNeverClosed(), start);
  if (!written.endsWith(quote)) return { ...bare, text: unescaped(written, quote) };
  // dotenv takes the outer quotes off `"a" "b"`, which to an option that wants a list is two values.
  const asList = list(splitBare(bare, text, { separator: ',', atSpaces: true }), start, end);
  return { ...quoted(text, start, end), asList };
}

/** dotenv's close: the last quote that ends its line, among those up to the first without a backslash. */
function closingQuote(text: string, start: number): number {
  const quote = text.charAt(start);
  let close = -1;
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (matchAt(ONLY_COMMENT, text, at + 1)) close = at;
    if (text[at - 1] !== '\\') break;
  }
  return close;
}

function quoted(text: string, start: number, end: number): Scalar {
  return scalar('string', unescaped(text.slice(start + 1, end - 1), text.charAt(start)), start, end);
}

function unescaped(text: string, quote: string): string {
  return quote === '"' ? text.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : text;
}

function lines(path: readonly string[], value: Scalar | List, refuse: Refuse): string[] {
  if (!path.every(isName)) refuse(say.cannotHoldKey);
  return [`${path.join('.')}=${value.kind === 'list' ? listText(value, refuse) : spell(value, refuse)}`];
}

function spell(value: Scalar, refuse: Refuse): string {
  const text = scalarText(value, refuse);
  if (!isText(value) || (/^[\w./:@%+=-]+$/.test(text) && plainScalar(text, 0, 0, 'bare').kind === 'bare'))
    return text;
  // Single quotes come first, as a shell that sources the file expands nothing in them.
  const fits = (quote: string): boolean =>
    !text.includes(quote) && (quote === '"' ? !/\\[nr]/.test(text) : !text.includes('\r'));
  const quote = ["'", '"', '`'].find(fits);
  // dotenv would look past a closing quote that follows a backslash.
  if (!quote || text.endsWith('\\'))
    return /^[^\s"'`[][^#\n\r]*(?<!\s)$/.test(text) ? text : refuse(say.cannotHoldValue);
  return quote + (quote === '"' ? text.replaceAll('\n', '\\n').replaceAll('\r', '\\r') : text) + quote;
}
