/**
 * Gives the same string for a short text that comes again. In a large file most of a reader's time
 * is the collector's, moving what survives, so each string that is not made is a gain.
 */
export class WordCache {
  private readonly words: string[] = new Array(1024).fill('');

  get(text: string, start: number, end: number): string {
    const length = end - start;
    // A longer slice only points into the text, which is about as cheap as finding it here.
    if (length < 2 || length > 12) return text.slice(start, end);
    const ends = text.charCodeAt(start) * 31 + text.charCodeAt(end - 1);
    const hash = (ends * 31 + text.charCodeAt(start + (length >> 1)) * 7 + length) & 1023;
    const known = this.words[hash] as string;
    let same = 0;
    if (known.length === length)
      while (same < length && known.charCodeAt(same) === text.charCodeAt(start + same)) same++;
    if (same < length) this.words[hash] = text.slice(start, end);
    return this.words[hash] as string;
  }
}
