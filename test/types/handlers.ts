// Type tests: this file must compile, and is never run.
import {
  type AppSpec,
  type CommandSpec,
  defineApp,
  defineCommand,
  defineGroup,
  type HandlerContext,
  type OptionSpec,
  type ValuesOf,
  type ValueType,
} from 'argvc';
import { typeOf } from './same.js';

export const globals = defineGroup({
  options: { repo: { required: true, check: (repo) => repo.length > 0 }, dry: { type: 'bool' } },
});
const url: ValueType<URL> = { parse: (text) => new URL(text), format: String };

export const inOwnFile = defineCommand({
  run({ parentValues, origin }) {
    typeOf(parentValues).is<{ repo: string; dry: boolean }>();
    origin('repo');
    // @ts-expect-error: no such key
    origin('rep');
  },
  parentGroups: [globals],
});

export const handlerFirst = defineCommand({
  run({ values }) {
    typeOf(values).is<{
      n: number;
      name: string | undefined;
      at: URL;
      level: 'a' | 'b' | undefined;
      more: number[];
      plain: number[];
      day: Date;
    }>();
  },
  rules: [({ values }) => values.n > 0],
  options: {
    n: { type: 'int', default: 1, check: (n) => n.toFixed() },
    name: { transform: (text) => text.trim() },
    plain: { type: 'int', list: true, default: [1] },
    day: { type: { name: 'day', parse: (text: string) => new Date(text), format: String }, required: true },
    at: { type: url, required: true, check: (at) => at.host !== '' },
    level: { choices: ['a', 'b'], each: (level) => typeOf(level).is<'a' | 'b'>() },
  },
  groups: [{ options: { more: { type: 'float', list: true, check: (n) => n > 0 } } }],
});
export const stillASpec: CommandSpec = handlerFirst;

export const onlyFunctions = defineCommand({
  run: ({ values }) => typeOf(values).is<{ name: string | undefined }>(),
  options: { name: { check: (name) => name.length > 0 } },
});

export const typeInPlace = defineCommand({
  options: {
    at: { type: { parse: (text) => new URL(text), format: (at) => String(at) }, required: true },
    day: {
      type: { parse: (text) => new Date(text), format: (day) => String(day) },
      check: (day: Date) => !!day,
    },
  },
  run: ({ values }) => typeOf(values).is<{ at: URL; day: Date | undefined }>(),
});

function log(context: HandlerContext): void {
  console.log(context.name);
}

export const app = defineApp({
  name: 'app',
  run: (context) => log(context),
  commands: {
    inOwnFile,
    handlerFirst,
    onlyFunctions,
    typeInPlace,
    bare: { run: ({ parentValues }) => typeOf(parentValues.port).is<number>() },
    inPlace: {
      run(context) {
        log(context);
        typeOf(context.values.n).is<number | undefined>();
        typeOf(context.parentValues.repo).is<string>();
        typeOf(context.values[String(1)]).is<unknown>();
      },
      options: { n: { type: 'int', check: (n) => n > 0 }, port: { required: true } },
      commands: { deeper: { run: ({ parentValues }) => typeOf(parentValues.port).is<string>() } },
    },
  },
  options: { port: { type: 'int', default: 80, check: (port) => port > 0 } },
  groups: [globals],
});
for (const command of app.parseOrExit().commands) {
  if (command.name === 'handlerFirst') typeOf(command.values.at).is<URL>();
  if (command.name === 'onlyFunctions') typeOf(command.values).is<{ name: string | undefined }>();
  if (command.name === 'inPlace') typeOf(command.values).is<{ n: number | undefined; port: string }>();
  if (command.name === 'inPlace') typeOf(command.commands[0]?.name).is<'deeper' | undefined>();
}

export const onlyHandlers = defineApp({
  name: 'app',
  options: { port: { type: 'int', default: 80 } },
  commands: { go: { run: ({ parentValues }) => typeOf(parentValues.port).is<number>() } },
});

declare const shared: ValuesOf<typeof globals>;
typeOf(shared).is<{ repo: string; dry: boolean }>();

// Specs with wide types, and wrappers that hand a spec on.
const wideOption: OptionSpec = { type: 'int', default: 1 };
const wideOptions: Record<string, OptionSpec> = {};
const wideCommands: Record<string, CommandSpec> = {};
const wideApp: AppSpec = { name: 'app', options: { a: { type: 'int', check: (a) => a > 0 } } };
export const wide = [
  defineApp(wideApp),
  defineApp({ ...wideApp, version: '1' }),
  defineApp({ name: 'app', options: { wideOption }, commands: { stillASpec } }),
  defineApp({ name: 'app', options: wideOptions, commands: wideCommands }),
  defineApp(JSON.parse('{}')),
  defineApp({ name: 'app', options: JSON.parse('{}'), commands: JSON.parse('{}') }),
];
typeOf(defineApp({ name: 'app', options: JSON.parse('{}') }).parseOrExit().values.a).is<unknown>();

function defineTool<
  const Options extends Record<string, OptionSpec>,
  const Groups extends readonly { options: Record<string, OptionSpec> }[],
  const Commands extends Record<string, CommandSpec>,
>(spec: AppSpec<Options, Groups, Commands>) {
  return defineApp({ ...spec, version: '1' });
}
const tool = defineTool({ name: 'tool', options: { n: { type: 'int', default: 1 } } });
typeOf(tool.parseOrExit().values).is<{ n: number }>();

const held = { a: { type: 'int', requried: true } } as const;
// @ts-expect-error: a misspelt field in a variable
defineCommand({ options: held });
