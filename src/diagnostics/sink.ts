import type { Saying, Wordings } from '../messages/message.js';
import { ArgvcError, type Diagnostic, type DiagnosticCode, isArgvcError, Refusal } from './diagnostic.js';
import { diagnosticsOf, type Report } from './report.js';
import { Secrets } from './secrets.js';
import type { Span } from './source.js';
import { HintBudget } from './suggest.js';

const NO_REPORTS: readonly Report[] = [];

/**
 * Collects what goes wrong, so that readers and the parser can carry on and report it all. Nothing is
 * ever taken back: work whose reports may not be wanted gets a `trial`.
 */
export class Sink {
  /** Whether an error has ever been reported here. */
  failed = false;
  private pending: Report[] | undefined;
  private seen: Set<string> | undefined;

  /** @param wordings The words that take the place of English. */
  constructor(
    readonly secrets: Secrets = new Secrets(false),
    readonly wordings: Partial<Wordings> | undefined = undefined,
    readonly hints: HintBudget = new HintBudget(),
  ) {}

  /** The reports that have not been handed over yet. */
  get reports(): readonly Report[] {
    return this.pending ?? NO_REPORTS;
  }

  /** A sink of its own for one piece of work on the same input. `addAll` keeps its reports. */
  trial(): Sink {
    return new Sink(this.secrets, this.wordings, this.hints);
  }

  error(code: DiagnosticCode, message: Saying, at?: Span, note?: Report['note']): void {
    this.add({ severity: 'error', code, message, at, note });
  }

  warn(code: DiagnosticCode, message: Saying, at?: Span, note?: Report['note']): void {
    this.add({ severity: 'warning', code, message, at, note });
  }

  addAll(reports: readonly Report[]): void {
    for (const report of reports) this.add(report);
  }

  /** Reports a caught `ArgvcError` at a place. Any other error is thrown again. */
  adopt(error: unknown, at: Span | undefined): void {
    if (error instanceof Refusal) this.error(error.diagnostics[0]?.code ?? 'failed', error.saying, at);
    else if (!isArgvcError(error)) throw error;
    else for (const { code, message } of error.diagnostics) this.error(code, message, at);
  }

  /**
   * Hands over the reports so far: worded, located and in reading order.
   *
   * @param unread Text that frames must hide this time, because its secrets are not known yet.
   */
  drain(unread: readonly Span[] = []): Diagnostic[] {
    return this.pending ? diagnosticsOf(this.handOver(), this, unread) : [];
  }

  /** Hands over the reports so far as they are, without the cost of wording and locating them. */
  handOver(): readonly Report[] {
    const { reports } = this;
    this.pending = undefined;
    return reports;
  }

  throwIfFailed(): void {
    if (this.failed) throw new ArgvcError(this.drain());
  }

  private add(report: Report): void {
    const { severity, at, message } = report;
    this.failed ||= severity === 'error';
    // A config, a variable or an included file may be met many times, but is wrong only once.
    if (at?.source && (at.source.kind !== 'words' || at.source.from)) {
      const key = `${at.source.identity ?? at.source.name}:${at.start}:${JSON.stringify(message)}`;
      this.seen ??= new Set();
      if (this.seen.has(key)) return;
      this.seen.add(key);
    }
    this.pending ??= [];
    this.pending.push(report);
  }
}
