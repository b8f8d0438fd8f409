import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import type { Host } from '../host/host.js';
import type { Mode } from '../parse/context.js';
import { type Parser, sinkFor } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import type { InputMux } from './mux.js';
import { type Performer, performerOf } from './performer.js';
import type { Script } from './script.js';
import { type CommandStep, settledStep } from './step.js';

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

interface Outcome {
  readonly status: number;
  readonly diagnostics: Diagnostic[];
}

/** One check of some scripts, which can then be run. */
export class Compilation {
  readonly diagnostics: Diagnostic[] = [];
  errors = 0;
  /** Errors that were past `maxErrors`. */
  omitted = 0;
  private readonly kept = { error: 0, warning: 0 };
  private readonly rewind: () => void;
  private readonly host: Host;

  constructor(
    private readonly program: Program,
    private readonly mux: InputMux,
    private readonly options: ScriptOptions,
  ) {
    this.rewind = mux.checkpoint();
    this.host = mux.loader.host;
  }

  /**
   * Checks every statement, and keeps none.
   *
   * @param onCommand Is given each sound command. An `ArgvcError` that it throws is reported there.
   * @param onProgress Is given a statement's place now and then.
   */
  check(onCommand?: (step: CommandStep, parser: Parser) => void, onProgress?: (at: Span) => void): this {
    const { mux } = this;
    const [script] = this.startPass({ dry: true });
    const { sink } = script.parser;
    let count = 0;
    for (let step = script.next(); step; step = script.next()) {
      try {
        if (step.kind === 'command' && !step.failed) onCommand?.(step, step.parser);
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

  private startPass(mode: Mode): [Script, Performer] {
    const { program, mux } = this;
    const { config, variables = {} } = this.options;
    const performer = performerOf(program, this.host, mode);
    mux.loader = mux.loader.again(sinkFor(program, this.host), performer.host);
    const base = config?.length ? config.map((input) => ({ input, running: 'none' as const })) : undefined;
    const script = performer.open(mux, base);
    for (const [name, value] of Object.entries(variables)) script.definitions.setVariable(name, value);
    // Read now, so that a fault in them is found even if no command follows.
    if (base) script.parser.configsOf({ requests: [] });
    return [script, performer];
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
  async run(): Promise<Outcome> {
    if (this.errors > 0) return { status: 2, diagnostics: this.diagnostics };
    this.rewind();
    const [script, performer] = this.startPass({ awaits: true });
    const { sink } = script.parser;
    let outcome: Outcome;
    let closing: number;
    try {
      outcome = await this.runSteps(script, performer);
    } finally {
      closing = (await performer.close?.(sink)) ?? 0;
    }
    return {
      status: outcome.status || closing,
      diagnostics: [...outcome.diagnostics, ...this.errorsIn(sink)],
    };
  }

  private async runSteps(script: Script, performer: Performer): Promise<Outcome> {
    const { sink } = script.parser;
    for (let next = script.next(); next; next = script.next()) {
      const step = await settledStep(next, sink);
      // Only async checks and those of the file system can fail now.
      const late = this.errorsIn(sink);
      if (late.length > 0) return { status: 2, diagnostics: late };
      if ('failed' in step && step.failed) continue;
      const { status } = await performer.act(step, script);
      if (status !== 0) return { status, diagnostics: this.errorsIn(sink) };
    }
    // A fault that ends the reading, such as a limit, comes with no step.
    const last = this.errorsIn(sink);
    return { status: last.length > 0 ? 2 : 0, diagnostics: last };
  }

  /** Hands over the errors of a run. Its warnings were given by the check. */
  private errorsIn(sink: Sink): Diagnostic[] {
    if (sink.reports.length === 0) return [];
    return sink
      .drain(this.mux.unread())
      .filter((each) => each.severity === 'error' && this.options.onDiagnostic?.(each) !== 'silence');
  }
}
