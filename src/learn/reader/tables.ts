// Rewrites the rarer kinds of table as the common one, which has one option and its description on a line.
import type { Line } from './lines.js';
import { looksLikePlaceholder } from './term.js';
import { tokensOf } from './tokens.js';

const SIDE_BY_SIDE = /^(-\S {2,4}[a-z].{2,40}?\S) {2,30}(-(?:\S |\w\w) {1,3}[a-z].*)/i;
const DOTS_BEFORE_NAME = / \.{4,}(?= +--\w)/;
const WORD_NAME = /^-[a-z][\w-]+$/;

/** In a table of `term = description`, a term that fills its column touches the `=`, which then shows no value. */
function withMarksApart(lines: readonly Line[]): Line[] {
  let column = -1;
  return lines.map((line) => {
    const { indent, text } = line;
    if (!text.startsWith('-')) return line;
    const at = column - indent;
    if (at > 0 && text.startsWith('= ', at)) {
      const term = text.slice(0, at).trimEnd();
      return { indent, text: `${term.padEnd(at - 1)} ${text.slice(at)}` };
    }
    if (text.includes('  = ')) column = indent + text.indexOf('  = ') + 2;
    return line;
  });
}

/** The options of a line that only lists some, such as `-empty -name PATTERN -size N`. */
function inventory(text: string): string[] | undefined {
  const tokens = tokensOf(text);
  const names = tokens.filter((token) => WORD_NAME.test(token.text));
  const isTerm = (word: string): boolean => WORD_NAME.test(word) || looksLikePlaceholder(word);
  if (names.length < 3 || !tokens.every((token) => isTerm(token.text) && !token.isAfterGap)) return undefined;
  return names.map(({ start }, at) => text.slice(start, names[at + 1]?.start).trimEnd());
}

function rowsOn(line: Line): Line[] {
  if (!line.text.startsWith('-')) return [line];
  const text = line.text.replace(DOTS_BEFORE_NAME, (dots) => ' '.repeat(dots.length));
  const rows = SIDE_BY_SIDE.exec(text)?.slice(1) ?? inventory(text) ?? [text];
  return rows.map((row) => ({ ...line, text: row }));
}

export function plainTable(lines: readonly Line[]): Line[] {
  return withMarksApart(lines).flatMap(rowsOn);
}
