/** A name with letter case, `-` and `_` taken out of the comparison. */
export function looseName(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}

/** Edits between two words, where swapping neighbours counts as one. Gives up past `most`. */
function distance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Infinity;
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (above[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (above[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    if (Math.min(...row) > most + 1) return Infinity;
    [older, above] = [above, row];
  }
  return above[b.length] ?? Infinity;
}

/** The name that `word` is most likely a misspelling or the start of. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  const wanted = looseName(word);
  let most = Math.min(3, Math.floor(wanted.length / 3));
  let best: string | undefined;
  let completion: string | undefined;
  for (const name of names) {
    const loose = looseName(name);
    const edits = distance(wanted, loose, most);
    if (edits <= most) [best, most] = [name, edits - 1];
    if (wanted.length > 2 && loose.startsWith(wanted)) completion ??= name;
  }
  return best ?? completion;
}

const NAMES_AT_FIRST = 200_000;
const NAMES_PER_MISTAKE = 50;

/** Keeps the search for hints linear. Many mistakes against many names would otherwise be quadratic. */
export class HintBudget {
  private left = NAMES_AT_FIRST;

  /** Whether one more mistake may be compared with this many names. */
  allows(names: number): boolean {
    this.left += NAMES_PER_MISTAKE;
    if (this.left <= 0) return false;
    this.left -= names;
    return true;
  }
}
