import type { Command } from 'commander';
import { appOf } from '../app/app.js';
import type { Parsed } from '../app/result.js';
import { jsonData } from '../write/json-data.js';
import { emit } from './output.js';
import { loadProgram, SPEC_FLAG, type SpecFlags } from './spec.js';
import { host, report, reportsJson, withCommonFlags } from './terminal.js';

function dataOf({ values, extras, commands }: Parsed): object {
  return {
    values,
    extras,
    commands: commands.map((command) => ({ name: command.name, ...dataOf(command) })),
  };
}

export function addParse(program: Command): void {
  const command = program
    .command('parse')
    .description('parse arguments as an app would, and print its values as JSON')
    .usage('[options] -- [arg...]')
    .argument('[arg...]', "the app's arguments")
    .requiredOption(...SPEC_FLAG);
  withCommonFlags(command).action(async (args: string[], flags: SpecFlags) => {
    const app = appOf(await loadProgram(flags));
    const result = await app.parseAsync(args, host);
    if (result.kind === 'error' && !reportsJson) host.stderr.write(result.text);
    else report(result.kind === 'error' ? result.diagnostics : result.warnings, app.name);
    if (result.kind === 'output') process.exitCode = result.status;
    if (result.kind === 'error') process.exitCode = 2;
    else
      emit(
        result.kind === 'output'
          ? result.text
          : `${JSON.stringify(jsonData(dataOf(result)), undefined, 2)}\n`,
      );
  });
}
