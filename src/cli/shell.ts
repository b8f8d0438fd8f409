import { type Command, Option } from 'commander';
import { requestOf } from '../app/answer.js';

import { perform } from '../compile/compilation.js';
import { shellLine } from '../compile/shell-quote.js';
import { stepArgv } from '../compile/step-argv.js';
import type { Flags } from '../shell/launch.js';
import { LANG_FLAG } from './docs.js';
import { importDefault, isModule, loadProgram, SPEC_FLAG, type SpecFlags } from './spec.js';
import { report, withCommonFlags } from './terminal.js';

/** A spec file has no handlers, so each command is printed as `compile` would print it. */
const printCommand: typeof perform = async (parser, step) => {
  const { line, at } = step;
  if (requestOf(line)) return perform(parser, step);
  try {
    const argv = stepArgv(parser, step).argv.map((word) => parser.sink.secrets.maskedIn(word));
    parser.host.stdout.write(`${shellLine([parser.program.app.name, ...argv])}\n`);
    return { status: 0, value: argv, failure: undefined };
  } catch (error) {
    parser.sink.adopt(error, at);
    return { status: 2, value: undefined, failure: undefined };
  }
};

export function addShell(program: Command): void {
  const inputs: Flags['inputs'][number][] = [];
  const command = program
    .command('shell')
    .description("give a prompt for an app's commands")
    .requiredOption(...SPEC_FLAG)
    .option('-c, --command <text>', 'run these commands, split by ; (repeatable)', (command) =>
      inputs.push({ command }),
    )
    .option('-f, --file <file>', 'run the commands of a file (repeatable)', (file) => inputs.push({ file }))
    .option('-i, --interactive', 'stay after -c and -f')
    .option('-e, --echo', 'print each command before it runs')
    .option('-n, --counter', 'number the prompts')
    .option('-l, --log <file>', 'append a line of JSON for each command to this file')
    .addOption(new Option('--json', 'answer one JSON request a line').conflicts('interactive'))
    .option('--history <file>', 'keep typed lines in this file')
    .option('--no-history', 'keep them in no file')
    .option(...LANG_FLAG);
  withCommonFlags(command).action(async (flags: SpecFlags & Omit<Flags, 'inputs'>) => {
    const [{ launch }, { definitionOf }] = await Promise.all([
      import('../shell/launch.js'),
      import('../shell/definition.js'),
    ]);
    const loaded = await loadProgram(flags);
    const hasHandlers = isModule(flags.spec);
    const shell = hasHandlers ? definitionOf(await importDefault(flags.spec)) : undefined;
    const { limits } = loaded.app;
    // A bare app names no history file, and argvc reads none that it was not given.
    const definition = shell
      ? { ...shell, program: { ...shell.program, app: { ...shell.program.app, limits } } }
      : { program: loaded, spec: { history: false as const } };
    process.exitCode = await launch(
      definition,
      { ...flags, inputs },
      {},
      {
        report: (diagnostics) => report(diagnostics, loaded.app.name),
        perform: hasHandlers ? undefined : printCommand,
      },
    );
  });
}
