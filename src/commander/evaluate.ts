import type { Option } from 'commander';
import { messageOf } from '../diagnostics/diagnostic.js';
import type { Sink } from '../diagnostics/sink.js';
import { Invalid } from '../grammar/invalid.js';
import { say } from '../messages/values.js';
import type { Use } from '../parse/use.js';
import { TYPED } from '../parse/use.js';

import { checkpoint, copyOf } from './collections.js';
import type { Mention } from './mentions.js';
import type { Slot } from './slots.js';

/** The value that commander would hold after some mentions. Reports each that its parser refuses. */
export function evaluate(slot: Slot, mentions: readonly Mention[], sink: Sink): unknown {
  if (mentions.length === 0) return offValue(slot);
  const { initial, argument } = slot;
  if (argument?.variadic && !argument.parseArg) return mentions.map(({ word }) => word?.text);
  // A collector may add to the default itself. It cannot be given a copy, since it may also compare with it.
  const restore = checkpoint(initial);
  let value: unknown = argument ? argument.defaultValue : initial;
  for (const { use, option, word } of mentions) {
    try {
      if (option) value = afterOption(option, word?.text, value, isInBundle(use));
      else value = argument?.parseArg && word ? argument.parseArg(word.text, value) : word?.text;
    } catch (error) {
      const reason = new Invalid(undefined, messageOf(error)).describe(word?.text ?? use.label);
      sink.error('invalid-value', say.about({ name: use.label, fault: reason }), word ?? use.at);
    }
  }
  if (value === initial) value = copyOf(value);
  restore();
  return value;
}

function offValue({ shape, initial, positive }: Slot): unknown {
  if (shape === 'count') return initial;
  if (shape !== 'list') return !positive;
  // An empty list gives a collector of anything but arrays nothing to add.
  return initial === undefined || Array.isArray(initial) || positive?.variadic ? [] : copyOf(initial);
}

function isInBundle({ at, label, layer }: Use): boolean {
  return layer === TYPED && 'text' in at && at.text !== label;
}

/** @param isBundled Inside a bundle, an optional value that is left out goes to the parser all the same. */
function afterOption(
  option: Option,
  text: string | undefined,
  previous: unknown,
  isBundled: boolean,
): unknown {
  const given = text ?? option.presetArg;
  if (given === undefined && option.optional && !isBundled) return true;
  let value: unknown = given;
  // Commander calls a flag's parser too, with its preset or with nothing.
  if (option.parseArg) value = option.parseArg(given as string, previous);
  else if (option.variadic) {
    const list: unknown[] = Array.isArray(previous) && previous !== option.defaultValue ? previous : [];
    list.push(given);
    value = list;
  }
  return value ?? (option.negate ? false : option.required ? '' : true);
}
