// A run is one occurrence of a command. It is bound, then layered, then resolved, and each stage makes a
// tree of its own type and leaves the one before as it was.
import type { Span } from '../diagnostics/source.js';
import type { Command } from '../grammar/model.js';
import type { Word } from '../input/words.js';
import type { Passed } from './passed.js';
import type { Use, UsesByOption } from './use.js';

export const NONE: readonly never[] = Object.freeze([]);

/** What the runs of every stage have: a command, and a place in a tree. */
export abstract class Run<Self extends Run<Self>> {
  readonly children: Self[] = [];

  constructor(
    readonly command: Command,
    readonly parent: Self | undefined,
    /** The word or section that names the command. */
    public at: Span | undefined,
  ) {
    parent?.children.push(this as unknown as Self);
  }

  /** This run or the one above it that is of the given command. */
  of(this: Self, command: Command): Self | undefined {
    return this.command === command ? this : this.parent?.of(command);
  }

  /** This run and all below it, parents first. */
  all(this: Self): Self[] {
    return [this, ...this.children.flatMap((child) => child.all())];
  }
}

/** A run whose words have found their options. */
export class BoundRun extends Run<BoundRun> {
  /** The uses on the command line, by option index. */
  readonly typed: (Use[] | undefined)[] = new Array(this.command.options.length);
  readonly extras: string[] = [];
  /** Positional words, which wait until it is known how many there are. */
  readonly operands: Word[] = [];
  /** The last use that took more words than it needed. It gives some back if positionals lack them. */
  greedyUse: { readonly use: Use; readonly needed: number; readonly operandsBefore: number } | undefined =
    undefined;
  /** How it was reached: by its name or the start of it, by `a.b`, by `--a.option`, or by a file. */
  reached: 'name' | 'abbreviation' | 'dots' | 'option' | 'file' = 'name';

  add(use: Use): void {
    const { index } = use.name.option;
    const uses = this.typed[index];
    if (uses) uses.push(use);
    else this.typed[index] = [use];
  }
}

/** A run with files and variables laid under what was typed. */
export class LayeredRun extends Run<LayeredRun> {
  /**
   * @param uses Every assignment, lowest layer first.
   * @param winners The assignments that count. Exclusions may still strike some out.
   * @param passed What unknown keys stand for. Its words are the first of `extras`.
   */
  constructor(
    readonly bound: BoundRun,
    parent: LayeredRun | undefined,
    readonly uses: UsesByOption,
    readonly winners: (readonly Use[] | undefined)[],
    readonly extras: string[],
    readonly passed?: Passed,
  ) {
    super(bound.command, parent, bound.at);
  }
}

/** A run whose winning assignments have been converted and checked. */
export class ResolvedRun extends Run<ResolvedRun> {
  readonly uses: UsesByOption;
  readonly winners: UsesByOption;
  readonly extras: string[];
  readonly passed: Passed | undefined;
  /** Set by a driver: the values by key, as its own program's parsers make them. */
  programValues?: Record<string, unknown>;
  /** Set by a driver on a line's root: runs the line in place of the handlers, and gives its status. */
  perform?: () => Promise<number>;

  /** @param converted The value of each option that has winners, by option index. */
  constructor(
    layered: LayeredRun,
    parent: ResolvedRun | undefined,
    readonly converted: readonly unknown[],
  ) {
    super(layered.command, parent, layered.at);
    this.uses = layered.uses;
    this.winners = layered.winners;
    this.extras = layered.extras;
    this.passed = layered.passed;
  }
}

/** The run that a line's words end in. */
export function lastRun(run: BoundRun): BoundRun {
  const child = run.children.at(-1);
  return child && child.reached !== 'option' ? lastRun(child) : run;
}
