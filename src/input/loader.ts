import type { Sink } from '../diagnostics/sink.js';
import { Source, type SourceOptions, type Span } from '../diagnostics/source.js';
import { type Host, trace } from '../host/host.js';
import { absolutePath, folderOf, realPath } from '../host/paths.js';
import { isMissing, whyUnreadable } from '../host/system-error.js';
import { say } from '../messages/input.js';
import type { Message, Saying } from '../messages/message.js';
import { MASK } from '../messages/phrases.js';
import { Budget } from './budget.js';
import { type Decoded, decode, decodeExactly } from './decode.js';
import { DEFAULT_LIMITS, type Limits, pastLimit } from './limits.js';

/** Text or bytes that stand in for a file. */
export interface TextInput {
  readonly name: string;
  readonly text: string | Uint8Array;
  /** The number of the text's first line. Default 1. */
  readonly line?: number;
}

export interface OpenOptions {
  readonly kind?: Source['kind'];
  /** The word or value that asks for this input. */
  readonly from?: Span | undefined;
  readonly strict?: boolean | undefined;
  /** Where faults go. Default: the loader's own sink. */
  readonly sink?: Sink | undefined;
}

interface LoadedFile {
  readonly decoded: Decoded;
  readonly path: string;
}

/**
 * The one door for input. Configs, scripts, `@file`s and includes are all opened here, so all get the
 * same decoding, loop detection and limits.
 */
export class Loader {
  readonly limits: Limits;
  readonly budget: Budget;

  /** @param files Each file is read once, so that a second pass runs the very text that the first checked. */
  constructor(
    readonly host: Host,
    readonly sink: Sink,
    limits: Partial<Limits> = {},
    private readonly files = new Map<string, LoadedFile>(),
  ) {
    this.limits = { ...DEFAULT_LIMITS, ...limits };
    this.budget = new Budget(this.limits, sink);
  }

  /** A loader for another pass over the same files, with a fresh budget. */
  again(sink: Sink, host: Host = this.host): Loader {
    return new Loader(host, sink, this.limits, this.files);
  }

  /** Makes the next use of a file read it again, because it has been edited. */
  forget(path: string): void {
    const absolute = absolutePath(path, this.host);
    for (const key of [absolute, `\0${absolute}`]) this.files.delete(key);
  }

  /** Whether there is something at this path to read, or to report as unreadable. */
  exists(path: string): boolean {
    try {
      return this.load(path, false) !== undefined;
    } catch (error) {
      return !isMissing(error);
    }
  }

  /** Reads and decodes a file, `-` or a text. Gives `undefined` after reporting why it cannot. */
  open(input: string | TextInput, options: OpenOptions = {}): Source | undefined {
    const { kind, from, strict = false, sink = this.sink } = options;
    if (this.budget.isSpent) return undefined;
    if (typeof input !== 'string') {
      const decoded = this.decode(input.text, strict);
      this.budget.credit(decoded.text.length);
      const directory = folderOf(input.name);
      return sourceOf(input.name, decoded, { kind, from, directory, firstLine: input.line }, sink);
    }
    const name = input === '-' ? '<stdin>' : input;
    let file: LoadedFile | undefined;
    let reason: Saying | undefined;
    try {
      file = this.load(input, strict);
    } catch (error) {
      reason = whyUnreadable(error);
    }
    if (!file) {
      const shown = from && sink.secrets.covers(from) ? MASK : name;
      sink.error('unreadable', say.cannotRead({ file: shown, reason: reason ?? say.noSuchFile() }), from);
    } else if (this.mayOpen(name, file, from, sink))
      return sourceOf(
        name,
        file.decoded,
        { kind, from, directory: folderOf(input), identity: file.path },
        sink,
      );
    return undefined;
  }

  /** The text of a file with its line ends as they are, or else why it cannot be read. No frame ever shows it. */
  readExactly(path: string): string | Message {
    let reason: Saying | undefined;
    try {
      const content = this.read(absolutePath(path, this.host));
      const decoded = content === undefined ? undefined : this.decode(content, false, true);
      if (decoded && !decoded.problem) return decoded.text;
      if (decoded?.problem) reason = decoded.problem.fatal ? decoded.problem.message : say.notUtf8();
    } catch (error) {
      reason = whyUnreadable(error);
    }
    return say.cannotRead({ file: path, reason: reason ?? say.noSuchFile() });
  }

  private mayOpen(name: string, { path, decoded }: LoadedFile, from: Span | undefined, sink: Sink): boolean {
    let depth = 0;
    for (let source = from?.source; source; source = source.from?.source, depth++) {
      if (source.text !== decoded.text || source.identity === undefined) continue;
      if (realPath(source.identity, this.host) !== realPath(path, this.host)) continue;
      sink.error('loop', say.includesItself({ file: name }), from);
      return false;
    }
    return this.budget.open(decoded.text, depth, from);
  }

  private load(path: string, strict: boolean): LoadedFile | undefined {
    const absolute = path === '-' ? path : absolutePath(path, this.host);
    const key = strict ? `\0${absolute}` : absolute;
    let file = this.files.get(key);
    if (file) return file;
    const content = this.read(absolute);
    if (content === undefined) return undefined;
    file = { decoded: this.decode(content, strict), path: absolute };
    this.files.set(key, file);
    return file;
  }

  protected read(path: string): string | Uint8Array | undefined {
    const { host, limits } = this;
    trace(host, `looking for ${path}`);
    const content = path === '-' ? host.readStdin(limits.size) : host.readFile(path, limits.size);
    if (content !== undefined) trace(host, `read ${path}`);
    return content;
  }

  private decode(content: string | Uint8Array, strict: boolean, isExact = false): Decoded {
    if (content.length <= this.limits.size) return isExact ? decodeExactly(content) : decode(content, strict);
    const message = pastLimit(say.inputTooLarge(), 'size', this.limits.size);
    return { text: '', problem: { code: 'limit', fatal: true, message, offset: 0 } };
  }
}

/** Decoded text as a source. Gives `undefined` after reporting a fault that leaves nothing to read. */
export function sourceOf(
  name: string,
  { text, problem }: Decoded,
  options: SourceOptions,
  sink: Sink,
): Source | undefined {
  const source = new Source(name, text, options);
  if (!problem) return source;
  const { code = 'encoding', fatal, message, offset } = problem;
  sink.secrets.maskBrokenLine(source, offset);
  sink[fatal ? 'error' : 'warn'](code, message, source.span(offset, offset + 1));
  return fatal ? undefined : source;
}
