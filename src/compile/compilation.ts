import { answer, requestOf } from '../app/answer.js';
import { type Execution, execute } from '../app/execute.js';
import type { InputMux } from '../compile/mux.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import { settled } from '../grammar/pending.js';
import { say } from '../messages/script.js';
import type { Mode } from '../parse/context.js';
import { Parser, sinkFor } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import { Script } from './script.js';
import type { CommandStep } from './step.js';
import { settledStep } from './step.js';

export interface ScriptOptions {
  /** Config files that lie under every command, in place of the app's default ones. */
  readonly config?: readonly string[] | undefined;
  /** Variables that are set before the first line. */
  readonly variables?: Readonly<Record<string, string>> | undefined;
  /** How many errors, and how many warnings, are kept. The rest are only counted. Default 100. */
  readonly maxErrors?: number | undefined;
  /**
   * Sees each diagnostic. `take` keeps it out of the result, though an error still fails the compile.
   * `silence` forgets it altogether, and the command that it was about is skipped.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler may end without a return
  readonly onDiagnostic?: ((diagnostic: Diagnostic) => 'take' | 'silence' | void) | undefined;
}

/** A script over the mux's inputs. It reports to the sink of the mux's loader. */
export function openScript(
  program: Program,
  mux: InputMux,
  mode: Mode,
  { config, variables = {} }: ScriptOptions,
): Script {
  const base = config?.length ? config.map((input) => ({ input, running: 'none' as const })) : undefined;
  const script = new Script(new Parser(program, mux.loader, mode, base), mux);
  for (const [name, value] of Object.entries(variables)) script.definitions.variables.set(name, value);
  // Read now, so that a fault in them is found even if no command follows.
  if (base) script.parser.configsOf({ requests: [] });
  return script;
}

/** Does what a sound command asks: prints its help or config, or calls its handlers. */
export async function perform(
  parser: Parser,
  { line, resolved, at }: CommandStep,
  extension?: object,
): Promise<Execution> {
  const request = requestOf(line);
  if (request || !resolved) {
    const text = request && (await settled(answer(parser, request, resolved)));
    if (text !== undefined) parser.host.stdout.write(text);
    return { status: text === undefined ? 2 : 0, value: undefined, failure: undefined };
  }
  const execution = await execute(parser, resolved.root, extension);
  if (execution.status !== 0)
    parser.sink.error(
      'failed',
      execution.failure ?? say.endedWithStatus({ status: execution.status }),
      at,
      execution.notes,
    );
  return execution;
}

/** One check of some scripts, which can then be run. */
export class Compilation {
  readonly diagnostics: Diagnostic[] = [];
  errors = 0;
  /** Errors that were past `maxErrors`. */
  omitted = 0;
  private readonly kept = { error: 0, warning: 0 };
  private readonly rewind: () => void;

  constructor(
    private readonly program: Program,
    private readonly mux: InputMux,
    private readonly options: ScriptOptions,
  ) {
    this.rewind = mux.checkpoint();
  }

  /**
   * Checks every statement, and keeps none.
   *
   * @param onCommand Is given each sound command. An `ArgvcError` that it throws is reported there.
   * @param onProgress Is given a statement's place now and then.
   */
  check(onCommand?: (step: CommandStep, parser: Parser) => void, onProgress?: (at: Span) => void): this {
    const { mux } = this;
    const script = this.startPass({ dry: true });
    const { sink } = script.parser;
    let count = 0;
    for (let step = script.next(); step; step = script.next()) {
      try {
        if (step.kind === 'command' && !step.failed) onCommand?.(step, script.parser);
      } catch (error) {
        sink.adopt(error, step.at);
      }
      if (onProgress && ++count % 256 === 0) onProgress(step.at);
      // A frame shows a whole line, so it must wait for the secrets of that line's later statements.
      const splitter = mux.current;
      if (!splitter?.atLineStart) continue;
      if (sink.reports.length > 0) this.flush(sink);
      sink.secrets.forget(splitter.source);
    }
    this.flush(sink);
    return this;
  }

  private startPass(mode: Mode): Script {
    const { program, mux } = this;
    mux.loader = mux.loader.again(sinkFor(program, mux.loader.host));
    return openScript(program, mux, mode, this.options);
  }

  private flush(sink: Sink): void {
    const { maxErrors = 100, onDiagnostic } = this.options;
    const isFull = !onDiagnostic && this.kept.error >= maxErrors;

    for (const report of isFull ? sink.handOver() : sink.drain(this.mux.unread())) {
      const verdict = isFull ? undefined : onDiagnostic?.(report as Diagnostic);
      const isError = report.severity === 'error';
      if (isError && verdict !== 'silence') this.errors++;
      if (verdict === 'take' || verdict === 'silence') continue;
      if (!isFull && this.kept[report.severity]++ < maxErrors) this.diagnostics.push(report as Diagnostic);
      else if (isError) this.omitted++;
    }
  }

  /** Reads the checked text again, and runs each command until one fails. */
  async run(): Promise<{ status: number; diagnostics: Diagnostic[] }> {
    if (this.errors > 0) return { status: 2, diagnostics: this.diagnostics };
    this.rewind();
    const script = this.startPass({ awaits: true });
    const { parser } = script;
    const { onDiagnostic } = this.options;
    const report = (): Diagnostic[] =>
      parser.sink
        .drain(this.mux.unread())
        .filter((each) => each.severity === 'error' && onDiagnostic?.(each) !== 'silence');
    for (let begun = script.next(); begun; begun = script.next()) {
      const step = await settledStep(begun, parser.sink);
      // Only async checks and those of the file system can fail now.
      const late = parser.sink.reports.length > 0 ? report() : [];
      if (late.length > 0) return { status: 2, diagnostics: late };
      if (step.kind !== 'command' || step.failed) continue;
      const { status } = await perform(parser, step);
      if (status !== 0) return { status, diagnostics: report() };
    }
    // A fault that ends the reading, such as a limit, comes with no step.
    const last = report();
    return { status: last.length > 0 ? 2 : 0, diagnostics: last };
  }
}
