// Attends commander's parse of a line, to add what words cannot say: a source, a place for errors, and `false`.
import type { Command, Option, ParseOptionsResult } from 'commander';
import { Sink } from '../diagnostics/sink.js';
import { guard, keptOnlyLast, offValue } from './evaluate.js';
import { inside, isBefore5, listenersOf, setValue, storeOf } from './internals.js';
import { areFromFile, type CommandInput, operandsOf } from './layers.js';
import { PLACEHOLDER } from './line.js';
import { eventValue } from './mentions.js';
import { isEntangled } from './relations.js';
import { checkpoint, copyOf, patch, type Undo } from './restore.js';
import type { CommanderConfig } from './types.js';

/** What is attached to a program. Two copies of this package may share it, so it is kept on the program. */
export interface Attachment {
  /** Set by `withConfig`. */
  config?: CommanderConfig;
  /** True if the next parse is of a line whose files have been read already. */
  isPrepared?: boolean;
  /** What the last parse changed on the program. */
  undos?: Undo[];
}

const ATTACHMENT = Symbol.for('argvc.commander');

export function attachmentOf(program: Command): Attachment {
  if (!(ATTACHMENT in program)) Object.defineProperty(program, ATTACHMENT, { value: {} });
  return Reflect.get(program, ATTACHMENT) as Attachment;
}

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
  const fromFiles = [...given].filter(([, mentions]) => areFromFile(mentions));
  const options = fromFiles.filter(([{ argument }]) => !argument);
  const parameters = [...(input?.original.parameters.values() ?? [])];
  for (const [{ argument, options: all }] of fromFiles)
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
    for (const mention of isWhole ? [] : mentions)
      emit(command, mention.option as Option, eventValue(mention));
  }
  const rest = isWhole ? parse() : passingPlaceholders(command, parse);

  const typed = new Set(
    [...given].flatMap(([{ attribute }, mentions]) => (areFromFile(mentions) ? [] : attribute)),
  );
  for (const [parameter, mentions] of options) {
    const value = storeOf(command)[parameter.attribute];
    if (keptOnlyLast(parameter, mentions, value)) onFault();
    if (mentions.length > 0 && !typed.has(parameter.attribute))
      setValue(command, parameter.attribute, value === parameter.initial ? copyOf(value) : value, 'config');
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
  const event = `option:${option.name()}`;
  const emitter = inside(command);
  emitter.emit(
    emitter.listenerCount(event) === listenersOf(command, 'option', option.name()).length
      ? event
      : option.name(),
    value,
  );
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
