import { type AnyApp, programOf } from '../app/app.js';
import { type Input, InputMux } from '../compile/mux.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Host } from '../host/host.js';
import { Compilation, type ScriptOptions } from './compilation.js';
import type { CommandStep } from './step.js';

import { stepArgv } from './step-argv.js';

export interface CompileOptions extends ScriptOptions {
  /** Only checks: `commands` stays empty, and no command is kept once it is checked. */
  readonly check?: boolean;
  /** Is not used if the input is a mux, which has a host of its own. */
  readonly host?: Partial<Host>;
}

export interface CompiledCommand {
  readonly file: string;
  readonly line: number;
  /** The words after the program's name. They include any secrets. */
  readonly argv: readonly string[];
}

export interface CompileResult {
  readonly ok: boolean;
  /** Empty unless every line is sound. */
  readonly commands: readonly CompiledCommand[];
  readonly diagnostics: readonly Diagnostic[];
  /** How many errors were past `maxErrors`. */
  readonly omitted: number;
  /** Runs the handlers of each command in order, and stops at the first failure. Runs nothing unless `ok`. */
  run(): Promise<{ readonly status: number; readonly diagnostics: readonly Diagnostic[] }>;
}

export function compiledCommand(
  { at: { source, start } }: CommandStep,
  argv: readonly string[],
): CompiledCommand {
  return { file: source?.name ?? '', line: source?.lineOf(start) ?? 0, argv };
}

/** Checks every line of some scripts against an app, and gives their commands. A string is a file's path. */
export function compile(
  app: AnyApp,
  input: Input | readonly Input[] | InputMux,
  options: CompileOptions = {},
): CompileResult {
  const program = programOf(app);
  const mux =
    input instanceof InputMux
      ? input
      : [input]
          .flat()
          .reduce(
            (all: InputMux, each) => all.queue(each),
            new InputMux({ host: options.host, limits: program.app.limits }),
          );
  const commands: CompiledCommand[] = [];
  const compilation = new Compilation(program, mux, options);
  compilation.check(
    options.check
      ? undefined
      : (step, parser) => commands.push(compiledCommand(step, stepArgv(parser, step).argv)),
  );
  const { errors, diagnostics, omitted } = compilation;
  return {
    ok: errors === 0,
    commands: errors === 0 ? commands : [],
    diagnostics,
    omitted,
    run: () => compilation.run(),
  };
}
