// Config files for a program that has a parser of its own, such as `util.parseArgs`, yargs or cac.
import { basename, extname } from 'node:path';
import { parseArgs } from 'node:util';
import { printDiagnostics } from '../app/parse-line.js';
import type { ArgvRules } from '../argv/rules.js';
import { spellOption } from '../argv/spell.js';
import { looseName } from '../diagnostics/suggest.js';
import type { CheckedOption } from '../grammar/compile-option.js';
import type { Option, Role } from '../grammar/model.js';
import { avoiding } from '../grammar/spare-names.js';
import type { Host } from '../host/host.js';
import { typedWords, type Word, wordAt } from '../input/words.js';
import { say } from '../messages/parse.js';
import { BoundLine } from '../parse/line.js';
import { loaderFor, Parser } from '../parse/parser.js';
import { underTypedCommand } from '../parse/passed.js';
import { type ConfigSpec, compileProgram, type Program } from '../parse/program.js';
import { BoundRun } from '../parse/run.js';

/** An entry of the `options` of `util.parseArgs`. The last two fields are argvc's, and `parseArgs` passes over them. */
type TableOption = {
  readonly type: string;
  readonly short?: string | undefined;
  readonly multiple?: boolean | undefined;
  readonly default?: unknown;
  readonly secret?: boolean;
  readonly configurable?: boolean | 'trusted';
};

type Table = Readonly<Record<string, TableOption>>;

/** How `expandArgv` finds files, and how it turns their keys into words. */
export interface ExpandOptions
  extends Omit<ConfigSpec, 'printConfig' | 'configTemplate' | 'explainConfig' | 'command' | 'beatsEnv'>,
    Omit<ArgvRules, 'command'> {
  /** The program's options, as `util.parseArgs` takes them. Without them, any key becomes an option by rule. */
  readonly options?: Table;
  /** Heads an error, and is the name that `discover` looks for. Default: the script's. */
  readonly name?: string;
  readonly host?: Partial<Host>;
}

const NO_PRINTING = { printConfig: false, configTemplate: false, explainConfig: false } as const;

/** What two spellings of one option have in common: `--dry-run`, `--dryRun=1` and `--no-dry-run`. */
const identityOf = (flag: string): string => looseName(flag.replace(/^--no-|=.*/gs, ''));

/** The table as a spec. The flags `color` and `no-color` are one option there, as they are one key of a file. */
function specsOf(table: Table): Record<string, CheckedOption> {
  const specs = new Map<string, CheckedOption>();
  for (const [long, { type, short, multiple, secret, configurable }] of Object.entries(table)) {
    const isFlag = type === 'boolean';
    const negates = isFlag && long.startsWith('no-') && (table[long.slice(3)]?.type ?? type) === type;
    const key = negates ? long.slice(3) : long;
    const own = [...(short ? [`-${short}`] : []), `--${long}`].map((name) => (negates ? `!${name}` : name));
    const names = own.concat(specs.get(key)?.names ?? []).join(',');
    const shape = isFlag ? ({ type: multiple ? 'count' : 'bool' } as const) : { list: multiple };
    specs.set(key, {
      names,
      ...shape,
      ...(isFlag && multiple && { min: 0, max: 1000 }),
      secret,
      configurable,
    });
  }
  return Object.fromEntries(specs);
}

function programOf({
  options,
  name,
  host,
  separate,
  dashes,
  lists,
  sections,
  false: off,
  ...given
}: ExpandOptions): Program {
  const script = process.argv[1] ?? 'program';
  const owned = Object.entries(options ?? {}).flatMap(([long, { short }]) => [`--${long}`, `-${short}`]);
  const program = compileProgram({
    name: name ?? basename(script, extname(script)).replace(/\s/g, '-'),
    help: { names: false },
    options: specsOf(options ?? {}),
    config: avoiding(owned, { extras: options ? 'error' : 'pass', ...given, ...NO_PRINTING }),
  });
  return { ...program, rules: { separate, dashes, lists, sections, false: off } };
}

