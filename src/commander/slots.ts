import type { Argument, Command, Option } from 'commander';
import { valueBeforeParse } from './internals.js';
import { isNegation, takesValue } from './tree.js';

/**
 * What a file may give: true or false, a number of uses, one value, or a list. A parser that is
 * `repeated` may or may not collect, so it takes a list too, but bare text is not split for it.
 */
export type Shape = 'flag' | 'count' | 'single' | 'repeated' | 'list';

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

// A function's `length` leaves out a parameter that has a default, as in `(value, all = [])`.
const SECOND_PARAMETER = /^[^(=]*\([^)]*(?:,\s*[^\s)]|\.\.\.)/;
const STARTS_A_COLLECTION = /^[^(=]*\([^),]*,\s*[\w$]+\s*=\s*(?:[[{]|new )/;

/** The parser that the program gave, as opposed to the one that checks choices. */
export function ownParser({ parseArg, argChoices }: Option | Argument): Option['parseArg'] {
  return argChoices ? undefined : parseArg;
}

function shapeOf(option: Option | undefined, negative: Option | undefined, initial: unknown): Shape {
  if (!option) return 'flag';
  if (option.variadic) return 'list';
  const parser = ownParser(option);
  const text = String(parser ?? '');
  const seesPrevious =
    parser !== undefined && parser !== Number.parseInt && (parser.length > 1 || SECOND_PARAMETER.test(text));
  if (!takesValue(option)) return parser ? 'count' : 'flag';
  if (!seesPrevious) return 'single';
  const collects = (typeof initial === 'object' && initial !== null) || STARTS_A_COLLECTION.test(text);
  // Only a list can hold a use that has no value among those that have one.
  return collects || option.optional || negative ? 'list' : 'repeated';
}

function optionSlot(command: Command, key: string, options: readonly Option[]): Slot {
  const positive = options.find((option) => !isNegation(option));
  const negative = options.find(isNegation);
  const stored = valueBeforeParse(command, key);
  // Commander 15 gives a lone negation its default only when it parses.
  const initial = stored === undefined && !positive ? true : stored;
  return { key, shape: shapeOf(positive, negative, initial), initial, options, positive, negative };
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
