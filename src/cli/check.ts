import type { Command } from 'commander';
import { settled } from '../grammar/pending.js';
import { checkEveryValue } from '../parse/check-files.js';
import { ConfigFiles } from '../parse/config-files.js';
import { loaderFor, Parser } from '../parse/parser.js';
import { openAll, type ReadingFlags, withReadingFlags } from './reading.js';
import { loadProgram, SPEC_FLAG, type SpecFlags } from './spec.js';
import { host, settle } from './terminal.js';

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('check every value of some config files, and print nothing if all are sound')
    .argument('<file...>', 'config files; - for standard input')
    .requiredOption(...SPEC_FLAG);
  withReadingFlags(command).action(async (files: string[], flags: SpecFlags & ReadingFlags) => {
    const app = await loadProgram(flags);
    const parser = new Parser(app, loaderFor(app, host), { partial: true, skipsEnv: true, awaits: true });
    const inputs = openAll(parser.loader, files, flags, app.config).map((input) => ({
      input,
      running: 'configurable' as const,
    }));
    await settled(checkEveryValue(parser, new ConfigFiles(parser, inputs)));
    settle(parser.sink);
  });
}
