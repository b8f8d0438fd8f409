import type { Argument, Command, Option } from 'commander';
import {
  argumentsOf,
  attributeOf,
  flagsOf,
  listenersOf,
  methodsOf,
  negates,
  takesValue,
  valueBeforeParse,
} from './internals.js';

/** What one key of a file stands for: an argument, or an option together with its plain negation. */
export interface Parameter {
  readonly key: string;
  /** The name that commander stores it under. `--plugin <name>` and `--no-plugin <name>` share one. */
  readonly attribute: string;
  /** What a file may give: true or false, a number of uses, one value, or a list. */
  readonly shape: 'flag' | 'count' | 'single' | 'list';
  /** What may make each use count though the shape does not show it. */
  readonly mayGather?: 'hiddenParser' | 'listener' | undefined;
  /** The value when nothing is given. */
  readonly initial: unknown;
  readonly options: readonly Option[];
  readonly positive?: Option | undefined;
  readonly negative?: Option | undefined;
  readonly argument?: Argument;
}

export const isNegation = (option?: Option): boolean => !!option && negates(option) && !takesValue(option);

const listenerSources = new WeakMap<Command, string>();

/** The listeners by which commander parses and stores an option. They are told from the program's by their source. */
export function storingListeners(command: Command, option: Option): ((value: unknown) => void)[] {
  const methods = methodsOf(command);
  if (!listenerSources.has(methods)) {
    const sample = new (methods.constructor as typeof Command)().option('--sample');
    listenerSources.set(methods, String(listenersOf(sample, 'option', 'sample')[0]));
  }
  const source = listenerSources.get(methods);
  return listenersOf(command, 'option', option.name()).filter((listener) => String(listener) === source);
}

/** The start of a function's second parameter, and its name if it has a plain one. */
const SECOND_PARAMETER = /^[^(=]*\([^),]*,\s*(?:([\w$]+)|[^\s)])/;
const WRAPPER = /^[^(=]*\(\s*\.\.\.|\barguments\b/;

/**
 * Whether a parser builds on the previous value, or `undefined` for a wrapper that hides it. This reads its
 * source, since `length` misses `(value, all = [])` and counts the unused parameter of `(value, _previous)`.
 */
function collects({ parseArg, argChoices }: Option): boolean | undefined {
  if (!parseArg || parseArg === Number.parseInt) return false;
  const source = Function.prototype.toString.call(parseArg);
  // The parser of `choices` uses the previous value only for a variadic option.
  if (argChoices && source.includes('.variadic')) return false;
  if (WRAPPER.test(source)) return undefined;
  const [start, name] = SECOND_PARAMETER.exec(source) ?? [];
  if (start === undefined) return parseArg.length > 1;
  const rest = source.slice(start.length);
  return name === undefined || rest.split(/[^\w$]+/).includes(name);
}

function shapeOf(command: Command, option: Option | undefined): Pick<Parameter, 'shape' | 'mayGather'> {
  if (!option) return { shape: 'flag' };
  // Before commander 7, an option does not show whether it has a parser.
  const gathers = 'parseArg' in option ? collects(option) : undefined;
  if (takesValue(option) && (option.variadic || gathers)) return { shape: 'list' };
  if (!takesValue(option) && option.parseArg && !option.argChoices) return { shape: 'count' };
  const isHeard =
    listenersOf(command, 'option', option.name()).length > storingListeners(command, option).length;
  const mayGather = isHeard ? 'listener' : gathers === undefined ? 'hiddenParser' : undefined;
  return { shape: takesValue(option) ? 'single' : 'flag', mayGather };
}

/** A command's options, less the one that prints its version, and then its arguments. */
export function parametersOf(command: Command, versionOption: Option | undefined): Map<string, Parameter> {
  const parameters = new Map<string, Parameter>();
  for (const option of command.options.filter((each) => each !== versionOption)) {
    const attribute = attributeOf(option);
    const side = isNegation(option) ? 'negative' : 'positive';
    const isApart = (negates(option) && takesValue(option)) || parameters.get(attribute)?.[side];
    const key = isApart ? String(flagsOf(option).at(-1)).replace(/^-+/, '') : attribute;
    // Commander takes the first of two options with one flag.
    if (parameters.get(key)?.[side]) continue;
    const {
      positive,
      negative,
      options = [],
    }: Partial<Parameter> = { ...parameters.get(key), [side]: option };
    const stored = valueBeforeParse(command, attribute);
    // Commander 15 gives a lone negation its default only when it parses.
    const initial = stored === undefined && !positive ? true : stored;
    const shape = shapeOf(command, positive);
    parameters.set(key, {
      key,
      attribute,
      ...shape,
      initial,
      options: [...options, option],
      positive,
      negative,
    });
  }
  for (const argument of argumentsOf(command)) {
    const { variadic, defaultValue } = argument;
    const name = typeof argument.name === 'function' ? argument.name() : String(argument.name);
    let key = name.replace(/[\s={},!]+/g, '-').replace(/^-+/, '') || 'argument';
    while (parameters.has(key)) key += '-argument';
    const initial: unknown = variadic && defaultValue === undefined ? [] : defaultValue;
    const shape = variadic ? 'list' : 'single';
    parameters.set(key, { key, attribute: key, shape, initial, options: [], argument });
  }
  return parameters;
}
