import { inspect } from 'node:util';
import { nearest } from '../../diagnostics/suggest.js';
import { printable } from '../../diagnostics/text.js';
import type { HandlerContext, RuleContext } from '../../grammar/handlers.js';
import type { OptionSpec } from '../../grammar/option-spec.js';
import type { CommandSpec } from '../../grammar/spec.js';
import type { Host } from '../../host/host.js';
import { didYouMean, quote } from '../../messages/phrases.js';
import { checkSpec, sizeLimitOf } from '../../parse/program.js';
import type { Definition } from '../definition.js';
import type { Access } from '../spec.js';
import { say } from '../terminal.js';
import { addedOptions, STORE_GROUP, type StoreCommand, storeCommand } from './command.js';
import { fileCommands } from './files.js';
import { showCommand } from './show.js';
import { type Conversion, emptyStore, type Store } from './store.js';

const inOneLine = (value: unknown): string =>
  printable(typeof value === 'string' ? value : inspect(value, { depth: 0, breakLength: Infinity }));

/** Prints a line for each element, with a star at the current one. */
function printRows(store: Store, host: Host, rows: readonly string[]): void {
  const { index } = store.in({ host });
  const width = String(rows.length - 1).length;
  const lines = rows.map((row, at) => `${at === index ? '*' : ' '} ${String(at).padStart(width)}: ${row}`);
  say(host, rows.length > 0 ? [`${store.name}:`, ...lines].join('\n') : emptyStore(store));
}

function list(store: Store, { host }: RuleContext): { current: number; elements: string[] } {
  const { index, elements } = store.in({ host });
  const rows = elements.map((element) => inOneLine(store.spec.describe?.(element) ?? element));
  printRows(store, host, rows);
  return { current: index, elements: rows };
}

async function printStats(store: Store, context: HandlerContext): Promise<unknown> {
  const contents = store.in(context);
  const all: object[] = [];
  for (const element of context.values.all ? contents.elements : [contents.current])
    all.push({ ...(await store.spec.stats?.(element, context)) });
  const rows = all.map((stats) =>
    Object.entries(stats)
      .map(([name, value]) => `${name} = ${inOneLine(value)}`)
      .join(', '),
  );
  if (context.values.all) printRows(store, context.host, rows);
  else say(context.host, rows.join(''));
  return context.values.all ? all : all[0];
}

function basicCommands(stores: readonly Store[]): StoreCommand[] {
  return [
    {
      name: 'store',
      description: "List a store's elements, or remove some",
      stores,
      options: {
        pop: { type: 'bool', excludes: ['clear'], description: 'Remove the current element' },
        clear: { type: 'bool', description: 'Remove all elements' },
      },
      needsElement: false,
      act(store, context) {
        if (context.values.pop) store.in(context).pop();
        else if (context.values.clear) store.in(context).clear();
        else return list(store, context);
        return undefined;
      },
      unchosen: (context) =>
        context.values.pop || context.values.clear
          ? undefined
          : () => Object.fromEntries(stores.map((store) => [store.name, list(store, context)])),
    },
    {
      name: 'current',
      description: 'Choose the current element, or print its number',
      stores,
      options: { index: { names: 'index', type: 'int', min: 0, description: 'The number that store lists' } },
      needsElement: true,
      act(store, context) {
        const contents = store.in(context);
        if (typeof context.values.index === 'number') contents.index = context.values.index;
        else say(context.host, String(contents.index));
        return contents.index;
      },
    },
    {
      name: 'print',
      description: 'Print the current element',
      stores: stores.filter(({ spec }) => spec.print),
      needsElement: true,
      async act(store, context) {
        const text = String(await store.spec.print?.(store.in(context).current, context));
        say(context.host, text);
        return text;
      },
    },
    {
      name: 'ps',
      description: 'Print statistics of the current element',
      stores: stores.filter(({ spec }) => spec.stats),
      options: { all: { type: 'bool', description: 'Of every element' } },
      needsElement: true,
      act: printStats,
    },
  ];
}

function convertCommand(conversions: readonly Conversion[]): CommandSpec {
  const keyOf = ({ from, to }: Conversion): string => `${from.name}_to_${to.name}`;
  const chosen = ({ values }: RuleContext): Conversion =>
    conversions.find((each) => values[keyOf(each)]) as Conversion;
  const flags = conversions.map((each): [string, OptionSpec] => [
    keyOf(each),
    { names: `--${keyOf(each)}`, type: 'bool', description: `From ${each.from.name} to ${each.to.name}` },
  ]);
  return {
    description: 'Add the current element of one store to another',
    group: STORE_GROUP,
    groups: [
      { title: 'Conversions', options: Object.fromEntries(flags), minOptions: 1, maxOptions: 1 },
      ...addedOptions([...new Set(conversions.flatMap(({ from, to }) => [from, to]))], 'convert'),
    ],
    rules: [(context) => chosen(context).from.notEmpty(context)],
    async run(context) {
      const { from, to, convert } = chosen(context);
      to.in(context).add(await convert(from.in(context).current, context));
    },
  };
}

/** The commands that a shell's stores bring, by name. */
export function storeCommands({ program, spec }: Definition, access: Access): Record<string, CommandSpec> {
  const { stores = [], conversions = [] } = spec;
  const all = [
    ...basicCommands(stores),
    showCommand(spec, access),
    ...fileCommands(stores, access, sizeLimitOf(program)),
  ];
  const commands = Object.fromEntries(all.flatMap((command) => storeCommand(spec, command)));
  if (conversions.length > 0) commands.convert = convertCommand(conversions);
  checkSpec((report) => {
    for (const store of stores) {
      for (const name of Object.keys(store.spec.options ?? {})) {
        if (Object.hasOwn(commands, name)) continue;
        const hint = didYouMean(nearest(name, Object.keys(commands)));
        report([store.name, 'options'], `there is no store command ${quote(name)}${hint}`);
      }
    }
  });
  return commands;
}
