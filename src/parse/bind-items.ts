import { mask, placeOf, type Span } from '../diagnostics/source.js';
import { dialectOf } from '../formats/config-base.js';
import type { Document } from '../formats/document.js';
import {
  type Item,
  isImpliedTrue,
  type Table,
  tablesOf,
  underlined,
  type Value,
  valuesWithin,
} from '../formats/items.js';
import type { Command, Name, Option } from '../grammar/model.js';
import { MASK, quote } from '../messages/phrases.js';
import type { Context } from './context.js';
import { type Provenance, usesOf } from './item-values.js';
import { findKey, keyHint } from './keys.js';
import type { Scope, Use } from './run.js';

/** Which tables of a file run their command: none, those of configurable commands, or all, as in a script. */
export type Running = 'none' | 'configurable' | 'all';

export function provenanceOf(
  { program, host }: Context,
  { source, format }: Document,
  rank: number,
): Provenance {
  return {
    source,
    rank,
    separator: dialectOf(format)?.arraySeparator ?? ',',
    host: program.config.expand ? host : undefined,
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
  /** Options whose key seems to have been misspelt. */
  readonly excused: Option[] = [];
  private readonly provenance: Provenance;
  /** The last `[[repeat]]` of each subcommand, which a following `[a.b]` continues. */
  private readonly latest = new Map<Scope, Map<Command, Scope>>();
  /** Where each key of a table option was first set. */
  private readonly entries = new Map<Scope, Map<string, Span>>();

  constructor(
    private readonly context: Context,
    private readonly document: Document,
    rank: number,
    private readonly running: Running,
  ) {
    this.provenance = provenanceOf(context, document, rank);
  }

  bind(items: readonly Item[]): Scope {
    return this.fill(this.scope(this.context.program.root, this.provenance.rank), items);
  }

  private scope(command: Command, rank: number): Scope {
    return { command, rank, uses: new Map(), defaults: new Map(), runs: [], extras: [] };
  }

  private span(part: Item | Value): Span {
    const { start, end } = underlined(part);
    return this.document.source.span(start, end);
  }

  private fill(scope: Scope, items: readonly Item[]): Scope {
    for (const item of items) if (!this.item(scope, item)) this.unknown(scope, item);
    return scope;
  }

  private item(scope: Scope, item: Item): boolean {
    const { key, value } = item;
    const found = findKey(scope.command, key, holdsTable(value));
    const fits =
      found && ('option' in found ? value.kind !== 'table' || found.option.list === 'table' : true);
    if (!fits && value.kind === 'table' && this.rejoin(scope, item, value)) return true;
    if (!found) return key === '$schema';
    if ('option' in found) this.option(scope, found, item);
    else this.command(scope, found, item);
    return true;
  }

  /** A reader splits `migrate-2.1` at its dot, not knowing that it is one name. */
  private rejoin(scope: Scope, item: Item, table: Table): boolean {
    const dot = dialectOf(this.document.format)?.parentSeparator ?? '.';
    const joined = table.items.map((child) => ({ ...child, key: item.key + dot + child.key }));
    const unknown = joined.filter((child) => !this.item(scope, child));
    if (unknown.length === joined.length) return false;
    for (const child of unknown) this.unknown(scope, child);
    return true;
  }

  private option(scope: Scope, name: Name, item: Item): void {
    const { sink, program } = this.context;
    const { option } = name;
    const at = this.span(item);
    if (option.secret) for (const value of valuesWithin(item.value)) mask(this.span(value));
    if (option.role) return;
    if (option.spec.configurable === false) {
      if (program.config.extras !== 'ignore-all')
        sink.error(
          'not-configurable',
          `${item.key} cannot be set in a config file; give ${option.label} instead`,
          at,
        );
      this.excused.push(option);
      return;
    }
    const uses = usesOf(name, item.key, at, item.value, { ...this.provenance, rank: scope.rank });
    if (option.list === 'table' && item.value.kind === 'table') this.checkEntries(scope, option, item);
    const earlier = scope.uses.get(option);
    if (!earlier?.[0] || this.replaces(earlier[0], item)) scope.uses.set(option, uses);
    else for (const use of uses) earlier.push(use);
  }

  /** Reports a single-valued key that is set twice, and tells whether the second setting stands alone. */
  private replaces(first: Use, item: Item): boolean {
    const { option } = first.name;
    const counts = option.flag === 'count' && isImpliedTrue(item.value);
    if (option.list || counts || (option.repeat && option.repeat !== 'last' && option.repeat !== 'first'))
      return false;
    this.setTwice(item.key, item, first.at, option.repeat ?? 'last');
    return option.repeat !== 'first';
  }

  private checkEntries(scope: Scope, option: Option, table: Item): void {
    const ofScope = this.entries.get(scope) ?? new Map<string, Span>();
    this.entries.set(scope, ofScope);
    eachLeaf({ ...table, key: option.key }, (path, _, entry) => {
      const first = ofScope.get(path);
      if (first) this.setTwice(path, entry, first, 'last');
      else ofScope.set(path, this.span(entry));
    });
  }

  private setTwice(key: string, item: Item, first: Span, winner: string): void {
    const isToml = dialectOf(this.document.format)?.base === 'toml';
    const message = `${key} is set twice${isToml ? '' : `, and the ${winner} value wins`}`;
    const note = `first set at ${placeOf(first)}`;
    this.context.sink[isToml ? 'error' : 'warn']('duplicate', message, this.span(item), note);
  }

  private defaultsOf(scope: Scope, command: Command): Scope {
    const defaults = scope.defaults.get(command) ?? this.scope(command, scope.rank);
    scope.defaults.set(command, defaults);
    return defaults;
  }

  private command(scope: Scope, command: Command, item: Item): void {
    const { value } = item;
    const repeats = tablesOf(value);
    if (repeats) for (const table of repeats) this.repeat(scope, command, table, this.span(table));
    else if (value.kind === 'table' && value.form === 'repeated')
      this.repeat(scope, command, value, this.span(item));
    else if (value.kind === 'table') this.section(scope, command, value, this.span(item));
    else if (value.kind === 'null') this.unset(this.defaultsOf(scope, command), item);
    else if (value.kind !== 'list' || value.values.length > 0) {
      this.context.sink.veil(this.span(value));
      this.context.sink.error(
        'invalid-value',
        `${item.key} is a command, so it takes a section of keys and no value`,
        this.span(value),
      );
    }
  }

  private unset(scope: Scope, item: Item): void {
    for (const option of scope.command.options)
      scope.uses.set(
        option,
        usesOf(option.plain, item.key, this.span(item), item.value, { ...this.provenance, rank: scope.rank }),
      );
    for (const child of scope.command.commands) this.unset(this.defaultsOf(scope, child), item);
  }

  private mayRun(command: Command): boolean {
    return this.running === 'all' || (this.running === 'configurable' && command.spec.configurable === true);
  }

  private section(scope: Scope, command: Command, table: Table, at: Span): void {
    const isHeader = table.form === 'section';
    const repeat = isHeader ? this.latest.get(scope)?.get(command) : undefined;
    const runs = (isHeader || (this.running === 'all' && !table.implied)) && this.mayRun(command);
    if (!repeat && runs && !scope.runs.some((run) => run.command === command))
      scope.runs.push({ command, at });
    this.fill(repeat ?? this.defaultsOf(scope, command), table.items);
  }

  private repeat(scope: Scope, command: Command, table: Table, at: Span): void {
    // A repeat's own keys beat the same file's defaults, at any depth, yet stay below the next file.
    const own = this.scope(command, scope.rank + 1 / 256);
    this.latest.set(scope, (this.latest.get(scope) ?? new Map()).set(command, own));
    if (this.mayRun(command)) scope.runs.push({ command, at, scope: own });
    else if (this.running !== 'all' && !command.spec.configurable) {
      this.context.sink.error(
        'not-configurable',
        `a config file cannot run ${command.name}; give its values in one plain section`,
        at,
      );
    }
    this.fill(own, table.items);
  }

  private unknown(scope: Scope, item: Item): void {
    const { sink, program } = this.context;
    const { extras = 'error' } = program.config;
    const texts = (value: Value): string[] => {
      if (value.kind === 'table') return value.items.flatMap((child) => [child.key, ...texts(child.value)]);
      return value.kind === 'list' ? value.values.flatMap(texts) : [value.text];
    };
    if (sink.guarded) for (const value of valuesWithin(item.value)) sink.veil(this.span(value));
    if (extras === 'keep') {
      eachLeaf(item, (path, value) => {
        for (const text of [path, ...texts(value)]) scope.extras.push(text);
      });
    }
    if (extras !== 'error' && extras !== 'warn') return;
    const isTable = holdsTable(item.value);
    const [hint, meant] = keyHint(scope.command, item.key, isTable);
    if (meant && extras === 'error') this.excused.push(meant);
    if (isTable && extras === 'error')
      this.excused.push(...scope.command.commands.flatMap(({ options }) => options));
    // A key that stands alone may be a key and its value with no separator between them.
    const isAlone = isImpliedTrue(item.value);
    const key = sink.guarded && isAlone ? item.key.replace(/([\s:"']).+/, `$1${MASK}`) : item.key;
    const place = scope.command.parent ? ` in [${scope.command.path.join('.')}]` : '';
    sink[extras](
      'unknown-key',
      `unknown ${isTable ? 'section' : 'key'} ${quote(key)}${place}${hint}`,
      this.span(item),
    );
  }
}
