import { dirname, resolve } from 'node:path';
import { messageOf } from '../diagnostics/diagnostic.js';
import { Sink } from '../diagnostics/sink.js';
import { type Position, Source, type SourceOptions, type Span } from '../diagnostics/source.js';
import { createHost, errorCode, type Host, realPath } from '../host/host.js';
import { quote } from '../messages/phrases.js';
import { type Decoded, decode } from './decode.js';
import { DEFAULT_LIMITS, type Limits, pastLimit } from './limits.js';
import { type Expand, Splitter, type Word } from './words.js';

/** Text or bytes that stand in for a file. */
export interface TextInput {
  readonly name: string;
  readonly text: string | Uint8Array;
  /** The number of the text's first line. Default 1. */
  readonly line?: number;
}

/** An input of your own. Each `read` gives one or more whole lines, or `undefined` at the end. */
export interface Device {
  readonly name: string;
  read(): string | undefined;
}

/** A file's path, `-` for standard input, a named text or a device. */
export type Input = string | TextInput | Device;

export interface MuxOptions {
  readonly host?: Partial<Host> | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

export interface OpenOptions {
  readonly kind?: Source['kind'];
  /** The word or value that asks for this input. */
  readonly from?: Span | undefined;
  readonly strict?: boolean | undefined;
}

interface Frame {
  readonly input: Input;
  readonly from: Span | undefined;
  splitter?: Splitter;
  /** For a device: how many of its texts this frame has read. */
  taken: number;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
  ERR_INVALID_ARG_VALUE: 'no file can have that name',
};

/**
 * The one door for input. Scripts, `@file`s and config includes are all opened here, so all get the
 * same decoding, loop detection and limits. Queued and pushed inputs read as one stream of statements.
 */
export class InputMux {
  /** @internal */
  readonly host: Host;
  /** @internal */
  readonly limits: Limits;
  /** @internal */
  sink = new Sink();
  /** @internal Whether a limit was hit, after which nothing more is read. */
  exhausted = false;
  private waiting: Frame[] = [];
  private nextWaiting = 0;
  private stack: Frame[] = [];
  private last: Span | undefined;
  private opened = 0;
  private expanded = 0;
  // Each input is read once, so that a second pass runs the very text that the first one checked.
  private readonly files = new Map<string, { decoded: Decoded; identity: string }>();
  private readonly realPaths = new Map<string, string>();
  private readonly deviceTexts = new Map<Device, Source[]>();

  constructor(options: MuxOptions = {}) {
    this.host = createHost(options.host);
    this.limits = { ...DEFAULT_LIMITS, ...options.limits };
  }

  /** Adds an input after all the others. */
  queue(input: Input): this {
    this.waiting.push({ input, from: undefined, taken: 0 });
    return this;
  }

  /** Reads an input next. When it ends, the present one goes on. */
  push(input: Input): this {
    return this.include(input, this.last);
  }

  /** Where the statement that was read last begins. */
  get location(): (Position & { readonly file: string }) | undefined {
    const { source, start = 0 } = this.last ?? {};
    return source && { file: source.name, ...source.locate(start) };
  }

  /** @internal */
  include(input: Input, from: Span | undefined): this {
    this.stack.push({ input, from, taken: 0 });
    return this;
  }

  /** @internal Returns a function that takes the mux back to its present, unread state. */
  checkpoint(): () => void {
    const unread = ({ input, from }: Frame): Frame => ({ input, from, taken: 0 });
    const [stack, waiting] = [this.stack.map(unread), this.waiting.slice(this.nextWaiting).map(unread)];
    return () => {
      [this.stack, this.waiting, this.nextWaiting] = [stack, waiting, 0];
      [this.opened, this.expanded] = [0, 0];
    };
  }

  /** @internal Drops all unread input. */
  close(): void {
    this.veilUnread();
    [this.stack, this.waiting, this.nextWaiting] = [[], [], 0];
  }

  /** @internal The splitter that holds the statement read last. */
  get current(): Splitter | undefined {
    return this.stack.at(-1)?.splitter;
  }

  /** @internal Masks what is left of each line that is half read, since its secrets are not yet known. */
  veilUnread(): void {
    for (const { splitter } of this.sink.guarded ? this.stack : []) {
      if (!splitter || splitter.atLineStart) continue;
      const { source, position } = splitter;
      this.sink.veil(source.span(position, source.lineBounds(position)[1]));
    }
  }

  /**
   * @internal The next statement that has words. An input that `isDocument` claims is no script,
   * and is returned whole.
   */
  next(expand: Expand, isDocument?: (name: string) => boolean): Word[] | Source | undefined {
    while (!this.exhausted) {
      const frame = this.stack.at(-1) ?? this.startNext();
      if (!frame) break;
      if (frame.splitter && !frame.splitter.done) {
        const words = frame.splitter.statement([], expand);
        if (words.length === 0) continue;
        this.last = words[0];
        return words;
      }
      const source = this.refill(frame, isDocument);
      if (source?.kind === 'words') frame.splitter = new Splitter(source, this.sink, true);
      else this.stack.pop();
      if (source?.kind === 'config') return source;
    }
    return undefined;
  }

  private startNext(): Frame | undefined {
    const frame = this.waiting[this.nextWaiting];
    if (!frame) return undefined;
    this.nextWaiting++;
    this.stack.push(frame);
    return frame;
  }

