import { type Document, openDocument } from '../formats/document.js';
import { type Item, underlined, valuesWithin } from '../formats/items.js';
import { liftDefault, sectionOf } from '../formats/section.js';
import type { Option } from '../grammar/model.js';
import { pathFrom } from '../host/paths.js';
import type { Word } from '../input/words.js';
import { say } from '../messages/parse.js';
import { say as sayOfValues } from '../messages/values.js';
import { inAppTerms } from './app-items.js';
import { appSectionIn } from './app-section.js';
import { holdsTable, ItemBinder, provenanceOf } from './bind-items.js';
import { type ConfigInput, type Selection, search, selectFiles } from './config-input.js';
import type { Context } from './context.js';
import { trialOf } from './context.js';
import type { FileValues } from './file-values.js';
import { usesOf } from './item-values.js';
import { findKey, ownsDefault } from './keys.js';
import type { Request } from './line.js';
import { type Profiled, Profiles } from './profiles.js';
import { fileLayer } from './use.js';

/** A file that has been read, and the part of it that is meant for this app. */
interface OpenFile extends Profiled {
  readonly file: ConfigInput;
  readonly document: Document;
}

/** Config files that have been read and bound, lowest layer first. */
export class ConfigFiles {
  /** What each layer says. An included file is a layer of its own, and so is a profile in force. */
  readonly values: FileValues[] = [];
  /** What the other profiles say. */
  readonly unchosen: FileValues[] = [];
  /** The names of the files that were read. */
  readonly read: string[] = [];
  readonly searched: readonly string[];
  readonly profile: Word | undefined;
  /** Options that an error is already about. */
  readonly reported = new Set<Option>();
  /** For each input, the number of layers up to and including it. */
  readonly heights: number[] = [];
  /** Whether a file, or part of one, could not be read. */
  incomplete = false;
  /** Whether any file had an error. */
  readonly failed: boolean;
  readonly profiles: Profiles;
  private readonly context: Context;

  constructor(
    outer: Context,
    inputs: readonly ConfigInput[],
    { profile, searched = [] }: Omit<Selection, 'inputs'> = {},
  ) {
    this.context = trialOf(outer);
    const { sink } = this.context;
    this.profile = profile?.text ? profile : undefined;
    this.searched = searched;
    const profileSink = sink.trial();
    this.profiles = new Profiles(profileSink);
    // All are read before any is bound, since a later file may say what an earlier one's profile inherits.
    for (const files of inputs.map((input) => this.open(input))) {
      for (const file of files) this.bind(file);
      this.heights.push(this.values.length);
    }
    if (!this.incomplete) this.profiles.check(this.profile);
    this.incomplete ||= profileSink.failed;
    sink.addAll(profileSink.handOver());
    this.failed = sink.failed;
    outer.sink.addAll(sink.handOver());
  }

  /** The files under a line: the `base` or default ones, and those that it names. */
  static forLine(context: Context, requests: readonly Request[], base?: readonly ConfigInput[]): ConfigFiles {
    const searching = trialOf(context);
    const selection = selectFiles(searching, requests, base);
    const { failed, reports } = searching.sink;
    context.sink.addAll(reports);
    const configs = new ConfigFiles(context, selection.inputs, failed ? {} : selection);
    configs.incomplete ||= failed;
    return configs;
  }

  /** Reads a file and all that it includes, lowest first. */
  private open(file: ConfigInput): OpenFile[] {
    const { loader, program, sink } = this.context;
    const { input, from } = file;
    const reading = sink.trial();
    const opened =
      typeof input === 'object' && 'items' in input
        ? input
        : openDocument(loader, input, program.config, from, reading);
    this.incomplete ||= reading.failed;
    sink.addAll(reading.reports);
    if (!opened) return [];
    const document = inAppTerms(this.context, opened);
    const items = file.isWhole ? document.items : this.ownItems(document, file);
    // The includes lie lower, so they must be heard first on what a profile inherits.
    const included = this.includes(file, document, items);
    const parts = program.config.profiles
      ? this.profiles.add(document.source, items)
      : { top: items, profiles: new Map() };
    return [...included, { ...parts, file, document }];
  }

  private bind(open: OpenFile): void {
    const { file, document, top, profiles } = open;
    const valuesOf = (items: readonly Item[], profile?: string): FileValues => {
      const layer = { ...fileLayer(this.values.length + 1), profile };
      return new ItemBinder(this.context, document, layer, file, this.reported).bind(items);
    };
    this.read.push(document.source.name);
    this.values.push(valuesOf(top));
    const inForce = new Set(this.profiles.inForce(open, this.profile));
    for (const name of inForce) {
      const items = profiles.get(name)?.items ?? [];
      for (const included of this.includes(file, document, items)) this.bind(included);
      this.values.push(valuesOf(items, name));
    }
    for (const [name, { items }] of profiles)
      if (!inForce.has(name)) this.unchosen.push(valuesOf(items, name));
  }

  /** The items that are meant for this app. */
  private ownItems(document: Document, file: ConfigInput): readonly Item[] {
    const { program, sink } = this.context;
    const { root } = program;
    const { source, items } = document;
    const { section, index } = appSectionIn(program, source.name, file);
    const isKnown = ({ key, value }: Item): boolean => findKey(root, key, holdsTable(value)) !== undefined;
    const selected = section === undefined ? items : sectionOf(document, section, index, isKnown);
    if (!selected && !file.isShared && items.length > 0) {
      sink.secrets.maskBrokenLine(source, 0);
      sink.warn('suspicious', say.lacksSection({ section: section ?? '', index }), source.span(0));
    }
    if (section !== undefined && sink.secrets.arePossible) {
      const own = new Set(selected?.flatMap(({ value }) => valuesWithin(value)));
      for (const value of items.flatMap((item) => valuesWithin(item.value)))
        if (!own.has(value)) sink.secrets.maskUnexplained(source.span(value.start, value.end));
    }
    return ownsDefault(root) ? (selected ?? []) : liftDefault(selected ?? []);
  }

  /** Opens the files that the key of the config option names. */
  private includes(
    { running, isUntrusted }: ConfigInput,
    document: Document,
    items: readonly Item[],
  ): OpenFile[] {
    const { context } = this;
    return items
      .flatMap((item) => includedWords(context, document, item))
      .flatMap((from) => {
        const input = search(
          context,
          pathFrom(document.source.directory, from.text, context.host),
          from.text,
        );
        return this.open({ input, running: running === 'all' ? 'none' : running, from, isUntrusted });
      });
  }
}

function includedWords(context: Context, document: Document, item: Item): Word[] {
  const { key, value } = item;
  const name = findKey(context.program.root, key, holdsTable(value));
  if (!name || !('option' in name) || name.option.role !== 'config') return [];
  const { start, end } = underlined(item);
  const provenance = provenanceOf(context, document, fileLayer(0));
  return (value.kind === 'list' ? value.values : [value])
    .flatMap((each) => usesOf(name, key, document.source.span(start, end), each, provenance))
    .flatMap(({ words, special }) => {
      if (special?.kind === 'fault')
        context.sink.error(
          special.code,
          sayOfValues.about({ name: key, fault: special.message }),
          special.at,
        );
      return words.filter(({ text }) => text !== '');
    });
}
