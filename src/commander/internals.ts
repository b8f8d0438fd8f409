// Every use of a member that commander's typings leave out. Each has a test on each supported version.
import type { Command, CommanderError, Option } from 'commander';

type ExitCallback = (error: CommanderError) => void;

interface PrivateCommand {
  readonly _actionHandler: unknown;
  readonly _allowExcessArguments: boolean;
  readonly _allowUnknownOption: boolean;
  readonly _combineFlagAndOptionalValue: boolean;
  readonly _defaultCommandName: string | null;
  readonly _enablePositionalOptions: boolean;
  readonly _executableHandler: boolean;
  readonly _hidden: boolean;
  readonly _passThroughOptions: boolean;
  readonly _savedState: { readonly _optionValues: Readonly<Record<string, unknown>> } | null;
  readonly _versionOptionName: string | undefined;
  _exitCallback: ExitCallback | null;
  _exit(status: number, code: string, message: string): never;
  _getHelpCommand(): Command | null;
  _getHelpOption(): Option | null;
}

interface PrivateOption {
  readonly conflictsWith: readonly string[];
  readonly implied: Readonly<Record<string, unknown>> | undefined;
}

const inside = (command: Command): PrivateCommand => command as unknown as PrivateCommand;

/** The settings of a command that have a setter but no getter. */
export interface Traits {
  readonly hasAction: boolean;
  readonly allowsExcess: boolean;
  readonly allowsUnknown: boolean;
  /** Whether `-ab` gives `b` to an `-a` whose value is optional. */
  readonly combinesOptional: boolean;
  readonly defaultCommand: string | undefined;
  /** Whether its options end at a subcommand. */
  readonly isPositional: boolean;
  /** Whether it is a program of its own, whose words commander does not read. */
  readonly isExecutable: boolean;
  readonly isHidden: boolean;
  /** Whether its options end at its first argument. */
  readonly passesThrough: boolean;
  readonly helpCommand: string | undefined;
  readonly helpOption: Option | undefined;
  readonly versionOption: Option | undefined;
}

export function traitsOf(command: Command): Traits {
  const own = inside(command);
  return {
    hasAction: Boolean(own._actionHandler),
    allowsExcess: own._allowExcessArguments,
    allowsUnknown: own._allowUnknownOption,
    combinesOptional: own._combineFlagAndOptionalValue,
    defaultCommand: own._defaultCommandName ?? undefined,
    isPositional: own._enablePositionalOptions,
    isExecutable: own._executableHandler,
    isHidden: own._hidden,
    passesThrough: own._passThroughOptions,
    helpCommand: own._getHelpCommand()?.name(),
    helpOption: helpOptionOf(command),
    versionOption: command.options.find((option) => option.attributeName() === own._versionOptionName),
  };
}

export function helpOptionOf(command: Command): Option | undefined {
  return inside(command)._getHelpOption() ?? undefined;
}

/** The value that a parse starts from, even while the command still holds those of the last one. */
export function valueBeforeParse(command: Command, key: string): unknown {
  const values = inside(command)._savedState?._optionValues ?? command.opts();
  return Object.hasOwn(values, key) ? values[key] : undefined;
}

export function conflictsOf(option: Option): readonly string[] {
  return (option as unknown as PrivateOption).conflictsWith;
}

export function impliedBy(option: Option): PrivateOption['implied'] {
  return (option as unknown as PrivateOption).implied;
}

/** Ends the program well, as `--version` does, so that `exitOverride` holds. */
export function exit(command: Command, code: string, message: string): never {
  return inside(command)._exit(0, code, message);
}

/** Like `exitOverride`, but returns a function that undoes it. */
export function overrideExit(command: Command, callback: ExitCallback): () => void {
  const own = inside(command);
  const earlier = own._exitCallback;
  own._exitCallback = callback;
  return () => {
    own._exitCallback = earlier;
  };
}