  private refill(frame: Frame, isDocument?: (name: string) => boolean): Source | undefined {
    const { input, from } = frame;
    if (typeof input !== 'string' && 'read' in input) return this.readDevice(input, frame);
    if (frame.splitter) return undefined;
    const kind = isDocument?.(typeof input === 'string' ? input : input.name) ? 'config' : 'words';
    return this.open(input, { kind, from });
  }

  private readDevice(device: Device, frame: Frame): Source | undefined {
    const texts = this.deviceTexts.get(device) ?? [];
    this.deviceTexts.set(device, texts);
    if (frame.taken === texts.length) {
      let text = '';
      do {
        const more = device.read();
        if (more === undefined || !this.spend(more.length + 1, frame.from)) break;
        text += /[\r\n]$/.test(more) ? more : `${more}\n`;
      } while (/[ \t]\\\r?\n$/.test(text.slice(-4)));
      if (text === '') return undefined;
      const before = texts.at(-1);
      const firstLine = before?.lineOf(before.text.length);
      const source = this.sourceOf(device.name, decode(text), { kind: 'words', from: frame.from, firstLine });
      if (source) texts.push(source);
    }
    return texts[frame.taken++];
  }

  /** @internal Counts text that an include, alias or variable adds. False once past the limit. */
  spend(size: number, at: Span | undefined): boolean {
    this.expanded += size;
    return this.expanded <= this.limits.size || this.refuse('too much text is expanded', 'size', at);
  }

  /** @internal Starts the counts again, for input that has no end, such as a prompt's. */
  renew(): void {
    [this.opened, this.expanded, this.exhausted] = [0, 0, false];
    this.files.clear();
    this.realPaths.clear();
  }

  private refuse(what: string, limit: keyof Limits, at: Span | undefined): false {
    if (!this.exhausted) this.sink.error('limit', pastLimit(what, limit, this.limits[limit]), at);
    this.exhausted = true;
    return false;
  }

  /** @internal Whether there is something at this path to read, or to report as unreadable. */
  exists(path: string): boolean {
    try {
      return this.load(path, false) !== undefined;
    } catch (error) {
      return errorCode(error) !== 'ENOENT' && errorCode(error) !== 'ENOTDIR';
    }
  }

  /** @internal Reads and decodes an input, or reports why it cannot. */
  open(input: string | TextInput, { kind, from, strict = false }: OpenOptions = {}): Source | undefined {
    if (this.exhausted) return undefined;
    if (typeof input !== 'string') {
      const options = { kind, from, directory: dirname(input.name), firstLine: input.line };
      return this.sourceOf(input.name, this.decode(input.text, strict), options);
    }
    const name = input === '-' ? '<stdin>' : input;
    let reason = REASONS.ENOENT;
    try {
      const file = this.load(input, strict);
      if (file && !this.mayOpen(name, file.identity, file.decoded.text.length, from)) return undefined;
      const options = { kind, from, directory: dirname(input), identity: file?.identity };
      if (file) return this.sourceOf(name, file.decoded, options);
    } catch (error) {
      reason = REASONS[String(errorCode(error))] ?? messageOf(error);
    }
    this.sink.error('unreadable', `cannot read ${quote(name)}: ${reason}`, from);
    return undefined;
  }

  private mayOpen(name: string, identity: string, size: number, from: Span | undefined): boolean {
    let depth = 0;
    for (let source = from?.source; source; source = source.from?.source, depth++) {
      if (source.identity === undefined || this.realPath(source.identity) !== this.realPath(identity))
        continue;
      this.sink.error('loop', `${quote(name)} includes itself`, from);
      return false;
    }
    if (depth > this.limits.includes) return this.refuse('includes are nested too deeply', 'includes', from);
    if (++this.opened > this.limits.files) return this.refuse('too many files are opened', 'files', from);
    return depth === 0 || this.spend(size, from);
  }

  private realPath(path: string): string {
    const real = this.realPaths.get(path) ?? realPath(path);
    this.realPaths.set(path, real);
    return real;
  }

  private load(path: string, strict: boolean): { decoded: Decoded; identity: string } | undefined {
    const absolute = path === '-' ? path : resolve(this.host.cwd, path);
    const key = strict ? `\0${absolute}` : absolute;
    let file = this.files.get(key);
    if (!file) {
      const { size } = this.limits;
      const content = path === '-' ? this.host.readStdin(size) : this.host.readFile(absolute, size);
      if (content === undefined) return undefined;
      file = { decoded: this.decode(content, strict), identity: absolute };
      this.files.set(key, file);
    }
    return file;
  }

  private decode(content: string | Uint8Array, strict: boolean): Decoded {
    if (content.length <= this.limits.size) return decode(content, strict);
    const message = pastLimit('the input is too large', 'size', this.limits.size);
    return { text: '', problem: { code: 'limit', fatal: true, message, offset: 0 } };
  }

  private sourceOf(name: string, { text, problem }: Decoded, options: SourceOptions): Source | undefined {
    const source = new Source(name, text, options);
    if (!problem) return source;
    const { code = 'encoding', fatal, message, offset } = problem;
    this.sink.veilLine(source, offset);
    this.sink[fatal ? 'error' : 'warn'](code, message, source.span(offset, offset + 1));
    return fatal ? undefined : source;
  }
}
