import type { GroupSpec } from '../grammar/option-spec.js';
import { compileProgram } from '../parse/program.js';
import { type App, appOf } from './app.js';
import type { AppSpec, CommandDefinition, ValuesOf, WrittenCommand, WrittenGroup } from './infer.js';

/** Compiles a program's definition. Throws an `ArgvcError` if it has an unknown field or contradicts itself. */
export function defineApp<
  const Options = Record<never, never>,
  const Groups = readonly GroupSpec[],
  const Commands = Record<never, never>,
  Keys extends string = never,
>(
  spec: AppSpec<Options, Groups, Commands, Keys>,
): App<ValuesOf<{ options: Options & Record<Keys, unknown>; groups: Groups }>, Commands>;
export function defineApp(spec: object): App {
  return appOf(compileProgram(spec));
}

/** Gives a command's handlers typed values. The result is plain data that any number of apps can use. */
export function defineCommand<
  const Options = Record<never, never>,
  const Groups = readonly GroupSpec[],
  const Commands = Record<never, never>,
  Keys extends string = never,
  const Parents extends readonly GroupSpec[] = [],
>(
  spec: WrittenCommand<Options, Groups, Commands, Keys, Parents>,
): NoInfer<CommandDefinition<Options & Record<Keys, unknown>, Groups, Commands>>;
export function defineCommand(spec: object): object {
  return spec;
}

/** Keeps a group's types, so that one file can export it to many commands. */
export function defineGroup<const Options>(
  spec: WrittenGroup<Options>,
): NoInfer<Omit<GroupSpec, 'options'> & { readonly options: Options }>;
export function defineGroup(spec: object): object {
  return spec;
}
