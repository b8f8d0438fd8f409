import { type Command, Option } from 'commander';
import { type ArgvRules, ItemsToArgv } from '../argv/items-argv.js';
import { planArgv } from '../argv/plan-argv.js';
import { refusal } from '../diagnostics/diagnostic.js';
import type { Sink } from '../diagnostics/sink.js';
import { nearest } from '../diagnostics/suggest.js';
import type { Document } from '../formats/document.js';
import { mergeDocuments } from '../formats/merge.js';
import { liftDefault, sectionOf } from '../formats/section.js';
import { fullKey, isShown } from '../grammar/model.js';
import { didYouMean, quote } from '../messages/phrases.js';
import { say } from '../messages/write.js';
import { ConfigFiles } from '../parse/config-files.js';
import { BoundLine } from '../parse/line.js';
import { findCommand } from '../parse/lookup.js';
import { loaderFor, Parser } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import type { ResolvedRun } from '../parse/run.js';
import { BoundRun } from '../parse/run.js';
import type { Use } from '../parse/use.js';
import { holdsSecret } from '../parse/use.js';
import { type Plan, planOf } from '../write/plan.js';
import type { ProfileFlags } from './profile.js';
import { chosenProfile, inProfile, PROFILE_FLAG } from './profile.js';
import { documentOfSets, openAll, type ReadingFlags, withReadingFlags } from './reading.js';
import { loadProgram, SPEC_FLAG } from './spec.js';
import { collect, host, newLoader, settle } from './terminal.js';

export interface MappingFlags extends ReadingFlags, ProfileFlags, ArgvRules {
  readonly spec?: string;
  readonly section?: string;
  readonly set?: readonly string[];
}

/** Adds the flags that `argv` and `exec` share. */
export function withMappingFlags(command: Command): Command {
  const rule = (flags: string, description: string, choices?: string[]): Option => {
    const option = new Option(flags, description).conflicts('spec').helpGroup('Without a spec:');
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

/** The arguments that some files stand for. Throws after any error. */
export async function argumentsOf(
  files: readonly string[],
  flags: MappingFlags,
  showsSecrets: boolean,
): Promise<string[]> {
  const { spec } = flags;
  return spec === undefined
    ? byRule(files, flags)
    : bySpec(await loadProgram({ ...flags, spec }), files, flags, showsSecrets);
}

function inSection(documents: readonly Document[], section: string | undefined, sink: Sink): Document[] {
  const selected = documents.map((document) =>
    section === undefined ? document.items : sectionOf(document, section),
  );
  if (section !== undefined && !sink.failed && !selected.some(Boolean)) {
    const near = nearest(
      section,
      documents.flatMap(({ items }) => items.map(({ key }) => key)),
    );
    sink.error('unknown-key', `there is no section ${quote(section)}${didYouMean(near)}`);
  }
  return documents.map((document, index) => ({ ...document, items: liftDefault(selected[index] ?? []) }));
}

function byRule(files: readonly string[], flags: MappingFlags): string[] {
  const loader = newLoader(flags.limit);
  const { sink } = loader;
  const documents = [
    ...inProfile(inSection(openAll(loader, files, flags), flags.section, sink), flags, sink),
    documentOfSets(loader, flags.set ?? []),
  ];
  const argv = new ItemsToArgv(sink.failed ? { ...flags, command: undefined } : flags, sink).convert(
    mergeDocuments(documents, sink, { keepsWords: true }),
  );
  settle(sink);
  return argv;
}

function lineOf({ root }: Program, command: string | undefined): BoundLine {
  const line = new BoundLine(new BoundRun(root, undefined, undefined));
  const path = command === undefined ? [] : findCommand(line.root, command)?.path;
  const near = path
    ? undefined
    : nearest(
        command ?? '',
        root.commands.filter(isShown).map(({ name }) => name),
      );
  if (!path)
    throw refusal(
      'unknown-command',
      `${root.name} has no command ${quote(command ?? '')}${didYouMean(near)}`,
    );
  path.reduce((parent, each) => new BoundRun(each, parent, undefined), line.root);
  return line;
}

/** Reports a secret that printed arguments would show. */
export function refuseSecrets(root: ResolvedRun, shows: (use: Use) => boolean, sink: Sink): void {
  for (const uses of root.all().flatMap(({ winners }) => winners)) {
    const use = uses?.find((each) => holdsSecret(each, sink.secrets) && shows(each));
    if (!use) continue;
    const { option } = use.name;
    const message = option.secret
      ? say.secretNotPrinted({ key: fullKey(option) })
      : say.tookSecret({ name: use.label });
    sink.error('secret', message, use.at);
  }
}

function refuseNul({ settings, children }: Plan, sink: Sink): void {
  for (const { label, words } of settings.flatMap(({ uses }) => uses)) {
    for (const word of words)
      if (word.text.includes('\0'))
        sink.error('unwritable', `${label}: an argument cannot hold a NUL character`, word);
  }
  for (const child of children) refuseNul(child, sink);
}

/** The files need not be complete, since the program may get more arguments and has its own environment. */
function bySpec(
  loaded: Program,
  files: readonly string[],
  flags: MappingFlags,
  showsSecrets: boolean,
): string[] {
  const { section = loaded.config.section, strict = loaded.config.strict, command } = flags;
  const profile = chosenProfile(flags);
  const profiles = loaded.config.profiles || profile !== undefined;
  const program = { ...loaded, config: { ...loaded.config, section, strict, profiles } };
  const parser = new Parser(program, loaderFor(program, host), { partial: true, skipsEnv: true });
  const { loader, sink } = parser;
  const running = command === undefined ? 'configurable' : 'none';
  const inputs = openAll(loader, files, flags, program.config).map((input) => ({ input, running }) as const);
  const sets = { input: documentOfSets(loader, flags.set ?? []), running: 'none', isWhole: true } as const;
  const { root } = parser.resolve(lineOf(program, command), {
    configs: new ConfigFiles(parser, [...inputs, sets], { profile }),
  });
  if (!showsSecrets) refuseSecrets(root, () => true, sink);
  sink.throwIfFailed();
  const plan = planOf(parser, root);
  refuseNul(plan, sink);
  settle(sink);
  return planArgv(parser, plan);
}
