// The table `argvc` of a job file: which program runs, and how its arguments are made.
import { specOfItems } from '../app/spec-file.js';
import { placeOf } from '../argv/key-words.js';
import type { ArgvRules } from '../argv/rules.js';
import { isSection } from '../argv/sections.js';
import { refusal } from '../diagnostics/diagnostic.js';
import type { Sink } from '../diagnostics/sink.js';
import { splitBare } from '../formats/bare-list.js';
import type { Document } from '../formats/document.js';
import type { Item, Value } from '../formats/items.js';
import { type MergedItem, mergeDocuments } from '../formats/merge.js';
import {
  BOOLEAN,
  checkFields,
  type Fields,
  isRecord,
  oneOf,
  type Shape,
  SPELLING_FIELDS,
  STRING,
} from '../grammar/fields.js';
import { TYPES } from '../grammar/types.js';
import type { Host } from '../host/host.js';
import { folderOf, pathFrom } from '../host/paths.js';
import { say as sayOfArgv } from '../messages/argv.js';
import { say } from '../messages/jobs.js';
import { type LocateField, reportTo } from '../parse/program.js';
import type { Overlay } from './overlay.js';

const JOB_KEY = 'argvc';

export interface Job {
  readonly program: readonly string[];
  /** Whether to learn the program, or the words that ask it for its help. */
  readonly learn: boolean | readonly string[];
  /** The path of a spec, from the working folder. */
  readonly spec: string | undefined;
  readonly rules: ArgvRules;
  readonly overlay: Overlay | undefined;
  /** Each product of the matrix, as a table. */
  readonly matrix: readonly MergedItem[];
  /** Finds a field of the job's table. */
  readonly locate: LocateField;
}

type Settings = Omit<ArgvRules, 'command'> &
  Pick<Overlay['fields'], 'options' | 'commands'> & { spec: string };

/** A field that is read from its item, since its values keep their spelling and their places. */
const READ_AS_ITEM: Shape = { expected: '', test: () => true };
const TABLE: Shape = { expected: 'a table', test: isRecord };

const JOB_FIELDS: Fields<Settings & Pick<Job, 'program' | 'learn' | 'matrix'>> = {
  program: READ_AS_ITEM,
  learn: READ_AS_ITEM,
  matrix: READ_AS_ITEM,
  spec: STRING,
  options: TABLE,
  commands: TABLE,
  separate: BOOLEAN,
  dashes: BOOLEAN,
  false: SPELLING_FIELDS.false,
  lists: oneOf('repeat', 'spread', 'comma'),
  sections: oneOf('commands', 'flatten', 'dotted'),
};

/** A file without its job table, wherever that is: at the top, in a profile or in a section. */
export function withoutJobTable(document: Document): Document {
  const without = (items: readonly Item[]): Item[] =>
    items
      .filter(({ key }) => key !== JOB_KEY)
      .map((item) =>
        isSection(item) ? { ...item, value: { ...item.value, items: without(item.value.items) } } : item,
      );
  return { ...document, items: without(document.items) };
}

/** A list's elements, or unquoted text split at its spaces. */
function wordsOf(item: MergedItem, sink: Sink): string[] | undefined {
  const { value, source } = item;
  const splitting = { separator: '\n', atSpaces: true };
  const parts: readonly Value[] =
    value.kind === 'list'
      ? value.values
      : value.kind === 'bare'
        ? splitBare(value, source?.text ?? '', splitting)
        : [value];
  const words = parts.flatMap((part) =>
    /table|list|null/.test(part.kind) ? [] : [(part as { text: string }).text],
  );
  const [first] = words;
  if (value.kind === 'string' && /\s/.test(value.text))
    sink.error('invalid-spec', say.programInOneWord({ text: value.text }), placeOf(item, value));
  else if (words.some((word) => word.includes('\0')))
    sink.error('unwritable', sayOfArgv.nulInArgument(), placeOf(item, value));
  return first && words.length === parts.length ? words : undefined;
}

function learnOf(item: MergedItem | undefined, sink: Sink): Job['learn'] {
  if (!item || item.value.kind === 'null') return false;
  const { value } = item;
  const switched = value.kind === 'table' || value.kind === 'list' ? undefined : TYPES.bool.parse(value.text);
  if (typeof switched === 'boolean') return switched;
  const request = wordsOf(item, sink);
  const asks = request && (value.kind === 'list' || request.some((word) => /^[-/]|^help$/.test(word)));
  if (!asks) sink.error('invalid-spec', say.helpRequestWords(), placeOf(item, value));
  return request ?? false;
}

/**
 * Throws an `ArgvcError` that lists every fault of the job's table.
 *
 * @param layers The files, their profiles and the `--set` flags, lowest first.
 */
export function readJob(layers: readonly Document[], host: Host, sink: Sink): Job {
  const own = layers.map((layer) => ({ ...layer, items: layer.items.filter(({ key }) => key === JOB_KEY) }));
  const [table, second] = mergeDocuments(own, sink);
  if (!table) throw refusal('usage', say.jobLacksProgram());
  if (!isSection(table) || second)
    sink.error('invalid-spec', say.jobTakesTable({ key: JOB_KEY }), placeOf(second ?? table));
  sink.throwIfFailed();
  const items: readonly MergedItem[] = isSection(table) ? table.value.items : [];
  const itemOf = (name: string): MergedItem | undefined => items.find(({ key }) => key === name);

  const { spec: data, locate } = specOfItems(items);
  const settings = checkFields<Settings>(
    data,
    JOB_FIELDS,
    [JOB_KEY],
    reportTo(sink, (path, part) => locate(path.slice(1), part)),
  );
  const { spec, options, commands, separate, dashes, lists, sections } = settings;
  const named = itemOf('program');
  const program = named && wordsOf(named, sink);
  if (named && (!program || program[0] === '{}'))
    sink.error('invalid-spec', say.programWords(), placeOf(named, named.value));
  // A misspelt `program` has had its error.
  if (!named && !sink.failed) sink.error('invalid-spec', say.jobLacksProgram(), placeOf(table));
  const learn = learnOf(itemOf('learn'), sink);
  if (learn && spec !== undefined) sink.error('invalid-spec', say.learnAndSpec(), locate(['spec'], 'key'));
  const matrix = items.filter(({ key, value }) => key === 'matrix' && value.kind !== 'null');
  for (const each of matrix)
    if (!isSection(each))
      sink.error('invalid-spec', say.jobTakesTable({ key: `${JOB_KEY}.matrix` }), placeOf(each));
  sink.throwIfFailed();

  return {
    program: program ?? [],
    learn,
    spec: spec && pathFrom(folderOf(itemOf('spec')?.source?.name ?? ''), spec, host),
    rules: { separate, dashes, lists, sections, false: settings.false },
    overlay: options || commands ? { fields: { options, commands }, locate } : undefined,
    matrix,
    locate,
  };
}
