// Type tests: this file must compile, and is never run.
import { and, type CommandSpec, defineApp, defineCommand, defineGroup, not, type ValueType } from 'argvc';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...proof: Same<Actual, Expected> extends true ? [] : [never]): void;
};

const url: ValueType<URL> = { parse: (text) => new URL(text), format: String };
const output = defineGroup({ options: { json: { type: 'bool' } } });
const even = (n: number) => n % 2 === 0;

const serve = defineCommand({
  options: {
    workers: { type: 'int', default: 1, check: (n) => n > 0 || n.toFixed() },
    name: { transform: (text) => text.trim() },
  },
  groups: [output],
  commands: { tls: { options: { cert: { type: 'path', required: true } } } },
  rules: [({ values }) => values.workers < 9],
  run({ values, parentValues, setExitCode }) {
    typeOf(values).is<{ workers: number; name: string | undefined; json: boolean }>();
    typeOf(parentValues.port).is<unknown>();
    setExitCode(0);
  },
});

const app = defineApp({
  name: 'app',
  config: { format: { comment: '%' } },
  options: {
    text: {},
    port: { type: 'int', default: 80, check: and(even, not(even)) },
    key: { required: true },
    level: { choices: ['info', 'warn'] },
    code: { type: 'int', choices: [1, 2], default: 1 },
    cache: { type: 'size', choices: ['1kB'] },
    live: { choices: (): string[] => [] },
    speed: { map: { slow: 1, fast: 9 } },
    dry: { type: 'bool' },
    loud: { type: 'count' },
    big: { type: 'bigint', list: true },
    rows: { type: 'float', list: 'nested' },
    define: { list: 'table' },
    pair: { type: ['string', 'int', { choices: ['a'] }, url] },
    home: { type: url, required: true },
  },
  groups: [output, { options: { extra: { type: 'complex', check: (z) => z.re > 0 } } }],
  commands: { serve, stop: { options: { force: { type: 'bool' } }, run: ({ values }) => values.force } },
  run: ({ values }) => typeOf(values.port).is<number>(),
});

const { values, commands, origin } = app.parseOrExit();
typeOf(values.text).is<string | undefined>();
typeOf(values.port).is<number>();
typeOf(values.key).is<string>();
typeOf(values.level).is<'info' | 'warn' | undefined>();
typeOf(values.code).is<1 | 2>();
typeOf(values.cache).is<number | undefined>();
typeOf(values.live).is<string | undefined>();
typeOf(values.speed).is<1 | 9 | undefined>();
typeOf(values.dry).is<boolean>();
typeOf(values.loud).is<number>();
typeOf(values.big).is<bigint[]>();
typeOf(values.rows).is<number[][]>();
typeOf(values.define).is<Record<string, string>>();
typeOf(values.pair).is<[string, number, 'a', URL] | undefined>();
typeOf(values.home).is<URL>();
typeOf(values.json).is<boolean>();
typeOf(values.extra?.im).is<number | undefined>();
// @ts-expect-error: the helper above can fail
typeOf(values.port).is<string>();
// @ts-expect-error: no such key
origin('prot');

for (const command of commands) {
  typeOf(command.name).is<'serve' | 'stop'>();
  if (command.name === 'stop') typeOf(command.values).is<{ force: boolean }>();
  else for (const inner of command.commands) typeOf(inner.values).is<{ cert: string }>();
}

const result = app.parse([]);
if (result.kind === 'error') typeOf(result.diagnostics[0]?.line).is<number | undefined>();
// @ts-expect-error: only an ok result has values
result.values;

export const anyCommand: CommandSpec = serve;

// @ts-expect-error: a misspelt field of the app
defineApp({ name: 'app', optoins: {} });
// @ts-expect-error: a misspelt field of an option
defineApp({ name: 'app', options: { a: { type: 'int', requried: true } } });
// @ts-expect-error: a misspelt field of a command
defineApp({ name: 'app', commands: { a: { description: '', alaises: [] } } });
// @ts-expect-error: a misspelt field of a subcommand's option
defineCommand({ commands: { a: { commands: { b: { options: { c: { type: 'int', lsit: true } } } } } } });
// @ts-expect-error: a misspelt field of a group
defineCommand({ groups: [{ options: {}, titel: '' }] });
// @ts-expect-error: a misspelt field of a group's option
defineGroup({ options: { a: { type: 'int', mni: 1 } } });
// @ts-expect-error: a misspelt setting
defineApp({ name: 'app', config: { flies: [] } });
// @ts-expect-error: a misspelt type
defineCommand({ options: { a: { type: 'itn' } } });
