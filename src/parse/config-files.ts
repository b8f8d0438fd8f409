import { isAbsolute } from 'node:path';
import type { Span } from '../diagnostics/source.js';
import { type Document, openDocument } from '../formats/document.js';
import { type Item, underlined, valuesWithin } from '../formats/items.js';
import { liftDefault, selectSection } from '../formats/section.js';
import type { Option } from '../grammar/model.js';
import { variable } from '../host/host.js';
import { expandHome, joinPath, pathFrom } from '../host/paths.js';
import type { TextInput } from '../input/loader.js';
import { variableSource } from '../input/words.js';
import { say } from '../messages/parse.js';
import { say as sayOfValues } from '../messages/values.js';
import { holdsTable, ItemBinder, provenanceOf, type Running } from './bind-items.js';
import type { Context } from './context.js';
import type { FileValues } from './file-values.js';
import { usesOf } from './item-values.js';
import { findKey } from './keys.js';
import type { Request } from './line.js';
import { fileLayer } from './use.js';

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
  /** What each file says, where an included file is one of its own. */
  readonly values: FileValues[] = [];
  /** Options that an error is already about. */
  readonly reported = new Set<Option>();
  /** For each input, the number of layers up to and including it. */
  readonly heights: number[] = [];
  /** Whether part of a file could not be read. */
  incomplete = false;
  /** Whether any file had an error. */
  readonly failed: boolean;
  private readonly context: Context;

  constructor({ program, loader, host, mode, sink }: Context, inputs: readonly ConfigInput[]) {
    this.context = { program, loader, host, mode, sink: sink.trial() };
    for (const input of inputs) {
      this.load(input);
      this.heights.push(this.values.length);
    }
    this.failed = this.context.sink.failed;
    sink.addAll(this.context.sink.handOver());
  }

  /** The files under a line: the `base` or default ones, and those that it names. */
  static forLine(context: Context, requests: readonly Request[], base?: readonly ConfigInput[]): ConfigFiles {
    const named = requests.flatMap(({ role, value }): ConfigInput[] =>
      role === 'config' && value
        ? [
            {
              input: search(context, expandHome(value.text, context.host)),
              running: 'configurable',
              from: value,
            },
          ]
        : [],
    );
    const skips = requests.some(({ role }) => role === 'noConfig');
    const inputs = [...(base ?? (skips || named.length > 0 ? [] : defaultConfigs(context))), ...named];
    const lacksFile = !base && !skips && inputs.length === 0 && context.program.config.required === true;
    if (lacksFile) reportNoConfig(context);
    const configs = new ConfigFiles(context, inputs);
    configs.incomplete ||= lacksFile;
    return configs;
  }

  private load(file: ConfigInput): void {
    const { context } = this;
    const { input, running, from } = file;
    const reading = context.sink.trial();
    const document =
      typeof input === 'object' && 'items' in input
        ? input
        : openDocument(context.loader, input, context.program.config, from, reading);
    this.incomplete ||= reading.failed;
    context.sink.addAll(reading.reports);
    if (!document) return;
    const items = file.isWhole ? document.items : this.ownItems(document, file);
    for (const item of items) this.include(document, item, running === 'all' ? 'none' : running);
    const layer = fileLayer(this.values.length + 1);
    this.values.push(new ItemBinder(context, document, layer, running, this.reported).bind(items));
  }

  /** The items that are meant for this app. */
  private ownItems({ source, items }: Document, { isFound }: ConfigInput): readonly Item[] {
    const { program, sink } = this.context;
    const { section, index } = program.config;
    const selected = section === undefined ? items : selectSection(items, section, index);
    if (!selected && !isFound && items.length > 0) {
      sink.secrets.maskBrokenLine(source, 0);
      sink.warn('suspicious', say.lacksSection({ section: section ?? '', index }), source.span(0));
    }
    if (section !== undefined && sink.secrets.arePossible) {
      const own = new Set(selected?.flatMap(({ value }) => valuesWithin(value)));
      for (const value of items.flatMap((item) => valuesWithin(item.value)))
        if (!own.has(value)) sink.secrets.maskUnexplained(source.span(value.start, value.end));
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
        provenanceOf(context, document, fileLayer(0)),
      )) {
        if (special?.kind === 'fault')
          context.sink.error(
            special.code,
            sayOfValues.about({ name: item.key, fault: special.message }),
            special.at,
          );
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
export function search({ program, loader, host }: Context, path: string, name: string = path): string {
  const { paths = [] } = program.config;
  if (paths.length === 0 || name === '-' || isAbsolute(name)) return path;
  return (
    [path, ...paths.map((folder) => joinPath(expandHome(folder, host), name, host))].find((each) =>
      loader.exists(each),
    ) ?? path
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
    .filter((path) => context.loader.exists(path))
    .map((input) => ({ input, running: 'none', isFound: true }));
}

function reportNoConfig({ program, sink }: Context): void {
  const { files = [], env } = program.config;
  const flag = program.root.builtIns.find(({ role }) => role === 'config');
  sink.error('required', say.configRequired({ files, flag: flag?.label, variable: env }));
}
