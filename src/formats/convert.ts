import { type Diagnostic, messageOf } from '../diagnostics/diagnostic.js';
import { Sink } from '../diagnostics/sink.js';
import { type Position, Source } from '../diagnostics/source.js';
import { createHost } from '../host/host.js';
import { type Limits, withinEngine } from '../input/limits.js';
import { Loader } from '../input/loader.js';
import { say as sayOfInput } from '../messages/input.js';
import { type Document, openDocument } from './document.js';
import { type Format, type Item, Unwritable, underlined } from './items.js';
import { type MergedItem, mergeDocuments } from './merge.js';
import { chooseFormat, type FormatChoice } from './registry.js';

export interface ReadOptions {
  /** The file's name: it heads diagnostics, and selects the format. */
  readonly name?: string;
  /** Default: by the name, then by the content. */
  readonly format?: FormatChoice | undefined;
  /** Formats of your own, selected by their `name` or `extensions`. */
  readonly formats?: readonly Format[];
  /** Takes TOML to the letter, and only UTF-8. */
  readonly strict?: boolean;
  readonly limits?: Partial<Limits>;
}

export interface ReadResult {
  /** Every item that could be read, in file order. */
  readonly items: readonly Item[];
  readonly diagnostics: readonly Diagnostic[];
  /** The decoded text, with `\n` line ends, that the items' offsets point into. */
  readonly text: string;
  /** The line and column of an offset. */
  locate(offset: number): Position;
}

export interface ConvertOptions extends Omit<ReadOptions, 'format'> {
  /** Default: by the name, then by the content. */
  readonly from?: FormatChoice;
  readonly to: FormatChoice;
}

function open(input: string | Uint8Array, options: ReadOptions): [Document | undefined, Sink] {
  const { name = '<input>', formats, strict, limits } = options;
  const format = options.format === undefined ? undefined : chooseFormat(options.format, formats);
  const loader = new Loader(createHost(), new Sink(), limits);
  return [openDocument(loader, { name, text: input }, { format, formats, strict }), loader.sink];
}

/** Reads config text or bytes into located items. Faults in the input come back as diagnostics. */
export function readConfig(input: string | Uint8Array, options: ReadOptions = {}): ReadResult {
  const [document, sink] = open(input, options);
  const source = document?.source ?? new Source('', '');
  return {
    items: document?.items ?? [],
    diagnostics: sink.drain(),
    text: source.text,
    locate: (offset) => source.locate(offset),
  };
}

/** Merges documents and writes them, reporting a value that the format cannot hold at its place. */
export function rewrite(documents: readonly Document[], format: Format, sink: Sink): string {
  try {
    const items = mergeDocuments(documents, sink, { keepsWords: format.holds === 'arguments' });
    return sink.failed ? '' : format.write(items);
  } catch (error) {
    if (error instanceof Unwritable) {
      const { start, end } = underlined(error.item);
      sink.error('unwritable', error.saying, (error.item as MergedItem).source?.span(start, end));
    } else if (withinEngine(error) !== error) sink.error('limit', sayOfInput.beyondEngine());
    else sink.error('unwritable', messageOf(error));
    return '';
  }
}

/** Rewrites config text or bytes in another format. Throws an `ArgvcError` that lists every fault. */
export function convert(input: string | Uint8Array, options: ConvertOptions): string {
  const [document, sink] = open(input, { ...options, format: options.from });
  const text = rewrite(document ? [document] : [], chooseFormat(options.to, options.formats), sink);
  sink.throwIfFailed();
  return text;
}
