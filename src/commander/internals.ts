// All that commander's typings leave out, or that its majors do differently.
import type { Argument, Command, CommanderError, Option } from 'commander';
import { patch, type Undo } from './restore.js';

type Values = Record<string, unknown>;

interface PrivateCommand extends NodeJS.EventEmitter {
  readonly _actionHandler?: unknown;
  readonly _allowExcessArguments?: boolean;
  readonly _allowUnknownOption: boolean;
  readonly _combineFlagAndOptionalValue?: boolean;
  readonly _defaultCommandName?: string | null;
  readonly _enablePositionalOptions?: boolean;
  readonly _executableHandler?: boolean;
  readonly _hidden?: boolean;
  readonly _lifeCycleHooks?: { readonly preSubcommand?: unknown };
  readonly _passThroughOptions?: boolean;
  readonly _savedState?: { readonly _optionValues: Values } | null;
  readonly _versionOptionName?: string;
  _exit?(status: number, code: string, message: string): never;
  _getHelpCommand?(): Command | null;
  _getHelpOption?(): Option | null;
  optionMissingArgument(option: { flags: string }): never;
  rawArgs?: string[] | null;
  // The rest are only in older majors.
  readonly _args: Argument[];
  readonly _hasHelpOption?: boolean;
  readonly _helpCommandName?: string;
  readonly _helpLongFlag?: string;
  readonly _helpShortFlag?: string;
  readonly defaultExecutable?: string;
  readonly executables?: boolean;
  _hasImplicitHelpCommand?(): unknown;
  _lazyHasImplicitHelpCommand?(): unknown;
  normalize?(args: readonly string[]): string[];
}

export const inside = (command: Command): PrivateCommand => command as unknown as PrivateCommand;

/** Commander's own methods. Where values are stored as properties, an option such as `--name` hides one. */
export function methodsOf(command: Command): Command {
  const above: Command = Object.getPrototypeOf(command);
  return 'parseOptions' in above ? methodsOf(above) : command;
}

export const nameOf = (command: Command): string => methodsOf(command).name.call(command) as never;
export const treeOf = (command: Command): Command[] => [command, ...command.commands.flatMap(treeOf)];
/** Before commander 5, a line is split up first, and a subcommand is only a listener on the program. */
export const isBefore5 = (command: Command): boolean => 'normalize' in methodsOf(command);

/** The first releases of commander 2 name an event without its kind. */
export function eventOf(command: Command, kind: 'option' | 'command', name: string): string {
  return isBefore5(command) && inside(command).listenerCount(`${kind}:${name}`) === 0
    ? name
    : `${kind}:${name}`;
}

export const listenersOf = (command: Command, kind: 'option' | 'command', name: string) =>
  inside(command).listeners(eventOf(command, kind, name)) as ((value: unknown) => void)[];

export const listensFor = (command: Command | null | undefined, name: string): boolean =>
  !!command && listenersOf(command, 'command', name).length > 0;

/** Before commander 5, the name of a subcommand that nothing listens for is only an argument. */
export const isIdle = (command: Command): boolean =>
  isBefore5(command) && !listensFor(command.parent, nameOf(command)) && !traitsOf(command).isExecutable;

/** An option's dashed names, the shorter first. */
export const flagsOf = (option?: Option): string[] => [option?.short || [], option?.long || []].flat();
export const takesValue = (option: Option): boolean => Boolean(option.required || option.optional);
export const negates = (option: Option): boolean => option.negate ?? !Reflect.get(option, 'bool');
export const conflictsOf = (option: Option): string[] => Reflect.get(option, 'conflictsWith') ?? [];
export const impliedBy = (option: Option): Values | undefined => Reflect.get(option, 'implied');
export const attributeOf = (option: Option): string =>
  option.attributeName?.() ?? option.name().replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
export const argumentsOf = (command: Command): readonly Argument[] =>
  command.registeredArguments ?? inside(command)._args;

export function helpOptionOf(command: Command): Option | undefined {
  const own = inside(command);
  if (own._getHelpOption) return own._getHelpOption() ?? undefined;
  const long = own._helpLongFlag;
  const flags = long ? { short: own._helpShortFlag, long } : { short: '-h', long: '--help' };
  return own._hasHelpOption === false ? undefined : (flags as Option);
}

