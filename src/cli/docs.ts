import { type Command, Option } from 'commander';
import { refusal } from '../diagnostics/diagnostic.js';
import { languageOf } from '../grammar/language.js';
import { variable } from '../host/host.js';
import { htmlManual } from '../manual/html.js';
import { manPage } from '../manual/man.js';
import { type Manual, manualOf } from '../manual/manual.js';
import { markdownManual } from '../manual/markdown.js';
import { quote } from '../messages/phrases.js';
import { plainKeys } from '../parse/keys.js';
import { emit, OUTPUT_FLAG } from './output.js';
import { loadProgram, SPEC_FLAG, type SpecFlags } from './spec.js';
import { host, withCommonFlags } from './terminal.js';

export const LANG_FLAG = ['--lang <language>', 'the language of descriptions (default: the locale)'] as const;

const WRITERS = {
  markdown: (manual: Manual) => markdownManual(manual),
  html: (manual: Manual) => htmlManual(manual),
  man: (manual: Manual) => manPage(manual, dateOfPage()),
};

/** Today, unless a build that has to be reproducible says otherwise. */
function dateOfPage(): string {
  const epoch = variable(host, 'SOURCE_DATE_EPOCH');
  if (epoch !== undefined && !/^\d{1,11}$/.test(epoch))
    throw refusal('usage', `SOURCE_DATE_EPOCH: expected a number of seconds, got ${quote(epoch)}`);
  return (epoch ? new Date(Number(epoch) * 1000) : new Date()).toISOString().slice(0, 10);
}

function formatOfFile(path = ''): keyof typeof WRITERS {
  return /\.html?$/i.test(path) ? 'html' : /\.(?:1|man)$/.test(path) ? 'man' : 'markdown';
}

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
      new Option('--to <format>', 'the default is markdown, unless the output ends in .html or .1').choices(
        Object.keys(WRITERS),
      ),
    )
    .option(...LANG_FLAG)
    .option(...OUTPUT_FLAG);
  withCommonFlags(command).action(async (flags: Flags) => {
    const { output, lang = languageOf(host) } = flags;
    const write = WRITERS[flags.to ?? formatOfFile(output)];
    emit(write(manualOf(await loadProgram(flags), plainKeys, lang)), output);
  });
}
