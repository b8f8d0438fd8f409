import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Host } from '../host/host.js';
import type { Limits } from '../input/limits.js';

/** Text for people: one string, or one for each language, as in `{ en: 'Port', fr: 'Port réseau' }`. */
export type Text = string | Readonly<Record<string, string>>;

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** The built-in value types, and what each gives. */
export interface BuiltInValues {
  string: string;
  bool: boolean;
  count: number;
  int: number;
  float: number;
  bigint: bigint;
  complex: Complex;
  /** Bytes. */
  size: number;
  /** Milliseconds. */
  duration: number;
  host: string;
  path: string;
}

export type TypeName = keyof BuiltInValues;

/** A value type of your own. `parse` throws to refuse a text, and must accept what `format` gives. */
export interface ValueType<T = unknown> {
  /** Shown in help. */
  readonly name?: string;
  parse(text: string): T;
  format(value: T): string;
}

/** `true` or nothing passes. `false` refuses, and a string refuses with that reason. */
// biome-ignore lint/suspicious/noConfusingVoidType: a check may end without a return
export type Verdict = boolean | string | undefined | void;

// Declared as a method so that a check of a narrower value fits where the type is not known.
export type Check<T> = { check(value: T): Verdict }['check'];

/** Checks and transforms of one value. */
export interface ValueSpec<T = unknown> {
  /** The values allowed. A function is asked again at each parse. */
  readonly choices?: readonly unknown[] | (() => readonly unknown[]);
  /** Matches `choices` and `map` whatever the letter case, `-` and `_`. */
  readonly looseChoices?: boolean;
  /** Names for values. The values themselves are accepted too. */
  readonly map?: Readonly<Record<string, unknown>> | (() => Readonly<Record<string, unknown>>);
  readonly min?: number | bigint | string;
  readonly max?: number | bigint | string;
  /** Moves a value into `min`..`max` instead of refusing it. */
  readonly clamp?: boolean;
  readonly pattern?: string | RegExp;
  readonly exists?: 'file' | 'directory' | 'any' | 'none';
  /** Takes quotes and backslash escapes off the text. */
  readonly escaped?: boolean;
  /** Rewrites the text before it is converted. */
  readonly transform?: (text: string) => string;
  /** Judges the converted value. */
  readonly check?: Check<T>;
}

/** One member of a tuple: a type, or a type with checks of its own. */
export type MemberSpec =
  | Exclude<TypeName, 'count'>
  | ValueType
  | (ValueSpec & { readonly type?: Exclude<TypeName, 'count'> | ValueType });

/** How an option is written for the program that takes it. */
export interface Spelling {
  /** What stands between the name and a value: `--a=1`, `--a 1`, `-O2`, `-verbose:gc` or `-Wl,-s`. */
  readonly join?: 'equals' | 'space' | 'attached' | 'colon' | 'comma';
  /** A list gives the option again for each value, `--key a b` or `--key=a,b`. */
  readonly lists?: 'repeat' | 'spread' | 'comma';
  /** `false` gives nothing, `--no-key` or `--key=false`. */
  readonly false?: 'omit' | 'negate' | 'value';
}

/** An option whose single values are `T`. */
export interface OptionFields<T = unknown> extends ValueSpec<T> {
  /** `"-p,--port"`. A name without dashes is positional, `!--plain` negates, `--fast{9}` gives 9. */
  readonly names?: string;
  /** `true` for a list, `nested` for rows, `table` for `key=value` pairs. */
  readonly list?: boolean | 'nested' | 'table';
  readonly minItems?: number;
  readonly maxItems?: number;
  /** `false` makes a list take one value at each use. */
  readonly greedy?: boolean;
  /** Splits each value of a list or tuple, and joins under `repeat: 'join'`. */
  readonly delimiter?: string;
  /** What to do with an option given twice in one layer. */
  readonly repeat?: 'last' | 'first' | 'error' | 'join' | 'sum' | 'reverse';
  /** `append` gathers a list over all layers. */
  readonly merge?: 'append' | 'replace';
  readonly default?: unknown;
  /** The value when the name stands alone. */
  readonly implicit?: unknown;
  readonly required?: boolean;
  /** A variable that sets the option. `false` opts out of the app's `envPrefix`. */
  readonly env?: string | false;
  /** Keys of options that must be given with this one. */
  readonly needs?: readonly string[];
  /** Keys of options that cannot be given with this one. */
  readonly excludes?: readonly string[];
  /** `false` bars the option from config files. `trusted` bars it only from a project file that was found. */
  readonly configurable?: boolean | 'trusted';
  /** `false` refuses `--flag=value`. */
  readonly flagOverride?: boolean;
  /** A name without dashes that takes a value, as `radius` in `circle radius 3`. */
  readonly keyword?: string;
  /** Masks the value in messages, and keeps it out of written config. */
  readonly secret?: boolean;
  /** How `argv`, `exec`, `run` and `toArgv` write the option. */
  readonly spell?: Spelling;
  readonly description?: Text;
  /** What help calls the value. */
  readonly valueName?: string;
  /** The heading that help lists the option under. */
  readonly group?: string;
  readonly hidden?: boolean;
  /** Warns when used. A string says what to use instead. */
  readonly deprecated?: boolean | string;
  /** Is called with each value that has passed its checks. */
  each?(value: T): void;
}

