import { inWords, type Saying } from '../messages/message.js';
import { ArgvcError, type Diagnostic, type DiagnosticCode, isArgvcError } from './diagnostic.js';
import { frameOf, settleMasks } from './frame.js';
import { mask, placeOf, type Source, type Span } from './source.js';
import { printable } from './text.js';

/** A diagnostic before its line and column are worked out. */
export interface Report {
  readonly severity: Diagnostic['severity'];
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly at: Span | undefined;
  readonly note: string | undefined;
}

/** Collects what goes wrong, so that readers and the parser can carry on and report it all. */
export class Sink {
  /** Errors reported. */
  errors = 0;
  /** Errors met, counting those that were dropped or are repeats. */
  faults = 0;
  /** Reports that this refuses are dropped. */
  accepts: ((report: Report) => boolean) | undefined;
  private reports: Report[] = [];
  private readonly seen = new Set<string>();

  /** @param guarded Whether the input may hold a secret, so that unexplained text must be masked. */
  constructor(readonly guarded: boolean = false) {}

  get pending(): number {
    return this.reports.length;
  }

  error(code: DiagnosticCode, message: Saying, at?: Span, note?: string): void {
    this.add({ severity: 'error', code, message: inWords(message), at, note });
  }

  warn(code: DiagnosticCode, message: Saying, at?: Span, note?: string): void {
    this.add({ severity: 'warning', code, message: inWords(message), at, note });
  }

  /** Reports a caught `ArgvcError` at a place. Any other error is thrown again. */
  adopt(error: unknown, at: Span): void {
    if (!isArgvcError(error)) throw error;
    for (const { code, message } of error.diagnostics) this.error(code, message, at);
  }

  /** Masks text that could not be tied to an option, in case it was meant for a secret one. */
  veil(at: Span): void {
    if (this.guarded) mask(at);
  }

  /** Masks all of a line that could not be read, except the key or command that starts it. */
  veilLine(source: Source, offset: number): void {
    if (!this.guarded) return;
    const [start, end] = source.lineBounds(offset);
    const lead = source.kind === 'words' ? /^\s*[\w.-]*\s/ : /^[\s{]*["']?[\w.-]+["']?\s*[=:]\s*/;
    const shown = lead.exec(source.text.slice(start, Math.min(end, start + 100)))?.[0].length ?? 0;
    mask(source.span(start + shown, end));
  }

  /** Hands over the reports so far, located and in reading order. */
  drain(): Diagnostic[] {
    const reports = this.discard().map((report) => ({ report, order: readingOrder(report.at) }));
    for (const source of new Set(reports.map(({ report }) => report.at?.source))) {
      if (source) settleMasks(source);
    }
    return reports.sort((a, b) => compare(a.order, b.order)).map(({ report }) => locate(report));
  }

  /** Hands over the reports so far without the cost of locating them. */
  discard(): Report[] {
    const { reports } = this;
    this.reports = [];
    return reports;
  }

  /** Takes back all but the first `kept` pending reports. */
  retract(kept: number): void {
    for (const { severity } of this.reports.splice(kept)) if (severity === 'error') this.errors--;
  }

  throwIfFailed(): void {
    if (this.errors > 0) throw new ArgvcError(this.drain());
  }

  private add(report: Report): void {
    if (report.severity === 'error') this.faults++;
    if (this.accepts?.(report) === false) return;
    const { at } = report;
    // A config, a variable or an included file may be met many times, but is wrong only once.
    if (at?.source && (at.source.kind !== 'words' || at.source.from)) {
      const key = `${at.source.identity ?? at.source.name}:${at.start}:${report.message}`;
      if (this.seen.has(key)) return;
      this.seen.add(key);
    }
    if (report.severity === 'error') this.errors++;
    this.reports.push(report);
  }
}

/** An included file sorts at the place of its include. Reports with no source come first. */
function readingOrder(at: Span | undefined): number[] {
  if (!at?.source) return [];
  return [...readingOrder(at.source.from), at.source.order, at.start];
}

function compare(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((step, i) => step !== b[i]);
  return index < 0 ? a.length - b.length : (a[index] ?? 0) - (b[index] ?? -1);
}

function locate({ severity, code, message, at, note }: Report): Diagnostic {
  const notes = [...(note === undefined ? [] : [note]), ...(at?.notes ?? [])];
  const source = at?.source;
  if (source?.kind === 'variable') notes.push(`from the environment variable ${source.name}`);
  for (let from = source?.from; from?.source; from = from.source.from) {
    notes.push(`included from ${placeOf(from)}`, ...(from.notes ?? []));
  }
  const record = { severity, code, message: printable(message), notes: notes.map(printable) };
  if (!at || !source || source.kind === 'variable') return record;
  const frame = source.text === '' ? {} : { frame: frameOf(source, at.start, at.end) };
  return { ...record, file: source.name, ...source.locate(at.start), ...frame };
}
