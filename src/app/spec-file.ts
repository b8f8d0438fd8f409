import { openDocument } from '../formats/document.js';
import {
  type Extent,
  type Item,
  isBlank,
  type Table,
  table,
  underlined,
  type Value,
} from '../formats/items.js';
import { isTrue, plainNumber } from '../formats/literals.js';
import { gatherRepeats, type MergedItem, mergeDocuments } from '../formats/merge.js';
import type { Loader } from '../input/loader.js';
import { compileProgram, type LocateField, type Program } from '../parse/program.js';

// These go through a value type, so `1.10` must keep its spelling.
const SPELT_FIELDS = new Set(['default', 'implicit', 'choices', 'min', 'max']);
// The keys of these are the author's names, which may be those of fields.
const NAMING_FIELDS = new Set(['options', 'commands', 'map']);

/** A table's entries, with repeated tables gathered into lists. */
function entriesOf(items: readonly Item[]): Map<string, Item> {
  return new Map(gatherRepeats(items).flatMap((item) => (item.key === '$schema' ? [] : [[item.key, item]])));
}

/** @param field The field that holds the value, or nothing where a name of the author's does. */
function plain(value: Value, field: string, keepsSpelling: boolean): unknown {
  if (value.kind === 'list') return value.values.map((each) => plain(each, field, keepsSpelling));
  if (value.kind === 'table') {
    const entries = [...entriesOf(value.items)].map(([key, item]) => {
      const inner = keepsSpelling || NAMING_FIELDS.has(field) ? '' : key;
      // YAML's `name:` with nothing under it declares something that has no fields.
      if (isBlank(item.value) && (key === 'config' || field === 'options' || field === 'commands'))
        return [key, {}];
      return [key, plain(item.value, inner, keepsSpelling || SPELT_FIELDS.has(inner))];
    });
    return Object.fromEntries(entries);
  }
  if (value.kind === 'boolean') return isTrue(value);
  if (value.kind !== 'number') return value.kind === 'null' ? undefined : value.text;
  const number = Number(plainNumber(value.text).replace('inf', 'Infinity'));
  return (keepsSpelling && String(number) !== value.text) || field === 'version' ? value.text : number;
}

/** The fields that merged items hold, and their places, which may be in several files. */
export function specOfItems(items: readonly MergedItem[]): {
  spec: Record<string, unknown>;
  locate: LocateField;
} {
  const root = table('inline', items);
  // Each of a table's many entries may have a fault to locate.
  const indexes = new Map<Table, Map<string, Item>>();
  const entryIn = (holder: Table, key: string): Item | undefined => {
    if (!indexes.has(holder)) indexes.set(holder, entriesOf(holder.items));
    return indexes.get(holder)?.get(key);
  };
  const locate: LocateField = (path, part) => {
    let [value, found]: [Value, Extent] = [root, root];
    let source = items[0]?.source;
    for (const step of path) {
      const item: MergedItem | undefined = value.kind === 'table' ? entryIn(value, String(step)) : undefined;
      const next: Value | undefined = value.kind === 'list' ? value.values[Number(step)] : item?.value;
      if (!next) break;
      [value, found, source] = [next, (part && item) || next, item?.source ?? source];
    }
    const { start, end } = underlined(found);
    return source?.span(start, end);
  };
  return { spec: plain(root, '', false) as Record<string, unknown>, locate };
}

/** Reads a spec file as data. Throws an `ArgvcError` whose diagnostics point into the file. */
export function readSpecFile(
  loader: Loader,
  path: string,
): { spec: Record<string, unknown>; program: Program } {
  const document = openDocument(loader, path, {});
  const { spec, locate } = specOfItems(mergeDocuments(document ? [document] : [], loader.sink));
  loader.sink.throwIfFailed();
  return {
    spec,
    program: compileProgram(spec, (field, part) => locate(field, part) ?? document?.source.span(0, 0)),
  };
}
