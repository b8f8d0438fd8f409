import { type Command, Option } from 'commander';
import { shellLine } from '../compile/shell-quote.js';
import { argumentsOf, type MappingFlags, withMappingFlags } from './mapping.js';
import { emit, OUTPUT_FLAG } from './output.js';

interface Flags extends MappingFlags {
  readonly json?: boolean;
  readonly null?: boolean;
  readonly output?: string;
}

export function addArgv(program: Command): void {
  const command = program
    .command('argv')
    .description('print the arguments that config files stand for, quoted for a POSIX shell')
    .argument('<file...>', 'config files, later ones above earlier ones; - for standard input')
    .option('--json', 'print a JSON array')
    .addOption(new Option('-0, --null', 'end each argument with a NUL character').conflicts('json'))
    .option(...OUTPUT_FLAG);
  withMappingFlags(command).action(async (files: string[], flags: Flags) => {
    const argv = await argumentsOf(files, flags);
    emit(
      flags.null
        ? argv.map((word) => `${word}\0`).join('')
        : `${flags.json ? JSON.stringify(argv) : shellLine(argv)}\n`,
      flags.output,
    );
  });
}
