import { basename } from 'node:path';
import type { Command } from 'commander';
import { readSpecFile } from '../app/spec-file.js';
import { typedModule } from '../codegen/typed-module.js';
import { refusal } from '../diagnostics/diagnostic.js';
import { say } from '../messages/cli.js';
import { emit, OUTPUT_FLAG } from './output.js';
import { isModule, type SpecFlags } from './spec.js';
import { newLoader, settle, withCommonFlags } from './terminal.js';

export function addTypes(program: Command): void {
  const command = program
    .command('types')
    .description('print a TypeScript module that defines the app of a spec file')
    .requiredOption('--spec <file>', 'a spec file')
    .option(...OUTPUT_FLAG);
  withCommonFlags(command).action((flags: SpecFlags & { output?: string }) => {
    if (isModule(flags.spec)) throw refusal('usage', say.moduleHasTypes({ file: flags.spec }));
    const loader = newLoader(flags.limit);
    const { spec, program: grammar } = readSpecFile(loader, flags.spec);
    settle(loader.sink);
    emit(typedModule(spec, grammar, basename(flags.spec)), flags.output);
  });
}
