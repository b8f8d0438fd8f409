import type { Name, Option } from '../grammar/model.js';
import type { Word } from '../input/words.js';
import type { Context } from './context.js';
import type { BoundRun } from './run.js';
import { typedUse } from './use.js';
import { accepts } from './word-value.js';

/** The fewest words that a positional must still get. */
function fewest(run: BoundRun, option: Option): number {
  return option.required && !run.typed[option.index]
    ? option.members.length * (option.spec.minItems || 1)
    : 0;
}

/** The most words that a positional can still take. */
function most(run: BoundRun, option: Option): number {
  if (option.list) return option.members.length * option.maxItems;
  return run.typed[option.index] ? 0 : option.members.length;
}

/** How many more words the required positionals wait for. Negative when there are words to spare. */
export function shortfall(run: BoundRun): number {
  let needed = -run.operands.length;
  for (const option of run.command.positionals) needed += fewest(run, option);
  return needed;
}

export function hasRoom(run: BoundRun): boolean {
  let room = -run.operands.length;
  for (const option of run.command.positionals) room += most(run, option);
  return room > 0;
}

export function wantsOperand(context: Context, run: BoundRun, word: Word): boolean {
  if (!hasRoom(run)) return false;
  const { spec, positionals } = run.command;
  return (
    !spec.validatePositionals ||
    positionals.some((option) => option.isTuple || accepts(context, option, word, 0))
  );
}

/** A greedy option gives back its last words if required positionals would otherwise go without. */
function reclaim(run: BoundRun): void {
  const lacking = run.greedyUse ? shortfall(run) : 0;
  if (!run.greedyUse || lacking <= 0) return;
  const { use, needed, operandsBefore } = run.greedyUse;
  const arity = use.name.option.members.length;
  const count = Math.ceil(lacking / arity) * arity;
  if (count <= use.words.length - needed) run.operands.splice(operandsBefore, 0, ...use.words.splice(-count));
}

/** Deals a run's operands to its positionals, and returns those that none takes. */
export function dealOperands(context: Context, run: BoundRun): Word[] {
  reclaim(run);
  const { operands, command } = run;
  if (operands.length === 0) return operands;
  if (command.spec.validatePositionals) return dealByChecks(context, run);
  let spare = -shortfall(run);
  let dealt = 0;
  for (const option of command.positionals) {
    const least = fewest(run, option);
    const extra = Math.max(0, Math.min(spare, most(run, option) - least));
    spare -= extra;
    give(context, run, option, operands.slice(dealt, dealt + least + extra));
    dealt += least + extra;
  }
  return operands.slice(dealt);
}

function dealByChecks(context: Context, run: BoundRun): Word[] {
  const shares = run.command.positionals.map((option) => ({
    option,
    words: [] as Word[],
    least: fewest(run, option),
    most: most(run, option),
  }));
  const strays = run.operands.filter((word, index) => {
    const open = shares.filter(
      ({ option, words, most }) => words.length < most && accepts(context, option, word, words.length),
    );
    const needed = shares.reduce((sum, { words, least }) => sum + Math.max(0, least - words.length), 0);
    const urgent =
      run.operands.length - index <= needed
        ? open.find(({ words, least }) => words.length < least)
        : undefined;
    return (urgent ?? open[0])?.words.push(word) === undefined;
  });
  for (const { option, words } of shares) give(context, run, option, words);
  return strays;
}

function give({ sink }: Context, run: BoundRun, option: Option, words: Word[]): void {
  const [first] = words;
  if (!first) return;
  if (option.secret) for (const word of words) sink.secrets.mask(word);
  run.add(typedUse(option.positional as Name, option.label, first, words));
}
