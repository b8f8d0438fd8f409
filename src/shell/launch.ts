import type { Readable } from 'node:stream';
import { INTERRUPTED } from '../app/interruption.js';
import { printDiagnostics } from '../app/parse-line.js';
import { isArgvcError } from '../diagnostics/diagnostic.js';
import { createHost, type Host } from '../host/host.js';
import { expandHome } from '../host/paths.js';
import { sizeLimitOf } from '../parse/program.js';
import { Reader } from '../terminal/reader.js';
import { terminalOn } from '../terminal/standard.js';
import { FULL_ACCESS } from './access.js';
import { CtrlC } from './ctrl-c.js';
import type { Definition } from './definition.js';
import type { Flags } from './flag-table.js';
import { openLog } from './log.js';
import { runPiped } from './prompt/piped.js';
import { converse } from './prompt/prompt.js';
import { Capture, serveJson } from './servers/json-server.js';
import { Interpreter, type Settings } from './session/interpreter.js';
import { diagnosticsIn } from './session/reporter.js';
import { readStartUp } from './start-up.js';

/** A host, and the stream that a shell reads. Pass any part of it to replace that part. */
export interface ShellHost extends Host {
  /** Is taken for a terminal if its `isTTY` is true, and so is that of `stdout` or `stderr`. */
  readonly stdin: Readable & { readonly isTTY?: boolean | undefined };
}

function historyFile({ program, spec }: Definition, flags: Flags, host: Host): string | undefined {
  const written = flags.history ?? spec.history ?? `~/.${program.app.name.replace(/[^\w.-]/g, '_')}_history`;
  const path = written && expandHome(written, host);
  // A `~` is left only where there is no home folder.
  return path && !path.startsWith('~/') ? path : undefined;
}

async function runInputs(interpreter: Interpreter, { inputs }: Flags): Promise<number> {
  let line = 1;
  for (const input of inputs) {
    if (interpreter.hasQuit) break;
    const { status, diagnostics } = await ('file' in input
      ? interpreter.run(input.file)
      : interpreter.runGiven({ name: '<command>', text: input.command, line: line++ }));
    interpreter.settings.report(diagnostics);
    if (status !== 0) return status;
  }
  return 0;
}

/** Runs `-c` and `-f`, and then the prompt, the JSON server or the piped lines. Gives the status. */
async function runSession(
  interpreter: Interpreter,
  flags: Flags,
  reader: Reader,
  host: Host,
  capture?: Capture,
): Promise<number> {
  const { definition, settings } = interpreter;
  const quietly = async (work: () => Promise<number>): Promise<number> =>
    capture ? (await capture.during(work))[0] : work();
  let status = 0;
  try {
    status = await quietly(() => runInputs(interpreter, flags));
    const stays = (flags.inputs.length === 0 || flags.interactive) && !interpreter.hasQuit;
    if (settings.terminal && stays)
      await converse(interpreter, settings.terminal, historyFile(definition, flags, host));
    else if (capture && status === 0) await serveJson(interpreter, reader, capture, host);
    else if (stays && status === 0) status = await runPiped(interpreter, reader);
  } finally {
    const closing = await quietly(() => interpreter.close());
    status ||= closing;
  }
  return status;
}

/** Runs a session on standard streams, and gives its exit status. */
export async function launch(
  definition: Definition,
  flags: Flags,
  parts: Partial<ShellHost> = {},
  overrides: Partial<Pick<Settings, 'report' | 'perform'>> = {},
): Promise<number> {
  const { program } = definition;
  const usual = createHost(parts);
  const host = flags.lang ? { ...usual, env: { ...usual.env, LC_ALL: flags.lang } } : usual;
  const reader = new Reader(parts.stdin ?? process.stdin, sizeLimitOf(program));
  const terminal = flags.json ? undefined : terminalOn(reader, host);
  const capture = flags.json ? new Capture(parts.stdout === undefined) : undefined;
  const report: Settings['report'] = (diagnostics) => {
    if (diagnostics.length > 0) terminal?.endLine();
    if (overrides.report) overrides.report(diagnostics);
    else printDiagnostics(program, diagnostics, host);
  };
  let ctrlC: CtrlC | undefined;
  try {
    const startUp = flags.appWords.length > 0 ? await readStartUp(program, flags.appWords, host) : undefined;
    if (typeof startUp === 'string') {
      host.stdout.write(startUp);
      return 0;
    }
    const interpreter = new Interpreter(
      definition,
      capture ? { ...host, stdout: capture } : (terminal?.watching(host) ?? host),
      {
        access: FULL_ACCESS,
        report,
        startUp,
        terminal,
        log: flags.log === undefined ? undefined : openLog(flags.log, host),
        echo: flags.echo,
        numbered: flags.counter,
        perform: overrides.perform,
      },
    );
    const { foreground, performer } = interpreter;
    // Signals are the process's, so a shell on other streams leaves them alone.
    if (reader.input === process.stdin) ctrlC = new CtrlC(foreground, host, terminal !== undefined);
    performer.call = ctrlC?.call;
    const status = await runSession(interpreter, flags, reader, host, capture);
    // The command that would not stop is still running, and would keep the process alive.
    return foreground.isAbandoned ? host.exit(INTERRUPTED) : status;
  } catch (error) {
    if (!isArgvcError(error)) throw error;
    report(diagnosticsIn(error, program, host));
    return 2;
  } finally {
    ctrlC?.release();
    await reader.release();
  }
}
