// All the hard types live here. TypeScript infers a spec from the object as written. These types turn it into
// the types of its values, and into what it may say: a `default` suits its `type`, and a handler knows its values.
//
// A user's declaration files can name only what the package exports. So whatever this file exports is public,
// and the rest stays private, which makes TypeScript write it out in full.

import type { Handlers, Values } from '../grammar/handlers.js';
import type { Text } from '../grammar/language.js';
import type {
  AsyncCheck,
  BuiltInValues,
  GroupSpec,
  MemberSpec,
  OptionFields,
  OptionSpec,
  OptionSpecs,
  Printer,
  TypeName,
  ValueType,
} from '../grammar/option-spec.js';
import type { AppFields, CommandFields, CommandSpec } from '../grammar/spec.js';
import type { StandardSchema } from '../grammar/standard-schema.js';
import type { ConfigSpec } from '../parse/program.js';

// ---- Values

type Nothing = Record<never, never>;

/**
 * A plain copy of an object type. Tooltips show it as one object. And TypeScript 5 no longer takes it for a
 * literal, which `extends` would refuse for having more fields than were asked about.
 */
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** What a function returns, or else the thing itself: `choices`, `map` and `default` may be either. */
type Called<T> = T extends () => infer Result ? Awaited<Result> : T;

/** A field of a spec, or `Otherwise` where the spec leaves it out. */
type Field<Spec, Name extends string, Otherwise = Nothing> = Name extends keyof Spec
  ? Exclude<Spec[Name], undefined>
  : Otherwise;

/** The value of a `type` field. */
type OfType<T> = T extends TypeName
  ? BuiltInValues[T]
  : Flat<T> extends { parse(text: string): infer Value }
    ? Value
    : T extends readonly unknown[]
      ? { -readonly [Place in keyof T]: Checked<AsSpec<T[Place]>> }
      : T extends undefined
        ? string
        : unknown;

/** A tuple's member may be a bare type. */
type AsSpec<Member> = Member extends TypeName | ValueType ? { readonly type: Member } : Flat<Member>;

type Unnarrowed<Spec> = Spec extends { readonly type: infer T } ? OfType<T> : string;

/** Literals narrow a type only if they are of that type: `size` choices may be written as text. */
type Narrowed<Literals, Base> = [Literals] extends [Base] ? Literals : Base;

/** One value of an option or tuple member as its `check` gets it, narrowed by `map` or `choices`. */
type Converted<Spec> = Spec extends { readonly map: infer Map }
  ? Spec extends { readonly type: unknown }
    ? Narrowed<Called<Map>[keyof Called<Map>], Unnarrowed<Spec>>
    : Called<Map>[keyof Called<Map>]
  : Spec extends { readonly choices: infer Choices }
    ? Narrowed<Called<Choices>[number & keyof Called<Choices>], Unnarrowed<Spec>>
    : Unnarrowed<Spec>;

/** The same after its `check`, which changes it only if it is a schema. */
type Checked<Spec> = Spec extends { readonly check: StandardSchema<unknown, infer Output> }
  ? Output
  : Converted<Spec>;

/** `undefined`, unless the option always has a value. */
type Unset<Spec> = Spec extends { readonly required: true } | { readonly type: 'bool' | 'count' }
  ? never
  : Spec extends { readonly default: infer Default }
    ? undefined extends Called<Default>
      ? undefined
      : never
    : undefined;

/** An option's whole value. */
type OptionValue<Spec> = Spec extends { readonly list: true }
  ? Checked<Spec>[]
  : Spec extends { readonly list: 'nested' }
    ? Checked<Spec>[][]
    : Spec extends { readonly list: 'table' }
      ? Record<string, Checked<Spec>>
      : Checked<Spec> | Unset<Spec>;

type GroupOptions<Groups> = Groups extends readonly [infer First, ...infer Rest]
  ? Field<First, 'options'> & GroupOptions<Rest>
  : unknown;

type ValuesOfOptions<Options> = Flat<{ -readonly [Key in keyof Options]: OptionValue<Flat<Options[Key]>> }>;

