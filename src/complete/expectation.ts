import type { Command, Member, Option } from '../grammar/model.js';
import { isShown } from '../grammar/model.js';
import { helpCommandOf } from '../grammar/style.js';
import type { Host } from '../host/host.js';
import { typedWords, type Word } from '../input/words.js';
import { bindWords } from '../parse/bind-words.js';
import type { Driver } from '../parse/driver.js';
import type { BoundLine } from '../parse/line.js';
import { fallback, takesCommand } from '../parse/lookup.js';
import { loaderFor, Parser } from '../parse/parser.js';
import { shortfall } from '../parse/positionals.js';
import type { Program } from '../parse/program.js';
import { type BoundRun, lastRun } from '../parse/run.js';
import type { Use } from '../parse/use.js';

/** An option that is waiting for a value, and the member of its tuple that comes next. */
export interface AwaitedValue {
  readonly option: Option;
  readonly member: Member;
}

/** What may follow some words. */
export interface Expectation {
  readonly command: Command;
  readonly awaited: AwaitedValue | undefined;
  readonly options: readonly Option[];
  readonly commands: readonly Command[];
  /** The built-in options that are not among `options`, since they are of no use at a prompt. */
  readonly builtIns?: readonly Option[];
  /** Whether the words ask for help by its command, which only names of commands may follow. */
  readonly isHelpTopic?: boolean;
}

function namedOptions({ options }: Command): Option[] {
  return options.filter((option) => isShown(option) && (option.names.length > 0 || option.keyword));
}

function optionsInReach(command: Command | undefined): Option[] {
  return command ? [...namedOptions(command), ...optionsInReach(fallback(command))] : [];
}

/** Another library's parser takes only the negations that its program declares, which are among the names. */
function drivenOptions(driver: Driver, run: BoundRun, words: readonly Word[]): Option[] {
  const options: Option[] = [];
  for (let each: BoundRun | undefined = run; each; each = each.parent)
    if (each === namedRun(run, words) || each === run || driver.syntaxOf(each.command).sharesOptions)
      options.push(...namedOptions(each.command));
  return options.map((option) => ({ ...option, negations: [] }));
}

/** A driver may enter a default command that no word names. Until that has an argument, a word still can. */
function namedRun(run: BoundRun, words: readonly Word[]): BoundRun {
  const hasArgument = run.extras.length > 0 || run.command.positionals.some(({ index }) => run.typed[index]);
  return run.parent && !hasArgument && !words.includes(run.at as Word) ? namedRun(run.parent, words) : run;
}

function builtInOf(command: Command | undefined, role: string): Option | undefined {
  return command && (command.builtIns.find((each) => each.role === role) ?? builtInOf(command.parent, role));
}

function isHelpWord(command: Command | undefined, text: string): boolean {
  return command !== undefined && (helpCommandOf(command) === text || isHelpWord(command.parent, text));
}

function usesIn({ root, requests }: BoundLine): Use[] {
  const typed = root.all().flatMap((run) => run.typed.flatMap((each) => each ?? []));
  return [...typed, ...requests.flatMap(({ use }) => use ?? [])];
}

/** Whether the last command's options have been ended by a `--` that is no option's value. */
function isAfterDashes(line: BoundLine, words: readonly Word[]): boolean {
  const values = new Set(usesIn(line).flatMap((use) => use.words));
  const start = words.indexOf(lastRun(line.root).at as Word);
  return words.some((word, index) => index >= start && word.text === '--' && !values.has(word));
}

function awaitedAt(line: BoundLine, word: Word): AwaitedValue | undefined {
  const request = line.requests.find(({ value }) => value === word);
  const builtIn = request && builtInOf(request.run.command, request.role);
  if (builtIn) return { option: builtIn, member: builtIn.members[0] as Member };
  const use = usesIn(line).find(({ words }) => words.includes(word));
  if (!use) return undefined;
  const { option } = use.name;
  return { option, member: option.members[use.words.indexOf(word) % option.members.length] as Member };
}

/**
 * Finds out what may follow some words. It binds them with a made-up word after them and looks at what
 * the parser took that word for, so completion cannot disagree with parsing. Gives `undefined` if the
 * words already name a command that does not exist.
 *
 * @param settled The number of leading words that enter a menu.
 */
export function expectationOf(
  program: Program,
  host: Host,
  words: readonly Word[],
  settled = 0,
): Expectation | undefined {
  const bind = (more: readonly Word[]): { line: BoundLine; codes: string[] } => {
    const parser = new Parser(program, loaderFor(program, host), { dry: true });
    const line = bindWords(parser, [...words, ...more], settled);
    return { line, codes: parser.sink.handOver().map(({ code }) => code) };
  };
  const { line, codes } = bind([]);
  if (codes.includes('unknown-command')) return undefined;
  const run = lastRun(line.root);
  const { command } = run;
  const shown = command.commands.filter(isShown);
  if (line.requests.some(({ role, at, run }) => role === 'help' && isHelpWord(run.command, at.text)))
    return { command, awaited: undefined, options: [], commands: shown, isHelpTopic: true };
  const probes = typedWords(['\0']);
  let probed = bind(probes);
  // A tuple is recorded only once it is whole.
  while (probed.codes.includes('missing-value')) {
    probes.push(...typedWords(['\0']));
    probed = bind(probes);
  }
  const awaited = awaitedAt(probed.line, probes[0] as Word);
  if (codes.includes('missing-value')) return { command, awaited, options: [], commands: [] };
  const offersCommands = takesCommand(run) && (shortfall(run) <= 0 || words.length === settled);
  const { driver } = program;
  const named = driver ? namedRun(run, words) : run;
  const commands = named === run ? (offersCommands ? shown : []) : named.command.commands.filter(isShown);
  if (isAfterDashes(line, words)) return { command, awaited, options: [], commands: awaited ? [] : commands };
  const isForPrompt = ({ role }: Option): boolean =>
    role === 'help' || (role === 'config' && !command.parent);
  const options = driver ? drivenOptions(driver, run, words) : optionsInReach(command);
  return {
    command,
    awaited,
    options: [...options, ...command.builtIns.filter(isForPrompt)],
    commands,
    builtIns: command.builtIns.filter((option) => !isForPrompt(option)),
  };
}
