// What a spec says of commands and of the app.

import type { Limits } from '../input/limits.js';
import type { Handlers } from './handlers.js';
import type { Example, HelpSpec } from './help-spec.js';
import type { Messages, Text } from './language.js';
import type { DEFAULTABLE, GroupSpec, OptionFields, OptionSpecs } from './option-spec.js';

/** Settings that subcommands inherit. */
export interface Inherited {
  /** Unknown words are an `error`, or are kept; `stop` keeps the first and all after it. */
  readonly extras?: 'error' | 'keep' | 'stop';
  readonly maxCommands?: number;
  /** Offers the parent any option or argument that a subcommand does not take. */
  readonly fallthrough?: boolean;
  readonly ignoreCase?: boolean;
  readonly ignoreUnderscore?: boolean;
  /** Also takes `/name` and `/name:value`. */
  readonly windowsStyle?: boolean;
  /** Takes the start of a subcommand's name, where only one has it. */
  readonly abbreviate?: boolean;
  /** Gives each argument to the first positional whose checks it passes. */
  readonly validatePositionals?: boolean;
  /** Ends a list at the first word that fails its checks. */
  readonly validateOptionArguments?: boolean;
  readonly optionDefaults?: Pick<OptionFields, (typeof DEFAULTABLE)[number]>;
  readonly help?: HelpSpec;
  readonly footer?: Text;
}

/** A command's fields, less those from which types are inferred. */
export interface CommandFields extends Inherited {
  readonly aliases?: readonly string[];
  readonly minCommands?: number;
  /** Keys of options, or names of sibling commands, that must be given with this command. */
  readonly needs?: readonly string[];
  /** Keys of options, or names of sibling commands, that cannot be given with this command. */
  readonly excludes?: readonly string[];
  /** Leaves the command out of a result's `commands`. Its handlers still run. */
  readonly silent?: boolean;
  /** Lets a `[section]` of a named config file run the command. */
  readonly configurable?: boolean;
  /** In a script or shell, naming the command alone enters it. */
  readonly menu?: boolean;
  readonly description?: Text;
  /** The heading that help lists the command under. */
  readonly group?: string;
  readonly hidden?: boolean;
  /** Whole command lines for help to show. */
  readonly examples?: readonly Example[];
  /** Warns when the command is used. A string says what to use instead. */
  readonly deprecated?: boolean | string;
}

export interface CommandSpec extends CommandFields, Handlers {
  readonly options?: OptionSpecs;
  readonly groups?: readonly GroupSpec[];
  /** Groups that the commands above this one must have. */
  readonly parentGroups?: readonly GroupSpec[];
  readonly commands?: Readonly<Record<string, CommandSpec>>;
}

/** How an app finds and reads config files. The grammar treats formats as opaque. */
export interface ConfigFields<Choice = string | object, Own = object> {
  /** Default `--config`. */
  readonly names?: string | false;
  /** Names of `--no-config`, or `false` for none. */
  readonly noConfig?: string | false;
  /** Names of `--print-config`, or `false` for none. */
  readonly printConfig?: string | false;
  /** Names of `--config-template`, or `false` for none. */
  readonly configTemplate?: string | false;
  /** Names of `--explain-config`, or `false` for none. */
  readonly explainConfig?: string | false;
  /** A variable that names the file. */
  readonly env?: string;
  /** Files read, if present, when none is named. Later ones win. */
  readonly files?: readonly string[];
  /** Finds the system's, the user's and the nearest project's file by the app's name, or by this one. */
  readonly discover?: boolean | string;
  /** Adds `--profile`, or these names for it, which lays `[profile.NAME]` over each file's top level. */
  readonly profiles?: boolean | string;
  /** Adds the command `config`, which gets, sets, unsets and lists settings in their files. */
  readonly command?: boolean;
  /** Folders searched, in order, for a file that is not in the working folder. */
  readonly paths?: readonly string[];
  /** Makes it an error to read no file. */
  readonly required?: boolean;
  /** A format's name, a format or a dialect. Default: by extension, then by content. */
  readonly format?: Choice;
  /** Formats of your own, selected by their `name` or `extensions`. */
  readonly formats?: readonly Own[];
  /** The address of the JSON Schema of the files. A template begins with it, so that editors check the file. */
  readonly schema?: string;
  /** Reads only this table, such as `tool.app`. */
  readonly section?: string;
  /** Reads only this repeat of `section`, counting from 0. */
  readonly index?: number;
  /**
   * What to do with unknown keys. `pass` turns them into arguments, for a program that takes more than
   * its spec lists. `ignore-all` also passes over options barred from files.
   */
  readonly extras?: 'error' | 'warn' | 'ignore' | 'keep' | 'pass' | 'ignore-all';
  /** Puts files above the environment. */
  readonly beatsEnv?: boolean;
  /** Expands `${VAR}` and `${VAR:-text}` in values. */
  readonly expand?: boolean;
  /** Takes TOML to the letter, and only UTF-8. */
  readonly strict?: boolean;
}

/** The fields that only an app has. */
export interface AppFields<Config = ConfigFields> {
  readonly name: string;
  /** Adds `--version`. */
  readonly version?: string | undefined;
  /**
   * `git`: one subcommand a level, a parent's options anywhere, one value for each use of a list option,
   * `help COMMAND`, and help when a command is needed and none is given. Default `cli11`.
   */
  readonly style?: 'git' | 'cli11';
  /** Adds `--completion`, or these names for it, which prints a script that makes Tab work in a shell. */
  readonly completion?: boolean | string;
  /** Adds `--config` and its companions. */
  readonly config?: Config;
  /** Gives each option a variable: `PREFIX_COMMAND_KEY`. */
  readonly envPrefix?: string;
  /** Variables whose words go before the command line's. */
  readonly envArgs?: readonly string[];
  /** Expands `@file` to the words in that file. */
  readonly responseFiles?: boolean;
  readonly limits?: Partial<Limits>;
  /** Words to use in place of English: some messages, or some for each language, as in `{ fr: french }`. */
  readonly messages?: Messages;
  /** May return other words to parse, after `envArgs` and `@file`s have been expanded. */
  beforeParse?(args: string[]): readonly string[] | undefined;
}
