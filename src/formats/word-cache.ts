const SLOTS = 256;
const LONGEST = 24;

/**
 * Gives the same string for a short text that comes again. In a large file most of a reader's time
 * is the collector's, moving what survives, so each string that is not made is a gain.
 */
export class WordCache {
  private readonly slots: string[] = new Array(SLOTS).fill('');

  get(text: string, start: number, end: number): string {
    const length = end - start;
    if (length < 2 || length > LONGEST) return text.slice(start, end);
    const slot =
      (text.charCodeAt(start) * 31 +
        text.charCodeAt(start + (length >> 1)) * 7 +
        text.charCodeAt(end - 1) +
        length * 17) %
      SLOTS;
    const known = this.slots[slot] as string;
    let same = known.length === length ? 0 : -1;
    while (same >= 0 && same < length)
      same = known.charCodeAt(same) === text.charCodeAt(start + same) ? same + 1 : -1;
    if (same < 0) this.slots[slot] = text.slice(start, end);
    return this.slots[slot] as string;
  }
}
