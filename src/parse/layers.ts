import type { Command, Option } from '../grammar/model.js';
import type { Context } from './context.js';
import type { FileValues } from './file-values.js';
import { passedKeys } from './passed.js';
import { BoundRun, LayeredRun, NONE } from './run.js';
import { compareLayers, type Use, type UsesByOption } from './use.js';
import { variableUses } from './variables.js';

/** A run, and what files say about it, lowest layer first. */
export type RunWithFiles = readonly [run: BoundRun, files: readonly FileValues[]];

/** Lays files and variables under what was typed, and picks the assignments that win. */
export class Layers {
  private readonly variables = new Map<Option, readonly Use[]>();

  constructor(private readonly context: Context) {}

  /** Layers a run and all below it. */
  apply(run: BoundRun, files: readonly FileValues[], parent?: LayeredRun): LayeredRun {
    const layered = this.applyTo(run, files, parent);
    if (files.length === 0) for (const child of run.children) this.apply(child, NONE, layered);
    else {
      for (const [child, own] of runsBelow(run, files))
        if (child.reached !== 'file' || this.canRepeat(child, own)) this.apply(child, own, layered);
    }
    return layered;
  }

  /** Layers one run, and none below it. */
  applyTo(run: BoundRun, files: readonly FileValues[], parent?: LayeredRun): LayeredRun {
    const { secrets } = this.context.sink;
    const uses = this.usesOf(run, files);
    const winners = uses.slice();
    for (const option of run.command.options) {
      const own = uses[option.index];
      if (!own) continue;
      if (own.length > 1 || own[0]?.special) winners[option.index] = winnersOf(option, own);
      if (option.secret) for (const { words } of own) for (const word of words) secrets.mask(word);
    }
    if (files.length === 0) return new LayeredRun(run, parent, uses, winners, run.extras);
    const passed = passedKeys(this.context, run, files);
    const extras = [...(passed?.words ?? NONE), ...run.extras, ...files.flatMap((file) => file.extras)];
    return new LayeredRun(run, parent, uses, winners, extras, passed);
  }

  /** Each repeat of a command gets all its defaults, so a small file can multiply them. */
  private canRepeat({ at }: BoundRun, files: readonly FileValues[]): boolean {
    let size = files.length;
    for (const { uses } of files)
      for (const own of uses.values()) for (const use of own) size += use.words.length;
    return this.context.loader.budget.repeat(size, at);
  }

  private usesOf({ command, typed }: BoundRun, files: readonly FileValues[]): UsesByOption {
    if (files.length === 0 && !command.hasVariables) return typed;
    const uses: (Use[] | undefined)[] = new Array(typed.length);
    const add = ({ index }: Option, more: readonly Use[] = NONE): void => {
      for (const use of more) if (uses[index]?.push(use) === undefined) uses[index] = [use];
    };
    const { beatsEnv } = this.context.program.config;
    if (beatsEnv) for (const option of command.options) add(option, this.fromVariable(option));
    for (const file of files) for (const [option, own] of file.uses) add(option, own);
    for (const option of command.options) {
      if (!beatsEnv) add(option, this.fromVariable(option));
      add(option, typed[option.index]);
    }
    return uses;
  }

  private fromVariable(option: Option): readonly Use[] {
    if (option.env === undefined || this.context.mode.skipsEnv) return NONE;
    const uses = this.variables.get(option) ?? variableUses(this.context, option);
    this.variables.set(option, uses);
    return uses;
  }
}

/** What files say about every run of each subcommand. */
export function defaultsBelow(files: readonly FileValues[]): Map<Command, FileValues[]> {
  const defaults = new Map<Command, FileValues[]>();
  for (const file of files) {
    for (const [command, values] of file.defaults)
      if (defaults.get(command)?.push(values) === undefined) defaults.set(command, [values]);
  }
  return defaults;
}

/** The subcommands that run under a run: those that were typed, then those that files run. */
export function* runsBelow(run: BoundRun, files: readonly FileValues[]): Generator<RunWithFiles> {
  const defaults = defaultsBelow(files);
  for (const child of run.children) yield [child, defaults.get(child.command) ?? NONE];
  const fileRuns = files.flatMap((file) => file.runs);
  const running = new Set(
    [...run.children, ...fileRuns.filter(({ own }) => own)].map(({ command }) => command),
  );
  for (const { command, at, own } of fileRuns) {
    if (!own && running.has(command)) continue;
    running.add(command);
    const child = new BoundRun(command, undefined, at);
    child.reached = 'file';
    const shared = defaults.get(command) ?? NONE;
    yield [child, own ? [...shared, own].sort((a, b) => compareLayers(a.layer, b.layer)) : shared];
  }
}

function winnersOf(option: Option, uses: readonly Use[]): readonly Use[] | undefined {
  const top = uses.at(-1)?.layer;
  const gathers = option.spec.merge === 'append';
  const beaten = uses.findLastIndex(
    (use) => use.special?.kind === 'unset' || (!gathers && use.layer !== top),
  );
  return beaten === uses.length - 1 ? undefined : uses.slice(beaten + 1);
}
