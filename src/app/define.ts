import type { GroupSpec, OptionSpecs } from '../grammar/option-spec.js';
import type { AppFields } from '../grammar/spec.js';
import { type ConfigSpec, compileProgram } from '../parse/program.js';
import { type App, appOf } from './app.js';
import type {
  CommandDefinition,
  CommandSpecs,
  Definition,
  ExactOptions,
  Nothing,
  ValuesOf,
} from './infer.js';

/** An app as it is written. */
export interface AppSpec<
  Options extends OptionSpecs = OptionSpecs,
  Groups extends readonly GroupSpec[] = readonly GroupSpec[],
  Commands extends CommandSpecs = CommandSpecs,
> extends Definition<Options, Groups, Commands>,
    AppFields<ConfigSpec> {}

/** Compiles a program's definition. Throws an `ArgvcError` if it has an unknown field or contradicts itself. */
export function defineApp<
  const Options extends OptionSpecs = Nothing,
  const Groups extends readonly GroupSpec[] = readonly GroupSpec[],
  const Commands extends CommandSpecs = Nothing,
>(spec: AppSpec<Options, Groups, Commands>): App<ValuesOf<Options, Groups>, Commands> {
  return appOf(compileProgram(spec)) as unknown as App<ValuesOf<Options, Groups>, Commands>;
}

/** Gives a command's handlers typed values. The result is plain data that any number of apps can use. */
export function defineCommand<
  const Options extends OptionSpecs = Nothing,
  const Groups extends readonly GroupSpec[] = readonly GroupSpec[],
  const Commands extends CommandSpecs = Nothing,
>(spec: Definition<Options, Groups, Commands>): NoInfer<CommandDefinition<Options, Groups, Commands>> {
  return spec;
}

/** Keeps a group's types, so that one file can export it to many commands. */
export function defineGroup<const Options extends OptionSpecs>(
  spec: Omit<GroupSpec, 'options'> & { readonly options: Options & NoInfer<ExactOptions<Options>> },
): Omit<GroupSpec, 'options'> & { readonly options: Options } {
  return spec;
}
