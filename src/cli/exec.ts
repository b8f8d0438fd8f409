import type { Command } from 'commander';
import { refusal } from '../diagnostics/diagnostic.js';
import { Children } from '../jobs/children.js';
import { CommandLine, oneShellLine } from '../jobs/command-line.js';
import { say } from '../messages/cli.js';
import { argumentsOf, learnFlag, type MappingFlags, splitAtDashes, withMappingFlags } from './mapping.js';
import { emit } from './output.js';
import { report } from './terminal.js';

interface ExecFlags extends MappingFlags {
  readonly dryRun?: boolean;
}

export function addExec(program: Command): void {
  const command = program
    .command('exec')
    .description('run a program with the arguments that config files stand for')
    .usage('[options] <file...> -- <program> [word...]')
    .argument(
      '<file...>',
      'config files; after --, the program and its words, where {} marks the place of the arguments',
    )
    .option('--dry-run', 'print the command as a shell line, and do not run it')
    .addOption(learnFlag());
  withMappingFlags(command).action(async (operands: string[], flags: ExecFlags) => {
    const [files, words] = splitAtDashes(operands);
    if (!words[0] || files.length === 0) throw refusal('usage', say.execUsage());
    const children = new Children();
    const line = new CommandLine(words);
    const whole = line.with(await argumentsOf(files, flags, line));
    if (flags.dryRun) return emit(`${oneShellLine(whole)}\n`);
    const end = await children.run(whole);
    if (end.unstarted) report(refusal('failed', end.unstarted).diagnostics);
    children.endAs(end);
  });
}