type ValuesFrom<Options, Groups> = 0 extends 1 & Options
  ? Values
  : ValuesOfOptions<Options & GroupOptions<Groups>>;

/** The `values` of a command or group, as in `ValuesOf<typeof serve>`. */
export type ValuesOf<Spec> = ValuesFrom<Field<Spec, 'options'>, Field<Spec, 'groups'>>;

// ---- Inferring a spec

/**
 * TypeScript skips an object that holds a function with untyped parameters, and looks again only when it
 * reaches that object, which is too late for a handler above it. Through a mapped type it infers all but
 * those functions at once, and gives each of them as `unknown`.
 */
type Partly<T> = { [Key in keyof T]: T[Key] & PartlyWithin<T[Key]> };
// A twin, because TypeScript takes one such type nested three deep for an endless one, and gives up on it.
type PartlyWithin<T> = { [Key in keyof T]: T[Key] & Partly<T[Key]> };

/**
 * Infers `T` from what is written, and checks it against `Allowed` alone, so that a misspelt field gets
 * TypeScript's own "Did you mean". Both branches serve inference, but only `any` ever takes the first.
 */
type Inferring<T, Allowed> = 0 extends 1 & T ? T & Partly<T> : NoInfer<Allowed>;

/** Whether there is nothing to learn from a spec: it is yet to be inferred, or has its wide type `Fields`. */
type IsVague<Spec, Fields> = unknown extends Spec ? true : keyof Fields extends keyof Spec ? true : false;

/** TypeScript finds excess fields only in a literal. This finds them in a spec that is held in a variable. */
type NoOthers<Spec, Known> = [Exclude<keyof Spec, Known>] extends [never]
  ? unknown
  : { readonly 'unknown field': Exclude<keyof Spec, Known> };

// ---- Defaults

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type NumberText = `${Digit | '+' | '-' | '.' | 'inf'}${string}` | 'nan' | 'i' | 'j';
type BoolText = `${boolean | number | 't' | 'f' | 'y' | 'n' | 'yes' | 'no' | 'on' | 'off' | '+' | '-'}`;
type FlagText = BoolText | `${'en' | 'dis'}able${'' | 'd'}`;

/** Roughly the texts that a type reads, in lower case. The exact test is made when the app is defined. */
type TextOf<Type> = Type extends 'bool'
  ? FlagText
  : Type extends 'count'
    ? FlagText | NumberText
    : Type extends 'int' | 'float' | 'bigint' | 'complex' | 'size' | 'duration'
      ? NumberText
      : string;

type NumberType = Exclude<TypeName, 'string' | 'host' | 'path' | 'bool'>;

/** Whether a text that is known at compile time can stand for a value of the option. */
type Reads<Spec, Text extends string> = Spec extends { readonly looseChoices: true }
  ? true
  : Spec extends { readonly map: infer Map }
    ? Text extends `${(keyof Called<Map> | Called<Map>[keyof Called<Map>]) & (string | number)}`
      ? true
      : false
    : Spec extends { readonly choices: unknown; readonly type?: 'string' | undefined }
      ? Text extends `${Called<Spec['choices']>[number & keyof Called<Spec['choices']>] & (string | number)}`
        ? true
        : false
      : Lowercase<Text> extends TextOf<Field<Spec, 'type', 'string'>>
        ? true
        : false;

/** Those of the written `Leaf`s that are no value of the option, but may be converted to one. */
type Convertible<Spec, Leaf> = Leaf extends string
  ? string extends Leaf
    ? Leaf
    : Reads<Spec, Leaf> extends true
      ? Leaf
      : never
  : Leaf extends number | bigint
    ? Spec extends { readonly choices: unknown } | { readonly map: unknown }
      ? [number, Converted<Spec>] extends [Leaf, number]
        ? Leaf
        : never
      : Spec extends { readonly type: NumberType }
        ? Leaf
        : never
    : never;

/** The single values within a written default. */
type Leaves<Given> = Given extends readonly (infer Item)[] ? Leaves<Item> : Given;

