import type { Command } from 'commander';
import { languageOf } from '../grammar/language.js';

import { plainKeys } from '../parse/keys.js';
import { configSchema } from '../schema/config-schema.js';
import { emit, OUTPUT_FLAG } from './output.js';
import { loadProgram, SPEC_FLAG, type SpecFlags } from './spec.js';
import { host, withCommonFlags } from './terminal.js';

export function addSchema(program: Command): void {
  const command = program
    .command('schema')
    .description("print a JSON Schema of an app's config files")
    .requiredOption(...SPEC_FLAG)
    .option(...OUTPUT_FLAG);
  withCommonFlags(command).action(async (flags: SpecFlags & { output?: string }) => {
    const schema = configSchema(await loadProgram(flags), plainKeys, languageOf(host));
    emit(`${JSON.stringify(schema, undefined, 2)}\n`, flags.output);
  });
}
