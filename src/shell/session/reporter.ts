import { type ArgvcError, type Diagnostic, Refusal } from '../../diagnostics/diagnostic.js';
import { diagnosticsOf, offersName, type Report } from '../../diagnostics/report.js';
import { Secrets } from '../../diagnostics/secrets.js';
import { nearest } from '../../diagnostics/suggest.js';
import { printable } from '../../diagnostics/text.js';
import type { Host } from '../../host/host.js';
import { say } from '../../messages/shell.js';
import { say as sayOfValues } from '../../messages/values.js';
import { sinkFor } from '../../parse/parser.js';
import type { Program } from '../../parse/program.js';
import { withoutServerFacts } from '../access.js';
import { withoutCallPlace } from './call.js';
import { shellWords } from './help.js';
import type { SessionMux } from './mux.js';
import type { SessionState } from './state.js';

/** How many different warnings are remembered. A connection could otherwise send new ones without end. */
const MOST_REMEMBERED = 1000;

/** A warning about the session, and not about any line of it. */
export function warningOf(message: string, code: Diagnostic['code'] = 'failed'): Diagnostic {
  return { severity: 'warning', code, message: printable(message), notes: [] };
}

/** The diagnostics of an error that ends a session, in the app's words where they can still be chosen. */
export function diagnosticsIn(error: ArgvcError, program: Program, host: Host): readonly Diagnostic[] {
  if (!(error instanceof Refusal)) return error.diagnostics;
  const sink = sinkFor(program, host);
  sink.adopt(error, undefined);
  return sink.drain();
}

/** Turns what a line's sink has gathered into what the session's user is told. */
export class Reporter {
  /** The answers to password questions, which outlive their line. */
  readonly passwords = new Secrets(true);
  private readonly warned = new Set<string>();

  constructor(
    private readonly state: SessionState,
    private readonly print: (diagnostics: readonly Diagnostic[]) => void,
  ) {}

  /** Hands over a line's reports: as the user may see them, and the first error as it really is. */
  drain(mux: SessionMux): { diagnostics: Diagnostic[]; error: string | undefined } {
    const reports = mux.sink.handOver().map((report) => this.withHint(report, mux));
    if (reports.length === 0) return { diagnostics: [], error: undefined };
    const masked = (text: string): string => this.passwords.maskedIn(text);
    const worded = (some: readonly Report[]): Diagnostic[] =>
      diagnosticsOf(some, mux.sink, mux.restOfLine).map((each) =>
        withoutCallPlace({ ...each, message: masked(each.message), notes: each.notes.map(masked) }),
      );
    const all = worded(reports);
    return {
      diagnostics: this.state.access.files ? all : worded(withoutServerFacts(reports, mux.statement[0])),
      error: all.find(({ severity }) => severity === 'error')?.message,
    };
  }

  /** Config files are read for each line, but a warning about one is worth hearing only once. */
  warn(warnings: readonly Diagnostic[]): void {
    for (const warning of warnings) {
      const key = `${warning.file}:${warning.line}:${warning.message}`;
      if (!this.warned.has(key)) this.print([warning]);
      if (this.warned.size < MOST_REMEMBERED) this.warned.add(key);
    }
  }

  /** The app's parser knows only the app's commands, so a misspelt one of the shell's is pointed out here. */
  private withHint(report: Report, { statement: [first], sink }: SessionMux): Report {
    const isAboutFirst = first && report.at?.source === first.source && report.at?.start === first.start;
    if (report.code !== 'unknown-command' || !isAboutFirst || offersName(report)) return report;
    const names = shellWords(this.state).map(({ name }) => name);
    const near = nearest(sink.secrets.shown(first), names);
    return {
      ...report,
      note: { message: near === undefined ? say.seeHelp() : sayOfValues.suggestion({ near }) },
    };
  }
}
