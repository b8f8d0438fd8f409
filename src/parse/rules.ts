// What options and commands demand of each other: `required`, `needs`, `excludes`, groups and counts.
import type { Sink } from '../diagnostics/sink.js';
import { noteAt, type Span } from '../diagnostics/source.js';
import { type Command, type Group, isOption, type Option, type Relation } from '../grammar/model.js';
import { TYPES } from '../grammar/types.js';
import type { Saying } from '../messages/message.js';
import { say } from '../messages/parse.js';
import { say as sayOfValues } from '../messages/values.js';
import type { ReportsMissing } from './line.js';
import type { LayeredRun } from './run.js';
import { commandsToOffer, reportExcessCommand } from './unknown-words.js';
import { compareLayers, type Use } from './use.js';

/** An option or command that is in force, and where it was asked for. */
interface Presence {
  readonly label: Saying;
  readonly at: Span | undefined;
}

/** Whether a use turns a flag off or empties a list. Such an option needs and excludes nothing. */
function isOff({ name, words, special }: Use): boolean {
  const { flag } = name.option;
  if (!flag) return special?.kind === 'empty';
  const text = words[0]?.text ?? name.gives ?? 'true';
  return flag === 'count' ? TYPES.count.parse(text) === 0 : TYPES.bool.parse(text) === name.negated;
}

function useInForce(run: LayeredRun, option: Option): Use | undefined {
  const use = run.of(option.owner)?.winners[option.index]?.at(-1);
  return use && !isOff(use) ? use : undefined;
}

// Kept for each parent, since each of a file's many repeats may ask after the same sibling.
const firstRuns = new WeakMap<LayeredRun, Map<Command, LayeredRun>>();

function siblingOf({ parent }: LayeredRun, command: Command): LayeredRun | undefined {
  if (parent && !firstRuns.has(parent))
    firstRuns.set(parent, new Map(parent.children.toReversed().map((run) => [run.command, run])));
  return parent && firstRuns.get(parent)?.get(command);
}

function labelOf(part: Option | Command): Saying {
  return isOption(part) ? part.label : say.theCommand({ name: part.name });
}

function presenceOf(run: LayeredRun, part: Option | Command): Presence | undefined {
  if (isOption(part)) return useInForce(run, part);
  const found = part === run.command ? run : siblingOf(run, part);
  return found && { label: labelOf(part), at: found.at };
}

function strikeOut(run: LayeredRun, { name: { option } }: Use): void {
  (run.of(option.owner) as LayeredRun).winners[option.index] = undefined;
}

function usesIn(run: LayeredRun, { options }: Group): Use[] {
  return options.flatMap((option) => useInForce(run, option) ?? []);
}

const highestFirst = (a: Use, b: Use): number => compareLayers(b.layer, a.layer);

function settleRun(run: LayeredRun): void {
  const { relations, groups } = run.command;
  const pairs = relations.flatMap(({ kind, from, to }) => {
    if (kind !== 'excludes' || !isOption(from) || !isOption(to)) return [];
    const [a, b] = [useInForce(run, from), useInForce(run, to)];
    if (!a || !b || highestFirst(a, b) === 0) return [];
    return [highestFirst(a, b) < 0 ? { winner: a, loser: b } : { winner: b, loser: a }];
  });
  // Highest first, so that an option which has itself been struck out strikes out no other.
  for (const { winner, loser } of pairs.sort((a, b) => highestFirst(a.winner, b.winner)))
    if (useInForce(run, winner.name.option)) strikeOut(run, loser);
  for (const group of groups) {
    const uses = usesIn(run, group).sort(highestFirst);
    const lowestKept = uses[(group.spec.maxOptions ?? Infinity) - 1];
    for (const use of uses) if (lowestKept && highestFirst(lowestKept, use) < 0) strikeOut(run, use);
  }
}

/** Of options that exclude each other, strikes out those of lower layers, in a run and all below it. */
export function settleExclusions(run: LayeredRun): void {
  if (run.command.relations.length + run.command.groups.length > 0) settleRun(run);
  for (const child of run.children) settleExclusions(child);
}

function isLater(a: Presence, b: Presence): boolean {
  return a.at?.source === b.at?.source ? (a.at?.start ?? 0) > (b.at?.start ?? 0) : a.at?.source !== undefined;
}

function checkRelation(
  sink: Sink,
  run: LayeredRun,
  relation: Relation,
  reportsMissing: ReportsMissing,
): void {
  const { kind, from, to } = relation;
  const present = presenceOf(run, from);
  const other = present && presenceOf(run, to);
  if (present && other && kind === 'excludes') {
    const [first, second] = isLater(present, other) ? [other, present] : [present, other];
    const note = noteAt(first.at, ({ place }) => say.setAt({ name: first.label, place }));
    sink.error('conflict', say.excludesOther({ name: second.label, other: first.label }), second.at, note);
  } else if (present && !other && kind === 'needs' && reportsMissing(isOption(to) ? to : undefined))
    sink.error('required', say.needsOther({ name: present.label, other: labelOf(to) }), present.at);
}

function checkGroup(sink: Sink, run: LayeredRun, group: Group, reportsMissing: ReportsMissing): void {
  const { minOptions: fewest = 0, maxOptions: most = Infinity } = group.spec;
  const uses = usesIn(run, group).sort((a, b) => (isLater(a, b) ? 1 : -1));
  const options = group.options.map(({ label }) => label);
  const extra = uses[most];
  if (extra) sink.error('conflict', say.tooManyOfGroup({ name: extra.label, most, options }), extra.at);
  else if (uses.length < fewest && group.options.every((option) => reportsMissing(option)))
    sink.error('required', say.tooFewOfGroup({ fewest, options }), run.at);
}

export function reportMissing(sink: Sink, run: LayeredRun, { label, positional, env }: Option): void {
  const fault = say.isRequired({
    name: positional ? say.theArgument({ name: label }) : label,
    variable: env,
  });
  sink.error('required', run.parent ? sayOfValues.about({ name: run.command.name, fault }) : fault, run.at);
}

/**
 * Checks what a run's options and subcommands demand of each other.
 *
 * @param isOpen Whether a subcommand may yet follow, as it may when a script enters a menu.
 */
export function checkRelations(
  sink: Sink,
  run: LayeredRun,
  reportsMissing: ReportsMissing,
  isOpen: boolean,
): void {
  const { command, children } = run;
  for (const relation of command.relations) checkRelation(sink, run, relation, reportsMissing);
  for (const group of command.groups) checkGroup(sink, run, group, reportsMissing);
  if (command.commands.length === 0) return;
  const { minCommands: fewest = 0, maxCommands: most = Infinity } = command.spec;
  const extra = children.length > most ? children[most] : undefined;
  if (extra) reportExcessCommand(sink, command, extra.command.name, extra.at);
  if (children.length < fewest && !isOpen && reportsMissing())
    sink.error(
      'required',
      say.needsCommand({ name: command.name, fewest, commands: commandsToOffer(command) }),
      run.at,
    );
}
