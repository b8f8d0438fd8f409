// Pieces of French that many wordings share.
import { listOf as joined, MASK, shortened } from '../phrases.js';

export function quote(text: string): string {
  return text === MASK ? text : `« ${shortened(text)} »`;
}

/** `a, b ou c` */
export function listOf(words: readonly string[], conjunction = 'ou'): string {
  return joined(words, conjunction);
}

/** `0 valeur`, `1 valeur`, `2 valeurs` */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count < 2 ? '' : 's'}`;
}

/** One more clause of a message, if there is one. */
export function clause(text: string | false | undefined): string {
  return text ? ` ; ${text}` : '';
}

export function suggestion(name: string): string {
  return `vouliez-vous dire ${quote(name)} ?`;
}

/** The tail of a message that offers a name, if there is one. */
export function didYouMean(name: string | undefined): string {
  return clause(name !== undefined && suggestion(name));
}

/** The tail of a message that lists the names to choose from, if there are any. */
export function useOneOf(names: readonly string[]): string {
  return clause(names.length > 0 && `utilisez ${listOf(names)}`);
}