/** What may be written for one value. */
type Single<Spec, Given> = Spec extends { readonly type: infer Members extends readonly unknown[] }
  ?
      | { readonly [Place in keyof Members]: Single<AsSpec<Members[Place]>, Given> }
      // An array in a variable has lost its length and order.
      | (Given extends unknown[] ? Single<AsSpec<Members[number]>, Given>[] : never)
  : Converted<Spec> | Convertible<Spec, Leaves<Given>>;

/** What may be written for an option's whole value. */
type Whole<Spec, Given> = unknown extends Given
  ? unknown
  : Spec extends { readonly list: true }
    ? readonly Single<Spec, Given>[]
    : Spec extends { readonly list: 'nested' }
      ? readonly (readonly Single<Spec, Given>[])[]
      : Spec extends { readonly list: 'table' }
        ? Readonly<Record<string, Single<Spec, Given extends object ? Given[keyof Given] : Given>>>
        : Single<Spec, Given>;

/** What a function returns is held only to its type, since asking for more would be circular. */
type Default<Spec, Given> = Given extends CallableFunction
  ? () => MaybePromise<Whole<Spec, string | number> | undefined>
  : Whole<Spec, Given>;

type MaybePromise<T> = T | Promise<T>;

// ---- Options, groups and commands

/** A schema that takes no value of the option's type would refuse them all, as `z.number()` does text. */
type SchemaFor<Spec> = Spec extends { readonly check: StandardSchema<infer Input> }
  ? [Input & Converted<Spec>] extends [never]
    ? { readonly 'a schema whose input has the type of the option': Converted<Spec> }
    : StandardSchema
  : StandardSchema;

type FieldsThatVary = 'default' | 'implicit' | 'check' | 'each' | 'prints';

interface Option<Spec> extends Omit<OptionFields, FieldsThatVary> {
  /** A built-in type, an array of types for a tuple, or a type of your own. Default `string`. */
  readonly type?: TypeName | ValueType | readonly MemberSpec[] | undefined;
  /** A value, its text, or a function that is called for one when nothing sets the option. */
  readonly default?: Default<Spec, Field<Spec, 'default', never>> | undefined;
  /** The value when the name stands alone. */
  readonly implicit?: Single<Spec, Field<Spec, 'implicit', never>> | undefined;
  /** Judges the converted value. With a Standard Schema, such as zod's or valibot's, the value is its output. */
  readonly check?: AsyncCheck<Converted<Spec>> | SchemaFor<Spec>;
  /** Ends the parse as `--version` does, with this text as the output, whatever else is wrong or missing. */
  readonly prints?: Text | Printer<NonNullable<ValuesFrom<{ value: Spec }, []>['value']>>;
  /** Is called with each value that has passed its checks. */
  each?(value: Checked<Spec>): void;
}

type AllowedOption<Spec> = Spec extends unknown
  ? IsVague<Spec, OptionFields> extends true
    ? OptionSpec
    : Option<Flat<Spec>> & NoOthers<Spec, keyof OptionFields | 'type'>
  : never;

type AllowedOptions<Options> = [keyof Options] extends [never]
  ? OptionSpecs
  : { readonly [Key in keyof Options]: AllowedOption<Options[Key]> };

interface Group<Options> extends Omit<GroupSpec, 'options'> {
  readonly options: AllowedOptions<Options>;
}

type AllowedGroups<Groups> = Groups extends readonly [unknown, ...unknown[]]
  ? {
      readonly [Place in keyof Groups]: Group<Field<Groups[Place], 'options'>> &
        NoOthers<Groups[Place], keyof GroupSpec>;
    }
  : readonly GroupSpec[];

/** The values that a subcommand sees above it. Of two with one key, the nearer shows. */
type Below<Above, Own> = Flat<Omit<Above, keyof Own> & Own>;

/**
 * The same values, and `unknown` for any other key. They are rebuilt from their entries, because a handler
 * whose type still refers to the commands would end their inference before all were seen.
 */
type Loose<V> = { [Key in keyof V]: [Key, V[Key]] }[keyof V] extends infer Entries extends [
  PropertyKey,
  unknown,
]
  ? { [Entry in Entries as Entry[0]]: Entry[1] } & Values
  : never;

