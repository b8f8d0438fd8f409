// Pieces of English that many wordings share.

/** What stands in for a secret. */
export const MASK = '***';

const LONGEST_QUOTE = 80;

/** As much of a text as a message quotes. */
export function shortened(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** Users' text as a message quotes it. A mask is no text of theirs, and gets no quotes. */
export function quote(text: string): string {
  return text === MASK ? text : `"${shortened(text)}"`;
}

/** `a, b or c` */
export function listOf(words: readonly string[], conjunction = 'or'): string {
  return words.length < 2
    ? words.join('')
    : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** `1 value`, `2 values` */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The tail of a message that offers a name, if there is one. */
export function didYouMean(name: string | undefined): string {
  return name === undefined ? '' : `; did you mean ${quote(name)}?`;
}
