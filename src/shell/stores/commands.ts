import { inspect } from 'node:util';
import { nearest } from '../../diagnostics/suggest.js';
import { printable } from '../../diagnostics/text.js';
import type { HandlerContext, RuleContext } from '../../grammar/handlers.js';
import type { OptionSpec } from '../../grammar/option-spec.js';
import type { CommandSpec } from '../../grammar/spec.js';
import type { Host } from '../../host/host.js';
import type { Wording } from '../../messages/message.js';
import { sayToAuthor } from '../../messages/shell.js';
import { say } from '../../messages/stores.js';
import { checkSpec, sizeLimitOf } from '../../parse/program.js';
import { printLine } from '../../terminal/screen.js';
import type { Access } from '../access.js';
import type { Definition } from '../definition.js';
import { addedOptions, type StoreCommand, storeCommand } from './command.js';
import { fileCommands } from './files.js';
import { showCommand } from './show.js';
import type { Conversion, Store } from './store.js';

const inOneLine = (value: unknown): string =>
  printable(typeof value === 'string' ? value : inspect(value, { depth: 0, breakLength: Infinity }));

/** Prints a line for each element, with a star at the current one. */
function printRows(store: Store, host: Host, rows: readonly string[], word: Wording): void {
  const { index } = store.in({ host });
  const width = String(rows.length - 1).length;
  const lines = rows.map((row, at) => `${at === index ? '*' : ' '} ${String(at).padStart(width)}: ${row}`);
  printLine(
    host.stdout,
    rows.length > 0 ? [`${store.name}:`, ...lines].join('\n') : word(say.emptyStore({ store: store.name })),
  );
}

function list(store: Store, { host }: RuleContext, word: Wording): { current: number; elements: string[] } {
  const { index, elements } = store.in({ host });
  const rows = elements.map((element) => inOneLine(store.spec.describe?.(element) ?? element));
  printRows(store, host, rows, word);
  return { current: index, elements: rows };
}

async function printStats(store: Store, context: HandlerContext, word: Wording): Promise<unknown> {
  const contents = store.in(context);
  const all: object[] = [];
  for (const element of context.values.all ? contents.elements : [contents.current])
    all.push({ ...(await store.spec.stats?.(element, context)) });
  const rows = all.map((stats) =>
    Object.entries(stats)
      .map(([name, value]) => `${name} = ${inOneLine(value)}`)
      .join(', '),
  );
  if (context.values.all) printRows(store, context.host, rows, word);
  else printLine(context.host.stdout, rows.join(''));
  return context.values.all ? all : all[0];
}

function basicCommands(stores: readonly Store[], word: Wording): StoreCommand[] {
  return [
    {
      name: 'store',
      description: word(say.describeStore()),
      stores,
      options: {
        pop: { type: 'bool', excludes: ['clear'], description: word(say.describeStorePop()) },
        clear: { type: 'bool', description: word(say.describeStoreClear()) },
      },
      needsElement: false,
      act(store, context) {
        if (context.values.pop) store.in(context).pop();
        else if (context.values.clear) store.in(context).clear();
        else return list(store, context, word);
        return undefined;
      },
      unchosen: (context) =>
        context.values.pop || context.values.clear
          ? undefined
          : () => Object.fromEntries(stores.map((store) => [store.name, list(store, context, word)])),
    },
    {
      name: 'current',
      description: word(say.describeCurrent()),
      stores,
      options: {
        index: { names: 'index', type: 'int', min: 0, description: word(say.describeCurrentIndex()) },
      },
      needsElement: true,
      act(store, context) {
        const contents = store.in(context);
        if (typeof context.values.index === 'number') contents.index = context.values.index;
        else printLine(context.host.stdout, String(contents.index));
        return contents.index;
      },
    },
    {
      name: 'print',
      description: word(say.describePrint()),
      stores: stores.filter(({ spec }) => spec.print),
      needsElement: true,
      async act(store, context) {
        const text = String(await store.spec.print?.(store.in(context).current, context));
        printLine(context.host.stdout, text);
        return text;
      },
    },
    {
      name: 'ps',
      description: word(say.describeStats()),
      stores: stores.filter(({ spec }) => spec.stats),
      options: { all: { type: 'bool', description: word(say.describeStatsAll()) } },
      needsElement: true,
      act: (store, context) => printStats(store, context, word),
    },
  ];
}

function convertCommand(conversions: readonly Conversion[], word: Wording): CommandSpec {
  const keyOf = ({ from, to }: Conversion): string => `${from.name}_to_${to.name}`;
  const chosen = ({ values }: RuleContext): Conversion =>
    conversions.find((each) => values[keyOf(each)]) as Conversion;
  const flags = conversions.map((each): [string, OptionSpec] => [
    keyOf(each),
    {
      names: `--${keyOf(each)}`,
      type: 'bool',
      description: word(say.describeConversion({ from: each.from.name, to: each.to.name })),
    },
  ]);
  return {
    description: word(say.describeConvert()),
    group: word(say.storeCommandsLabel()),
    groups: [
      {
        title: word(say.conversionsLabel()),
        options: Object.fromEntries(flags),
        minOptions: 1,
        maxOptions: 1,
      },
      ...addedOptions([...new Set(conversions.flatMap(({ from, to }) => [from, to]))], 'convert', word),
    ],
    rules: [(context) => chosen(context).from.notEmpty(context)],
    async run(context) {
      const { from, to, convert } = chosen(context);
      to.in(context).add(await convert(from.in(context).current, context));
    },
  };
}

/** The commands that a shell's stores bring, by name. */
export function storeCommands(
  { program, spec }: Definition,
  access: Access,
  word: Wording,
): Record<string, CommandSpec> {
  const { stores = [], conversions = [] } = spec;
  const all = [
    ...basicCommands(stores, word),
    showCommand(spec, access, word),
    ...fileCommands(stores, { access, size: sizeLimitOf(program), word }),
  ];
  const commands = Object.fromEntries(all.flatMap((command) => storeCommand(spec, command, word)));
  if (conversions.length > 0) commands.convert = convertCommand(conversions, word);
  checkSpec((report) => {
    for (const store of stores) {
      for (const name of Object.keys(store.spec.options ?? {})) {
        if (Object.hasOwn(commands, name)) continue;
        report(
          [store.name, 'options'],
          sayToAuthor.noSuchStoreCommand({ name, near: nearest(name, Object.keys(commands)) }),
        );
      }
    }
  });
  return commands;
}
