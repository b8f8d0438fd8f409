import type { DiagnosticCode } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import type { Command, Name, Option, Role } from '../grammar/model.js';
import type { Word } from '../input/words.js';

/** Layers by rank. Files count up from 1, and the higher rank wins. */
export const Rank = { envBelowFiles: 0, env: 2 ** 29, typed: 2 ** 30 - 1 } as const;

/** One assignment to an option, from any source. */
export interface Use {
  readonly name: Name;
  /** What its source called the option: the name typed, the key or the variable. */
  readonly label: string;
  /** Where that name stands. */
  readonly at: Span;
  /** The values, not yet converted. There are none where the name stands alone. */
  readonly words: Word[];
  readonly rank: number;
  /** What only files can say. */
  readonly special: Special | undefined;
}

export function typedUse(name: Name, label: string, at: Span, words: Word[]): Use {
  return { name, label, at, words, rank: Rank.typed, special: undefined };
}

export type Special =
  /** An empty list, or an empty row of a nested one. */
  | { readonly kind: 'empty' | 'emptyRow' }
  /** JSON's `null`, which cancels all below it. */
  | { readonly kind: 'unset' }
  /** A table, whose keys go with the words one by one. */
  | { readonly kind: 'table'; readonly keys: readonly string[] }
  /** A value that does not fit. It is reported only if it wins. */
  | { readonly kind: 'fault'; readonly code: DiagnosticCode; readonly message: string; readonly at: Span };

/** What one file says about one command. */
export interface Scope {
  readonly command: Command;
  readonly rank: number;
  readonly uses: Map<Option, Use[]>;
  /** Values for every run of a subcommand. */
  readonly defaults: Map<Command, Scope>;
  /** The subcommands that the file runs, in order. */
  readonly runs: FileRun[];
  readonly extras: string[];
}

export interface FileRun {
  readonly command: Command;
  readonly at: Span;
  /** The values of a `[[repeat]]`. A plain `[section]` has none of its own, and runs at most once. */
  readonly scope?: Scope;
}

export const NONE: readonly never[] = Object.freeze([]);

/** One run of a command, from the words that name it to its values. */
export class Run {
  /** Every assignment by option index, lowest layer first. */
  readonly uses: (Use[] | undefined)[];
  /** The assignments that won, by option index. */
  winners: (readonly Use[] | undefined)[];
  /** The converted values that were given, by option index. */
  readonly given: unknown[] = [];
  readonly children: Run[] = [];
  readonly extras: string[] = [];
  scopes: readonly Scope[] = NONE;
  /** Positional words that wait until it is known how many there are. */
  readonly operands: Word[] = [];
  /** The last use that took more words than it had to, and how many operands came before it. */
  lender: { readonly use: Use; readonly keeps: number; readonly after: number } | undefined = undefined;
  /** How it was reached: by its name or the start of it, by `a.b`, by `--a.option`, or by a file. */
  reached: 'name' | 'abbreviation' | 'dots' | 'option' | 'file' = 'name';
  /** Set by a driver: the values as its program sees them, where `given` holds only their text. */
  values?: Record<string, unknown>;
  /** Set by a driver on a line's root: runs the line in place of the handlers, and gives its status. */
  perform?: () => Promise<number>;

  constructor(
    readonly command: Command,
    readonly parent: Run | undefined,
    /** The word or section that names the command. */
    public at: Span | undefined,
  ) {
    this.uses = new Array(command.options.length);
    this.winners = this.uses;
    parent?.children.push(this);
  }

  add(use: Use): void {
    const { index } = use.name.option;
    const uses = this.uses[index];
    if (uses) uses.push(use);
    else this.uses[index] = [use];
  }

  /** This run or the one above it that is of the given command. */
  of(command: Command): Run | undefined {
    return this.command === command ? this : this.parent?.of(command);
  }

  /** This run and all below it, parents first. */
  all(): Run[] {
    return [this, ...this.children.flatMap((child) => child.all())];
  }
}

/** A built-in option on a command line. */
export interface Request {
  readonly role: Role;
  readonly run: Run;
  readonly at: Word;
  readonly value: Word | undefined;
}

/** One command line, bound to the grammar. */
export class Line {
  readonly requests: Request[] = [];
  failed = false;
  /** Whether what seems missing goes unreported: some input could not be read, or more is to come. */
  incomplete = false;
  /** Options whose name seems to have been misspelt, and so are not also reported as missing. */
  excused: readonly Option[] = NONE;

  constructor(readonly root: Run) {}

  request(role: Role): Request | undefined {
    return this.requests.findLast((request) => request.role === role);
  }
}
