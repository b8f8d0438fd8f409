// Profiles: tables of a config file that lie over its top level when they are chosen.
import type { Sink } from '../diagnostics/sink.js';
import { Source } from '../diagnostics/source.js';
import { nearest } from '../diagnostics/suggest.js';
import type { Document } from '../formats/document.js';
import { type Item, underlined } from '../formats/items.js';
import { type Word, wordAt } from '../input/words.js';
import { say } from '../messages/settings.js';

const MOST_PROFILES_SHOWN = 8;

interface Profile {
  readonly items: Item[];
  inherits?: Word;
}

/** A file's top level, and its profiles by name. */
export interface Profiled {
  readonly top: readonly Item[];
  readonly profiles: ReadonlyMap<string, Profile>;
}

/** The profiles of all the files of one run. A profile may inherit from one that another file defines. */
export class Profiles {
  /** For each profile, what the highest file that speaks of it says it inherits. */
  private readonly parents = new Map<string, Word | undefined>();
  private readonly inherited: Word[] = [];

  constructor(private readonly sink: Sink) {}

  get names(): string[] {
    return [...this.parents.keys()];
  }

  /** Takes the profiles out of a file's items. Files are added lowest first. */
  add(source: Source, items: readonly Item[]): Profiled {
    const profiles = new Map<string, Profile>();
    const top = items.filter(({ key, value }) => {
      if (key !== 'profile' || value.kind !== 'table') return true;
      for (const item of value.items) this.read(source, item, profiles);
      return false;
    });
    for (const [name, { inherits }] of profiles) this.parents.set(name, inherits ?? this.parents.get(name));
    return { top, profiles };
  }

  private read(source: Source, item: Item, profiles: Map<string, Profile>): void {
    const { key: name, value } = item;
    const profile = profiles.get(name) ?? { items: [] };
    profiles.set(name, profile);
    if (value.kind === 'null') return;
    if (value.kind !== 'table' || value.form === 'repeated') {
      const { start, end } = underlined(item);
      this.sink.secrets.maskBrokenLine(source, start);
      this.sink.error('invalid-value', say.profileTakesSection({ name }), source.span(start, end));
      return;
    }
    for (const each of value.items) {
      const at = source.span(each.value.start, each.value.end);
      if (each.key !== 'inherits') profile.items.push(each);
      else if (each.value.kind === 'table' || each.value.kind === 'list')
        this.sink.error('invalid-value', say.inheritsTakesName(), at);
      else if (each.value.kind !== 'null') {
        profile.inherits = wordAt(at, each.value.text);
        this.inherited.push(profile.inherits);
      }
    }
  }

  /** Reports the chosen name or an inherited one that no file has, and each loop. */
  check(chosen: Word | undefined): void {
    for (const word of chosen?.text ? [chosen, ...this.inherited] : this.inherited) {
      if (this.parents.has(word.text)) continue;
      const names = this.sink.hints.allows(this.parents.size) ? this.names : [];
      const name = this.sink.secrets.shown(word);
      const profiles = names.slice(0, MOST_PROFILES_SHOWN);
      this.sink.error(
        'unknown-profile',
        say.unknownProfile({ name, near: nearest(name, names), profiles }),
        word,
      );
    }
    // Each profile is walked once. A walk that meets itself, and not an earlier one, has found a loop.
    const walks = new Map<string, string>();
    for (const first of this.parents.keys()) {
      let name: string | undefined = first;
      if (walks.has(first)) continue;
      for (; name !== undefined && !walks.has(name); name = this.parents.get(name)?.text)
        walks.set(name, first);
      if (name !== undefined && walks.get(name) === first)
        this.sink.error('loop', say.profileLoop({ name }), this.parents.get(name));
    }
  }

  /** The names of a file's profiles that are in force, lowest first. The file's own `inherits` comes first. */
  inForce({ profiles }: Profiled, chosen: Word | undefined): string[] {
    const chain = new Set<string>();
    let name = profiles.size > 0 ? chosen?.text : undefined;
    for (; name && !chain.has(name); name = (profiles.get(name)?.inherits ?? this.parents.get(name))?.text)
      chain.add(name);
    return [...chain].filter((each) => profiles.has(each)).reverse();
  }
}

/** Files with no spec, each followed by its profiles that are in force, as files of their own. */
export function withProfile(documents: readonly Document[], chosen: Word, sink: Sink): Document[] {
  const all = new Profiles(sink);
  const files = documents.map((document) => ({ document, parts: all.add(document.source, document.items) }));
  if (!sink.failed) all.check(chosen);
  return files.flatMap(({ document, parts }) => [
    { ...document, items: parts.top },
    // Within one source a key that comes again makes a list, so each profile is given a source of its own.
    ...all.inForce(parts, chosen).map((name) => ({
      ...document,
      source: new Source(document.source.name, document.source.text),
      items: parts.profiles.get(name)?.items ?? [],
    })),
  ]);
}
