import { InputMux, type MuxOptions } from '../../compile/mux.js';
import { shownText } from '../../diagnostics/frame.js';
import type { Sink } from '../../diagnostics/sink.js';
import { isSent, type Source, type Span } from '../../diagnostics/source.js';
import type { Host } from '../../host/host.js';
import { Loader, type OpenOptions, type TextInput } from '../../input/loader.js';
import type { Expand, Word } from '../../input/words.js';
import { say } from '../../messages/input.js';
import type { Access } from '../access.js';

/** A loader that keeps to a session's access. */
class SessionLoader extends Loader {
  /** The line that was typed, unless the input is a file. */
  typed: Source | undefined;

  /** @param onFailure Is told when an input cannot be opened. */
  constructor(
    { host, sink, limits }: Pick<Loader, 'host' | 'sink'> & Pick<MuxOptions, 'limits'>,
    private readonly access: Access,
    private readonly onFailure: () => void,
  ) {
    super(host, sink, limits);
  }

  override open(input: string | TextInput, options: OpenOptions = {}): Source | undefined {
    const { from, sink = this.sink } = options;
    // The app's own config files, and those that they include, are the author's choice and stay readable.
    const isRefused = typeof input === 'string' && isSent(from) && !this.access.files;
    // The path is not repeated, since a `~` in it has become the server's home folder.
    if (isRefused) sink.error('unreadable', say.filesAreOff(), from);
    const source = isRefused ? undefined : super.open(input, options);
    if (typeof input !== 'string') this.typed ??= source;
    if (!source) this.onFailure();
    return source;
  }
}

/** A mux for one line or file of a session, which remembers what it read. */
export class SessionMux extends InputMux {
  override loader: SessionLoader;
  /** The statement that was read last. */
  statement: readonly Word[] = [];
  private typedEnd = 0;

  constructor(
    host: Host,
    readonly sink: Sink,
    limits: MuxOptions['limits'],
    access: Access,
  ) {
    super({ host });
    this.loader = new SessionLoader({ host, sink, limits }, access, () => this.close());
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
