// Divides a help text into usage lines, options' rows and the sections of all else.
import { type Line, unwrap } from './lines.js';
import { plainTable } from './tables.js';
import { type Form, type Term, termOf } from './term.js';

/** An option's term and all that is said under it. */
export interface Row {
  readonly forms: Form[];
  /** The description's lines. An empty one divides paragraphs. */
  readonly body: string[];
}

/** A heading, and the lines under it that belong to no option. */
export interface Section {
  readonly heading: string;
  readonly lines: Line[];
}

export interface Layout {
  /** Each way to call the program, on one line. */
  readonly usages: readonly string[];
  readonly rows: readonly Row[];
  /** The first has no heading. */
  readonly sections: readonly Section[];
}

interface OpenRow extends Row {
  readonly indent: number;
  /** Whether its shape shows it to be a row. Prose, too, may have a line that starts with a name. */
  isCertain: boolean;
  isUnfinished: boolean;
  readonly isExample: boolean;
  /** Where its description starts. */
  column: number | undefined;
}

const USAGE = /^(?:usage(?: ?:|$)|synopsis:?$|syntax:|usage (?!of\b)(?=\S+ [[<-]))/i;
// Tags are set flush right, so a long run of them may start left of the description.
const TYPE_TAG = /^\[(?:boolean|string|number|array|count|default:|choices:)/;
const BLANK: Line = { indent: 0, text: '' };
// A row with no short name is indented by the width of `-x, `.
const SHORT_NAME_WIDTH = 4;

/** For each line, the column at which the nearest row above it starts its description, or else the first row. */
function columnsOf(lines: readonly Line[]): (number | undefined)[] {
  const own = lines.map(({ indent, text }) => {
    const term = termOf(text);
    return term?.isSetOff ? indent + term.end : undefined;
  });
  const columns = [own.find((column) => column !== undefined)];
  for (const column of own) columns.push(column ?? columns.at(-1));
  return columns;
}

class LayoutReader {
  readonly usages: string[][] = [];
  readonly rows: OpenRow[] = [];
  readonly sections: Section[] = [{ heading: '', lines: [] }];
  private readonly columns: (number | undefined)[];
  private row: OpenRow | undefined;
  private at = 0;

  constructor(private readonly lines: readonly Line[]) {
    this.columns = columnsOf(lines);
    for (; this.at < lines.length; this.at++) this.read(this.line(0));
  }

  private line(offset: number): Line {
    return this.lines[this.at + offset] ?? BLANK;
  }

  private read(line: Line): void {
    const { indent, text } = line;
    const section = this.sections.at(-1) as Section;
    if (text === '') {
      this.row?.body.push('');
      section.lines.push(BLANK);
      return;
    }
    if (indent === 0 && text.startsWith('[-') && !text.includes('  ') && this.usages.length > 0) {
      // Some programs put the usage's options under a heading of their own.
      this.usages.at(-1)?.push(text);
      return;
    }
    const column = this.columns[this.at];
    const term = termOf(text, column && column - indent);
    if (this.row && this.continues(this.row, line, term)) return;
    if (term && this.startRow(line, term)) return;
    this.row = undefined;
    if (USAGE.test(text)) this.readUsages(line);
    else if (this.isHeading(line)) this.sections.push({ heading: text, lines: [] });
    else section.lines.push(line);
  }

  /** Adds the line to the row above it, if it belongs there. */
  private continues(row: OpenRow, line: Line, term: Term | undefined): boolean {
    const { indent, text } = line;
    if (term && this.finishesTerm(row, line)) {
      row.forms.push(...term.forms);
      row.isUnfinished = term.isUnfinished;
      if (term.end < text.length) row.body.push(text.slice(term.end));
      return true;
    }
    if (!this.describes(row, line, term)) return false;
    row.isCertain ||= row.column === undefined && (indent > row.indent || this.line(-2).text === '');
    row.isUnfinished = false;
    row.column ??= indent;
    row.body.push(text);
    return true;
  }

  private finishesTerm(row: OpenRow, { indent }: Line): boolean {
    return row.isUnfinished && this.line(-1).text !== '' && indent < (row.column ?? Infinity);
  }

  private describes(row: OpenRow, line: Line, term: Term | undefined): boolean {
    const depth = line.indent - row.indent;
    const isInColumn = depth > 0 && line.indent >= (row.column ?? row.indent + SHORT_NAME_WIDTH + 1);
    if (term && row.body.length === 0 && this.isUnderName(line)) return false;
    if (term) return isInColumn && (depth > SHORT_NAME_WIDTH || !term.isSetOff);
    if (isInColumn || (TYPE_TAG.test(line.text) && this.line(-1).text !== '')) return true;
    if (this.line(-1).text === '' || depth < 0) return false;
    if (depth > 0) return !this.isHeading(line);
    // Some programs put a description under its term with no indent, and a blank line between rows.
    return (row.column ?? line.indent) === line.indent && !line.text.endsWith(':');
  }

  /** Whether a line starts right under a long name that has a column of its own, apart from the short ones. */
  private isUnderName({ indent }: Line): boolean {
    const above = this.line(-1);
    return indent > above.indent && above.text.startsWith(' --', indent - above.indent - 1);
  }

  private startRow({ indent, text }: Line, term: Term): boolean {
    const above = this.line(-1);
    const { heading, lines } = this.sections.at(-1) as Section;
    const isBare = term.end === text.length;
    const isDescribedBelow = isBare && this.line(1).indent > indent;
    const isInProse = lines.at(-1) === above && above.text !== '' && above.indent === indent;
    const isExample = /^example/i.test(heading);
    if (!term.isSetOff && !isDescribedBelow && (isInProse || (isExample && !this.row))) return false;
    this.row = {
      forms: [...term.forms],
      body: isBare ? [] : [text.slice(term.end)],
      indent,
      isExample,
      isCertain: term.isSetOff,
      isUnfinished: term.isUnfinished,
      column: term.isSetOff ? indent + term.end : undefined,
    };
    this.rows.push(this.row);
    // What follows the options does not introduce the program.
    if (heading === '' || heading === 'usage') this.sections.push({ heading: 'options', lines: [] });
    return true;
  }

  private isHeading({ indent, text }: Line): boolean {
    if (indent > SHORT_NAME_WIDTH || text.includes('  ')) return false;
    if (text.endsWith(':'))
      return this.line(-1).indent >= indent || this.line(-1).text === '' || this.row !== undefined;
    const isTitle = /^[A-Z][\w&/()-]*(?: [\w&/()-]+){0,4}$/.test(text) && this.line(-1).text === '';
    const below = this.line(1).text ? this.line(1) : this.line(2);
    return isTitle && (below.indent > indent || (indent === 0 && text === text.toUpperCase()));
  }

  private readUsages(head: Line): void {
    const first = head.text.replace(USAGE, '').trim();
    if (first) this.usages.push([first]);
    else if (this.line(1).text === '' && this.line(2).indent > head.indent) this.at++;
    for (let program = first.split(' ')[0]; ; this.at++) {
      const { indent, text } = this.line(1);
      const usage = text.replace(/^(?:or:?|\$) +/, '');
      const isRow = text.startsWith('-') && (indent <= 2 * SHORT_NAME_WIDTH || termOf(text)?.isSetOff);
      // A rule such as `OPTIONS := { -a | -b }` spells out a word of the usage.
      const isOutside = indent <= head.indent && usage === text && !text.includes(' := ');
      if (!text || isRow || text.endsWith(':') || (isOutside && program)) break;
      program ||= usage.split(' ')[0];
      if (usage.split(' ')[0] === program) this.usages.push([usage]);
      else this.usages.at(-1)?.push(usage);
    }
    this.sections.push({ heading: 'usage', lines: [] });
  }
}

export function layoutOf(lines: readonly Line[]): Layout {
  const { usages, rows, sections } = new LayoutReader(plainTable(lines));
  // A doubtful row counts if it lines up with the certain ones.
  const indents = new Set(rows.filter(({ isCertain }) => isCertain).map(({ indent }) => indent));
  const linesUp = (indent: number): boolean =>
    indents.size === 0 ||
    [0, SHORT_NAME_WIDTH, -SHORT_NAME_WIDTH].some((shift) => indents.has(indent + shift));
  // Rows may follow an example with no heading of their own, but one that repeats a name is an example.
  const described = new Set(rows.flatMap((row) => (row.isExample ? [] : row.forms.map(({ name }) => name))));
  const isRepeat = (row: OpenRow): boolean =>
    row.isExample && row.forms.some(({ name }) => described.has(name));
  return {
    // In `python -m tool`, the program is `tool`.
    usages: usages.map((usage) => unwrap(usage).replace(/^\S+ -m (?=[a-z][\w.]+ )/, '')),
    rows: rows.filter((row) => (row.isCertain || linesUp(row.indent)) && !isRepeat(row)),
    sections,
  };
}
