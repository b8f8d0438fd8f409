import type { Command } from 'commander';
import { refusal } from '../diagnostics/diagnostic.js';
import { rewrite } from '../formats/convert.js';
import { chooseFormat, formatByName, formatNames } from '../formats/registry.js';
import { say } from '../messages/formats.js';
import { listOf } from '../messages/phrases.js';
import { emit, OUTPUT_FLAG } from './output.js';
import type { ProfileFlags } from './profile.js';
import { inProfile, PROFILE_FLAG } from './profile.js';
import { openAll, type ReadingFlags, withReadingFlags } from './reading.js';
import { newLoader, settle } from './terminal.js';

interface Flags extends ReadingFlags, ProfileFlags {
  readonly to?: string;
  readonly output?: string;
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('merge config files and write them in another format')
    .argument('<file...>', 'config files, later ones above earlier ones; - for standard input')
    .option('--to <format>', `${listOf(formatNames())} (default: by the output file's name)`)
    .option(...PROFILE_FLAG)
    .option(...OUTPUT_FLAG);
  withReadingFlags(command).action((files: string[], flags: Flags) => {
    const format = flags.to === undefined ? formatByName(flags.output ?? '') : chooseFormat(flags.to);
    if (!format) throw refusal('usage', say.noFormatToWrite());
    const loader = newLoader(flags.limit);
    const text = rewrite(inProfile(openAll(loader, files, flags), flags, loader.sink), format, loader.sink);
    settle(loader.sink);
    emit(text, flags.output);
  });
}
