import { Source, type Span } from '../diagnostics/source.js';

export interface Alias {
  /** Where it was defined. */
  readonly at: Span;
  readonly words: readonly string[];
}

/** What a name or word takes in memory besides its characters, counted as characters. */
const OVERHEAD = 64;

function textsOf(name: string, definition: string | Alias | undefined): readonly string[] {
  return typeof definition === 'object' ? [name, ...definition.words] : [name, definition ?? ''];
}

function lengthOf(texts: readonly string[]): number {
  return texts.reduce((length, text) => length + text.length, 0);
}

/** Variables and aliases by name. A script has its own, and the lines of a shell's session share one. */
export class Defined {
  /** `undefined` marks a definition that had an error, so that its uses add no more. */
  readonly variables = new Map<string, string | undefined>();
  readonly aliases = new Map<string, Alias | undefined>();
  /** How many characters they hold, and in how many names and words. */
  private length = 0;
  private count = 0;

  /**
   * @param isSession Whether they outlive their line. A definition that has an error then leaves the old one.
   * @param environment Variables that lie under those that are set.
   * @param room The most characters that they may hold together, if that is less than the size limit.
   */
  constructor(
    private readonly isSession = false,
    readonly environment: ReadonlyMap<string, string | undefined> = new Map(),
    readonly room = Infinity,
  ) {}

  /** Gives false, and changes nothing, if all definitions together would pass `limit`. */
  define<T extends string | Alias>(
    table: Map<string, T | undefined>,
    name: string,
    definition: T | undefined,
    limit: number,
  ): boolean {
    if (definition === undefined && this.isSession) return true;
    const [added, dropped] = [
      textsOf(name, definition),
      table.has(name) ? textsOf(name, table.get(name)) : [],
    ];
    const length = this.length + lengthOf(added) - lengthOf(dropped);
    const count = this.count + added.length - dropped.length;
    if (length > limit || length + count * OVERHEAD > this.room) return false;
    [this.length, this.count] = [length, count];
    if (this.room === Infinity) table.set(name, definition);
    else table.set(structuredClone(name), definition && (detached(definition) as T));
    return true;
  }
}

/** A copy that does not keep its whole line alive, as a span or a slice of a string does. */
function detached(definition: string | Alias): string | Alias {
  if (typeof definition === 'string') return structuredClone(definition);
  const { source, start } = definition.at;
  const place = new Source(source?.name ?? '', '', { kind: 'words', firstLine: source?.lineOf(start) });
  return { at: place.span(0), words: structuredClone(definition.words) };
}
