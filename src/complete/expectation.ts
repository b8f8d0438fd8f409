import type { Command, Member, Option } from '../grammar/model.js';
import { isShown } from '../grammar/model.js';
import type { Host } from '../host/host.js';
import { typedWords, type Word } from '../input/words.js';
import { bindWords } from '../parse/bind-words.js';
import type { BoundLine } from '../parse/line.js';
import { fallback, takesCommand } from '../parse/lookup.js';
import { loaderFor, Parser } from '../parse/parser.js';
import { shortfall } from '../parse/positionals.js';
import type { Program } from '../parse/program.js';
import { lastRun } from '../parse/run.js';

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
}

function optionsInReach(command: Command | undefined): Option[] {
  if (!command) return [];
  const own = command.options.filter(
    (option) => isShown(option) && (option.names.length > 0 || option.keyword),
  );
  return [...own, ...optionsInReach(fallback(command))];
}

function awaitedAt(line: BoundLine, word: Word): AwaitedValue | undefined {
  const request = line.requests.find(({ value }) => value === word);
  const config = request?.run.command.builtIns.find(({ role }) => role === request.role);
  if (config) return { option: config, member: config.members[0] as Member };
  const uses = line.root.all().flatMap((run) => run.typed.flatMap((each) => each ?? []));
  const use = uses.find(({ words }) => words.includes(word));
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
  return {
    command,
    awaited,
    options: [
      ...optionsInReach(command),
      ...command.builtIns.filter(({ role }) => role === 'help' || (role === 'config' && !command.parent)),
    ],
    commands: offersCommands ? command.commands.filter(isShown) : [],
  };
}
