import type { Duplex } from 'node:stream';
import { type AnyApp, PROGRAM, programOf } from '../app/app.js';
import { printDiagnostics } from '../app/parse-line.js';
import { PERFORMER } from '../compile/performer.js';
import type { Values } from '../grammar/handlers.js';
import { wordingsFor } from '../grammar/language.js';
import { createHost } from '../host/host.js';
import { wordingBy } from '../messages/message.js';
import { FULL_ACCESS } from './access.js';
import { shellPerformer } from './compiling.js';
import { DEFINITION, type Definition, newDefinition } from './definition.js';
import { parseFlags } from './flags.js';
import { launch, type ShellHost } from './launch.js';
import { type ServeOptions, serve } from './servers/serve.js';
import { Interpreter } from './session/interpreter.js';
import { joinedProgram } from './session/own-commands.js';
import type { ShellSpec } from './spec.js';

export type { ServeOptions, ShellHost };

/** A prompt over an app. As a module's default export it also serves as `argvc`'s `--spec`. */
export interface Shell {
  readonly name: string;
  /**
   * Runs a session as the process's arguments ask. Gives the exit status and, unless a host is passed,
   * sets `process.exitCode` to it.
   */
  main(args?: readonly string[], host?: Partial<ShellHost>): Promise<number>;
  /**
   * Runs a command, such as `'print'` or `'remote add'`, with values by key, and gives what its handler
   * returned. Rejects with an `ArgvcError`. All calls share one session, which has no terminal.
   */
  call(command: string, values?: Values): Promise<unknown>;
  /** Runs a session of its own on a stream, such as a socket, and ends the stream after it. */
  serve(stream: Duplex, options?: ServeOptions): Promise<void>;
}

async function main(
  definition: Definition,
  args: readonly string[],
  parts?: Partial<ShellHost>,
): Promise<number> {
  const host = createHost(parts);
  const flags = parseFlags(definition.program, args, host);
  if (flags.kind === 'ok') return launch(definition, flags, parts);
  (flags.kind === 'output' ? host.stdout : host.stderr).write(flags.text);
  return flags.kind === 'output' ? 0 : 2;
}

function callersInterpreter(definition: Definition): Interpreter {
  const host = createHost();
  return new Interpreter(definition, host, {
    access: FULL_ACCESS,
    report: (diagnostics) => printDiagnostics(definition.program, diagnostics, host),
  });
}

/** Gives an app a prompt. Throws an `ArgvcError` if the spec has an unknown field or does not fit the app. */
export function defineShell(app: AnyApp, spec: ShellSpec = {}): Shell {
  const definition = newDefinition(programOf(app), spec);
  const word = wordingBy(wordingsFor(definition.program.app.messages, createHost()));
  const joined = { ...joinedProgram(definition, word), [PERFORMER]: shellPerformer(definition) };
  let caller: Interpreter | undefined;
  const shell: Shell = {
    name: app.name,
    async main(args = process.argv.slice(2), parts = undefined) {
      const status = await main(definition, args, parts);
      if (!parts) process.exitCode = status || process.exitCode;
      return status;
    },
    call(command, values) {
      caller ??= callersInterpreter(definition);
      return caller.session.call(command, values);
    },
    serve: (stream, options = {}) => serve(definition, stream, options),
  };
  return Object.defineProperties(shell, {
    [DEFINITION]: { value: definition },
    [PROGRAM]: { value: joined },
  });
}
