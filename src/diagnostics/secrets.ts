// The one home of masking. Others say what is secret, or might be; this decides what may be shown.
import { MASK } from '../messages/phrases.js';
import { countWhile, type Source, type Span } from './source.js';

export type Range = readonly [start: number, end: number];

/** Stretches of one text. They are sorted and joined only when they are read. */
class Ranges {
  private all: [number, number][] = [];
  private isSorted = true;

  add(start: number, end: number): void {
    const last = this.all.at(-1);
    if (last?.[0] === start) last[1] = Math.max(last[1], end);
    else if (end > start) {
      this.isSorted &&= !last || last[1] < start;
      this.all.push([start, end]);
    }
  }

  get sorted(): readonly Range[] {
    if (this.isSorted) return this.all;
    const joined: [number, number][] = [];
    for (const range of this.all.sort((a, b) => a[0] - b[0])) {
      const last = joined.at(-1);
      if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
      else joined.push(range);
    }
    [this.all, this.isSorted] = [joined, true];
    return joined;
  }

  overlaps(start: number, end: number): boolean {
    const { sorted } = this;
    return (sorted[countWhile(sorted, (range) => range[1] <= start)]?.[0] ?? Infinity) < end;
  }
}

/** Text with a place, such as a word. */
type PlacedText = Span & { readonly text: string };

/** What must not be shown of some input. */
export class Secrets {
  /** Stretches that are known to be secret. A typed word has no source, and its place is its number. */
  private readonly known = new Map<Source | undefined, Ranges>();
  /** Those, and the stretches that only might be. */
  private readonly masked = new Map<Source | undefined, Ranges>();
  private readonly texts = new Set<string>();

  /** @param arePossible Whether the input can hold a secret at all. If not, nothing is ever masked. */
  constructor(readonly arePossible: boolean) {}

  /** Masks a secret: in frames, in messages about it and, given its text, wherever that turns up. */
  mask(at: Span | PlacedText): void {
    if (!this.arePossible) return;
    addTo(this.known, at);
    addTo(this.masked, at);
    if ('text' in at) this.texts.add(at.text);
  }

  /** Masks a secret that stands nowhere in the input, wherever it turns up. */
  maskText(text: string): void {
    this.texts.add(text);
  }

  /** Masks, in frames, text that could not be tied to an option, in case it was meant for a secret one. */
  maskUnexplained(at: Span): void {
    if (this.arePossible && at.source) addTo(this.masked, at);
  }

  /** Masks all of a line that could not be read, except the key or command that starts it. */
  maskBrokenLine(source: Source, offset: number): void {
    if (!this.arePossible) return;
    const [start, end] = source.lineBounds(offset);
    const lead = source.kind === 'words' ? /^\s*[\w.-]*\s/ : /^[\s{]*["']?[\w.-]+["']?\s*[=:]\s*/;
    const shown = lead.exec(source.text.slice(start, Math.min(end, start + 100)))?.[0].length ?? 0;
    this.maskUnexplained(source.span(start + shown, end));
  }

  /** Whether a place holds a known secret. */
  covers({ source, start, end }: Span): boolean {
    return this.known.get(source)?.overlaps(start, Math.max(end, start + 1)) ?? false;
  }

  /** A word's text as a message may show it. */
  shown(word: PlacedText): string {
    return this.covers(word) ? MASK : word.text;
  }

  /** A name, less anything that has run on into it from a value. */
  nameAlone(text: string): string {
    return this.arePossible ? text.replace(/([\s:"']).+/, `$1${MASK}`) : text;
  }

  /** Text that is tied to no option, such as a variable's value. It is shown only if it cannot be a secret. */
  shownIfHarmless(text: string): string {
    return this.arePossible ? MASK : text;
  }

  /** A line that may hold a secret, with all but its command masked. */
  commandAlone(line: string): string {
    const command = /^\s*[\w.-]+\s/.exec(line)?.[0] ?? '';
    return this.arePossible ? command + MASK : line;
  }

  /** Text that may repeat a secret, such as a handler's error, with each of them masked. */
  maskedIn(text: string): string {
    return maskAll(text, this.texts);
  }

  /** The masked stretches of a source, in order, with those of `more` that lie in it. */
  rangesOf(source: Source, more: readonly Span[] = []): readonly Range[] {
    const ranges = this.masked.get(source)?.sorted ?? [];
    if (!this.arePossible || !more.some((at) => at.source === source)) return ranges;
    const all = new Ranges();
    for (const [start, end] of ranges) all.add(start, end);
    for (const at of more) if (at.source === source) all.add(at.start, at.end);
    return all.sorted;
  }

  /** Drops what is known of a script's finished lines, so that a long script takes no more room. */
  forget(source: Source): void {
    if (!this.arePossible) return;
    this.known.delete(source);
    this.masked.delete(source);
    this.texts.clear();
  }
}

function addTo(bySource: Map<Source | undefined, Ranges>, { source, start, end }: Span): void {
  const ranges = bySource.get(source) ?? new Ranges();
  bySource.set(source, ranges);
  ranges.add(start, source ? end : start + 1);
}

/** Masks each secret wherever it turns up. The longest go first, since one may hold another. */
export function maskAll(text: string, secrets: Iterable<string>): string {
  return [...secrets]
    .sort((a, b) => b.length - a.length)
    .reduce((masked, secret) => (secret ? masked.replaceAll(secret, MASK) : masked), text);
}
