import type { Span } from '../diagnostics/source.js';
import { noteAt } from '../diagnostics/source.js';
import { dialectOf } from '../formats/config-base.js';
import type { Document } from '../formats/document.js';
import {
  emptyTable,
  type Item,
  isBlank,
  isImpliedTrue,
  type Table,
  tablesOf,
  underlined,
  type Value,
  valuesWithin,
} from '../formats/items.js';
import type { Command, Name, Option } from '../grammar/model.js';
import { say as sayOfArgv } from '../messages/argv.js';
import { say } from '../messages/parse.js';
import { say as sayOfSettings } from '../messages/settings.js';
import { say as sayOfValues } from '../messages/values.js';
import type { ConfigInput } from './config-input.js';
import type { Context } from './context.js';
import type { FileValues } from './file-values.js';
import { type FileRun, noValues } from './file-values.js';
import { type Provenance, usesOf } from './item-values.js';
import { findKey, keyHint } from './keys.js';
import { findForeignKey, lenientUses, mayRepeat } from './lenient.js';
import type { Layer, Use } from './use.js';

/** Which tables of a file run their command: none, those of configurable commands, or all, as in a script. */
export type Running = 'none' | 'configurable' | 'all';

export function provenanceOf(
  { program, loader }: Context,
  { source, format }: Document,
  layer: Layer,
): Provenance {
  return {
    source,
    layer,
    separator: dialectOf(format)?.arraySeparator ?? ',',
    expandsIn: program.config.expand ? loader : undefined,
  };
}

export function holdsTable(value: Value): boolean {
  return value.kind === 'table' || tablesOf(value) !== undefined;
}

/** Calls back with each value under an item that is no table, and the path to it. */
function eachLeaf(item: Item, visit: (path: string, value: Value, leaf: Item) => void, prefix = ''): void {
  const { key, value } = item;
  if (value.kind !== 'table') visit(prefix + key, value, item);
  else for (const child of value.items) eachLeaf(child, visit, `${prefix}${key}.`);
}

/** Ties each key of one file to an option or command. Nothing is converted yet. */
export class ItemBinder {
  private readonly provenance: Provenance;
  /** The last `[[repeat]]` of each subcommand, which a following `[a.b]` continues. */
  private readonly latest = new Map<FileValues, Map<Command, FileValues>>();
  /** The subcommands that each table already runs. */
  private readonly started = new Map<FileValues, Set<Command>>();
  /** Where each key of a table option was first set. */
  private readonly entries = new Map<FileValues, Map<string, Span>>();

  constructor(
    private readonly context: Context,
    private readonly document: Document,
    layer: Layer,
    private readonly file: Pick<ConfigInput, 'running' | 'isUntrusted'>,
    /** Gets the options that an error is about, which are not also to be called missing. */
    private readonly reported: Set<Option>,
  ) {
    this.provenance = provenanceOf(context, document, layer);
  }

  bind(items: readonly Item[]): FileValues {
    return this.fill(noValues(this.context.program.root, this.provenance.layer), items);
  }

  private span(part: Item | Value): Span {
    const { start, end } = underlined(part);
    return this.document.source.span(start, end);
  }

  private fill(into: FileValues, items: readonly Item[]): FileValues {
    for (const item of items) if (!this.item(into, item)) this.unknown(into, item);
    return into;
  }

  private item(into: FileValues, item: Item): boolean {
    const { key, value } = item;
    const find = this.context.program.isLenient ? findForeignKey : findKey;
    const found = find(into.command, key, holdsTable(value));
    const fits =
      found && ('option' in found ? value.kind !== 'table' || found.option.list === 'table' : true);
    if (!fits && value.kind === 'table' && this.rejoin(into, item, value)) return true;
    if (!found) return key === '$schema';
    if ('option' in found) this.option(into, found, item);
    else this.command(into, found, item);
    return true;
  }

  /** A reader splits `migrate-2.1` at its dot, not knowing that it is one name. */
  private rejoin(into: FileValues, item: Item, table: Table): boolean {
    const dot = dialectOf(this.document.format)?.parentSeparator ?? '.';
    const joined = table.items.map((child) => ({ ...child, key: item.key + dot + child.key }));
    const unknown = joined.filter((child) => !this.item(into, child));
    if (unknown.length === joined.length) return false;
    for (const child of unknown) this.unknown(into, child);
    return true;
  }

