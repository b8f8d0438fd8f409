import { isAbsolute, relative } from 'node:path';
import { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import { formatValue } from '../grammar/convert.js';
import { type Command, fullKey, hasSchema, type Member, type Option } from '../grammar/model.js';
import { isLeaf, isTable, type Leaf, leafOf, mapLeaves, type Spelled } from '../grammar/shape.js';
import { TYPES } from '../grammar/types.js';
import { absolutePath, joinPath } from '../host/paths.js';
import { Assembler } from '../parse/assemble.js';
import type { Context } from '../parse/context.js';
import type { Passed } from '../parse/passed.js';
import type { ResolvedRun } from '../parse/run.js';
import type { Use } from '../parse/use.js';

/** An option, and the text that gives it its value. */
export interface Setting {
  readonly option: Option;
  readonly value: Spelled;
  /** The assignments that the value came from. A default has none. */
  readonly uses: readonly Use[];
}

/** All that a run was given, spelt out. Config files and argv are both written from this, and checked against it. */
export interface Plan {
  readonly command: Command;
  readonly settings: readonly Setting[];
  readonly extras: readonly string[];
  readonly passed?: Passed | undefined;
  /** The word or section that names the command. */
  readonly at?: Span | undefined;
  readonly children: readonly Plan[];
}

export interface PlanOptions {
  /** The folder that paths are written relative to. Default: the working folder. */
  readonly base?: string | undefined;
  /** Which of the winning assignments to keep. Default: all. */
  readonly keeps?: (use: Use) => boolean;
}

/** A transform or a schema cannot be undone, so such an option is spelt as it was given rather than from its value. */
export function isOneWay(option: Option): boolean {
  const { flag, members } = option;
  return hasSchema(option) || (!flag && members.some(({ transform, escaped }) => transform || escaped));
}

function rebase(path: string, { host }: Context, base: string | undefined): string {
  const isPortable = path === '' || path === '-' || isAbsolute(path);
  if (base === undefined || isPortable) return path;
  const [folder, target] = [absolutePath(base, host), absolutePath(path, host)];
  if (folder === absolutePath('.', host)) return path;
  // A `..` that leaves a linked folder would lead somewhere else.
  const rebased = relative(folder, target) || '.';
  return absolutePath(joinPath(folder, rebased, host), host) === target ? rebased : target;
}

/** @param isText Whether `value` holds words as given, in place of converted values. */
export function spell(
  context: Context,
  option: Option,
  value: unknown,
  base?: string,
  isText = false,
): Spelled {
  const leaf = (member: Member, each: unknown): Leaf => {
    const text = isText ? String(each) : formatValue(member, each);
    return leafOf(member, member.type === TYPES.path ? rebase(text, context, base) : text, each);
  };
  const isGathered = isText && !option.list && !option.isTuple && Array.isArray(value);
  const spelled = mapLeaves(isGathered ? { ...option, list: 'flat' } : option, value, leaf) as Spelled;
  return option.repeat === 'reverse' ? (spelled as Spelled[]).toReversed() : spelled;
}

export function settingsOf(context: Context, run: ResolvedRun, { base, keeps }: PlanOptions = {}): Setting[] {
  return run.command.options.flatMap((option): Setting[] => {
    const winners = run.winners[option.index] ?? [];
    const uses = keeps ? winners.filter(keeps) : winners;
    if (uses.length === 0) return [];
    // A sum or join may fail the checks that each of its parts passed, so the parts are kept.
    const isText =
      isOneWay(option) ||
      (uses.length > 1 && !option.flag && (option.repeat === 'sum' || option.repeat === 'join'));
    const { program, loader, host } = context;
    const again = (): unknown =>
      new Assembler({ program, loader, host, sink: new Sink(), mode: { dry: true } }, isText).value(
        option,
        uses,
      );
    const known = run.converted[option.index];
    // A driver gives the parts itself, and knows which of them are switches.
    const isUsable = !isText || (program.driver && Array.isArray(known));
    const value = isUsable && uses.length === winners.length ? known : again();
    return [{ option, uses, value: spell(context, option, value, base, isText) }];
  });
}

export function planOf(context: Context, run: ResolvedRun, options: PlanOptions = {}): Plan {
  const children = run.children.map((child) => planOf(context, child, options));
  const { command, extras, passed, at } = run;
  return { command, settings: settingsOf(context, run, options), extras, passed, at, children };
}

function isSame(a: Spelled | undefined, b: Spelled | undefined): boolean {
  if (!a || !b) return a === b;
  if (isLeaf(a) || isLeaf(b)) return isLeaf(a) && isLeaf(b) && a.text === b.text;
  if (isTable(a) || isTable(b))
    return (
      isTable(a) && isTable(b) && a.size === b.size && [...a].every(([key, each]) => isSame(each, b.get(key)))
    );
  return a.length === b.length && a.every((each, index) => isSame(each, b[index]));
}

/** The first option that two lists of settings disagree on. */
export function differingOption(a: readonly Setting[], b: readonly Setting[]): Option | undefined {
  const [inA, inB] = [a, b].map((settings) => new Map(settings.map(({ option, value }) => [option, value])));
  return [...a, ...b].find(({ option }) => !isSame(inA?.get(option), inB?.get(option)))?.option;
}

/** Names the first thing in which two plans differ. */
export function difference(a: Plan, b: Plan): string | undefined {
  const option = differingOption(a.settings, b.settings);
  if (option) return fullKey(option);
  if (a.extras.length !== b.extras.length || a.extras.some((extra, index) => extra !== b.extras[index]))
    return 'extras';
  for (let index = 0; index < Math.max(a.children.length, b.children.length); index++) {
    const [childA, childB] = [a.children[index], b.children[index]];
    if (!childA || childA.command !== childB?.command) return (childA ?? childB)?.command.path.join('.');
    const inner = difference(childA, childB);
    if (inner) return inner;
  }
  return undefined;
}
