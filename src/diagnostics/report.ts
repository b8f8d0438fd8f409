// The last step of a report: its offsets become lines and columns, and its message becomes words.
import { say } from '../messages/input.js';
import { inWords, type Saying, type Wordings } from '../messages/message.js';
import type { Diagnostic, DiagnosticCode, FileRange } from './diagnostic.js';
import { frameOf } from './frame.js';
import type { Range, Secrets } from './secrets.js';
import { type Note, placeOf, type Source, type Span } from './source.js';
import { printable } from './text.js';

/** A diagnostic before it is worded and located. */
export interface Report {
  readonly severity: Diagnostic['severity'];
  readonly code: DiagnosticCode;
  readonly message: Saying;
  readonly at: Span | undefined;
  readonly note: Note | readonly Note[] | undefined;
}

/** Whether a report already suggests the name that was meant. */
export function offersName({ message }: Report): boolean {
  return typeof message === 'object' && 'near' in message.facts && message.facts.near !== undefined;
}

interface Audience {
  readonly secrets: Secrets;
  readonly wordings: Partial<Wordings> | undefined;
}

/** The includes that lead to a place, innermost first. */
function includesOf(at: Span | undefined): Span[] {
  const includes: Span[] = [];
  for (let from = at?.source?.from; from?.source; from = from.source.from) includes.push(from);
  return includes;
}

/** An included file sorts at the place of its include. Reports with no source come first. */
function readingOrder(at: Span | undefined): number[] {
  if (!at?.source) return [];
  return [at, ...includesOf(at)].reverse().flatMap(({ source, start }) => [source?.order ?? 0, start]);
}

function compare(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((step, i) => step !== b[i]);
  return index < 0 ? a.length - b.length : (a[index] ?? 0) - (b[index] ?? -1);
}

function rangeOf(at: Span | undefined): FileRange | undefined {
  if (!at?.source || at.source.kind === 'variable') return undefined;
  const { source, start } = at;
  const last = Math.min(at.end, source.text.length);
  // A fault at a line's end is about that line, not the next.
  const end = source.locate(Math.max(start, source.text[last - 1] === '\n' ? last - 1 : last));
  return { file: source.name, ...source.locate(start), endLine: end.line, endColumn: end.column };
}

function notesOf({ at, note }: Report): Note[] {
  const notes = [note ?? [], at?.notes ?? []].flat();
  if (at?.source?.kind === 'variable') notes.push({ message: say.fromVariable({ name: at.source.name }) });
  for (const from of includesOf(at))
    notes.push({ message: say.includedFrom({ place: placeOf(from) }), at: from }, ...(from.notes ?? []));
  return notes;
}

export function diagnosticsOf(
  reports: readonly Report[],
  { secrets, wordings }: Audience,
  unread: readonly Span[],
): Diagnostic[] {
  const worded = (saying: Saying, lines: readonly string[] = [], keepsLines = false): string => {
    const text = inWords(saying, wordings);
    return [...(keepsLines ? text.trimEnd().split(/\r?\n/) : [text]), ...lines].map(printable).join('\n    ');
  };
  const masks = new Map<Source, readonly Range[]>();
  const frameAt = (source: Source, { start, end }: Span): Diagnostic['frame'] => {
    if (!masks.has(source)) masks.set(source, secrets.rangesOf(source, unread));
    return frameOf(source, start, end, masks.get(source) ?? []);
  };
  const diagnosticOf = (report: Report): Diagnostic => {
    const { severity, code, message, at } = report;
    // A handler's error may hold a child's whole output. Indented, none of its lines can pass for a diagnostic.
    const keepsLines = code === 'failed';
    const notes = notesOf(report).map((note) => ({
      message: worded(note.message, note.lines, keepsLines),
      range: rangeOf(note.at),
    }));
    const related = notes.flatMap((note) => (note.range ? [{ message: note.message, ...note.range }] : []));
    const range = rangeOf(at);
    return {
      severity,
      code,
      message: worded(message, [], keepsLines),
      notes: notes.map((note) => note.message),
      ...range,
      ...(related.length > 0 && { related }),
      ...(range && at?.source?.text && { frame: frameAt(at.source, at) }),
    };
  };
  return reports
    .map((report) => ({ report, order: readingOrder(report.at) }))
    .sort((a, b) => compare(a.order, b.order))
    .map(({ report }) => diagnosticOf(report));
}
