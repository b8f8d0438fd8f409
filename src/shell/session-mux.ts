import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { settleMasks, shownText } from '../diagnostics/frame.js';
import type { Source, Span } from '../diagnostics/source.js';
import { InputMux, type MuxOptions, type OpenOptions, type TextInput } from '../input/mux.js';
import type { Expand, Word } from '../input/words.js';
import { quote } from '../messages/phrases.js';
import { type Access, NO_FILES } from './spec.js';

/** A mux for one line or file of a session. It keeps to the session's access, and remembers what it read. */
export class SessionMux extends InputMux {
  /** The line that was typed, unless the input is a file. */
  typed: Source | undefined;
  private statement: readonly Word[] = [];
  private typedEnd = 0;

  constructor(
    options: MuxOptions,
    private readonly access: Access,
  ) {
    super(options);
  }

  override open(input: string | TextInput, options: OpenOptions = {}): Source | undefined {
    const { from } = options;
    // The app's own config files, and those that they include, are the author's choice and stay readable.
    const isUsersChoice = from !== undefined && (from.source?.kind ?? 'words') === 'words';
    const isRefused = typeof input === 'string' && isUsersChoice && !this.access.files;
    if (isRefused) this.sink.error('unreadable', `cannot read ${quote(input)}: ${NO_FILES}`, from);
    const source = isRefused ? undefined : super.open(input, options);
    if (typeof input !== 'string') this.typed ??= source;
    if (!source) this.close();
    return source;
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
    settleMasks(source);
    return this.statement.map(({ start, end }) => shownText(source, start, end)).join(' ');
  }

  /** Whether the typed line has a secret, or text that was never parsed and so might be one. */
  get mayHoldSecret(): boolean {
    const { typed } = this;
    if (!this.sink.guarded) return false;
    return !typed || typed.masks.length > 0 || /[^\s;]/.test(typed.text.slice(this.typedEnd));
  }

  /** The diagnostics so far. Their frames hide the rest of the line, whose secrets are not yet known. */
  drain(): Diagnostic[] {
    const { source, end = 0 }: Partial<Span> = this.statement.at(-1) ?? {};
    if (!source || !this.sink.guarded || this.sink.pending === 0) return this.sink.drain();
    const masks = structuredClone(source.masks);
    const rest = source.span(end, source.lineBounds(end)[1]);
    const skipped = source.text.slice(rest.start, rest.end).search(/[^\s;]/);
    if (skipped >= 0) this.sink.veil({ ...rest, start: end + skipped });
    const diagnostics = this.sink.drain();
    source.masks.length = 0;
    for (const mask of masks) source.masks.push(mask);
    return diagnostics;
  }
}
