import { type Command, InvalidArgumentError } from 'commander';
import { refusal } from '../diagnostics/diagnostic.js';
import type { Format } from '../formats/items.js';
import { chooseFormat, formatByExtension } from '../formats/registry.js';
import { learnProgram, learnText, splitRequest } from '../learn/program.js';
import type { LearntSpec } from '../learn/spec.js';
import { writeSpec } from '../learn/write.js';
import { say } from '../messages/learn.js';
import { whileAsking } from './asking.js';
import { emit, OUTPUT_FLAG } from './output.js';
import { type CommonFlags, newLoader, settle, withCommonFlags } from './terminal.js';

interface Flags extends CommonFlags {
  readonly from?: string;
  readonly to?: string;
  readonly output?: string;
  readonly timeout?: number;
}

// The other formats cannot hold every spec: they have no lists, or no types.
const SPEC_FORMATS = ['toml', 'json', 'yaml'];

export function addLearn(program: Command): void {
  const command = program
    .command('learn')
    .description("print a spec of any program, learnt from the program's help")
    .usage('[options] -- <program> [word...]')
    .argument('[word...]', 'the program and its words; --help is added unless they ask for help')
    .option('--from <file>', 'read a saved help text, and run nothing; - for standard input')
    .option('--to <format>', "toml or json (default: by the output file's extension, or toml)")
    .option(...OUTPUT_FLAG)
    .option('--timeout <seconds>', 'how long the program may take over one answer (default: 10)', toSeconds);
  withCommonFlags(command).action(async (words: string[], flags: Flags) => {
    if ((flags.from === undefined) === !words[0]) throw refusal('usage', say.learnUsage());
    const format = formatOf(flags);
    const spec = await learn(words, flags);
    emit(writeSpec(spec, format), flags.output);
  });
}

function toSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number of seconds above 0.');
}

function formatOf({ to, output = '' }: Flags): Format {
  const format = to === undefined ? (formatByExtension(output) ?? chooseFormat('toml')) : chooseFormat(to);
  const { name = '' } = format;
  if (!SPEC_FORMATS.includes(name)) throw refusal('usage', say.noSpecFormat({ format: name }));
  return format;
}

async function learn(words: readonly string[], { from, timeout, limit }: Flags): Promise<LearntSpec> {
  const loader = newLoader(limit);
  const { sink } = loader;
  if (from !== undefined) {
    const source = loader.open(from);
    settle(sink);
    return learnText(source?.text ?? '', source?.name ?? from);
  }
  const [start, request] = splitRequest(words);
  return whileAsking(sink, (options) => learnProgram(start, { ...options, request, timeout }));
}
