import { type Command, Option } from 'commander';
import { requestOf } from '../app/answer.js';
import { DONE, perform } from '../compile/performer.js';
import { shellLine } from '../compile/shell-quote.js';
import { stepArgv } from '../compile/step-argv.js';
import { inWords } from '../messages/message.js';
import { definitionOf } from '../shell/definition.js';
import { FLAGS, type Flags, inputsOf } from '../shell/flag-table.js';
import { launch } from '../shell/launch.js';
import { importDefault, isModule, loadProgram, SPEC_FLAG, type SpecFlags } from './spec.js';
import { report, withCommonFlags } from './terminal.js';

/** A spec file has no handlers, so each command is printed as `compile` would print it. */
function printingCommands(appWords: readonly string[]): typeof perform {
  return async (step) => {
    const { parser, line, at, words } = step;
    if (requestOf(line)) return perform(step);
    try {
      // A step that has no words is written from its values, which already include the app's options.
      const all = [...(words ? appWords : []), ...stepArgv(parser, step).argv];
      const argv = all.map((word) => parser.sink.secrets.maskedIn(word));
      parser.host.stdout.write(`${shellLine([parser.program.app.name, ...argv])}\n`);
      return { ...DONE, value: argv };
    } catch (error) {
      parser.sink.adopt(error, at);
      return { ...DONE, status: 2 };
    }
  };
}

/** Declares the flags of every shell. `-c` and `-f` are gathered in one list, to keep their order. */
function addFlags(command: Command, inputs: Flags['inputs'][number][]): void {
  for (const [key, { names, type, valueName, list, describe }] of Object.entries(FLAGS)) {
    const value = type === 'bool' ? '' : ` <${valueName ?? (type === 'path' ? 'file' : 'text')}>`;
    const description = inWords(describe()).replace(/^./, (letter) => letter.toLowerCase());
    const option = new Option(names.replace(',', ', ') + value, description + (list ? ' (repeatable)' : ''));
    if (list) option.argParser((text) => inputs.push(...inputsOf(key, text)));
    // To commander, `--no-history` is the same option as `--history`.
    command.addOption(option.negate ? option : option.conflicts([...(FLAGS[key]?.excludes ?? [])]));
  }
}

export function addShell(program: Command): void {
  const inputs: Flags['inputs'][number][] = [];
  const command = program
    .command('shell')
    .description("give a prompt for an app's commands")
    .argument('[option...]', "the app's own options, which lie under every command")
    .allowUnknownOption()
    .requiredOption(...SPEC_FLAG);
  addFlags(command, inputs);
  withCommonFlags(command).action(
    async (appWords: string[], flags: SpecFlags & Omit<Flags, 'inputs' | 'appWords'>) => {
      const loaded = await loadProgram(flags);
      const hasHandlers = isModule(flags.spec);
      const shell = hasHandlers && !loaded.driver ? definitionOf(await importDefault(flags.spec)) : undefined;
      const { limits } = loaded.app;
      // A bare app names no history file, and argvc reads none that it was not given.
      const definition = shell
        ? { ...shell, program: { ...shell.program, app: { ...shell.program.app, limits } } }
        : { program: loaded, spec: { history: false as const } };
      process.exitCode = await launch(
        definition,
        { ...flags, inputs, appWords },
        {},
        {
          report: (diagnostics) => report(diagnostics, loaded.app.name),
          perform: hasHandlers ? undefined : printingCommands(appWords),
        },
      );
    },
  );
}
