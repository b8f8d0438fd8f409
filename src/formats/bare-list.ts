import { unescapeValue } from '../input/escapes.js';
import { type Scalar, scalar } from './items.js';

const OPENERS = '([{';
const CLOSERS = ')]}';

/** Where a quote that starts an element closes, or -1. */
function closingQuote(text: string, start: number): number {
  const quote = text.charAt(start);
  if (!'"\'`'.includes(quote)) return -1;
  for (let at = start + 1; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === quote) return at;
    if (quote === '"' && text[at] === '\\') at++;
  }
  return -1;
}

/** Cuts text at the given marks, except inside quotes and brackets. */
function cut(text: string, marks: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at <= text.length; at++) {
    const character = text.charAt(at) || '\n';
    if (character === '\n' || (depth === 0 && marks.includes(character))) {
      pieces.push(text.slice(start, at).trim());
      [start, depth] = [at + 1, 0];
    } else if (OPENERS.includes(character)) depth++;
    else if (CLOSERS.includes(character)) depth = Math.max(0, depth - 1);
    else if (at === start || text[at - 1] === ' ') at = Math.max(at, closingQuote(text, at));
  }
  return pieces.filter((piece) => piece !== '');
}

export interface Splitting {
  /** The mark between elements. */
  readonly separator: string;
  /** Whether a one-line value may split at its spaces. */
  readonly atSpaces: boolean;
}

/**
 * Bare text as a list: split at line ends and commas, or at the spaces of a single line in which no
 * comma is followed by one. `source` is the text that the value's offsets point into.
 */
export function splitBare(value: Scalar, source: string, { separator, atSpaces }: Splitting): Scalar[] {
  const { text } = value;
  const words = atSpaces && !text.includes('\n') ? cut(text, ' \t') : [];
  const bySpaces = words.length > 1 && !words.some((word) => word.endsWith(separator));
  const written = source.slice(value.start, value.end);
  let searched = 0;
  return (bySpaces ? words : cut(text, separator)).map((piece) => {
    // Comments and indents between the lines are gone from the text, so each piece is looked up again.
    const found = searched < 0 ? -1 : written.indexOf(piece, searched);
    searched = found < 0 ? -1 : found + piece.length;
    const [start, end] = found < 0 ? [value.start, value.end] : [value.start + found, value.start + searched];
    const inner =
      closingQuote(piece, 0) === piece.length - 1 ? (unescapeValue(piece) ?? piece.slice(1, -1)) : piece;
    return scalar('string', (piece.startsWith('\'B"(') && unescapeValue(inner)) || inner, start, end);
  });
}
