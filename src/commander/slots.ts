import type { Argument, Command, Option } from 'commander';
import { valueBeforeParse } from './internals.js';
import { collects, ownParser } from './parsers.js';
import { isNegation, takesValue } from './tree.js';

/** What a file may give: true or false, a number of uses, one value, or a list. */
export type Shape = 'flag' | 'count' | 'single' | 'list';

/** One value of a command: an argument, or the options that store under one name. */
export interface Slot {
  readonly key: string;
  readonly shape: Shape;
  /** The value when nothing is given. */
  readonly initial: unknown;
  readonly options: readonly Option[];
  readonly positive?: Option | undefined;
  readonly negative?: Option | undefined;
  readonly argument?: Argument;
}

function shapeOf(option: Option | undefined): Shape {
  if (!option) return 'flag';
  const parser = ownParser(option);
  if (!takesValue(option)) return parser ? 'count' : 'flag';
  return option.variadic || (parser && collects(parser)) ? 'list' : 'single';
}

function optionSlot(command: Command, key: string, options: readonly Option[]): Slot {
  const positive = options.find((option) => !isNegation(option));
  const negative = options.find(isNegation);
  const stored = valueBeforeParse(command, key);
  // Commander 15 gives a lone negation its default only when it parses.
  const initial = stored === undefined && !positive ? true : stored;
  return { key, shape: shapeOf(positive), initial, options, positive, negative };
}

/** A command's options, less the one that prints its version, and then its arguments. */
export function slotsOf(command: Command, versionOption: Option | undefined): Slot[] {
  const byKey = new Map<string, Option[]>();
  for (const option of command.options.filter((each) => each !== versionOption))
    byKey.set(option.attributeName(), [...(byKey.get(option.attributeName()) ?? []), option]);
  const slots = [...byKey].map(([key, options]) => optionSlot(command, key, options));
  for (const argument of command.registeredArguments) {
    let key =
      argument
        .name()
        .replace(/[\s={},!]+/g, '-')
        .replace(/^-+/, '') || 'argument';
    while (slots.some((slot) => slot.key === key)) key += '-argument';
    const { variadic, defaultValue } = argument;
    const initial: unknown = variadic && defaultValue === undefined ? [] : defaultValue;
    slots.push({ key, shape: variadic ? 'list' : 'single', initial, options: [], argument });
  }
  return slots;
}

/** Whether an option that takes a value can also be given without one, or negated. */
export function isSwitchable({ shape, positive, negative }: Slot): boolean {
  return shape !== 'flag' && shape !== 'count' && (positive?.optional === true || negative !== undefined);
}