  private option(into: FileValues, name: Name, item: Item): void {
    const { sink, program } = this.context;
    const { option } = name;
    const at = this.span(item);
    if (option.secret) for (const value of valuesWithin(item.value)) sink.secrets.mask(this.span(value));
    if (option.role) return;
    if (!this.maySet(option)) {
      const why = option.spec.configurable === false ? say.notConfigurable : sayOfSettings.notTrusted;
      if (program.config.extras !== 'ignore-all')
        sink.error('not-configurable', why({ key: item.key, option: option.label }), at);
      this.reported.add(option);
      return;
    }
    const provenance = { ...this.provenance, layer: into.layer };
    const repeats = mayRepeat(program, option);
    const uses = repeats
      ? lenientUses(name, item, at, provenance)
      : usesOf(name, item.key, at, item.value, provenance);
    if (this.refusesSection(uses, item) || uses.length === 0) return;
    if (option.list === 'table' && item.value.kind === 'table') this.checkEntries(into, option, item);
    const earlier = into.uses.get(option);
    if (earlier?.[0] && (repeats || !this.replaces(earlier[0], item)))
      for (const use of uses) earlier.push(use);
    else into.uses.set(option, uses);
    if (earlier?.[0] && !option.list && !option.flag)
      into.beaten.push(...(into.uses.get(option) === uses ? earlier : uses));
  }

  private maySet({ spec: { configurable } }: Option): boolean {
    return configurable === 'trusted' ? !this.file.isUntrusted : configurable !== false;
  }

  /** A bad value is reported only if it wins. But a section's keys would be lost unread, so that cannot wait. */
  private refusesSection([use]: readonly Use[], { key, value }: Item): boolean {
    if (use?.special?.kind !== 'fault' || use.name.option.list === 'table' || !holdsTable(value))
      return false;
    const { code, message, at } = use.special;
    this.context.sink.error(code, sayOfValues.about({ name: key, fault: message }), at);
    this.reported.add(use.name.option);
    return true;
  }

  /** Reports a single-valued key that is set twice, and tells whether the second setting stands alone. */
  private replaces(first: Use, item: Item): boolean {
    const { option } = first.name;
    const counts = option.flag === 'count' && isImpliedTrue(item.value);
    if (option.list || counts || (option.repeat && option.repeat !== 'last' && option.repeat !== 'first'))
      return false;
    this.setTwice(item.key, item, first.at, option.repeat === 'first' ? 'first' : 'last');
    return option.repeat !== 'first';
  }

  private checkEntries(into: FileValues, option: Option, table: Item): void {
    const firsts = this.entries.get(into) ?? new Map<string, Span>();
    this.entries.set(into, firsts);
    eachLeaf({ ...table, key: option.key }, (path, _, entry) => {
      const first = firsts.get(path);
      if (first) this.setTwice(path, entry, first, 'last');
      else firsts.set(path, this.span(entry));
    });
  }

  private setTwice(key: string, item: Item, first: Span, winner: 'first' | 'last'): void {
    const isToml = dialectOf(this.document.format)?.base === 'toml';
    const message = say.keySetTwice({ key, winner: isToml ? undefined : winner });
    const note = noteAt(first, say.keyFirstSetAt);
    this.context.sink[isToml ? 'error' : 'warn']('duplicate', message, this.span(item), note);
  }

  private defaultsOf(into: FileValues, command: Command): FileValues {
    const defaults = into.defaults.get(command) ?? noValues(command, into.layer);
    into.defaults.set(command, defaults);
    return defaults;
  }

  private command(into: FileValues, command: Command, item: Item): void {
    const { value } = item;
    const repeats = tablesOf(value);
    if (repeats) for (const table of repeats) this.repeat(into, command, table, this.span(table));
    else if (value.kind === 'table' && value.form === 'repeated')
      this.repeat(into, command, value, this.span(item));
    else if (value.kind === 'table') this.section(into, command, value, this.span(item));
    // YAML's `serve:` above keys that are commented out is an empty section, and cancels nothing.
    else if (isBlank(value)) this.section(into, command, emptyTable(value), this.span(item));
    else if (value.kind === 'null') this.unset(this.defaultsOf(into, command), item);
    else if (value.kind !== 'list' || value.values.length > 0) {
      this.context.sink.secrets.maskUnexplained(this.span(value));
      this.context.sink.error('invalid-value', say.commandTakesSection({ key: item.key }), this.span(value));
    }
  }

