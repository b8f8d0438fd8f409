// What the rules make of a file's sections, other than subcommands.
import type { Sink } from '../diagnostics/sink.js';
import { nearest } from '../diagnostics/suggest.js';
import { type Item, POSITIONALS, type Table } from '../formats/items.js';
import type { MergedItem } from '../formats/merge.js';
import { say } from '../messages/argv.js';

export type Section = MergedItem & { readonly value: Table };

const MOST_SECTIONS_SHOWN = 8;

export function isSection(item: Item): item is Section {
  return item.value.kind === 'table';
}

export function isKey(item: Item): boolean {
  return !isSection(item);
}

/** Whether a section is the first step of a path such as `a.b`. A section's own name may hold a dot. */
export function startsPath(key: string, path: string): boolean {
  return path === key || path.startsWith(`${key}.`);
}

/** The sections that are the first step of a path. Reports that there is none. */
export function pickSections(sections: readonly Section[], path: string, sink: Sink): Section[] {
  const found = sections.filter(({ key }) => startsPath(key, path));
  if (found.length > 0) return found;
  const names = [...new Set(sections.map(({ key }) => key))];
  const [name = ''] = path.split('.');
  const others = names.slice(0, MOST_SECTIONS_SHOWN);
  sink.error('unknown-command', say.noSuchSection({ name, near: nearest(name, names), others }));
  return [];
}

/** The keys of all sections as one list, each under its dotted name. */
export function dotted(items: readonly MergedItem[], prefix = ''): MergedItem[] {
  return items
    .filter(isKey)
    .map((item) => (item.key === POSITIONALS ? item : { ...item, key: prefix + item.key }))
    .concat(items.filter(isSection).flatMap(({ key, value }) => dotted(value.items, `${prefix}${key}.`)));
}

/**
 * The keys of all sections as one list. A section's key replaces the same key above it, and takes its
 * place. The repeats of one section do not replace each other, and their keys stay together.
 */
export function flattened(items: readonly MergedItem[]): MergedItem[] {
  const entries: { item: MergedItem; section?: Section }[] = [
    ...items.filter(isKey).map((item) => ({ item })),
    ...items
      .filter(isSection)
      .flatMap((section) => flattened(section.value.items).map((item) => ({ item, section }))),
  ];
  const winners = new Map<string, typeof entries>();
  for (const entry of entries) {
    const rivals = winners.get(entry.item.key);
    if (rivals && rivals[0]?.section?.key === entry.section?.key) rivals.push(entry);
    else winners.set(entry.item.key, [entry]);
  }
  const left = new Set([...winners.values()].flat());
  return entries.flatMap((entry) => {
    const [first = entry, second] = winners.get(entry.item.key) ?? [];
    const winner = second || first.section?.value.form === 'repeated' ? entry : first;
    return left.delete(winner) ? [winner.item] : [];
  });
}
