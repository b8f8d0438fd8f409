/** A stretch of a source, as offsets. Words typed on a command line have no source. */
export interface Span {
  readonly source: Source | undefined;
  readonly start: number;
  readonly end: number;
  /** How the text got here, where that is not plain to see: through an alias, say. */
  readonly notes?: readonly string[] | undefined;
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
  /** Stretches that a code frame must not show. */
  readonly masks: [start: number, end: number][] = [];
  private readonly firstLine: number;
  private lineStarts: number[] | undefined;
  // Reports are located in order, so resuming from the last keeps one huge line linear.
  private counted = { offset: 0, column: 1 };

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
    const resumes = this.counted.offset >= lineStart && this.counted.offset <= offset;
    let column = resumes ? this.counted.column : 1;
    for (let at = resumes ? this.counted.offset : lineStart; at < offset; at++) {
      if ((this.text.charCodeAt(at) & 0xfc00) !== 0xdc00) column++;
    }
    this.counted = { offset, column };
    return { line: this.lineOf(offset), column };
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
export function placeOf({ source, start }: Span): string {
  if (!source) return 'the command line';
  return source.kind === 'variable' ? `$${source.name}` : `${source.name}:${source.lineOf(start)}`;
}

/** Keeps a stretch of text out of every code frame. */
export function mask({ source, start, end }: Span): void {
  const last = source?.masks.at(-1);
  if (last?.[0] === start) last[1] = Math.max(last[1], end);
  else if (end > start) source?.masks.push([start, end]);
}
