import { isAbsolute, join } from 'node:path';
import type { Span } from '../diagnostics/source.js';
import { type Document, openDocument } from '../formats/document.js';
import { type Item, underlined, valuesWithin } from '../formats/items.js';
import { liftDefault, selectSection } from '../formats/section.js';
import type { Option } from '../grammar/model.js';
import { variable } from '../host/host.js';
import { expandHome, pathFrom } from '../host/paths.js';
import type { TextInput } from '../input/mux.js';
import { variableSource } from '../input/words.js';
import { listOf, quote } from '../messages/phrases.js';
import { holdsTable, ItemBinder, provenanceOf, type Running } from './bind-items.js';
import type { Context } from './context.js';
import { usesOf } from './item-values.js';
import { findKey } from './keys.js';
import type { Scope } from './run.js';

/** A config file to read. */
export interface ConfigInput {
  readonly input: string | TextInput | Document;
  readonly running: Running;
  readonly from?: Span | undefined;
  /** True for a default file, which may be meant for other programs too. */
  readonly isFound?: boolean;
  /** True if `config.section` does not apply. */
  readonly isWhole?: boolean;
}

/** Config files that have been read and bound, lowest layer first. */
export class ConfigFiles {
  readonly scopes: Scope[] = [];
  readonly excused: Option[] = [];
  /** For each input, the number of layers up to and including it. */
  readonly heights: number[] = [];
  /** Whether part of a file could not be read. */
  incomplete = false;
  /** Whether any file had an error. */
  readonly failed: boolean;

  constructor(
    private readonly context: Context,
    inputs: readonly ConfigInput[],
  ) {
    const { faults } = context.sink;
    for (const input of inputs) {
      this.load(input);
      this.heights.push(this.scopes.length);
    }
    this.failed = context.sink.faults > faults;
  }

  private load(file: ConfigInput): void {
    const { context } = this;
    const { input, running, from } = file;
    const { faults } = context.sink;
    const document =
      typeof input === 'object' && 'items' in input
        ? input
        : openDocument(context.mux, input, context.program.config, from);
    this.incomplete ||= context.sink.faults > faults;
    if (!document) return;
    const items = file.isWhole ? document.items : this.ownItems(document, file);
    for (const item of items) this.include(document, item, running === 'all' ? 'none' : running);
    const binder = new ItemBinder(context, document, this.scopes.length + 1, running);
    this.scopes.push(binder.bind(items));
    for (const option of binder.excused) this.excused.push(option);
  }

  /** The items that are meant for this app. */
  private ownItems({ source, items }: Document, { isFound }: ConfigInput): readonly Item[] {
    const { program, sink } = this.context;
    const { section, index } = program.config;
    const selected = section === undefined ? items : selectSection(items, section, index);
    if (!selected && !isFound && items.length > 0) {
      sink.veilLine(source, 0);
      sink.warn(
        'suspicious',
        `nothing is read from this file: it has no section [${section}]${index ? ` number ${index}` : ''}`,
        source.span(0),
      );
    }
    if (section !== undefined && sink.guarded) {
      const own = new Set(selected?.flatMap(({ value }) => valuesWithin(value)));
      for (const value of items.flatMap((item) => valuesWithin(item.value)))
        if (!own.has(value)) sink.veil(source.span(value.start, value.end));
    }
    const isTaken =
      program.root.commandNames.get('default') ||
      program.root.options.some(({ key, list }) => key === 'default' && list === 'table');
    return isTaken ? (selected ?? []) : liftDefault(selected ?? []);
  }

  private include(document: Document, item: Item, running: Running): void {
    const { context } = this;
    const name = findKey(context.program.root, item.key, holdsTable(item.value));
    if (!name || !('option' in name) || name.option.role !== 'config') return;
    const { source } = document;
    const { start, end } = underlined(item);
    const at = source.span(start, end);
    for (const value of item.value.kind === 'list' ? item.value.values : [item.value]) {
      for (const { words, special } of usesOf(
        name,
        item.key,
        at,
        value,
        provenanceOf(context, document, 0),
      )) {
        if (special?.kind === 'fault')
          context.sink.error(special.code, `${item.key}: ${special.message}`, special.at);
        for (const word of words.filter(({ text }) => text !== '')) {
          this.load({
            input: search(context, pathFrom(source.directory, word.text, context.host), word.text),
            running,
            from: word,
          });
        }
      }
    }
  }
}

/** The path itself if something is there, or else the first of `config.paths` that has the name. */
export function search({ program, mux, host }: Context, path: string, name: string = path): string {
  const { paths = [] } = program.config;
  if (paths.length === 0 || name === '-' || isAbsolute(name)) return path;
  return (
    [path, ...paths.map((folder) => join(expandHome(folder, host), name))].find((each) => mux.exists(each)) ??
    path
  );
}

/** The files that are read when the command line names none. */
export function defaultConfigs(context: Context): ConfigInput[] {
  const { env, files = [] } = context.program.config;
  const named = env && variable(context.host, env);
  if (env && named)
    return [
      {
        input: search(context, expandHome(named, context.host)),
        running: 'configurable',
        from: variableSource(env, named).span(0),
      },
    ];
  const paths = files.map((file) => search(context, expandHome(file, context.host)));
  return paths
    .filter((path) => context.mux.exists(path))
    .map((input) => ({ input, running: 'none', isFound: true }));
}

export function reportNoConfig({ program, sink }: Context): void {
  const { files = [], env } = program.config;
  const flag = program.root.builtIns.find(({ role }) => role === 'config');
  const cures = [
    ...files.map((file) => `create ${quote(file)}`),
    ...(flag ? [`give ${flag.label}`] : []),
    ...(env ? [`set ${env}`] : []),
  ];
  sink.error('required', `a config file is required: ${listOf(cures)}`);
}