function helpCommandOf(own: PrivateCommand): string | undefined {
  if (own._getHelpCommand) return own._getHelpCommand()?.name();
  const hasOne = own._lazyHasImplicitHelpCommand ?? own._hasImplicitHelpCommand;
  return hasOne?.call(own) ? own._helpCommandName : undefined;
}

export type Traits = Readonly<ReturnType<typeof traitsOf>>;

/** The settings of a command that have a setter but no getter. */
export function traitsOf(command: Command) {
  const own = inside(command);
  const { parent, options, commands } = command;
  // Before commander 5, an action is a listener that parses the options which the program left over.
  const listeners = isBefore5(command) && !parent ? listenersOf(command, 'command', '*') : [];
  const parsesRest = listeners.some((listener) => String(listener).includes('parseOptions'));
  const leavesAll = parsesRest && commands.some((child) => nameOf(child) === '*');
  const version = own._versionOptionName ?? (methodsOf(command).version.call(command) && 'version');
  return {
    hasAction: isBefore5(command)
      ? !leavesAll && (parsesRest || own._args.length > 0)
      : Boolean(own._actionHandler),
    allowsExcess: own._allowExcessArguments ?? true,
    allowsUnknown: own._allowUnknownOption,
    /** Whether an argument makes it pass over unknown options, even `--help`, as commander 2 always does. */
    dropsUnknown: isBefore5(command) && !parent && !(own._helpLongFlag && parsesRest),
    /** Whether `-ab` gives `b` to an `-a` whose value is optional. */
    combinesOptional: own._combineFlagAndOptionalValue ?? true,
    defaultCommand: own._defaultCommandName ?? own.defaultExecutable,
    /** Whether its options end at a subcommand. */
    isPositional: own._enablePositionalOptions === true,
    /** Whether it is a program of its own, whose words commander does not read. */
    isExecutable:
      own._executableHandler ??
      Boolean(parent && inside(parent).executables && !listensFor(parent, nameOf(command))),
    /** Whether a hook of its parent runs before it parses, and may declare its options. */
    followsHook: Boolean(parent && inside(parent)._lifeCycleHooks?.preSubcommand && !own._executableHandler),
    isHidden: own._hidden === true,
    /** Whether its options end at its first argument. */
    passesThrough: own._passThroughOptions === true,
    helpCommand: helpCommandOf(own),
    helpOption: helpOptionOf(command),
    versionOption: options.find((each) => version && [each.name(), attributeOf(each)].includes(version)),
  };
}

/** The object that holds a command's values. `opts` gives that very object, unless it is the command. */
export function storeOf(command: Command): Values {
  const { opts } = methodsOf(command);
  const values: Values = opts?.call(command);
  return values && values === opts.call(command) ? values : (command as never);
}

/** The value that a parse starts from, even while the command still holds those of the last one. */
export function valueBeforeParse(command: Command, key: string): unknown {
  const values = inside(command)._savedState?._optionValues ?? storeOf(command);
  return Object.hasOwn(values, key) ? values[key] : undefined;
}

export function setValue(
  command: Command,
  key: string,
  value: unknown,
  source: 'config' | 'env' | 'default',
): void {
  // The first `setOptionValueWithSource`, in commander 8, had no public name.
  if (command.setOptionValueWithSource) command.setOptionValueWithSource(key, value, source);
  else storeOf(command)[key] = value;
}

/** Has a command hold these values for a while, in place of its own. */
export function lendValues(command: Command, values: Values): Undo {
  const sources = { _optionValueSources: { ...Reflect.get(command, '_optionValueSources') } };
  const isOwnStore = storeOf(command) === (command as unknown);
  return patch(command, { ...sources, ...(isOwnStore ? values : { _optionValues: { ...values } }) });
}

/** Ends the program as commander does, so that `exitOverride` holds. */
export function exit(command: Command, code: string, message: string, status = 0): never {
  return inside(command)._exit?.(status, code, message) ?? process.exit(status);
}

/** Like `exitOverride`, but it can be undone. */
export function overrideExit(command: Command, callback: (error: CommanderError) => void): Undo {
  return patch(command, { _exitCallback: callback });
}
