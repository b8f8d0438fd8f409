import type { Command, Option, ParseOptionsResult } from 'commander';
import { traitsOf } from './internals.js';
import type { Slot } from './slots.js';
import type { CommanderConfig } from './types.js';

/** What files add to one command. */
export interface Parcel {
  readonly values: { readonly slot: Slot; readonly value: unknown; readonly source: 'config' | 'default' }[];
  /** Arguments that go after the typed ones. */
  readonly operands: string[];
}

/** What files add to each command of a line. */
export type Delivery = ReadonlyMap<Command, Parcel>;

/** What is attached to a program. Two copies of this package may share it, so it is kept on the program. */
export interface Attachment {
  /** Set by `withConfig`. */
  config?: CommanderConfig;
  /** True if the next parse is of a line whose files have been read already. */
  isPrepared?: boolean;
  /** Withdraws the parcels that the last parse left untaken. */
  callOff?: () => void;
}

const ATTACHMENT = Symbol.for('argvc.commander');

export function attachmentOf(program: Command): Attachment {
  if (!(ATTACHMENT in program)) Object.defineProperty(program, ATTACHMENT, { value: {} });
  return Reflect.get(program, ATTACHMENT) as Attachment;
}

/**
 * Calls a command's `parseOptions` and adds a parcel to what it finds. This is the one moment that
 * serves: commander has reset the command, and has yet to read variables or miss mandatory options.
 *
 * @param flags Options for commander to pass over. They are never registered, so it stores nothing for them.
 */
export function parseWithParcel(
  command: Command,
  parse: () => ParseOptionsResult,
  parcel: Parcel | undefined,
  flags: readonly Option[],
): ParseOptionsResult {
  const options = command.options as Option[];
  const start = options.push(...flags) - flags.length;
  let rest: ParseOptionsResult;
  try {
    rest = parse();
  } finally {
    options.splice(start, flags.length);
  }
  for (const { slot, value, source } of parcel?.values ?? []) {
    const set = (): unknown => command.setOptionValueWithSource(slot.key, value, source);
    // Under `beatsEnv` a variable is still read by commander, so the file's value must come after it.
    const variables = slot.options.filter(({ envVar }) => envVar && envVar in process.env);
    for (const option of variables)
      (command as unknown as NodeJS.EventEmitter).once(`optionEnv:${option.name()}`, set);
    if (variables.length === 0) set();
  }
  if (!parcel?.operands.length) return rest;
  // Unknown options that are allowed count as arguments, so they go before those of files.
  const allowed = traitsOf(command).allowsUnknown ? rest.unknown.splice(0) : [];
  return { operands: [...rest.operands, ...allowed, ...parcel.operands], unknown: rest.unknown };
}

/** Has each command take its parcel when it next parses. Returns a function that calls off the rest. */
export function deliver(
  commands: readonly Command[],
  delivery: Delivery,
  flags: readonly Option[],
): () => void {
  const undos = commands.map((command) => {
    const { parseOptions } = command;
    const isOwn = Object.hasOwn(command, 'parseOptions');
    const once = (args: string[]): ParseOptionsResult => {
      undo();
      return parseWithParcel(command, () => command.parseOptions(args), delivery.get(command), flags);
    };
    const undo = (): void => {
      if (command.parseOptions !== once) return;
      if (isOwn) command.parseOptions = parseOptions;
      else Reflect.deleteProperty(command, 'parseOptions');
    };
    command.parseOptions = once;
    return undo;
  });
  return () => {
    for (const undo of undos) undo();
  };
}
