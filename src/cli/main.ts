import { Command, CommanderError, Option } from 'commander';
import { isArgvcError } from '../diagnostics/diagnostic.js';
import { printable } from '../diagnostics/text.js';
import { SHELLS } from '../grammar/built-ins.js';
import { withinEngine } from '../input/limits.js';
import { addArgv } from './argv.js';
import { addCheck } from './check.js';
import { addCompile } from './compile.js';
import { printCompletionScript, printCompletions } from './complete.js';
import { addConvert } from './convert.js';
import { addDocs } from './docs.js';
import { addEdits } from './edit.js';
import { addExec } from './exec.js';
import { addLearn } from './learn.js';
import { localCommand } from './local-copy.js';
import { addParse } from './parse.js';
import { addRun } from './run.js';
import { addSchema } from './schema.js';
import { addShell } from './shell.js';
import { host, report } from './terminal.js';
import { addTypes } from './types.js';

declare const VERSION: string;

/** In the order of the help. The functions are named late, so that a run loads only its own subcommand. */
const SUBCOMMANDS = new Map<string, () => (program: Command) => void>([
  ['argv', () => addArgv],
  ['exec', () => addExec],
  ['run', () => addRun],
  ['learn', () => addLearn],
  ['parse', () => addParse],
  ['check', () => addCheck],
  ['get', () => addEdits],
  ['set', () => addEdits],
  ['unset', () => addEdits],
  ['convert', () => addConvert],
  ['compile', () => addCompile],
  ['shell', () => addShell],
  ['docs', () => addDocs],
  ['schema', () => addSchema],
  ['types', () => addTypes],
]);

function reportUsage(text: string): void {
  const message = printable(
    text
      .replace(/^error: /, '')
      .trim()
      .replaceAll('\n', ' '),
  );
  report([{ severity: 'error', code: 'usage', message, notes: [] }]);
}

function addCompletion(program: Command): void {
  program
    .addOption(
      new Option('--completion <shell>', 'print a script that completes argvc on Tab').choices(SHELLS),
    )
    .on('option:completion', (shell: string) => {
      printCompletionScript(program, shell);
      throw new CommanderError(0, 'argvc.completion', '');
    });
}

/** The command, with the subcommand that a word names, or else with all of them. */
function programFor(word = ''): Command {
  const program = new Command('argvc')
    .description('Compiles config files and command scripts into command lines.')
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => host.stdout.write(text),
      writeErr: (text) => host.stderr.write(text),
      outputError: reportUsage,
    });
  const named = SUBCOMMANDS.get(word);
  if (!named) addCompletion(program);
  const entries = named ? [named] : [...SUBCOMMANDS.values()];
  for (const add of new Set(entries.map((entry) => entry()))) add(program);
  return program;
}

export async function main(): Promise<void> {
  try {
    const [word, ...rest] = process.argv.slice(2);
    // Before a project's own copy is looked for, so that Tab runs no code of the project.
    if (word === '__complete')
      return printCompletions(programFor(rest.length > 1 ? rest[0] : undefined), rest);
    const local = localCommand();
    await (local ? import(local) : programFor(word).parseAsync());
  } catch (thrown) {
    const error = withinEngine(thrown);
    if (isArgvcError(error)) report(error.diagnostics);
    else if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}
