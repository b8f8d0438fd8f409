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

const JOINTS = { equals: '=', attached: '', colon: ':', comma: ',', semicolon: ';' };

/** The mark between a list's values, if they make one word. */
export function listJoint(lists: Spelling['lists'] = 'repeat'): string | undefined {
  return lists === 'repeat' || lists === 'spread' ? undefined : JOINTS[lists];
}

/** As `flat()`, which is several times slower. Each run of a matrix comes through here. */
export function joinAll(parts: readonly (readonly string[])[]): string[] {
  const words: string[] = [];
  for (const part of parts) for (const word of part) words.push(word);
  return words;
}

/** Whether a positional would be taken for an option. */
export function isDashed(text: string): boolean {
  return text.length > 1 && text.startsWith('-');
}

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
  if (values.length === 0) return [name];
  const joint = listJoint(lists);
  const words: string[] = [];
  for (const value of joint ? [values.join(joint)] : values) {
    if (lists === 'spread' && words.length > 0) words.push(value);
    // An attached empty value would leave the name alone, and it would take the next word.
    else if (join === 'space' || (join === 'attached' && value === '')) words.push(name, value);
    else words.push(name + JOINTS[join] + value);
  }
  return words;
}

/** Why values spelt so would reach the program as something else, if they would. */
export function misspelling(values: readonly string[], { lists }: Spelling): Message | undefined {
  const joint = listJoint(lists);
  if (lists && joint && values.some((text) => text.includes(joint))) return say.jointInList({ joint: lists });
  const text = lists === 'spread' ? values.find((each) => /^-[^\d.]/.test(each)) : undefined;
  return text === undefined ? undefined : say.dashInSpreadList({ text });
}
