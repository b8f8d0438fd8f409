// Attends commander's parse of a line, to add what words cannot say: a source, a place for errors, and `false`.
import type { Command, Option, ParseOptionsResult } from 'commander';
import { Sink } from '../diagnostics/sink.js';
import { guard, keptOnlyLast, offValue } from './evaluate.js';
import { eventOf, inside, isBefore5, setValue, storeOf } from './internals.js';
import { type CommandInput, operandsOf } from './layers.js';
import { PLACEHOLDER } from './line.js';
import { areAdded, areFromFile, eventValue } from './mentions.js';
import { isEntangled } from './relations.js';
import { checkpoint, copyOf, patch, type Undo } from './restore.js';

export interface Delivery {
  /** Is called when commander reaches a command. */
  inputOf(command: Command): CommandInput | undefined;
  /** Whether the line holds the files' words. */
  readonly isWhole: boolean;
  /** Is called when a file's value may be at fault, to report it with its place. */
  onFault(): void;
  readonly undos: Undo[];
}

/** Attends the next time that a command parses. */
export function awaitParse(command: Command, delivery: Delivery): void {
  const undo = patch(command, {
    parseOptions(args: string[]) {
      undo();
      return attend(command, () => command.parseOptions(args), delivery);
    },
  });
  delivery.undos.push(undo);
}

/** Calls a command's `parseOptions`. By then commander has reset the command, and has yet to read its variables. */
export function attend(
  command: Command,
  parse: () => ParseOptionsResult,
  delivery: Delivery,
): ParseOptionsResult {
  const { isWhole, onFault, undos } = delivery;
  const input = delivery.inputOf(command);
  const given = input?.given ?? new Map<never, never>();
  const added = [...given].filter(([, mentions]) => areAdded(mentions));
  const options = added.filter(([{ argument }]) => !argument);
  const parameters = [...(input?.original.parameters.values() ?? [])];
  for (const [{ argument, options: all }] of added)
    for (const target of argument ? [argument] : all) undos.push(guard(target, 'parseArg', onFault));
  // Before commander 7, a parser is hidden in a listener.
  if (!('addOption' in command) && options.length > 0)
    undos.push(guard(inside(command), 'emit', (error) => Object(error).exitCode ?? onFault()));
  const refills = options.map(([{ initial }]) => checkpoint(initial));

  for (const [parameter, mentions] of options) {
    const value = mentions.length === 0 ? offValue(parameter) : undefined;
    // Commander takes any source but `default` to mean that an option was used, even if it is off.
    if (value !== undefined)
      setValue(
        command,
        parameter.attribute,
        value,
        isEntangled(parameter, parameters, given) ? 'default' : 'config',
      );
    // Like commander's own variables, ours are no part of the line, where a secret would show.
    for (const mention of isWhole && areFromFile(mentions) ? [] : mentions)
      emit(command, mention.option as Option, eventValue(mention));
  }
  const rest = isWhole ? parse() : passingPlaceholders(command, parse);

  const typed = new Set(
    [...given].flatMap(([{ attribute }, mentions]) => (areAdded(mentions) ? [] : attribute)),
  );
  for (const [parameter, mentions] of options) {
    const value = storeOf(command)[parameter.attribute];
    if (keptOnlyLast(parameter, mentions, value)) onFault();
    if (mentions.length > 0 && !typed.has(parameter.attribute))
      setValue(
        command,
        parameter.attribute,
        value === parameter.initial ? copyOf(value) : value,
        areFromFile(mentions) ? 'config' : 'env',
      );
    else if (value === parameter.initial) storeOf(command)[parameter.attribute] = copyOf(value);
    // Under `beatsEnv` a file wins over a variable that commander would still read.
    for (const option of parameter.options.filter(({ envVar }) => envVar && envVar in process.env))
      undos.push(mute(command, `optionEnv:${option.name()}`));
  }
  for (const refill of refills) refill();
  for (const child of command.commands) awaitParse(child, delivery);

  const operands = input && !isWhole && !isBefore5(command) ? operandsOf(input, new Sink(), () => false) : [];
  if (operands.length === 0) return rest;
  // Unknown options that are allowed count as arguments, so they go before those of files.
  const allowed = input?.original.allowsUnknown ? rest.unknown.splice(0) : [];
  return { operands: [...rest.operands, ...allowed, ...operands], unknown: rest.unknown };
}

function emit(command: Command, option: Option, value: unknown): void {
  inside(command).emit(eventOf(command, 'option', option.name()), value);
}

function mute(command: Command, muted: string): Undo {
  const { emit } = inside(command);
  return patch(command, {
    emit: (event: string, ...args: unknown[]) => event !== muted && emit.call(command, event, ...args),
  });
}

function passingPlaceholders(command: Command, parse: () => ParseOptionsResult): ParseOptionsResult {
  const options = command.options as unknown[];
  const place =
    options.push({
      is: (arg: string) => arg === PLACEHOLDER,
      name: () => PLACEHOLDER,
      attributeName: () => PLACEHOLDER,
    }) - 1;
  try {
    return parse();
  } finally {
    options.splice(place, 1);
  }
}
