import { Sink } from '../../diagnostics/sink.js';
import { Source } from '../../diagnostics/source.js';
import { type Expand, Splitter, type Word } from '../../input/words.js';
import type { Reader } from '../../terminal/reader.js';
import type { Typed } from '../../terminal/terminal.js';

// Marks the end of the text, so that the splitter itself says what a next character would belong to.
const CURSOR = '\x01';

/** A short line takes as long to read as a long one, so each that continues counts this many characters more. */
const COST_OF_LINE = 16;

/** The statement that a text ends in, which may have been only begun. */
export interface Unfinished {
  readonly start: number;
  /** Its whole words. */
  readonly words: readonly Word[];
  /** The word that the next character would join, which may be empty. */
  readonly partial: Word;
}

/** Gives `undefined` where the text ends in a comment. */
export function unfinished(text: string, expand?: Expand): Unfinished | undefined {
  const splitter = new Splitter(new Source('', text + CURSOR, { kind: 'words' }), new Sink(), true);
  let start = 0;
  let words: Word[] = [];
  while (!splitter.done) {
    start = splitter.position;
    words = splitter.statement([], expand);
  }
  const last = words.pop();
  if (!last || last.end <= text.length) return undefined;
  return { start, words, partial: { ...last, text: last.text.slice(0, -1), end: text.length } };
}

/** Whether a line ends in a backslash that carries its statement on to the next. */
function continues(line: string): boolean {
  return line.trimEnd().endsWith('\\') && (unfinished(`${line}\n`)?.start ?? Infinity) <= line.length;
}

/** Reads a line and those that continue it. Together they count as one line against the reader's limit. */
export async function readWhole(reader: Reader, read: (earlier: string) => Promise<Typed>): Promise<Typed> {
  let text = '';
  for (let count = 0; ; count++) {
    const line = await read(text);
    if (typeof line !== 'string') return line;
    reader.admit(text.length + line.length + count * COST_OF_LINE);
    if (!continues(line)) return text + line;
    text += `${line}\n`;
  }
}