type BuiltInOption = {
  [Name in TypeName]: OptionFields<BuiltInValues[Name]> & { readonly type: Name };
}[TypeName];

export type OptionSpec =
  | (OptionFields<string> & { readonly type?: undefined })
  | BuiltInOption
  | (OptionFields & { readonly type: ValueType | readonly MemberSpec[] });

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

export const DEFAULTABLE = [
  'group',
  'hidden',
  'required',
  'repeat',
  'merge',
  'greedy',
  'delimiter',
  'configurable',
  'flagOverride',
  'looseChoices',
] as const;

/** A nameless subcommand: its options are listed and counted together, and their values join its owner's. */
export interface GroupSpec {
  readonly title?: string;
  readonly description?: Text;
  readonly options: OptionSpecs;
  readonly minOptions?: number;
  readonly maxOptions?: number;
}

/** One line of a help section: what to type, and what it does. */
export interface HelpRow {
  readonly term: string;
  readonly description: string;
}

/** What help says about one command, before layout. */
export interface HelpPage {
  /** The program's name and the subcommands that lead here. */
  readonly name: string;
  readonly usage: string;
  readonly description: string;
  readonly sections: readonly HelpSection[];
  readonly footer: string;
}

export interface HelpSection {
  readonly title: string;
  readonly description: string;
  readonly rows: readonly HelpRow[];
}

export type HelpLabel =
  | 'usage'
  | 'arguments'
  | 'options'
  | 'commands'
  | 'config'
  | 'default'
  | 'choices'
  | 'range'
  | 'env'
  | 'required'
  | 'needs'
  | 'excludes'
  | 'deprecated'
  | 'contents'
  | 'configKeys';

/** How help looks. Subcommands inherit it. Each formatter gets the usual text and returns its own. */
export interface HelpSpec {
  /** Default `-h,--help`. */
  readonly names?: string | false;
  /** Names of the flag for the help of all subcommands. Default `--help-all`. */
  readonly allNames?: string | false;
  /** Default: the terminal's width. */
  readonly width?: number;
  readonly labels?: Readonly<Partial<Record<HelpLabel, Text>>>;
  usage?(text: string, page: HelpPage): string;
  description?(text: string, page: HelpPage): string;
  section?(text: string, section: HelpSection): string;
  row?(text: string, row: HelpRow): string;
  footer?(text: string, page: HelpPage): string;
  page?(text: string, page: HelpPage): string;
  /** Replaces what is printed when parsing fails. Read from the app only. */
  failure?(text: string, diagnostics: readonly Diagnostic[]): string;
}

export type Values = Readonly<Record<string, unknown>>;

/** What a rule sees. */
export interface RuleContext<V = Values, P = Values> {
  readonly name: string;
  readonly values: V;
  /** The values of all the commands above this one. Of two with one key, the nearer shows. */
  readonly parentValues: P;
  /** The subcommands that run under this one, in order. */
  readonly commands: readonly { readonly name: string; readonly values: Values }[];
  readonly extras: readonly string[];
  readonly host: Host;
}

/** What a handler sees. */
export interface HandlerContext<V = Values, P = Values> extends RuleContext<V, P> {
  /** Sets the exit status. After one other than 0, no further `run` is called. */
  setExitCode(status: number): void;
}

/** What a command does, given that its values are `V`. */
export interface Handlers<V = Values> {
  /** Checks over the whole result, made once every value has passed its own. */
  readonly rules?: readonly Check<RuleContext<V>>[];
  beforeRun?(context: HandlerContext<V>): unknown;
  /** Is called before the handlers of any subcommand that follows. */
  run?(context: HandlerContext<V>): unknown;
  /** Is called after those of its subcommands, and also when one of them has failed. */
  afterRun?(context: HandlerContext<V>): unknown;
}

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
}

export interface CommandSpec extends CommandFields, Handlers {
  readonly options?: OptionSpecs;
  readonly groups?: readonly GroupSpec[];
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
  readonly version?: string;
  /** Adds `--config` and its companions. */
  readonly config?: Config;
  /** Gives each option a variable: `PREFIX_COMMAND_KEY`. */
  readonly envPrefix?: string;
  /** Variables whose words go before the command line's. */
  readonly envArgs?: readonly string[];
  /** Expands `@file` to the words in that file. */
  readonly responseFiles?: boolean;
  readonly limits?: Partial<Limits>;
  /** May return other words to parse, after `envArgs` and `@file`s have been expanded. */
  beforeParse?(args: string[]): readonly string[] | undefined;
}
