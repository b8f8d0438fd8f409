import { type Command, Option } from 'commander';
import { languageOf } from '../grammar/language.js';

import { htmlManual } from '../manual/html.js';
import { manualOf } from '../manual/manual.js';
import { markdownManual } from '../manual/markdown.js';
import { plainKeys } from '../parse/keys.js';
import { emit, OUTPUT_FLAG } from './output.js';
import { loadProgram, SPEC_FLAG, type SpecFlags } from './spec.js';
import { host, withCommonFlags } from './terminal.js';

export const LANG_FLAG = ['--lang <language>', 'the language of descriptions (default: the locale)'] as const;

const WRITERS = { markdown: markdownManual, html: htmlManual };

interface Flags extends SpecFlags {
  readonly to?: keyof typeof WRITERS;
  readonly lang?: string;
  readonly output?: string;
}

export function addDocs(program: Command): void {
  const command = program
    .command('docs')
    .description("print an app's manual")
    .requiredOption(...SPEC_FLAG)
    .addOption(
      new Option('--to <format>', 'the default is markdown, or html if the output ends in .html').choices(
        Object.keys(WRITERS),
      ),
    )
    .option(...LANG_FLAG)
    .option(...OUTPUT_FLAG);
  withCommonFlags(command).action(async (flags: Flags) => {
    const { output, lang = languageOf(host) } = flags;
    const write = WRITERS[flags.to ?? (/\.html?$/i.test(output ?? '') ? 'html' : 'markdown')];
    emit(write(manualOf(await loadProgram(flags), plainKeys, lang)), output);
  });
}
