// Calls a program's parsers, and nothing else of it, to learn what commander would make of some words.
import type { Command, Option } from 'commander';
import { messageOf } from '../diagnostics/diagnostic.js';
import type { Sink } from '../diagnostics/sink.js';
import { Invalid } from '../grammar/invalid.js';
import { say } from '../messages/values.js';
import { lendValues, storeOf } from './internals.js';
import type { CommandInput } from './layers.js';
import { eventValue, isFromFile, type Mention } from './mentions.js';
import { type Parameter, storingListeners } from './parameters.js';
import { checkpoint, copyOf, patch, type Undo, undoAll } from './restore.js';

/** Has a function's errors pass through `onError`, which may throw another. */
export function guard<Target extends object>(
  target: Target,
  key: keyof Target,
  onError: (error: unknown) => void,
): Undo {
  const call = target[key];
  function guarded(this: unknown, ...args: unknown[]): unknown {
    try {
      return Reflect.apply(call as () => unknown, this, args);
    } catch (error) {
      onError(error);
      throw error;
    }
  }
  return patch(target, call ? { [key]: guarded } : {});
}

/** Has commander parse and store one use of an option. */
function store(command: Command, option: Option, value: unknown): void {
  // Commander would print its own kind of error and exit.
  const undo = guard(option, 'parseArg', (error) => {
    throw new Error(messageOf(error));
  });
  try {
    for (const listener of storingListeners(command, option)) listener.call(command, value);
  } finally {
    undo();
  }
}

/** Whether a parser that cannot be seen looks at the previous value, as a collector does. This calls it. */
export function readsPrevious(command: Command, { attribute, positive }: Parameter, text: string): boolean {
  let isRead = false;
  const note = (): void => {
    isRead = true;
  };
  const undo = lendValues(command, {
    ...storeOf(command),
    [attribute]: new Proxy([], new Proxy({}, { get: note })),
  });
  try {
    store(command, positive as Option, text);
  } catch {
    // A value that is refused is reported when it is parsed in earnest.
  }
  undo();
  return isRead;
}

/** The value for what a file can say but no word can: `false`, or an empty list. */
export function offValue({ shape, initial, positive, mayGather }: Parameter): unknown {
  if (shape === 'count' || (mayGather && shape === 'flag' && typeof initial === 'number')) return initial;
  if (shape !== 'list') return !positive;
  // An empty list gives a collector of anything but arrays nothing to add.
  return initial === undefined || Array.isArray(initial) || positive?.variadic ? [] : copyOf(initial);
}

/** Whether an option that might have gathered its uses kept only the last. */
export function keptOnlyLast(
  { mayGather }: Parameter,
  mentions: readonly Mention[],
  value: unknown,
): boolean {
  const text = mentions.at(-1)?.word?.text;
  return (
    mayGather === 'hiddenParser' &&
    mentions.length > 1 &&
    (text ? value === text : typeof value === 'boolean')
  );
}

function parse(command: Command, parameter: Parameter, mentions: readonly Mention[], sink: Sink): unknown {
  const { argument, attribute } = parameter;
  if (mentions.length === 0) return offValue(parameter);
  if (argument?.variadic && !argument.parseArg) return mentions.map(({ word }) => word?.text);
  let value: unknown = argument?.defaultValue;
  for (const mention of mentions) {
    const { use, option, word } = mention;
    try {
      if (option) store(command, option, eventValue(mention));
      else value = argument?.parseArg && word ? argument.parseArg(word.text, value) : word?.text;
    } catch (error) {
      const fault = new Invalid(undefined, messageOf(error)).describe(word?.text ?? use.label);
      sink.error('invalid-value', say.about({ name: use.label, fault }), word ?? use.at);
    }
  }
  if (argument) return value;
  const [{ use, word }, second] = mentions as [Mention, Mention?];
  if (
    word &&
    isFromFile(use) &&
    second?.use.at === use.at &&
    keptOnlyLast(parameter, mentions, storeOf(command)[attribute])
  ) {
    const fault = say.wrongShape({ wantsTable: false, got: 'list' });
    sink.error('invalid-value', say.about({ name: use.label, fault }), word);
  }
  return storeOf(command)[attribute];
}

/** The options of a command as a parse finds them. */
export function initialValues(parameters: ReadonlyMap<string, Parameter>): Record<string, unknown> {
  const options = [...parameters.values()].filter(({ argument }) => !argument);
  return Object.fromEntries(options.map(({ attribute, initial }) => [attribute, initial]));
}

/**
 * The values of each command of a line, by attribute. The commands hold them meanwhile, since a parser may
 * read the options before its own.
 */
export function evaluate(inputs: readonly CommandInput[], sinkFor: (mentions: readonly Mention[]) => Sink) {
  const undos: Undo[] = [];
  const all = inputs.map(({ original: { command, parameters }, given }) => {
    const values = new Map([...parameters.values()].map(({ attribute, initial }) => [attribute, initial]));
    undos.push(lendValues(command, initialValues(parameters)));
    for (const [parameter, mentions] of given) {
      undos.push(checkpoint(parameter.initial));
      values.set(parameter.attribute, parse(command, parameter, mentions, sinkFor(mentions)));
    }
    for (const { attribute, initial } of parameters.values())
      if (values.get(attribute) === initial) values.set(attribute, copyOf(initial));
    return values;
  });
  undoAll(undos);
  return all;
}
