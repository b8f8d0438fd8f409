import { type DiagnosticCode, messageOf } from '../diagnostics/diagnostic.js';
import type { Sink } from '../diagnostics/sink.js';
import type { Source, Span } from '../diagnostics/source.js';
import { withinEngine } from '../input/limits.js';
import type { Loader, TextInput } from '../input/loader.js';
import { say } from '../messages/formats.js';
import type { Saying } from '../messages/message.js';
import { foreignLanguage } from './foreign.js';
import type { Format, Item } from './items.js';
import { formatByContent, formatByName } from './registry.js';
import { contextOf } from './reporter.js';

/** One config file, read. */
export interface Document {
  readonly source: Source;
  readonly format: Format;
  readonly items: readonly Item[];
}

export interface DocumentOptions {
  readonly format?: Format | undefined;
  /** Formats of the user's own, which are tried before the built-in ones. */
  readonly formats?: readonly Format[] | undefined;
  readonly strict?: boolean | undefined;
}

export function openDocument(
  loader: Loader,
  input: string | TextInput,
  options: DocumentOptions,
  from?: Span,
  sink: Sink = loader.sink,
): Document | undefined {
  const source = loader.open(input, { from, sink, strict: options.strict });
  return source && readDocument(loader, source, options, sink);
}

export function readDocument(
  { limits, budget }: Loader,
  source: Source,
  options: DocumentOptions,
  sink: Sink,
): Document | undefined {
  const known = options.format ?? formatByName(source.name, options.formats, source.text);
  const isChosen = options.format !== undefined || (known !== undefined && options.formats?.includes(known));
  const language = isChosen ? undefined : foreignLanguage(source.name, source.text);
  if (language) {
    sink.secrets.maskBrokenLine(source, 0);
    sink.error('unknown-format', say.foreignLanguage({ language }), source.span(0));
    return undefined;
  }
  const reporter =
    (severity: 'error' | 'warn', usual: DiagnosticCode) =>
    (message: Saying, start: number, end = start + 1, code = usual): void => {
      sink.secrets.maskBrokenLine(source, start);
      sink[severity](code, message, source.span(start, end));
    };
  const error = reporter('error', 'syntax');
  try {
    const format = known ?? formatByContent(source.text, limits.nesting);
    const context = {
      strict: options.strict ?? false,
      nesting: limits.nesting,
      error,
      warn: reporter('warn', 'suspicious'),
      repeat: (size: number, start: number, end: number) =>
        budget.expand(size, source.span(start, end)) && budget.repeat(size, source.span(start, end)),
      conceal: (start: number, end: number) => sink.secrets.maskUnexplained(source.span(start, end)),
    };
    return { source, format, items: format.read(source.text, contextOf(context)) };
  } catch (thrown) {
    // A user's own reader may throw, and so may ours when a raised nesting limit outruns the stack.
    error(say.readerThrew({ reason: messageOf(withinEngine(thrown)) }), 0, 0, 'unreadable');
    return undefined;
  }
}
