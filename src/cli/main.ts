#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { isArgvcError } from '../diagnostics/diagnostic.js';
import { printable } from '../diagnostics/text.js';
import { withinEngine } from '../input/limits.js';
import { addArgv } from './argv.js';
import { addCheck } from './check.js';
import { addCompile } from './compile.js';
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

const SUBCOMMANDS = [
  addArgv,
  addExec,
  addRun,
  addLearn,
  addParse,
  addCheck,
  addEdits,
  addConvert,
  addCompile,
  addShell,
  addDocs,
  addSchema,
  addTypes,
];

const program = new Command('argvc')
  .description('Compiles config files and command scripts into command lines.')
  .version(VERSION)
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({
    writeOut: (text) => host.stdout.write(text),
    writeErr: (text) => host.stderr.write(text),
    outputError: (text) =>
      report([
        {
          severity: 'error',
          code: 'usage',
          message: printable(
            text
              .replace(/^error: /, '')
              .trim()
              .replaceAll('\n', ' '),
          ),
          notes: [],
        },
      ]),
  });
for (const add of SUBCOMMANDS) add(program);

const local = localCommand();
(local ? import(local) : program.parseAsync()).catch((thrown: unknown) => {
  const error = withinEngine(thrown);
  if (isArgvcError(error)) report(error.diagnostics);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
});
