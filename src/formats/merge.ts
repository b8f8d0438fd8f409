import type { Sink } from '../diagnostics/sink.js';
import type { Source } from '../diagnostics/source.js';
import { quote } from '../messages/phrases.js';
import { dialectOf } from './config-base.js';
import type { Document } from './document.js';
import { type Item, list, type Table, table, tablesOf, underlined, type Value } from './items.js';

/** An item of merged files, which remembers the file it came from. */
export interface MergedItem extends Item {
  readonly source?: Source;
}

interface Slot {
  item: Item;
  source: Source;
  values?: Value[] | undefined;
  branch?: Branch;
  removed?: boolean;
}

/** One table while files are laid over it. */
class Branch {
  private readonly slots: Slot[] = [];
  private readonly values = new Map<string, Slot>();
  private readonly tables = new Map<string, Slot[]>();

  constructor(private readonly sink: Sink) {}

  add(items: readonly Item[], document: Document): this {
    for (const item of items) {
      const { value } = item;
      const repeats = tablesOf(value);
      if (value.kind === 'table') this.addTable(item, value, document);
      else if (repeats)
        for (const each of repeats) this.addTable(item, { ...each, form: 'repeated' }, document);
      else this.addValue({ ...item, value: this.tidy(value, document) }, document);
    }
    return this;
  }

  /** Resolves the dotted keys of tables inside lists. */
  private tidy(value: Value, document: Document): Value {
    if (value.kind === 'table')
      return { ...value, items: new Branch(this.sink).add(value.items, document).items('inline') };
    return value.kind === 'list'
      ? list(
          value.values.map((each) => this.tidy(each, document)),
          value.start,
          value.end,
        )
      : value;
  }

  /** A later file replaces what an earlier one had under the key. In one TOML file, that is a clash. */
  private displace(slots: readonly Slot[], item: Item, { source, format }: Document): boolean {
    const earlier = slots[0] !== undefined && slots[0].source !== source;
    if (earlier) for (const slot of slots) slot.removed = true;
    else if (slots.length > 0 && dialectOf(format)?.base === 'toml') {
      const { start, end } = underlined(item);
      this.sink.error('duplicate', `${quote(item.key)} is both a value and a table`, source.span(start, end));
    }
    return earlier;
  }

  private addTable(item: Item, value: Table, document: Document): void {
    const { key } = item;
    const rival = this.values.get(key);
    if (rival && this.displace([rival], item, document)) this.values.delete(key);
    let slots = this.tables.get(key) ?? [];
    const repeats = value.form === 'repeated';
    if (repeats && slots[0]?.source !== document.source && this.displace(slots, item, document)) slots = [];
    let slot = slots.at(-1);
    if (!slot || repeats) {
      // A plain table that is followed by repeats is the first of them.
      if (slot) slot.item = { ...slot.item, value };
      slot = { item: { ...item, value }, source: document.source, branch: new Branch(this.sink) };
      slots.push(slot);
      this.slots.push(slot);
      this.tables.set(key, slots);
    }
    slot.branch?.add(value.items, document);
  }

  private addValue(item: Item, document: Document): void {
    const { source } = document;
    if (this.displace(this.tables.get(item.key) ?? [], item, document)) this.tables.delete(item.key);
    const slot = this.values.get(item.key);
    const elements = (value: Value): readonly Value[] => (value.kind === 'list' ? value.values : [value]);
    if (!slot) {
      const added = { item, source };
      this.values.set(item.key, added);
      this.slots.push(added);
    } else if (slot.source !== source) Object.assign(slot, { item, source, values: undefined });
    else {
      // With no spec to say that the key has one value, a repeated key is a list, and nothing is lost.
      slot.values ??= [...elements(slot.item.value)];
      for (const element of elements(item.value)) slot.values.push(element);
    }
  }

  items(form: 'section' | 'inline'): MergedItem[] {
    return this.slots.flatMap(({ item, source, values, branch, removed }): MergedItem[] => {
      const { key, value, start, end, whole } = item;
      const holding = (merged: Value): MergedItem[] => [{ key, start, end, whole, source, value: merged }];
      if (removed) return [];
      if (!branch) return holding(values ? list(values, value.start, value.end) : value);
      const repeats = value.kind === 'table' && value.form === 'repeated';
      const items = branch.items(form);
      // INI may have both `log = on` and `log.level = 3`. The longer keys then stay whole.
      if (this.values.has(key)) return items.map((child) => ({ ...child, key: `${key}.${child.key}` }));
      if (!repeats || form === 'section')
        return holding(table(repeats ? 'repeated' : form, items, value.start, value.end));
      // Inside a list there are no headers, so the first repeat stands for a list of them all.
      const all = this.tables.get(key) ?? [];
      if (all[0]?.branch !== branch) return [];
      const tables = all.map((each) => table(form, each.branch?.items(form) ?? []));
      return holding(list(tables, start, end));
    });
  }
}

/**
 * Lays files over one another without a spec. Tables merge, and a later file replaces values and lists.
 * In the result every table is a section and only repeated tables share a key. Keys keep the place
 * where they were first set.
 */
export function mergeDocuments(documents: readonly Document[], sink: Sink): MergedItem[] {
  const root = new Branch(sink);
  for (const document of documents) root.add(document.items, document);
  return root.items('section');
}
