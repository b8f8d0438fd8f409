// The one place where an option's name and values become words.
import type { Spelling } from '../grammar/option-spec.js';
import { say } from '../messages/argv.js';
import type { Message } from '../messages/message.js';

/** The words that give one option its value. */
export interface OptionWords {
  readonly words: string[];
  /** Whether a plain word after these would be taken as one more value. */
  readonly isOpen: boolean;
}

const JOINTS = { equals: '=', attached: '', colon: ':', comma: ',' };

/** Whether a name is one dash and one character. */
export function isShortName(name: string): boolean {
  return /^-.$/su.test(name);
}

/**
 * The words that give an option some values, or the name alone if there are none.
 * Unless the spelling says otherwise, that is `--name=a --name=b`, `-n a -n b`, or `--name a b` when spread.
 */
export function spellOption(name: string, values: readonly string[], spelling: Spelling = {}): string[] {
  const { lists = 'repeat', join = lists === 'spread' || isShortName(name) ? 'space' : 'equals' } = spelling;
  // An attached empty value would leave the name alone, and it would take the next word.
  const joined = (value: string): string[] =>
    join === 'space' || (join === 'attached' && value === '') ? [name, value] : [name + JOINTS[join] + value];
  const [first] = values;
  if (first === undefined) return [name];
  if (lists === 'comma') return joined(values.join(','));
  return lists === 'spread' ? joined(first).concat(values.slice(1)) : values.flatMap(joined);
}

/** Why values spelt so would reach the program as something else, if they would. */
export function misspelling(values: readonly string[], { lists }: Spelling): Message | undefined {
  if (lists === 'comma' && values.some((text) => text.includes(','))) return say.commaInCommaList();
  const text = lists === 'spread' ? values.find((each) => /^-[^\d.]/.test(each)) : undefined;
  return text === undefined ? undefined : say.dashInSpreadList({ text });
}
