// Reads a section as a table of two columns, which is how commands and arguments are listed.
import type { Line } from './lines.js';
import { summaryOf } from './summary.js';

export interface Entry {
  readonly term: string;
  readonly description: string;
  readonly indent: number;
  /** The lines that are indented under it. */
  readonly below: readonly Line[];
}

const DIVIDER = / {2,}| [-–—#:] |: /;

export function entriesOf(lines: readonly Line[]): Entry[] {
  const entries: { head: Line; below: Line[] }[] = [];
  for (const line of lines) {
    const last = entries.at(-1);
    if (last && last.head.indent > 0 && line.indent > last.head.indent) last.below.push(line);
    else if (line.text) entries.push({ head: line, below: [] });
  }
  // A term that fills its column leaves a single space before the description.
  let column = 0;
  return entries.map(({ head: { indent, text }, below }) => {
    const divider = DIVIDER.exec(text);
    const fills = column > 0 && text[column - 1] === ' ' && !/[ <[]/.test(text.charAt(column));
    const isTight =
      fills && (divider?.index ?? Infinity) > column && !text.slice(0, column - 1).includes(' ');
    const end = isTight ? column - 1 : (divider?.index ?? text.length);
    const rest = text.slice(end).replace(/^[ :]*(?:[-–—#] )?/, '');
    if (divider && !isTight) column = text.length - rest.length;
    const description = summaryOf([rest, ...below.map((line) => line.text)]);
    return { term: text.slice(0, end), description, indent, below };
  });
}
