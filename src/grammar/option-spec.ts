// What a spec says of an option and its values.

import type { Text } from './language.js';
import type { StandardSchema } from './standard-schema.js';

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

/** Judges a value. */
// Declared as a method so that a check of a narrower value fits where the type is not known.
export type Check<T> = { check(value: T): Verdict }['check'];

/** A check that may be async. `main` and `parseAsync` await it, and a synchronous parse says that it cannot. */
export type AsyncCheck<T> = { check(value: T): Verdict | Promise<Verdict> }['check'];

/** Makes the output of an option that ends the parse, from that option's value. */
export type Printer<T> = { print(value: T): string | Promise<string> }['print'];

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
  /** Judges the converted value. With a Standard Schema, such as zod's or valibot's, the value is its output. */
  readonly check?: AsyncCheck<T> | StandardSchema;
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
  /** A list gives the option again for each value, `--key a b`, `--key=a,b`, `--key=a:b` or `--key=a;b`. */
  readonly lists?: 'repeat' | 'spread' | 'comma' | 'colon' | 'semicolon';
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
  /** A value, its text, or a function that is called for one when nothing sets the option. */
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
  /** Ends the parse as `--version` does, with this text as the output, whatever else is wrong or missing. */
  readonly prints?: Text | Printer<T>;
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
