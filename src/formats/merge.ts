// Laying config files over one another where there is no spec. With one, `parse/layers.ts` does it by option.
import type { Sink } from '../diagnostics/sink.js';
import type { Source, Span } from '../diagnostics/source.js';
import { say } from '../messages/formats.js';
import { dialectOf } from './config-base.js';
import type { Document } from './document.js';
import {
  type Item,
  isImpliedTrue,
  list,
  POSITIONALS,
  type Table,
  table,
  tablesOf,
  underlined,
  type Value,
} from './items.js';

/** An item of merged files, which remembers the file it came from. */
export interface MergedItem extends Item {
  readonly source?: Source;
}

export interface MergeOptions {
  /** Keeps each line of a file of arguments apart and in order, where data would make one list of a repeated option. */
  readonly keepsWords?: boolean;
}

/** A key's place in a merged table. */
interface Entry {
  item: Item;
  /** Two documents may share a source, as a file and its profile do. */
  document: Document;
  /** All the values of a key that one file sets more than once. */
  repeated?: Value[] | undefined;
  children?: MergedTable;
  isReplaced?: boolean;
}

/** The name by which a later file finds an item. In a file of arguments, `--port` is `port`. */
function nameOf({ key, words }: Item): string {
  return words ? key.replace(/^--?/, '') : key;
}

function spanOf(item: Item, { source }: Document): Span {
  const { start, end } = underlined(item);
  return source.span(start, end);
}

const elementsOf = (value: Value): readonly Value[] => (value.kind === 'list' ? value.values : [value]);

/** One table while files are laid over it. */
class MergedTable {
  private readonly entries: Entry[] = [];
  private readonly values = new Map<string, Entry[]>();
  private readonly tables = new Map<string, Entry[]>();

  constructor(
    private readonly sink: Sink,
    private readonly options: MergeOptions = {},
  ) {}

  add(items: readonly Item[], document: Document): this {
    // An option takes the place of the one that it replaces, unless its file repeats options, whose order then matters.
    const options = items.filter(({ key, words }) => words && key !== POSITIONALS);
    const isOrdered = new Set(options.map(nameOf)).size < options.length;
    for (const item of items) {
      const { value } = item;
      const repeats = tablesOf(value);
      if (item.words && this.options.keepsWords) this.addWords(item, document, isOrdered);
      else if (value.kind === 'table') this.addTable(item, value, document);
      else if (repeats)
        for (const each of repeats) this.addTable(item, { ...each, form: 'repeated' }, document);
      else this.addValue({ ...item, value: this.withMergedTables(value, document) }, document);
    }
    return this;
  }

  /** Resolves the dotted keys of tables inside lists. */
  private withMergedTables(value: Value, document: Document): Value {
    if (value.kind === 'table')
      return { ...value, items: new MergedTable(this.sink).add(value.items, document).items('inline') };
    if (value.kind !== 'list') return value;
    return list(
      value.values.map((each) => this.withMergedTables(each, document)),
      value.start,
      value.end,
    );
  }

  private append(entry: Entry, byName: Map<string, Entry[]>): Entry {
    const name = nameOf(entry.item);
    if (byName.get(name)?.push(entry) === undefined) byName.set(name, [entry]);
    this.entries.push(entry);
    return entry;
  }

  /** Drops what an earlier file had under an item's name. Returns what the same file has there. */
  private dropEarlier(byName: Map<string, Entry[]>, item: Item, document: Document): readonly Entry[] {
    const found = byName.get(nameOf(item)) ?? [];
    if (found[0]?.document === document) return found;
    for (const entry of found) entry.isReplaced = true;
    byName.delete(nameOf(item));
    return [];
  }

  /** A value and a table replace each other across files. In one TOML file they clash. */
  private dropRivals(byName: Map<string, Entry[]>, item: Item, document: Document): void {
    if (this.dropEarlier(byName, item, document).length > 0 && dialectOf(document.format)?.base === 'toml')
      this.sink.error('duplicate', say.bothValueAndTable({ key: item.key }), spanOf(item, document));
  }

  /** Puts an item in the place of an earlier file's, if there is one. */
  private takePlace(item: Item, document: Document): boolean {
    const [first, ...others] = this.values.get(nameOf(item)) ?? [];
    if (!first) return false;
    for (const entry of others) entry.isReplaced = true;
    this.values.set(nameOf(item), [Object.assign(first, { item, document, repeated: undefined })]);
    return true;
  }

