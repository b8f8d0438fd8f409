// Lays a plan out as a command line that argvc's own parser reads back.

import { refusal } from '../diagnostics/diagnostic.js';
import { fullKey } from '../grammar/model.js';
import { textsOf } from '../grammar/shape.js';
import { typedWords } from '../input/words.js';
import { say } from '../messages/argv.js';
import { say as sayOfValues } from '../messages/values.js';
import { bindWords } from '../parse/bind-words.js';
import { isResponseFile } from '../parse/expand-words.js';
import { isValueWord } from '../parse/lookup.js';
import type { Parser } from '../parse/parser.js';
import { BoundRun } from '../parse/run.js';
import type { Layer } from '../parse/use.js';
import { compareLayers, ENVIRONMENT_BELOW_FILES } from '../parse/use.js';
import { optionWords, positionalWords } from './option-words.js';
import { difference, type Plan, planOf, type Setting } from './plan.js';
import { spelledWords } from './spelled-words.js';

/** One way to arrange a line. The plain way suits nearly every result, and the others rescue the rest. */
interface Layout {
  /** Ends each subcommand with `++`. */
  readonly closes?: true;
  /** Puts a command's positionals after its subcommands, where a `--` does no harm. */
  readonly late?: true;
  /** Puts `--` before positionals and extras, whether or not they seem to need it. */
  readonly dashes?: true;
  /** Puts all options after the last command's name. Only a driver's program takes them there. */
  readonly trailing?: true;
  /** Writes each option that has a `spell` by that. */
  readonly spells?: boolean;
}

const LAYOUTS: readonly Layout[] = [
  {},
  { closes: true },
  { dashes: true },
  { closes: true, late: true },
  { closes: true, late: true, dashes: true },
  { trailing: true, dashes: true },
];

/** Settings in the order they were first given. */
export function inGivenOrder(settings: readonly Setting[]): Setting[] {
  const layer = ({ uses }: Setting): Layer => uses[0]?.layer ?? ENVIRONMENT_BELOW_FILES;
  return settings.toSorted(
    (a, b) => compareLayers(layer(a), layer(b)) || (a.uses[0]?.at.start ?? 0) - (b.uses[0]?.at.start ?? 0),
  );
}

function arrange(
  parser: Parser,
  plan: Plan,
  layout: Layout,
  parent?: BoundRun,
  carried: readonly string[] = [],
): string[] {
  const { command, settings, extras } = plan;
  const run = new BoundRun(command, parent, undefined);
  const isSafe = (text: string): boolean =>
    isValueWord(run, text) && !(parser.program.app.responseFiles && isResponseFile(text));
  const given = new Set(settings.map(({ option }) => option));
  const gap = command.positionals.find((option) => !given.has(option))?.index ?? Infinity;
  // A positional that has a dashed name too goes by that, where its place or its words would mislead.
  const isOperand = (setting: Setting): boolean => {
    const { positional, names, index, list } = setting.option;
    if (!positional || names.length === 0) return positional !== undefined;
    return index < gap && !list && positionalWords(setting).every(isSafe);
  };
  const options = inGivenOrder(settings.filter((setting) => !isOperand(setting)))
    .map((setting) =>
      (layout.spells && setting.option.spec.spell ? spelledWords : optionWords)(setting, parser.program),
    )
    .filter(({ words }) => words.length > 0);
  const named = [...carried, ...options.flatMap(({ words }) => words)];
  const operands = settings.filter(isOperand).flatMap(positionalWords);
  const needsDashes =
    !operands.every(isSafe) || (layout.dashes === true && operands.length + extras.length > 0);
  const tail = [...(needsDashes ? ['--'] : []), ...operands, ...extras];
  const children = plan.children.flatMap((child) => [
    child.command.name,
    ...arrange(parser, child, layout, run, layout.trailing ? named : []),
    ...(layout.closes ? ['++'] : []),
  ]);
  if (layout.trailing && children.length > 0) return children;
  if (layout.late && (needsDashes || extras.length > 0)) return [...named, ...children, ...tail];
  return options.at(-1)?.isOpen && !needsDashes
    ? [...tail, ...named, ...children]
    : [...named, ...tail, ...children];
}

/** Names what the words fail to say, if anything. */
function faultOf(parser: Parser, plan: Plan, argv: readonly string[]): string | undefined {
  const reader = parser.rehearsal({ skipsEnv: true }, []);
  const dashes = argv.indexOf('--');
  const expands =
    parser.program.app.responseFiles && (dashes < 0 ? argv : argv.slice(0, dashes)).find(isResponseFile);
  const line = bindWords(reader, typedWords(argv.map((text) => (text === expands ? `${text}?` : text))));
  // A word that reads as a built-in option may not open a file here.
  line.requests.length = 0;
  const { root } = reader.resolve(line);
  const error = reader.sink.drain().find(({ severity }) => severity === 'error');
  return error ? error.message : difference(plan, planOf(reader, root));
}

function settingsIn({ settings, children }: Plan): Setting[] {
  return settings.concat(children.flatMap(settingsIn));
}

function argvIn(parser: Parser, plan: Plan, layout: Layout): string[] {
  const argv = arrange(parser, plan, layout);
  if (layout.closes && !argv.includes('--')) while (argv.at(-1) === '++') argv.pop();
  return argv;
}

/**
 * Arguments that parse back to a plan, as a trial parse has shown. Throws if there are none.
 *
 * @param spells Whether options are then written by their `spell`, which is for another program's parser.
 */
export function planArgv(parser: Parser, plan: Plan, spells = false): string[] {
  const settings = settingsIn(plan);
  const impossible = settings.find(({ value }) => textsOf(value).some((text) => text.includes('\0')));
  if (impossible)
    throw refusal(
      'unwritable',
      sayOfValues.about({ name: fullKey(impossible.option), fault: say.nulInArgument() }),
    );
  const respells = spells && settings.some(({ option }) => option.spec.spell);
  let reason: string | undefined;
  for (const layout of LAYOUTS) {
    const argv = argvIn(parser, plan, layout);
    const fault = faultOf(parser, plan, argv);
    if (fault === undefined) return respells ? argvIn(parser, plan, { ...layout, spells }) : argv;
    reason ??= fault;
  }
  throw refusal('unwritable', say.noLineGivesResult({ reason: reason ?? '' }));
}
