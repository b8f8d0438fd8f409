import { lineEnd } from '../../input/char.js';
import { say } from '../../messages/formats.js';
import type { Format, Item } from '../items.js';
import { hasStructure } from '../pairs/keys.js';
import { statementsOf } from '../patterns.js';
import { type Reporter, reporterOf } from '../reporter.js';
import { type Argument, argumentOf, isOption, itemsOfLines } from './items.js';
import { type Piece, ShellLine } from './shell-line.js';
import { writeArguments } from './writer.js';

/** Arguments as a shell would cut them, though nothing is expanded. */
export const flags: Format = {
  name: 'flags',
  holds: 'arguments',
  read: (text, context) => read(text, reporterOf(context)),
  write: (items) => writeArguments(items, 'flags', lineOf),
};

const isLoneOption = (line = ''): boolean => /^--?[\w-]+$|\\$/.test(line);

/** Whether a file has INI's keys. `A=1` on the line after `--define` is that option's value. */
export function isNotFlags(text: string): boolean {
  const lines = [...statementsOf(text)];
  const isPair = (line: string, index: number): boolean =>
    /^\w[\w.-]*(?:[ \t]+=|=[ \t]|:[ \t])/.test(line) ||
    (/^\w[\w.-]*=/.test(line) && !isLoneOption(lines[index - 1]));
  if (hasStructure(text) || lines.some(isPair)) return true;
  // Plain names with no option among them are INI's keys that stand alone.
  if (lines.length > 0 && lines.every((line) => /^[A-Za-z][\w-]*$/.test(line))) return true;
  // `--key = value` is INI too, unless other lines are plainly words.
  const isSpaced = (line: string): boolean => /^--?\w[\w.-]*(?:[ \t]+=|:[ \t])/.test(line);
  return lines.some(isSpaced) && !lines.some((line) => /^-[^\s=:]+[ \t]+[^\s=#;]/.test(line));
}

/** Whether a file starts with an option, and has no line that INI would take for a key. */
export function startsWithFlags(text: string): boolean {
  if (!isOption(statementsOf(text).next().value ?? '') || isNotFlags(text)) return false;
  const lines = [...statementsOf(text)];
  const isKey = (line: string, index: number): boolean =>
    /^[A-Za-z_][\w-]*(?:=|$)/.test(line) && !lines[index - 1]?.endsWith('\\');
  return !lines.some(isKey);
}

function read(text: string, reporter: Reporter): Item[] {
  const lines: Argument[][] = [];
  for (let at = 0; at < text.length; at++) {
    const { pieces, position, loneQuotes } = new ShellLine(text, at);
    for (const quoteAt of loneQuotes.values())
      if (/^[\s=]?$/.test(text.charAt(quoteAt - 1))) reporter.warn(say.loneQuoteKept(), quoteAt);
    const words = asOneWord(text, pieces) ?? pieces;
    for (const { text: word, start } of words)
      if (/^(?:-[^=]*=)?[“‘„]/.test(word)) reporter.warn(say.curlyQuotesKept(), start + word.search(/[“‘„]/));
    lines.push(
      words.map((word) =>
        argumentOf(word.text, text.slice(word.start, word.end), word.start, reporter.nesting),
      ),
    );
    at = lineEnd(text, position);
  }
  return itemsOfLines(lines);
}

/** `--key=two words` and `--key = value`, if no other option shares their line. */
function asOneWord(text: string, pieces: readonly Piece[]): Piece[] | undefined {
  const [first, ...others] = pieces;
  const last = others.at(-1);
  if (!first || !last || !isOption(first.text)) return undefined;
  const written = text.slice(first.start, last.end).replace(/[ \t]\\[ \t]*\n[ \t]*/g, ' ');
  const [, name, before, value = ''] = /^([^\s="']+)([ \t]*)=[ \t]*(.*)$/s.exec(written) ?? [];
  if (name === undefined) return undefined;
  const isQuoted = /^["']/.test(value);
  const isSpaced = before !== '' || first.text.endsWith('=');
  if (isQuoted && !(isSpaced && value === text.slice(last.start, last.end))) return undefined;
  if (!before && others.some((other) => isOption(text.slice(other.start, other.end)))) return undefined;
  return [{ text: `${name}=${isQuoted ? last.text : value}`, start: first.start, end: last.end }];
}

function lineOf(words: readonly string[]): string[] | undefined {
  return words.some((word) => /[\n\r]/.test(word)) ? undefined : [words.map(quoted).join(' ')];
}

/** A word that reads back whole. The name of `--name=value` stays outside the quotes. */
function quoted(word: string): string {
  const [name = ''] = /^--?\w[\w.-]*=/.exec(word) ?? [];
  const value = word.slice(name.length);
  const isPlain = /^[\w./:@%+=-]+$/.test(value) && (name !== '' || !/^(?:\w[\w.-]*)?=/.test(value));
  return isPlain ? word : `${name}'${value.replaceAll("'", `'"'"'`)}'`;
}
