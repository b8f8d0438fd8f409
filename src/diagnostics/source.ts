import { say } from '../messages/input.js';
import type { Saying } from '../messages/message.js';

/** A stretch of a source, as offsets. Words typed on a command line have no source. */
export interface Span {
  readonly source: Source | undefined;
  readonly start: number;
  readonly end: number;
  /** How the text got here, where that is not plain to see: through an alias, say. */
  readonly notes?: readonly Note[] | undefined;
}

/** More to know about a report, and the other place that this is about, if any. */
export interface Note {
  readonly message: Saying;
  readonly at?: Span;
  /** Lines to show under it, such as those of a stack. */
  readonly lines?: readonly string[];
}

/** A place in a text. Both numbers count from 1, and columns count characters. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface SourceOptions {
  readonly kind?: Source['kind'];
  readonly from?: Span | undefined;
  readonly directory?: string | undefined;
  readonly identity?: string | undefined;
  readonly firstLine?: number | undefined;
}

let created = 0;

/** A named text whose line ends are all `\n`. */
export class Source {
  readonly kind: 'config' | 'words' | 'variable';
  /** The include or `@file` word that opened this source. */
  readonly from: Span | undefined;
  /** The folder that relative paths in this source start from. */
  readonly directory: string;
  /** The absolute path of a file, by which loops are found. */
  readonly identity: string | undefined;
  /** Sorts sources into the order in which they were read. */
  readonly order = created++;

  private readonly firstLine: number;
  private lineStarts: number[] | undefined;
  /** Where the second halves of surrogate pairs are, which columns do not count. */
  private pairEnds: number[] | undefined;

  constructor(
    readonly name: string,
    readonly text: string,
    options: SourceOptions = {},
  ) {
    this.kind = options.kind ?? 'config';
    this.from = options.from;
    this.directory = options.directory ?? '.';
    this.identity = options.identity;
    this.firstLine = options.firstLine ?? 1;
  }

  span(start: number, end: number = start): Span {
    return { source: this, start, end };
  }

  lineOf(offset: number): number {
    return this.lineIndex(offset) + this.firstLine;
  }

  locate(offset: number): Position {
    const [lineStart] = this.lineBounds(offset);
    this.pairEnds ??= Array.from(this.text.matchAll(/[\udc00-\udfff]/g), ({ index }) => index);
    const { pairEnds } = this;
    const pairs = countWhile(pairEnds, (at) => at < offset) - countWhile(pairEnds, (at) => at < lineStart);
    return { line: this.lineOf(offset), column: offset - lineStart - pairs + 1 };
  }

  /** Where the line that holds `offset` starts and ends, less its line end. */
  lineBounds(offset: number): [start: number, end: number] {
    const index = this.lineIndex(offset);
    const next = this.lineStarts?.[index + 1];
    return [this.lineStarts?.[index] ?? 0, next === undefined ? this.text.length : next - 1];
  }

  private lineIndex(offset: number): number {
    if (!this.lineStarts) {
      this.lineStarts = [0];
      for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
        this.lineStarts.push(at + 1);
      }
    }
    return countWhile(this.lineStarts, (start) => start <= offset) - 1;
  }
}

/** Binary search: how many leading elements of a sorted list pass the test. */
export function countWhile<T>(sorted: readonly T[], passes: (element: T) => boolean): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (passes(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A place as messages name it: `a.toml:3`, `$PORT` or `the command line`. */
export function placeOf({ source, start }: Span): Saying {
  if (!source) return say.commandLine();
  return source.kind === 'variable' ? `$${source.name}` : `${source.name}:${source.lineOf(start)}`;
}

/** A note that names another place. Typed words have no place to name. */
export function noteAt(
  at: Span | undefined,
  message: (facts: { place: Saying }) => Saying,
): Note | undefined {
  return at?.source && { message: message({ place: placeOf(at) }), at };
}

/** Whether a place is in a line that a shell's user has sent, and not in a file or variable. */
export function isSent(at: Span | undefined): boolean {
  return at?.source?.kind === 'words' && at.source.identity === undefined;
}