/** Splits the typed words into our flags, which become the line's requests, and the rest. */
function takeFlags({ program, sink }: Parser, table: Table, args: readonly string[]) {
  const { root } = program;
  const line = new BoundLine(new BoundRun(root, undefined, undefined));
  const ours = root.builtIns.flatMap(({ names, flag }) =>
    names.map(({ text }) => [text.replace(/^--?/, ''), { type: flag ? 'boolean' : 'string' }] as const),
  );
  const theirs = Object.entries(table).map(
    ([long, { type, short }]) =>
      [long, { type: type === 'boolean' ? type : 'string', ...(short && { short }) }] as const,
  );
  const options = Object.fromEntries([...ours, ...theirs]);
  const words = typedWords(args);
  const left = args.map((arg) => [arg]);
  const typed = new Set<string>();
  for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { rawName, index, value, inlineValue } = token;
    const { option } = root.optionNames.get(rawName) ?? {};
    if (!option?.role) {
      typed.add(identityOf(`--${token.name}`));
      continue;
    }
    const at = words[index] as Word;
    if (value === undefined && !option.flag)
      sink.error('missing-value', say.needsValue({ name: rawName, count: 1 }), at);
    line.requests.push({
      role: option.role as Role,
      run: line.root,
      at,
      value: value === undefined ? value : wordAt(at, value),
    });
    // A short flag is cut out of its bundle, and its value ends the word.
    const bundle =
      rawName.length === 2 ? at.text.slice(0, at.text.length - (inlineValue ? value.length : 0)) : '-';
    const others = bundle.replace(rawName.charAt(1), '');
    left[index] = others.length > 1 ? [others] : [];
    if (inlineValue === false) left[index + 1] = [];
  }
  return { line, typed, rest: left.flat() };
}

/** The words for a file's value. `false` needs some only where the program has a negation, or a default of `true`. */
function wordsOf({ key, flag }: Option, value: unknown, table: Table, rules: ArgvRules = {}): string[] {
  const name = `--${key}`;
  if (!flag) return [value].flat().flatMap((text) => spellOption(name, [String(text)], { join: 'equals' }));
  if (value) return Object.hasOwn(table, key) ? Array(Number(value)).fill(name) : [];
  const negates =
    Object.hasOwn(table, `no-${key}`) || table[key]?.default === true || rules.false === 'negate';
  return negates ? [`--no-${key}`] : [];
}

/**
 * Takes `--config` and its companions out of a command line, and puts in the words that the files stand for,
 * less those of options that were typed. On bad input it prints the diagnostics and exits with 2.
 */
export function expandArgv(args: readonly string[], settings: ExpandOptions = {}): string[] {
  const { options: table = {} } = settings;
  const program = programOf(settings);
  const parser = new Parser(program, loaderFor(program, settings.host), { partial: true });
  const { sink, host } = parser;
  const { line, typed, rest } = takeFlags(parser, table, args);
  const { values } = parser.configsOf(line);
  const opensSections = settings.sections === 'dotted' || settings.sections === 'flatten';
  const { root } = parser.resolve(line, { files: opensSections ? values : underTypedCommand(values, rest) });
  printDiagnostics(program, sink.drain(), host);
  if (sink.failed) host.exit(2);

  const known = program.root.options.map((option) =>
    root.winners[option.index] ? wordsOf(option, root.converted[option.index], table, program.rules) : [],
  );
  const { options = [], positionals = [] } = root.passed ?? {};
  const added = [...known, ...options.map(({ words }) => words)].filter(
    ([first = '']) => !typed.has(identityOf(first)),
  );
  // They go just before the first typed option, so that none can take a command or an argument for its value.
  const firstOption = rest.findIndex((word) => /^-[^\d.]/.test(word));
  const place = firstOption < 0 ? rest.length : firstOption;
  return rest.slice(0, place).concat(positionals, added.flat(), rest.slice(place));
}
