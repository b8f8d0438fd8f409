import { chooseFormat, type FormatChoice } from '../formats/registry.js';
import type { Values } from '../grammar/handlers.js';
import { Pending, settled } from '../grammar/pending.js';
import { createHost, type Host } from '../host/host.js';
import type { Mode } from '../parse/context.js';
import { loaderFor, Parser } from '../parse/parser.js';
import { type Program, sizeLimitOf } from '../parse/program.js';
import { execute } from './execute.js';
import { beginParse, parseWith, printDiagnostics } from './parse-line.js';
import { backingOf, type OkResult, type ParseResult } from './result.js';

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
  /** The same, but it awaits the checks, rules and defaults that are async. */
  parseAsync(args: readonly string[], host?: Partial<Host>): Promise<ParseResult<V, Commands>>;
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

/** Prints what a result has to say, and gives the exit status unless there are values to go on with. */
function report(program: Program, result: ParseResult, host: Host): number | undefined {
  if (result.kind !== 'error') printDiagnostics(program, result.warnings, host);
  else if (result.text) host.stderr.write(result.text);
  if (result.kind !== 'output') return result.kind === 'error' ? 2 : undefined;
  host.stdout.write(result.text);
  return result.status ?? 0;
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

/** A parser for which some config text is the only input. */
function configParser(
  program: Program,
  text: string | Uint8Array,
  options: ParseConfigOptions,
  mode: Mode,
): Parser {
  const { name = '<input>', format, host } = options;
  const wordless = {
    ...program,
    config: { ...program.config, ...(format && { format: chooseFormat(format, program.config.formats) }) },
    app: { ...program.app, envArgs: undefined, beforeParse: undefined },
  };
  return new Parser(wordless, loaderFor(program, host), mode, [
    { input: { name, text }, running: 'configurable' },
  ]);
}

const AWAITS: Mode = { awaits: true };

export function appOf(program: Program): App {
  const app: App = {
    name: program.app.name,
    parse: (args, host) => parseWith(new Parser(program, loaderFor(program, host)), args),
    parseAsync: async (args, host) =>
      settled(beginParse(new Parser(program, loaderFor(program, host), AWAITS), args)),
    parseConfig: (text, options = {}) => parseWith(configParser(program, text, options, {}), []),

    async parseStream(stream, options = {}) {
      const bytes = await gather(stream, sizeLimitOf(program));
      return settled(beginParse(configParser(program, bytes, options, AWAITS), []));
    },

    parseOrExit(args = process.argv.slice(2), parts = undefined) {
      const host = createHost(parts);
      const result = app.parse(args, host);
      const status = report(program, result, host);
      return result.kind === 'ok' ? result : host.exit(status ?? 0);
    },

    async main(args = process.argv.slice(2), parts = undefined) {
      const host = createHost(parts);
      const begun = beginParse(new Parser(program, loaderFor(program, host), AWAITS), args);
      // With nothing to wait for, the first handler starts before this call returns.
      const result = begun instanceof Pending ? await begun.settle() : begun;
      let status = report(program, result, host);
      if (status === undefined) {
        const { parser, run } = backingOf(result);
        const execution = await execute(parser, run);
        if (execution.failure !== undefined)
          parser.sink.error('failed', execution.failure, undefined, execution.notes);
        printDiagnostics(program, parser.sink.drain(), host);
        status = execution.status;
      }
      if (!parts) process.exitCode = status || process.exitCode;
      return status;
    },
  };
  return Object.defineProperty(app, PROGRAM, { value: program });
}
