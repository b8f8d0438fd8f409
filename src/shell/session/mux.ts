import { InputMux } from '../../compile/mux.js';
import { shownText } from '../../diagnostics/frame.js';
import type { Sink } from '../../diagnostics/sink.js';
import type { Source, Span } from '../../diagnostics/source.js';
import type { Host } from '../../host/host.js';
import type { Expand, Word } from '../../input/words.js';
import { type Loading, SessionLoader } from './loader.js';

/** A mux for one line or file of a session, which remembers what it read. */
export class SessionMux extends InputMux {
  override loader: SessionLoader;
  /** The statement that was read last. */
  statement: readonly Word[] = [];
  private typedEnd = 0;

  constructor(
    host: Host,
    readonly sink: Sink,
    loading: Loading,
  ) {
    super({ host });
    this.loader = new SessionLoader(host, sink, loading, () => this.close());
  }

  get typed(): Source | undefined {
    return this.loader.typed;
  }

  override next(expand: Expand, isDocument?: (name: string) => boolean): Word[] | Source | undefined {
    const next = super.next(expand, isDocument);
    if (next) this.statement = Array.isArray(next) ? next : [];
    const last = this.statement.at(-1);
    if (last && last.source === this.typed) this.typedEnd = last.end;
    return next;
  }

  /** The statement read last, as written but with its secrets masked. */
  get shown(): string {
    const source = this.statement[0]?.source;
    if (!source) return '';
    const masks = this.sink.secrets.rangesOf(source);
    return this.statement.map(({ start, end }) => shownText(source, start, end, masks)).join(' ');
  }

  /** Whether the typed line has a secret, or text that was never parsed and so might be one. */
  get mayHoldSecret(): boolean {
    const { typed } = this;
    if (!this.sink.secrets.arePossible) return false;
    return (
      !typed || this.sink.secrets.rangesOf(typed).length > 0 || /[^\s;]/.test(typed.text.slice(this.typedEnd))
    );
  }

  /** What follows the last statement on its line. Frames must hide it, since its secrets are not known yet. */
  get restOfLine(): Span[] {
    const { source, end = 0 }: Partial<Span> = this.statement.at(-1) ?? {};
    if (!source || !this.sink.secrets.arePossible) return [];
    const rest = source.span(end, source.lineBounds(end)[1]);
    const skipped = source.text.slice(rest.start, rest.end).search(/[^\s;]/);
    return skipped < 0 ? [] : [{ ...rest, start: end + skipped }];
  }
}
