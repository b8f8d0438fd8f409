import { defineApp } from '../app/define.js';
import { backingOf, type ErrorResult, type OutputResult } from '../app/result.js';
import type { Host } from '../host/host.js';
import type { Definition } from './definition.js';
import type { Flags } from './launch.js';

const OPTIONS = {
  command: {
    names: '-c,--command',
    list: true,
    greedy: false,
    description: 'Run these commands, split by ;',
  },
  file: {
    names: '-f,--file',
    type: 'path',
    list: true,
    greedy: false,
    description: 'Run the commands of a file',
  },
  interactive: { names: '-i,--interactive', type: 'bool', description: 'Stay after -c and -f' },
  echo: { names: '-e,--echo', type: 'bool', description: 'Print each command before it runs' },
  counter: { names: '-n,--counter', type: 'bool', description: 'Number the prompts' },
  log: {
    names: '-l,--log',
    type: 'path',
    description: 'Append a line of JSON for each command to this file',
  },
  json: { type: 'bool', excludes: ['interactive'], description: 'Answer one JSON request a line' },
  history: { type: 'path', description: 'Keep typed lines in this file' },
  noHistory: { type: 'bool', excludes: ['history'], description: 'Keep them in no file' },
  lang: { valueName: 'language', description: 'The language of descriptions, in place of the locale' },
} as const;

/** Parses the command line of a program that is a shell. */
export function parseFlags(
  { program }: Definition,
  args: readonly string[],
  host: Host,
): (Flags & { readonly kind: 'ok' }) | OutputResult | ErrorResult {
  const { name, version } = program.app;
  const { description } = program.root.spec;
  const result = defineApp({ name, version, description, options: OPTIONS }).parse(args, host);
  if (result.kind !== 'ok') return result;
  const { values } = result;
  const inputs = backingOf(result)
    .run.uses.flatMap((uses) => uses ?? [])
    .sort((a, b) => a.at.start - b.at.start)
    .flatMap(({ name: { option }, words: [word] }): Flags['inputs'] => {
      const text = word?.text ?? '';
      return option.key === 'command' ? [{ command: text }] : option.key === 'file' ? [{ file: text }] : [];
    });
  return { ...values, kind: 'ok', inputs, history: values.noHistory ? false : values.history };
}
