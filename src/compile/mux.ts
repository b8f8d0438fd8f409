import { Sink } from '../diagnostics/sink.js';
import type { Position, Source, Span } from '../diagnostics/source.js';
import { createHost, type Host } from '../host/host.js';
import { decode } from '../input/decode.js';
import type { Limits } from '../input/limits.js';
import { Loader, sourceOf, type TextInput } from '../input/loader.js';
import { type Expand, Splitter, type Word } from '../input/words.js';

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

/** An input, and how far it has been read. */
interface Reading {
  readonly input: Input;
  readonly from: Span | undefined;
  splitter?: Splitter;
  /** For a device: how many of its texts have been read here. */
  taken: number;
}

/** Reads queued and pushed inputs as one stream of statements. */
export class InputMux {
  /** @internal Opens the inputs. Each pass over them brings its own. */
  loader: Loader;
  private waiting: Reading[] = [];
  private nextWaiting = 0;
  private stack: Reading[] = [];
  private last: Span | undefined;
  // A device is read once, so that a second pass runs the very text that the first one checked.
  private readonly deviceTexts = new Map<Device, Source[]>();

  constructor({ host, limits }: MuxOptions = {}) {
    this.loader = new Loader(createHost(host), new Sink(), limits);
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
    const unread = ({ input, from }: Reading): Reading => ({ input, from, taken: 0 });
    const [stack, waiting] = [this.stack.map(unread), this.waiting.slice(this.nextWaiting).map(unread)];
    return () => {
      [this.stack, this.waiting, this.nextWaiting] = [stack, waiting, 0];
    };
  }

  /** @internal Drops all unread input. */
  close(): void {
    for (const at of this.unread()) this.loader.sink.secrets.maskUnexplained(at);
    [this.stack, this.waiting, this.nextWaiting] = [[], [], 0];
  }

  /** @internal The splitter that holds the statement read last. */
  get current(): Splitter | undefined {
    return this.stack.at(-1)?.splitter;
  }

  /** @internal What is left of each line that is half read. */
  unread(): Span[] {
    return this.stack.flatMap(({ splitter }) => {
      if (!splitter || splitter.atLineStart) return [];
      const { source, position } = splitter;
      return [source.span(position, source.lineBounds(position)[1])];
    });
  }

  /**
   * @internal The next statement that has words. An input that `isDocument` claims is no script,
   * and is returned whole.
   */
  next(expand: Expand, isDocument?: (name: string) => boolean): Word[] | Source | undefined {
    while (!this.loader.budget.isSpent) {
      const reading = this.stack.at(-1) ?? this.startNext();
      if (!reading) break;
      if (reading.splitter && !reading.splitter.done) {
        const words = reading.splitter.statement([], expand);
        if (words.length === 0) continue;
        this.last = words[0];
        return words;
      }
      const source = this.refill(reading, isDocument);
      if (source?.kind === 'words') reading.splitter = new Splitter(source, this.loader.sink, true);
      else this.stack.pop();
      if (source?.kind === 'config') return source;
    }
    return undefined;
  }

  private startNext(): Reading | undefined {
    const reading = this.waiting[this.nextWaiting];
    if (!reading) return undefined;
    this.nextWaiting++;
    this.stack.push(reading);
    return reading;
  }

  private refill(reading: Reading, isDocument?: (name: string) => boolean): Source | undefined {
    const { input, from } = reading;
    if (typeof input !== 'string' && 'read' in input) return this.readDevice(input, reading);
    if (reading.splitter) return undefined;
    const kind = isDocument?.(typeof input === 'string' ? input : input.name) ? 'config' : 'words';
    return this.loader.open(input, { kind, from });
  }

  private readDevice(device: Device, reading: Reading): Source | undefined {
    const { budget, sink } = this.loader;
    const { from } = reading;
    const texts = this.deviceTexts.get(device) ?? [];
    this.deviceTexts.set(device, texts);
    if (reading.taken === texts.length) {
      const lines: string[] = [];
      do {
        const more = device.read();
        if (more === undefined || !budget.expand(more.length + 1, from)) break;
        lines.push(/[\r\n]$/.test(more) ? more : `${more}\n`);
      } while (/[ \t]\\\r?\n$/.test(lines.at(-1)?.slice(-4) ?? ''));
      if (lines.length === 0) return undefined;
      const before = texts.at(-1);
      const firstLine = before?.lineOf(before.text.length);
      const source = sourceOf(device.name, decode(lines.join('')), { kind: 'words', from, firstLine }, sink);
      if (source) texts.push(source);
    }
    const source = texts[reading.taken++];
    budget.credit(source?.text.length ?? 0);
    return source;
  }
}
