import type { Sink } from '../diagnostics/sink.js';
import type { Command } from '../grammar/model.js';
import { quote } from '../messages/phrases.js';
import { isFromFile } from './mentions.js';
import type { Given } from './relations.js';
import type { Slot } from './slots.js';
import type { Original } from './translate.js';

/**
 * The words that files add after a command's typed arguments. Commander knows an argument only by its
 * place, so this reports any word that would be read as something else.
 *
 * @param isExcused Whether an argument's absence needs no error here.
 */
export function operandsFromFiles(
  command: Command,
  original: Original,
  given: Given,
  sink: Sink,
  isExcused: (slot: Slot) => boolean,
): string[] {
  const operands: string[] = [];
  const skipped: Slot[] = [];
  for (const [place, { key }] of command.positionals.entries()) {
    const slot = original.slots.get(key) as Slot;
    const mentions = given.get(slot) ?? [];
    const [first] = mentions;
    if (!first) skipped.push(slot);
    if (!first?.word || !isFromFile(first.use)) continue;
    const { use, word } = first;
    const gap = skipped.find((each) => !hasTypableDefault(each));
    if (gap && !isExcused(gap))
      sink.error('required', `${use.label} needs the argument <${gap.key}>, which comes before it`, use.at);
    if (place === 0 && (command.commandNames.get(word.text) || word.text === original.helpCommand))
      sink.error(
        'invalid-value',
        `${use.label}: ${quote(word.text)} would be taken for the command of that name`,
        word,
      );
    for (const { initial } of skipped.splice(0)) operands.push(String(initial));
    for (const mention of mentions) operands.push(mention.word?.text ?? '');
  }
  return operands;
}

function hasTypableDefault({ initial, argument }: Slot): boolean {
  return typeof initial === 'string' && !argument?.parseArg;
}
