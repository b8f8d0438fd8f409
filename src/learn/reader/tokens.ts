// Splits a line at its spaces, but keeps a bracket whole: `<file name>` is one token.

export interface Token {
  readonly text: string;
  readonly start: number;
  /** Whether two spaces or more come before it, as they do between columns. */
  readonly isAfterGap: boolean;
}

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '<': '>', '{': '}', '(': ')' };

/** Where each bracket closes. One that never does is plain text. */
function pairsOf(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const mark = text.charAt(at);
    if (mark === CLOSERS[text.charAt(open.at(-1) ?? -1)]) pairs.set(open.pop() as number, at);
    else if (mark in CLOSERS && (mark !== '<' || /[^ =]/.test(text.charAt(at + 1)))) open.push(at);
  }
  return pairs;
}

/** The pieces between those separators that no bracket holds. */
export function splitOutside(text: string, isSeparator: (at: number) => boolean): Token[] {
  const pairs = pairsOf(text);
  const tokens: Token[] = [];
  let [start, lastEnd] = [0, 0];
  for (let at = 0; at <= text.length; at = (pairs.get(at) ?? at) + 1) {
    if (at < text.length && !isSeparator(at)) continue;
    if (at > start) {
      tokens.push({ text: text.slice(start, at), start, isAfterGap: start - lastEnd > 1 });
      lastEnd = at;
    }
    start = at + 1;
  }
  return tokens;
}

export function tokensOf(text: string): Token[] {
  return splitOutside(text, (at) => text[at] === ' ');
}

/** What is in the brackets, if one pair of this kind holds the whole text. */
export function inside(text: string, opener: string): string | undefined {
  return text.startsWith(opener) && pairsOf(text).get(0) === text.length - 1
    ? text.slice(1, -1).trim()
    : undefined;
}