  private unset(into: FileValues, item: Item): void {
    for (const option of into.command.options.filter((each) => this.maySet(each)))
      into.uses.set(
        option,
        usesOf(option.plain, item.key, this.span(item), item.value, {
          ...this.provenance,
          layer: into.layer,
        }),
      );
    for (const child of into.command.commands) this.unset(this.defaultsOf(into, child), item);
  }

  private mayRun(command: Command): boolean {
    return (
      this.file.running === 'all' ||
      (this.file.running === 'configurable' && command.spec.configurable === true)
    );
  }

  private section(into: FileValues, command: Command, table: Table, at: Span): void {
    const isHeader = table.form === 'section';
    const repeat = isHeader ? this.latest.get(into)?.get(command) : undefined;
    // For another program any table is a subcommand, as it is without a spec.
    const isCall =
      isHeader || this.context.program.isLenient || (this.file.running === 'all' && !table.implied);
    const runs = isCall && this.mayRun(command);
    if (!repeat && runs && !this.started.get(into)?.has(command)) this.start(into, { command, at });
    this.fill(repeat ?? this.defaultsOf(into, command), table.items);
  }

  private start(into: FileValues, run: FileRun): void {
    this.started.set(into, (this.started.get(into) ?? new Set<Command>()).add(run.command));
    into.runs.push(run);
  }

  private repeat(into: FileValues, command: Command, table: Table, at: Span): void {
    const own = noValues(command, { ...into.layer, depth: into.layer.depth + 1 });
    this.latest.set(into, (this.latest.get(into) ?? new Map()).set(command, own));
    if (this.mayRun(command)) this.start(into, { command, at, own });
    else if (this.file.running !== 'all' && !command.spec.configurable) {
      this.context.sink.error('not-configurable', say.commandNotConfigurable({ name: command.name }), at);
    }
    this.fill(own, table.items);
  }

  private unknown(into: FileValues, item: Item): void {
    const { sink, program } = this.context;
    const { extras = 'error' } = program.config;
    const texts = (value: Value): string[] => {
      if (value.kind === 'table') return value.items.flatMap((child) => [child.key, ...texts(child.value)]);
      return value.kind === 'list' ? value.values.flatMap(texts) : [value.text];
    };
    if (sink.secrets.arePossible)
      for (const value of valuesWithin(item.value)) sink.secrets.maskUnexplained(this.span(value));
    if (item.holdsAnchors || program.driver?.isUnfinished(into.command)) return;
    if (extras === 'keep') {
      eachLeaf(item, (path, value) => {
        for (const text of [path, ...texts(value)]) into.extras.push(text);
      });
    }
    if (extras === 'pass') {
      into.passed ??= { ...this.document, items: [] };
      into.passed.items.push(item);
    } else if (extras !== 'error' && extras !== 'warn') return;
    const isTable = holdsTable(item.value);
    // One letter is no misspelling of another: a program may have both -o and -O.
    const hints = (extras !== 'pass' || item.key.length > 1) && sink.hints.allows(program.nameCount);
    const [hint, meant] = hints ? keyHint(into.command, item.key, isTable) : [''];
    if (hints && extras === 'error') {
      const below = isTable ? into.command.commands.flatMap(({ options }) => options) : [];
      for (const option of meant ? [meant, ...below] : below) this.reported.add(option);
    }
    // A key that stands alone may be a key and its value with no separator between them.
    const key = isImpliedTrue(item.value) ? sink.secrets.nameAlone(item.key) : item.key;
    const section = into.command.path.join('.');
    const at = this.span(item);
    if (extras !== 'pass')
      sink[extras]('unknown-key', say.unknownKey({ key, isSection: isTable, section, hint }), at);
    else if (hint) sink.warn('unknown-key', sayOfArgv.passedKeyIsNear({ key, isSection: isTable, hint }), at);
  }
}
