// All the hard types live here. They turn a spec, as written, into the types of its results.

import type { Handlers } from '../grammar/handlers.js';
import type {
  BuiltInValues,
  GroupSpec,
  OptionFields,
  OptionSpecs,
  TypeName,
  ValueType,
} from '../grammar/option-spec.js';
import type { CommandFields, CommandSpec } from '../grammar/spec.js';

/** Stands in for options or commands that a spec leaves out. */
export type Nothing = Record<never, never>;

export type CommandSpecs = Readonly<Record<string, CommandSpec>>;

/** Shows an intersection as one object in tooltips. */
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** What a function returns, or else the thing itself: `choices` and `map` may be either. */
type Called<T> = T extends () => infer Result ? Result : T;

/** The value of a `type` field. */
type OfType<T> = T extends TypeName
  ? BuiltInValues[T]
  : T extends ValueType<infer Value>
    ? Value
    : T extends readonly unknown[]
      ? {
          -readonly [Place in keyof T]: T[Place] extends TypeName | ValueType
            ? OfType<T[Place]>
            : Single<T[Place]>;
        }
      : string;

type Unnarrowed<Spec> = Spec extends { readonly type: infer T } ? OfType<T> : string;

/** Literals narrow a type only if they are of that type: `size` choices may be written as text. */
type Narrowed<Literals, Base> = [Literals] extends [Base] ? Literals : Base;

/** One value of an option or tuple member, narrowed by `map` or `choices`. */
type Single<Spec> = Spec extends { readonly map: infer Map }
  ? Spec extends { readonly type: unknown }
    ? Narrowed<Called<Map>[keyof Called<Map>], Unnarrowed<Spec>>
    : Called<Map>[keyof Called<Map>]
  : Spec extends { readonly choices: infer Choices }
    ? Narrowed<Called<Choices>[number & keyof Called<Choices>], Unnarrowed<Spec>>
    : Unnarrowed<Spec>;

type AlwaysSet =
  | { readonly required: true }
  | { readonly default: NonNullable<unknown> }
  | { readonly type: 'bool' | 'count' };

/** An option's whole value. */
type OptionValue<Spec> = Spec extends { readonly list: true }
  ? Single<Spec>[]
  : Spec extends { readonly list: 'nested' }
    ? Single<Spec>[][]
    : Spec extends { readonly list: 'table' }
      ? Record<string, Single<Spec>>
      : Single<Spec> | (Spec extends AlwaysSet ? never : undefined);

type GroupOptions<Groups> = Groups extends readonly [{ readonly options: infer Options }, ...infer Rest]
  ? Options & GroupOptions<Rest>
  : unknown;

type ValuesOfOptions<Options> = Flat<{ -readonly [Key in keyof Options]: OptionValue<Options[Key]> }>;

/** The `values` of a command with these options and groups. */
export type ValuesOf<Options, Groups> = ValuesOfOptions<Options & GroupOptions<Groups>>;

/** A field of a command's spec, or `Nothing` where the spec leaves it out. */
export type Field<Spec, Name extends string> = Name extends keyof Spec ? NonNullable<Spec[Name]> : Nothing;

// An inferred type parameter escapes TypeScript's check for excess properties. These bring it back.
type Only<Spec, Known> = { readonly [Name in Exclude<keyof Spec, Known>]: never };
export type ExactOptions<Options> = {
  readonly [Key in keyof Options]: Only<Options[Key], keyof OptionFields | 'type'>;
};
type ExactGroups<Groups> = {
  readonly [Place in keyof Groups]: Only<Groups[Place], keyof GroupSpec> & {
    readonly options: ExactOptions<Field<Groups[Place], 'options'>>;
  };
};
type ExactCommands<Commands> = {
  readonly [Name in keyof Commands]: Only<Commands[Name], keyof CommandSpec> & {
    readonly options?: ExactOptions<Field<Commands[Name], 'options'>>;
    readonly groups?: ExactGroups<Field<Commands[Name], 'groups'>>;
    readonly commands?: ExactCommands<Field<Commands[Name], 'commands'>>;
  };
};

/** A command as it is written, with handlers that know its values. */
export interface Definition<
  Options extends OptionSpecs,
  Groups extends readonly GroupSpec[],
  Commands extends CommandSpecs,
> extends CommandFields,
    Handlers<ValuesOf<Options, Groups>> {
  // The wide types keep a spec valid while TypeScript has yet to look into its functions.
  readonly options?: Options & OptionSpecs & NoInfer<ExactOptions<Options>>;
  readonly groups?: Groups & NoInfer<ExactGroups<Groups>>;
  readonly commands?: Commands & CommandSpecs & NoInfer<ExactCommands<Commands>>;
}

/** A command as a value that apps and other commands can share. */
export interface CommandDefinition<Options, Groups, Commands> extends CommandFields {
  readonly options?: Options;
  readonly groups?: Groups;
  readonly commands?: Commands;
}