  private addTable(item: Item, value: Table, document: Document): void {
    this.dropRivals(this.values, item, document);
    const repeats = value.form === 'repeated';
    let entry = (repeats ? this.dropEarlier(this.tables, item, document) : this.tables.get(item.key))?.at(-1);
    if (!entry || repeats) {
      // A plain table that is followed by repeats is the first of them.
      if (entry) entry.item = { ...entry.item, value };
      entry = this.append(
        { item: { ...item, value }, document, children: new MergedTable(this.sink) },
        this.tables,
      );
    }
    entry.children?.add(value.items, document);
  }

  private addValue(item: Item, document: Document): void {
    this.dropRivals(this.tables, item, document);
    if (item.value.kind === 'string' && item.value.implied)
      this.sink.warn('suspicious', say.javaKeyAlone(), spanOf(item, document));
    const entry = this.values.get(nameOf(item))?.[0];
    if (!entry) this.append({ item, document }, this.values);
    else if (entry.document !== document) this.takePlace(item, document);
    else if (document.format.lastWins) {
      this.sink.warn('duplicate', say.keySetAgain({ key: item.key }), spanOf(item, document));
      entry.item = item;
    } else {
      // With no spec to say that the key has one value, a repeated key is a list, and nothing is lost.
      entry.repeated ??= [...elementsOf(entry.item.value)];
      for (const element of elementsOf(item.value)) entry.repeated.push(element);
    }
  }

  private addWords(item: Item, document: Document, isOrdered: boolean): void {
    if (item.key === POSITIONALS) return void this.entries.push({ item, document });
    this.dropRivals(this.tables, item, document);
    const earlier = this.values.get(nameOf(item)) ?? [];
    if (earlier[0]?.document !== document) {
      // An option that now stands alone is a flag, so the words behind it in the earlier file were not its values.
      for (const entry of isImpliedTrue(item.value) ? earlier : []) {
        const words = entry.item.words?.slice(1) ?? [];
        if (words.length > 0)
          this.entries.push({
            document: entry.document,
            item: { ...entry.item, key: POSITIONALS, value: list(words), words },
          });
      }
      if (!isOrdered && this.takePlace(item, document)) return;
      this.dropEarlier(this.values, item, document);
    }
    this.append({ item, document }, this.values);
  }

  items(form: 'section' | 'inline'): MergedItem[] {
    const kept = this.entries.filter(({ isReplaced }) => !isReplaced);
    // No option of a later file may come after an earlier file's `--`.
    const endsOptions = ({ item }: Entry): number => Number(item.words?.[0]?.text === '--');
    if (this.options.keepsWords) kept.sort((a, b) => endsOptions(a) - endsOptions(b));
    return kept.flatMap((entry) => this.itemsOf(entry, form));
  }

  private itemsOf({ item, document, repeated, children }: Entry, form: 'section' | 'inline'): MergedItem[] {
    const { key, value, start, end, whole } = item;
    const { source } = document;
    const words = this.options.keepsWords ? item.words : undefined;
    const holding = (merged: Value): MergedItem[] => [
      { key, start, end, whole, words, source, value: merged },
    ];
    if (!children) return holding(repeated ? list(repeated, value.start, value.end) : value);
    // INI may have both `log = on` and `log.level = 3`. The longer keys then stay whole.
    if (this.values.has(key))
      return children.items(form).map((child) => ({ ...child, key: `${key}.${child.key}` }));
    const repeats = value.kind === 'table' && value.form === 'repeated';
    if (!repeats || form === 'section')
      return holding(table(repeats ? 'repeated' : form, children.items(form), value.start, value.end));
    // Inside a list there are no headers, so the first repeat stands for a list of them all.
    const all = this.tables.get(key) ?? [];
    if (all[0]?.children !== children) return [];
    return holding(
      list(
        all.map((each) => table(form, each.children?.items(form) ?? [])),
        start,
        end,
      ),
    );
  }
}

/**
 * Lays files over one another without a spec. Tables merge, and a later file replaces values and lists.
 * In the result every table is a section and only repeated tables share a key. Keys keep the place
 * where they were first set.
 */
export function mergeDocuments(
  documents: readonly Document[],
  sink: Sink,
  options?: MergeOptions,
): MergedItem[] {
  const root = new MergedTable(sink, options);
  for (const document of documents) root.add(document.items, document);
  return root.items('section');
}

/** Gathers each key's repeated tables into one list, for a format that has no headers. */
export function gatherRepeats(items: readonly Item[]): Item[] {
  const repeats = new Map<string, Value[]>();
  return items.flatMap((item) => {
    if (item.value.kind !== 'table' || item.value.form !== 'repeated') return [item];
    const values = repeats.get(item.key) ?? [];
    repeats.set(item.key, values);
    return values.push(item.value) > 1 ? [] : [{ ...item, value: list(values, item.start, item.end) }];
  });
}
