// Asks a format's own writer how it spells something, and its reader what a spelling means.
import { type Format, type Item, item, scalar, table, type Value } from '../formats/items.js';
import { type Entry, entriesOf, isPair, keyOf, type Pair, type Path } from './entries.js';

/** One key and its value, as the writer wrote them. */
export interface Sample {
  readonly text: string;
  readonly pair: Pair;
  readonly key: string;
  readonly separator: string;
  readonly value: string;
  /** The header above the key, if the writer gave it one. */
  readonly header: string | undefined;
}

export const ONE = scalar('number', '1');

/** Gives `undefined` for text that the reader has anything to say about. */
export function readQuietly(format: Format, text: string, strict = false): readonly Item[] | undefined {
  let isSound = true;
  const error = (): void => {
    isSound = false;
  };
  const items = format.read(text, { strict, nesting: 1000, error, warn: strict ? () => {} : error });
  return isSound ? items : undefined;
}

function itemsFor([step, ...rest]: Path, value: Value): Item[] {
  if (rest.length === 0) return [item(String(step), value)];
  const repeats = typeof rest[0] === 'number';
  return [
    item(String(step), table(repeats ? 'repeated' : 'section', itemsFor(rest.slice(repeats ? 1 : 0), value))),
  ];
}

function firstValue(items: readonly Item[] | undefined): Pair | undefined {
  return entriesOf(items ?? []).find(
    (entry: Entry): entry is Pair => isPair(entry) && entry.value.kind !== 'table',
  );
}

/** Throws what the writer throws for a key or value that the format cannot hold. */
export function sampleOf(format: Format, path: Path, value: Value): Sample | undefined {
  const text = format.write(itemsFor(path, value));
  const pair = firstValue(readQuietly(format, text));
  if (!pair) return undefined;
  const { start, end } = keyOf(pair);
  const section = pair.holder.item && pair.holder.value;
  return {
    text,
    pair,
    key: text.slice(start, end),
    separator: text.slice(end, pair.value.start),
    value: text.slice(pair.value.start, pair.value.end),
    header: section && text.slice(section.start, section.end),
  };
}

/** What the reader makes of other text in the place of a sample's value. */
export function meaningOf(format: Format, { text, pair }: Sample, written: string): Value | undefined {
  return firstValue(
    readQuietly(format, text.slice(0, pair.value.start) + written + text.slice(pair.value.end)),
  )?.value;
}
