import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { render } from '../diagnostics/render.js';
import { chooseFormat, type FormatChoice } from '../formats/registry.js';
import type { Values } from '../grammar/handlers.js';
import { wordingsFor } from '../grammar/language.js';

import { createHost, type Host, wantsColor } from '../host/host.js';
import { withinEngine } from '../input/limits.js';
import { typedWords } from '../input/words.js';
import type { ResolvedLine } from '../parse/line.js';
import { loaderFor, Parser } from '../parse/parser.js';
import { type Program, sizeLimitOf } from '../parse/program.js';
import { answer, earlyRequest, requestOf } from './answer.js';
import { execute } from './execute.js';
import { backingOf, type OkResult, type ParseResult, resultOf } from './result.js';

export interface ParseConfigOptions {
  /** The file's name: it heads diagnostics, selects the format, and anchors includes and paths. */
  readonly name?: string;
  readonly format?: FormatChoice;
  readonly host?: Partial<Host>;
}

/** A program's definition, ready to parse. It keeps no state between parses. */
export interface App<V = Values, Commands = unknown> {
  readonly name: string;
  /** Parses arguments. It never prints, exits or throws for a user's input. */
  parse(args: readonly string[], host?: Partial<Host>): ParseResult<V, Commands>;
  /** Parses config text or bytes, with no command line. */
  parseConfig(input: string | Uint8Array, options?: ParseConfigOptions): ParseResult<V, Commands>;
  /** Parses a stream of config text or bytes, with no command line. */
  parseStream(
    stream: AsyncIterable<string | Uint8Array>,
    options?: ParseConfigOptions,
  ): Promise<ParseResult<V, Commands>>;
  /** Parses the process's arguments. After help it exits with 0, and after errors with 2. */
  parseOrExit(args?: readonly string[], host?: Partial<Host>): OkResult<V, Commands>;
  /**
   * Parses the process's arguments and runs the handlers. Gives the exit status and, unless a host
   * is passed, sets `process.exitCode` to it.
   */
  main(args?: readonly string[], host?: Partial<Host>): Promise<number>;
}

/** Any app, whatever its values. */
export type AnyApp = Pick<App, 'name' | 'main'>;

// Not a registered symbol: the grammar of another copy of this package would be misread by ours.
export const PROGRAM = Symbol('program');

export function isApp(value: unknown): value is App {
  return typeof value === 'object' && value !== null && PROGRAM in value;
}

export function programOf(app: AnyApp): Program {
  if (PROGRAM in app) return app[PROGRAM] as Program;
  throw new TypeError('expected an app from the defineApp of this copy of argvc');
}

function renderFor(program: Program, diagnostics: readonly Diagnostic[], host: Host): string {
  const { name, messages } = program.app;
  return render(diagnostics, {
    program: name,
    color: wantsColor(host),
    wordings: wordingsFor(messages, host),
  });
}

export function printDiagnostics(program: Program, diagnostics: readonly Diagnostic[], host: Host): void {
  // Asking about colour creates the stream, which a run with nothing to say need not pay for.
  if (diagnostics.length > 0) host.stderr.write(renderFor(program, diagnostics, host));
}

/** Gives the text that a line asks for, its values if it is sound, or else nothing. */
function outcomeOf(parser: Parser, args: readonly string[]): string | ResolvedLine | undefined {
  try {
    const bound = parser.bind(typedWords(args));
    const line = earlyRequest(bound) ? undefined : parser.resolve(bound);
    if (line?.failed || parser.sink.failed) return undefined;
    const request = requestOf(bound);
    return request ? answer(parser, request, line) : line;
  } catch (error) {
    const refused = withinEngine(error);
    if (refused === error) throw error;
    parser.sink.adopt(refused, undefined);
    return undefined;
  }
}

/** Parses one command line to its end. */
export function parseWith(parser: Parser, args: readonly string[]): ParseResult {
  const { program, sink, host } = parser;
  const outcome = outcomeOf(parser, args);
  const diagnostics = sink.drain();
  if (typeof outcome === 'string') return { kind: 'output', text: outcome, warnings: diagnostics };
  if (outcome)
    return resultOf({ kind: 'ok' } as const, { parser, line: outcome, run: outcome.root }, diagnostics);
  const usual = renderFor(program, diagnostics, host);
  return { kind: 'error', diagnostics, text: program.root.spec.help?.failure?.(usual, diagnostics) ?? usual };
}

/** Prints what a result has to say, and gives the exit status unless there are values to go on with. */
function report(program: Program, result: ParseResult, host: Host): number | undefined {
  if (result.kind !== 'error') printDiagnostics(program, result.warnings, host);
  else if (result.text) host.stderr.write(result.text);
  if (result.kind === 'output') host.stdout.write(result.text);
  return { ok: undefined, output: 0, error: 2 }[result.kind];
}

async function gather(stream: AsyncIterable<string | Uint8Array>, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return Buffer.concat(chunks);
}

export function appOf(program: Program): App {
  const app: App = {
    name: program.app.name,
    parse: (args, host) => parseWith(new Parser(program, loaderFor(program, host)), args),

    parseConfig(text, { name = '<input>', format, host } = {}) {
      const config = {
        ...program.config,
        ...(format && { format: chooseFormat(format, program.config.formats) }),
      };
      const wordless = {
        ...program,
        config,
        app: { ...program.app, envArgs: undefined, beforeParse: undefined },
      };
      return parseWith(
        new Parser(wordless, loaderFor(program, host), {}, [
          { input: { name, text }, running: 'configurable' },
        ]),
        [],
      );
    },

    parseStream: async (stream, options) =>
      app.parseConfig(await gather(stream, sizeLimitOf(program)), options),

    parseOrExit(args = process.argv.slice(2), parts = undefined) {
      const host = createHost(parts);
      const result = app.parse(args, host);
      const status = report(program, result, host);
      return result.kind === 'ok' ? result : host.exit(status ?? 0);
    },

    async main(args = process.argv.slice(2), parts = undefined) {
      const host = createHost(parts);
      const result = app.parse(args, host);
      let status = report(program, result, host);
      if (status === undefined) {
        const { parser, run } = backingOf(result);
        const execution = await execute(parser, run);
        if (execution.failure !== undefined) parser.sink.error('failed', execution.failure);
        printDiagnostics(program, parser.sink.drain(), host);
        status = execution.status;
      }
      if (!parts) process.exitCode = status || process.exitCode;
      return status;
    },
  };
  return Object.defineProperty(app, PROGRAM, { value: program });
}
