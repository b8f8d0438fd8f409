// From open files to a program's arguments, by rule or by a spec. `argv`, `exec` and `run` all come through here.
import { argvByRule } from '../argv/items-argv.js';
import type { ArgvRules } from '../argv/rules.js';
import { flattened } from '../argv/sections.js';
import { refusal } from '../diagnostics/diagnostic.js';
import type { Sink } from '../diagnostics/sink.js';
import { nearest } from '../diagnostics/suggest.js';
import type { Document } from '../formats/document.js';
import { mergeDocuments } from '../formats/merge.js';
import { liftDefault, sectionOf } from '../formats/section.js';
import type { Command } from '../grammar/model.js';
import { isShown } from '../grammar/model.js';
import type { Loader } from '../input/loader.js';
import { typedWords, type Word } from '../input/words.js';
import { say as sayOfArgv } from '../messages/argv.js';
import { say } from '../messages/jobs.js';
import { ConfigFiles } from '../parse/config-files.js';
import { BoundLine } from '../parse/line.js';
import { dottedPaths } from '../parse/lookup.js';
import { Parser } from '../parse/parser.js';
import { withProfile } from '../parse/profiles.js';
import type { Program } from '../parse/program.js';
import { BoundRun } from '../parse/run.js';
import { handOn } from '../write/hand-on.js';
import { planOf } from '../write/plan.js';
import { refuseSecrets } from './secrets.js';

/** Some files, and which part of them to read. */
export interface Files {
  readonly documents: readonly Document[];
  readonly section: string | undefined;
  readonly profile: string | undefined;
  /** Whether the table `profile` holds profiles even when none is chosen. */
  readonly hasProfiles?: boolean;
}

export interface Mapping extends Files {
  /** The values of a matrix, each as a file. Some of them lie over the files in each run. */
  readonly cells?: readonly Document[];
  /** The `--set` flags, which lie over all. */
  readonly sets: Document;
  readonly rules: ArgvRules;
  /** True where the arguments go to a program, and are not printed. */
  readonly showsSecrets?: boolean;
  /** Whether a plain word comes after the arguments. */
  readonly isFollowed?: boolean;
}

/** Gives the arguments for some of the matrix's cells. Faults go to the loader's sink. */
export type Mapper = (cells: readonly Document[]) => string[];

const wordOf = (text: string): Word => typedWords([text])[0] as Word;

/** The files as layers that hold only keys and sections: the chosen section of each, then its profiles. */
export function plainLayers({ documents, section, profile, hasProfiles }: Files, sink: Sink): Document[] {
  const selected = documents.map((document) =>
    section === undefined ? document.items : sectionOf(document, section),
  );
  if (section !== undefined && !sink.failed && !selected.some(Boolean)) {
    const keys = documents.flatMap(({ items }) => items.map(({ key }) => key));
    sink.error(
      'unknown-key',
      sayOfArgv.noSuchSection({ name: section, near: nearest(section, keys), others: [] }),
    );
  }
  const layers = documents.map((document, index) => ({
    ...document,
    items: liftDefault(selected[index] ?? []),
  }));
  return profile === undefined && !hasProfiles ? layers : withProfile(layers, wordOf(profile ?? ''), sink);
}

export function mapperByRule({ sink }: Loader, mapping: Mapping): Mapper {
  const layers = plainLayers(mapping, sink);
  // A section may be missing only because its file could not be read.
  const rules = sink.failed ? { ...mapping.rules, command: undefined } : mapping.rules;
  return (cells) => argvByRule([...layers, ...cells, mapping.sets], rules, sink);
}

/** The commands that `a.b` leads through, as far as the spec knows them, and what is left of it. */
function pickCommand({ root, isLenient }: Program, name: string): [Command[], string] {
  const paths: [Command[], string][] = [[[], name], ...dottedPaths(root, name)];
  for (const [path, rest] of paths) {
    const last = (path.at(-1) ?? root).commandNames.get(rest);
    if (last) return [[...path, last], ''];
  }
  if (isLenient) return paths.at(-1) as [Command[], string];
  const names = root.commands.filter(isShown).map((command) => command.name);
  throw refusal(
    'unknown-command',
    say.specHasNoCommand({ program: root.name, name, near: nearest(name, names) }),
  );
}

/** The files need not be complete, since the program may get more arguments and has its own environment. */
export function mapperBySpec(loader: Loader, spec: Program, mapping: Mapping): Mapper {
  const { sink } = loader;
  const { cells = [], sets, rules, profile, section = spec.config.section } = mapping;
  const [picked, command] = rules.command === undefined ? [[], undefined] : pickCommand(spec, rules.command);
  const hasProfiles = (mapping.hasProfiles || spec.isLenient) && !spec.root.commandNames.get('profile');
  const profiles = spec.config.profiles || profile !== undefined || hasProfiles === true;
  const program = { ...spec, rules: { ...rules, command }, config: { ...spec.config, section, profiles } };
  const parser = new Parser(program, loader, { partial: true, skipsEnv: true });

  const running = rules.command === undefined ? 'configurable' : 'none';
  const isFlat = rules.sections === 'flatten';
  const opened = (document: Document): Document =>
    isFlat ? { ...document, items: flattened(mergeDocuments([document], sink)) } : document;
  const files = isFlat ? plainLayers({ ...mapping, section, hasProfiles }, sink) : mapping.documents;
  const configs = new ConfigFiles(
    parser,
    [
      ...files.map((file) => ({ input: opened(file), running, isWhole: isFlat }) as const),
      ...[...cells, sets].map(
        (each) =>
          ({ input: opened(each), running: spec.isLenient ? running : 'none', isWhole: true }) as const,
      ),
    ],
    { profile: profile === undefined || isFlat ? undefined : wordOf(profile) },
  );
  // Each input is bound once, and a run picks its own from the layers.
  const { values, heights } = configs;
  const base = values.slice(0, heights[files.length - 1] ?? 0);
  const layersOf = new Map(
    [...cells, sets].map((each, index) => [
      each,
      values.slice(heights[files.length + index - 1] ?? 0, heights[files.length + index]),
    ]),
  );

  return (chosen) => {
    const line = new BoundLine(new BoundRun(program.root, undefined, undefined));
    picked.reduce((parent, each) => new BoundRun(each, parent, undefined), line.root);
    const layers = base.concat([...chosen, sets].flatMap((each) => layersOf.get(each) ?? []));
    const { root, failed } = parser.resolve(line, { configs, files: layers });
    if (!mapping.showsSecrets && program.hasSecret) refuseSecrets(root, () => true, sink);
    return failed ? [] : handOn(parser, planOf(parser, root), sink, mapping.isFollowed);
  };
}
