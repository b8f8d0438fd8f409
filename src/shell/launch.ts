import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { printDiagnostics } from '../app/parse-line.js';

import { isArgvcError } from '../diagnostics/diagnostic.js';
import { createHost, type Host } from '../host/host.js';
import { expandHome } from '../host/paths.js';
import { sizeLimitOf } from '../parse/program.js';
import type { Definition } from './definition.js';
import { Interpreter, type Settings } from './interpreter.js';
import { openLog } from './log.js';
import { Editor } from './prompt/editor.js';
import { converse, runPiped } from './prompt/prompt.js';
import { Reader } from './reader.js';
import { Capture, serveJson } from './servers/json-server.js';
import { FULL_ACCESS } from './spec.js';
import type { Screen } from './terminal.js';

/** A host, and the stream that a shell reads. Pass any part of it to replace that part. */
export interface ShellHost extends Host {
  /** Is taken for a terminal if its `isTTY` is true, and so is that of `stdout` or `stderr`. */
  readonly stdin: Readable & { readonly isTTY?: boolean | undefined };
}

/** What a shell's command line asks for. */
export interface Flags {
  /** The values of `-c` and `-f`, in the order given. */
  readonly inputs: readonly ({ readonly command: string } | { readonly file: string })[];
  readonly interactive?: boolean | undefined;
  readonly echo?: boolean | undefined;
  readonly counter?: boolean | undefined;
  readonly log?: string | undefined;
  readonly json?: boolean | undefined;
  readonly history?: string | false | undefined;
  readonly lang?: string | undefined;
}

function historyFile({ program, spec }: Definition, flags: Flags, host: Host): string | undefined {
  const written = flags.history ?? spec.history ?? `~/.${program.app.name.replace(/[^\w.-]/g, '_')}_history`;
  const path = written && expandHome(written, host);
  // A `~` is left only where there is no home folder.
  return path && !path.startsWith('~/') ? resolve(host.cwd, path) : undefined;
}

async function runInputs(interpreter: Interpreter, { inputs }: Flags): Promise<number> {
  let line = 1;
  for (const input of inputs) {
    if (interpreter.hasQuit) break;
    const { status, diagnostics } = await interpreter.run(
      'file' in input ? input.file : { name: '<command>', text: input.command, line: line++ },
    );
    interpreter.settings.report(diagnostics);
    if (status !== 0) return status;
  }
  return 0;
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
  const { stdin = process.stdin, stdout = process.stdout, stderr = process.stderr } = parts;
  const report: Settings['report'] =
    overrides.report ?? ((diagnostics) => printDiagnostics(program, diagnostics, host));
  const reader = new Reader(stdin, sizeLimitOf(program));
  const screen = [stdout, stderr].find((output: Screen) => output.isTTY);
  const terminal = stdin.isTTY && screen && !flags.json ? new Editor(reader, screen) : undefined;
  const capture = flags.json ? new Capture(parts.stdout === undefined) : undefined;
  const quietly = async (work: () => Promise<number>): Promise<number> =>
    capture ? (await capture.during(work))[0] : work();
  let interpreter: Interpreter | undefined;
  let status: number;
  try {
    const log = flags.log === undefined ? undefined : openLog(flags.log, host);
    const settings = {
      ...overrides,
      access: FULL_ACCESS,
      report,
      terminal,
      log,
      echo: flags.echo,
      numbered: flags.counter,
    };
    const opened = new Interpreter(definition, { ...host, stdout: capture ?? host.stdout }, settings);
    interpreter = opened;
    status = await quietly(() => runInputs(opened, flags));
    const stays = (flags.inputs.length === 0 || flags.interactive) && !opened.hasQuit;
    if (terminal && stays) await converse(opened, terminal, historyFile(definition, flags, host));
    else if (capture && status === 0) await serveJson(opened, reader, capture, host);
    else if (stays && status === 0) status = await runPiped(opened, reader);
  } catch (error) {
    if (!isArgvcError(error)) throw error;
    report(error.diagnostics);
    status = 2;
  }
  const closing = await quietly(async () => (await interpreter?.close()) ?? 0);
  await reader.release();
  return status || closing;
}
