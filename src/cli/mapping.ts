// The flags that `argv`, `exec` and `run` share, and the way from them to a mapper.
import { type Command, Option } from 'commander';
import type { ArgvRules } from '../argv/rules.js';
import { refusal } from '../diagnostics/diagnostic.js';
import { Sink } from '../diagnostics/sink.js';
import type { Item } from '../formats/items.js';
import type { Loader } from '../input/loader.js';
import type { CommandLine } from '../jobs/command-line.js';
import { learnFor } from '../jobs/learnt.js';
import { type Mapper, type Mapping, mapperByRule, mapperBySpec, plainLayers } from '../jobs/mapper.js';
import { say } from '../messages/jobs.js';
import { loaderFor, sinkFor } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import { whileAsking } from './asking.js';
import { PROFILE_FLAG, type ProfileFlags } from './profile.js';
import { documentOfSets, openAll, type ReadingFlags, withReadingFlags } from './reading.js';
import { loadProgram, SPEC_FLAG } from './spec.js';
import { collect, host, newLoader, settle } from './terminal.js';

export interface MappingFlags extends ReadingFlags, ProfileFlags, ArgvRules {
  readonly spec?: string;
  readonly learn?: boolean;
  readonly section?: string;
  readonly set?: readonly string[];
}

const RULES = ['separate', 'dashes', 'false', 'lists', 'sections'] as const;

export function learnFlag(): Option {
  return new Option(
    '--learn',
    'run the program with --help first, and check the files against what it says',
  ).conflicts('spec');
}

export function withMappingFlags(command: Command): Command {
  const rule = (flags: string, description: string, choices?: string[]): Option => {
    const option = new Option(flags, description).helpGroup('For keys that no spec spells:');
    return choices ? option.choices(choices) : option;
  };
  command
    .option(...SPEC_FLAG)
    .option('--set <key=value>', 'set a key above all files (repeatable)', collect)
    .option(...PROFILE_FLAG)
    .option('--command <a.b>', 'keep only this subcommand, and the keys above it')
    .option('--section <a.b>', 'read only this section, as the top level')
    .addOption(rule('--separate', 'write --key value in place of --key=value'))
    .addOption(rule('--dashes', 'turn _ in keys into -'))
    .addOption(rule('--false <how>', 'what false becomes', ['omit', 'negate', 'value']))
    .addOption(rule('--lists <how>', 'what a list becomes', ['repeat', 'spread', 'comma']))
    .addOption(rule('--sections <how>', 'what a section becomes', ['commands', 'flatten', 'dotted']));
  return withReadingFlags(command);
}

/** Parts a subcommand's operands at the `--`, which commander has dropped. */
export function splitAtDashes(operands: readonly string[]): [files: string[], words: string[]] {
  const dashes = process.argv.indexOf('--');
  const words = dashes < 0 ? [] : process.argv.slice(dashes + 1);
  return [operands.slice(0, operands.length - words.length), words];
}

/** Opens the files as a spec says, or as they are if there is none. */
export function openFiles(
  loader: Loader,
  files: readonly string[],
  flags: MappingFlags,
  spec?: Program,
): Mapping {
  const { section, profile } = flags;
  const documents = openAll(loader, files, flags, spec?.config);
  return { documents, section, profile, sets: documentOfSets(loader, flags.set ?? []), rules: flags };
}

/** Asks a program for its help, and for that of the subcommands that the items name. */
export async function learnt(
  words: readonly string[],
  items: readonly Item[],
  { command, sections = 'commands' }: ArgvRules,
  request?: readonly string[],
): Promise<Program> {
  const used = sections === 'commands' ? items : [];
  return whileAsking(new Sink(), (options) => learnFor(words, used, command, { ...options, request }));
}

/** A loader that masks the spec's secrets and keeps its limits. It does not read again what `earlier` has read. */
export function loaderOf(spec: Program | undefined, { limit }: MappingFlags, earlier?: Loader): Loader {
  if (earlier) return earlier.again(spec ? sinkFor(spec, host) : new Sink());
  return spec ? loaderFor(spec, host) : newLoader(limit);
}

export function mapperOf(
  loader: Loader,
  spec: Program | undefined,
  mapping: Mapping,
  flags: MappingFlags,
): Mapper {
  if (!spec) return mapperByRule(loader, mapping);
  const rule =
    spec.config.extras === 'pass' ? undefined : RULES.find((name) => mapping.rules[name] !== undefined);
  if (rule) throw refusal('usage', say.ruleAgainstSpec({ rule }));
  const strict = flags.strict ?? spec.config.strict;
  return mapperBySpec(loader, { ...spec, config: { ...spec.config, strict } }, mapping);
}

/**
 * The arguments that some files stand for. Throws after any error.
 *
 * @param line The program that gets them. Without one they are printed, and may hold no secret.
 */
export async function argumentsOf(
  files: readonly string[],
  flags: MappingFlags,
  line?: CommandLine,
): Promise<string[]> {
  let spec = flags.spec === undefined ? undefined : await loadProgram({ ...flags, spec: flags.spec });
  let first: Loader | undefined;
  if (flags.learn && line) {
    first = newLoader(flags.limit);
    const mapping = openFiles(first, files, flags);
    const layers = [...plainLayers(mapping, first.sink), mapping.sets];
    first.sink.throwIfFailed();
    spec = await learnt(
      line.start,
      layers.flatMap(({ items }) => items),
      flags,
    );
  }
  const loader = loaderOf(spec, flags, first);
  const mapping = {
    ...openFiles(loader, files, flags, spec),
    showsSecrets: line !== undefined,
    isFollowed: line?.isFollowed,
  };
  const argv = mapperOf(loader, spec, mapping, flags)([]);
  settle(loader.sink);
  return argv;
}
