import type { Command } from 'commander';
import { refusal } from '../diagnostics/diagnostic.js';
import { say } from '../messages/cli.js';
import { learnFlag, splitAtDashes, withMappingFlags } from './mapping.js';
import { parseCount } from './reading.js';
import { type RunFlags, runJob } from './run-job.js';

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('run the program that a job file names, once for each combination of its matrix')
    .usage('[options] <file...> [-- word...]')
    .argument('<file...>', 'job files, later ones above earlier ones; after --, more words for the program')
    .option('--dry-run', 'check every run, and print it as a shell line')
    .option('--keep-going', 'go on after a run fails')
    .option('--max-runs <n>', 'the most runs that a matrix may have (default: 100000)', parseCount)
    .addOption(learnFlag());
  withMappingFlags(command).action(async (operands: string[], flags: RunFlags) => {
    const [files, words] = splitAtDashes(operands);
    if (files.length === 0) throw refusal('usage', say.runUsage());
    await runJob(files, words, flags);
  });
}
