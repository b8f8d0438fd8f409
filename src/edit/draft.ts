import type { Dialect } from '../formats/dialect/dialect.js';
import type { Document } from '../formats/document.js';
import { type Extent, type Format, isImpliedTrue, table, type Value } from '../formats/items.js';
import { lineEnd } from '../input/char.js';
import { type Entry, entriesAt, entriesOf, isPair, keyOf, type Pair, type Path } from './entries.js';
import { type Habits, habitsOf } from './habits.js';

/** New text for a stretch of the old. */
export interface Splice extends Extent {
  readonly text: string;
}

export function splice(start: number, end: number, text = ''): Splice {
  return { start, end, text };
}

export function insert(at: number, text: string): Splice {
  return splice(at, at, text);
}

/** A document that is about to be edited, and the questions that an edit asks of its text. */
export class Draft {
  /** Always ends in a line end, unless it is empty, so that the last line is like any other. */
  readonly text: string;
  readonly format: Format;
  readonly dialect: Dialect | undefined;
  readonly habits: Habits;
  readonly entries: readonly [Entry, ...Entry[]];
  /** Every key that has a value, in file order. */
  readonly pairs: readonly Pair[];
  /** The character between the elements of a list. */
  readonly comma: string;

  constructor({ source, format, items }: Document) {
    this.text = source.text === '' || source.text.endsWith('\n') ? source.text : `${source.text}\n`;
    this.format = format;
    this.dialect = (format as { dialect?: Dialect }).dialect;
    this.habits = habitsOf(format, this.dialect);
    this.comma = this.dialect?.arraySeparator ?? ',';
    const isOneTable = this.habits.tables === 'braces' || this.habits.tables === 'indents';
    let start = this.skipBlank(0);
    // YAML's directives and `---` come before its table.
    while (isOneTable && this.text[start] === '%') start = this.skipBlank(this.nextLine(start));
    if (this.text.startsWith('---', start)) start = this.skipBlank(start + 3);
    this.entries = entriesOf(items, isOneTable ? table('inline', items, start, this.text.length) : undefined);
    this.pairs = this.entries.filter(isPair).sort((a, b) => a.item.start - b.item.start);
  }

  slice({ start, end }: Extent): string {
    return this.text.slice(start, end);
  }

  /** The entries that give a path its value. In some formats only the last of them counts. */
  valuesAt(path: Path): Entry[] {
    // INI may have both `log = on` and `log.level = 3`.
    const found = entriesAt(this.entries, path).filter(({ value }) => value.kind !== 'table');
    return this.format.lastWins ? found.slice(-1) : found;
  }

  pairsOf(holder: Entry): Pair[] {
    return this.pairs.filter((pair) => pair.holder === holder);
  }

  lineStart(at: number): number {
    return at === 0 ? 0 : this.text.lastIndexOf('\n', at - 1) + 1;
  }

  nextLine(at: number): number {
    return Math.min(lineEnd(this.text, at) + 1, this.text.length);
  }

  /** The whole lines from one place to another. */
  lines(start: number, end: number): Splice {
    return splice(this.lineStart(start), this.nextLine(end));
  }

  /** What stands before a place on its line. */
  before(at: number): string {
    return this.text.slice(this.lineStart(at), at);
  }

  startsLine(at: number): boolean {
    return this.before(at).trim() === '';
  }

  /** The space that lines a new line up with a place. */
  marginAt(at: number): string {
    return this.before(at).replace(/\S/g, ' ');
  }

  /** Where the comment that starts at a place ends, or that place if none does. */
  private skipComment(at: number): number {
    const { text, dialect } = this;
    if (this.habits.tables === 'braces' && text.startsWith('/*', at))
      return text.indexOf('*/', at + 2) + 2 || text.length;
    const marks = this.habits.tables === 'braces' ? '/' : (dialect?.comment ?? '#;');
    return at < text.length && marks.includes(text.charAt(at)) ? lineEnd(text, at) : at;
  }

  /** Skips spaces and comments, and line ends too unless told to stop at one. */
  skipBlank(from: number, stopsAtLineEnd = false): number {
    for (let at = from; ; ) {
      const character = this.text.charAt(at);
      const next =
        /\s/.test(character) && !(stopsAtLineEnd && character === '\n') ? at + 1 : this.skipComment(at);
      if (next === at) return at;
      at = next;
    }
  }

  /** The start of the next line, if only spaces and comments lie before it. */
  lineAfter(at: number): number | undefined {
    const end = this.skipBlank(at, true);
    return this.text[end] === '\n' ? end + 1 : undefined;
  }

  /** Where the comma behind a value is, if it has one. */
  commaAfter({ end }: Extent, comma = ','): number | undefined {
    const at = this.skipBlank(end);
    return this.text[at] === comma ? at : undefined;
  }

  /** What stands between a pair's key and its value, if the two are on one line. */
  separatorOf(pair: Pair): string | undefined {
    const { value } = pair;
    if (isImpliedTrue(value) || value.start === value.end) return undefined;
    // A YAML anchor or tag is no part of it.
    const between = this.text.slice(keyOf(pair).end, value.start).replace(/(?<=\s)[&!].*/s, '');
    return between === '' || /[\n/]/.test(between) ? undefined : between;
  }

  isInBrackets(value: Value): boolean {
    if (value.kind !== 'list' || value.aliasOf) return false;
    return (
      this.text[value.start] === (this.dialect?.arrayBounds[0] ?? '[') &&
      value.start !== value.values[0]?.start
    );
  }

  /** Whether a pair is a list whose elements each have a line of `key[] =`. */
  isSuffixed(pair: Pair): boolean {
    return (
      pair.value.kind === 'list' &&
      (this.habits.lists === 'suffixed' || this.slice(keyOf(pair)).endsWith('[]'))
    );
  }

  /** How far a table's keys are indented past the key of the table, going by the first that shows it. */
  indentStep(): string {
    for (const pair of this.pairs) {
      const own = this.before(keyOf(pair).start);
      const outer = pair.holder.item ? this.before(pair.holder.item.start) : pair.holder.holder ? own : '';
      if (own.trim() === '' && own.length > outer.length && own.startsWith(outer))
        return own.slice(outer.length);
    }
    return '  ';
  }
}