/** A subcommand that is written in place. */
interface Subcommand<Spec, Above> extends CommandFields, Handlers<Loose<ValuesOf<Spec>>, Loose<Above>> {
  readonly options?: AllowedOptions<Field<Spec, 'options'>>;
  readonly groups?: AllowedGroups<Field<Spec, 'groups'>>;
  readonly parentGroups?: readonly GroupSpec[];
  readonly commands?: AllowedCommands<Field<Spec, 'commands'>, Below<Above, ValuesOf<Spec>>>;
}

type AllowedCommand<Spec, Above> = keyof CommandFields extends keyof Spec
  ? CommandSpec
  : Subcommand<Spec, Above> & NoOthers<Spec, keyof CommandSpec>;

type AllowedCommands<Commands, Above> = [keyof Commands] extends [never]
  ? Readonly<Record<string, Subcommand<unknown, Above>>>
  : { readonly [Name in keyof Commands]: AllowedCommand<Commands[Name], Above> };

/** `Partly` learns nothing from options that hold only functions, so their `Keys` are inferred apart. */
type WrittenOptions<Options, Keys extends string> = 0 extends 1 & Options
  ? Options & Partly<Options> & { [Key in Keys]: unknown }
  : NoInfer<AllowedOptions<Options>>;

type OwnValues<Options, Groups, Keys extends string> = ValuesFrom<Options & Record<Keys, unknown>, Groups>;

/** What an app and a command have in common. `Above` is the type of `parentValues`. */
interface Written<Options, Groups, Commands, Keys extends string, Above>
  extends CommandFields,
    Handlers<NoInfer<OwnValues<Options, Groups, Keys>>, NoInfer<Above>> {
  readonly options?: WrittenOptions<Options, Keys>;
  readonly groups?: Inferring<Groups, AllowedGroups<Groups>>;
  readonly commands?: Inferring<
    Commands,
    AllowedCommands<Commands, Below<Above, OwnValues<Options, Groups, Keys>>>
  >;
}

/** An app as it is written. */
export interface AppSpec<
  Options = OptionSpecs,
  Groups = readonly GroupSpec[],
  Commands = Readonly<Record<string, CommandSpec>>,
  Keys extends string = never,
> extends Written<Options, Groups, Commands, Keys, Nothing>,
    AppFields<ConfigSpec> {}

/** What `defineCommand` takes. */
export interface WrittenCommand<Options, Groups, Commands, Keys extends string = never, Parents = []>
  extends Written<
    Options,
    Groups,
    Commands,
    Keys,
    Parents extends [] ? Values : ValuesFrom<unknown, Parents>
  > {
  /** Groups that the commands above this one must have. They give `parentValues` its type. */
  readonly parentGroups?: Parents;
}

/** What `defineGroup` takes. */
export interface WrittenGroup<Options> extends Omit<GroupSpec, 'options'> {
  readonly options: WrittenOptions<Options, never>;
}

// ---- What `defineCommand` gives

type KnownType<Type> = Type extends Option<unknown>['type'] ? Type : ValueType;

type KnownFields<Spec> = {
  readonly [Name in keyof Spec as unknown extends Spec[Name] ? Name & 'type' : Name]: Name extends 'type'
    ? KnownType<Spec[Name]>
    : Spec[Name];
};

/** Options without the `unknown` that `Partly` leaves for a function, so that they are a spec again. */
type KnownOptions<Options> = Options extends OptionSpecs
  ? Options
  : { readonly [Key in keyof Options]: KnownFields<Options[Key]> };

type KnownGroups<Groups> = Groups extends readonly GroupSpec[]
  ? Groups
  : { readonly [Place in keyof Groups]: { readonly options: KnownOptions<Field<Groups[Place], 'options'>> } };

/** A command as a value that apps and other commands can share. */
export interface CommandDefinition<Options, Groups, Commands> extends CommandFields {
  readonly options?: KnownOptions<Options>;
  readonly groups?: KnownGroups<Groups>;
  readonly commands?: Commands;
}
