import { placeOf, type Span } from '../diagnostics/source.js';
import { type Command, type Group, isOption, type Option, type Relation } from '../grammar/model.js';
import { TYPES } from '../grammar/types.js';
import { countOf, listOf, quote } from '../messages/phrases.js';
import type { Context } from './context.js';
import type { Line, Run, Use } from './run.js';
import { commandsHint, reportExcessCommand } from './unknown-words.js';

/** An option or command that is in force, and where it was asked for. */
interface Presence {
  readonly label: string;
  readonly at: Span | undefined;
  readonly rank: number;
}

/** Whether a use turns a flag off or empties a list. Such an option needs and excludes nothing. */
function isOff({ name, words, special }: Use): boolean {
  const { flag } = name.option;
  if (!flag) return special?.kind === 'empty';
  const text = words[0]?.text ?? name.gives ?? 'true';
  return flag === 'count' ? TYPES.count.parse(text) === 0 : TYPES.bool.parse(text) === name.negated;
}

function presenceOf(run: Run, part: Option | Command): Presence | undefined {
  if (!isOption(part)) {
    const found =
      part === run.command ? run : run.parent?.children.find((sibling) => sibling.command === part);
    return found && { label: `the command ${quote(part.name)}`, at: found.at, rank: Number.NaN };
  }
  const use = run.of(part.owner)?.winners[part.index]?.at(-1);
  return use && !isOff(use) ? use : undefined;
}

function drop(run: Run, option: Option): void {
  const owner = run.of(option.owner) as Run;
  if (owner.winners === owner.uses) owner.winners = owner.uses.slice();
  owner.winners[option.index] = undefined;
}

function givenIn(run: Run, { options }: Group): [Option, Presence][] {
  return options.flatMap((option): [Option, Presence][] => {
    const presence = presenceOf(run, option);
    return presence ? [[option, presence]] : [];
  });
}

/** Of options that exclude each other, drops those of lower layers before anything is converted. */
export function settleExclusions(run: Run): void {
  const { relations, groups } = run.command;
  const pairs = relations.flatMap(({ kind, from, to }) => {
    const [a, b] = [presenceOf(run, from), presenceOf(run, to)];
    if (kind !== 'excludes' || !a || !b || !isOption(from) || !isOption(to) || a.rank === b.rank) return [];
    return [
      a.rank > b.rank ? { winner: from, loser: to, rank: a.rank } : { winner: to, loser: from, rank: b.rank },
    ];
  });
  // Highest first, so that an option which has itself been dropped drops no other.
  for (const { winner, loser } of pairs.sort((a, b) => b.rank - a.rank))
    if (presenceOf(run, winner)) drop(run, loser);
  for (const group of groups) {
    const given = givenIn(run, group).sort(([, a], [, b]) => b.rank - a.rank);
    const lowestKept = given[(group.spec.maxOptions ?? Infinity) - 1]?.[1].rank ?? -Infinity;
    for (const [option, { rank }] of given) if (rank < lowestKept) drop(run, option);
  }
}

function isLater(a: Presence, b: Presence): boolean {
  return a.at?.source === b.at?.source ? (a.at?.start ?? 0) > (b.at?.start ?? 0) : a.at?.source !== undefined;
}

function reportConflict({ sink }: Context, a: Presence, b: Presence): void {
  const [first, second] = isLater(a, b) ? [b, a] : [a, b];
  const note = first.at?.source && `${first.label} is set at ${placeOf(first.at)}`;
  sink.error('conflict', `${second.label} cannot be used with ${first.label}`, second.at, note);
}

function checkRelation(context: Context, line: Line, run: Run, { kind, from, to }: Relation): void {
  const [present, other] = [presenceOf(run, from), presenceOf(run, to)];
  if (!present) return;
  if (kind === 'excludes') {
    // Where each excludes the other, the one that is later in the line speaks for both.
    const owner = isOption(to) ? to.owner : to;
    const isMutual = owner.relations.some(
      (back) => back.kind === kind && back.from === to && back.to === from,
    );
    const yields =
      other &&
      isMutual &&
      (isLater(other, present) || (!isLater(present, other) && other.label > present.label));
    if (other && !yields) reportConflict(context, present, other);
  } else if (!other && !line.incomplete && !(isOption(to) && line.excused.includes(to))) {
    context.sink.error(
      'required',
      `${present.label} needs ${isOption(to) ? to.label : `the command ${quote(to.name)}`}`,
      present.at,
    );
  }
}

function checkGroup(context: Context, line: Line, run: Run, group: Group): void {
  const { minOptions = 0, maxOptions = Infinity } = group.spec;
  const given = givenIn(run, group).map(([, presence]) => presence);
  const labels = listOf(group.options.map(({ label }) => label));
  if (given.length > maxOptions) {
    const extra = given.sort((a, b) => (isLater(a, b) ? 1 : -1))[maxOptions];
    context.sink.error(
      'conflict',
      `${extra?.label} is one too many: give at most ${maxOptions} of ${labels}`,
      extra?.at,
    );
  } else if (
    given.length < minOptions &&
    !line.incomplete &&
    !group.options.some((option) => line.excused.includes(option))
  ) {
    context.sink.error('required', `give at least ${minOptions} of ${labels}`, run.at);
  }
}

export function reportMissing(context: Context, line: Line, run: Run, option: Option): void {
  if (line.incomplete || line.excused.includes(option)) return;
  const subject = option.positional ? `the argument <${option.label}>` : option.label;
  const cure = option.env ? `; give it, or set ${option.env}` : '';
  context.sink.error(
    'required',
    `${run.parent ? `${run.command.name}: ` : ''}${subject} is required${cure}`,
    run.at,
  );
}

/**
 * Checks what a run's options and subcommands demand of each other.
 *
 * @param isOpen Whether a subcommand may yet follow, as it may when a script enters a menu.
 */
export function checkRelations(context: Context, line: Line, run: Run, isOpen: boolean): void {
  const { command, children } = run;
  for (const relation of command.relations) checkRelation(context, line, run, relation);
  for (const group of command.groups) checkGroup(context, line, run, group);
  if (command.commands.length === 0) return;
  const { minCommands = 0, maxCommands = Infinity } = command.spec;
  const extra = children[maxCommands];
  if (extra) reportExcessCommand(context.sink, command, extra.command.name, extra.at);
  if (children.length < minCommands && !isOpen && !line.incomplete) {
    const wanted = minCommands === 1 ? 'a command' : `at least ${countOf(minCommands, 'command')}`;
    context.sink.error('required', `${command.name} needs ${wanted}${commandsHint(command)}`, run.at);
  }
}
