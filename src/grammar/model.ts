import type { GroupSpec, OptionFields, ValueSpec } from './option-spec.js';
import type { AppFields, CommandSpec } from './spec.js';
import { isSchema } from './standard-schema.js';
import type { Type } from './types.js';

/** The type and checks of one value: an option's, or one member of its tuple. */
export interface Member
  extends Pick<ValueSpec, 'looseChoices' | 'clamp' | 'exists' | 'escaped' | 'transform' | 'check'> {
  readonly type: Type;
  readonly choices: (() => readonly unknown[]) | undefined;
  readonly map: (() => ReadonlyMap<string, unknown>) | undefined;
  readonly min: number | bigint | undefined;
  readonly max: number | bigint | undefined;
  readonly pattern: RegExp | undefined;
}

/** One way to name an option. */
export interface Name {
  /** As typed: `-p`, `--port`, a keyword, or a positional's name. */
  readonly text: string;
  readonly option: Option;
  readonly negated: boolean;
  /** The value that the name stands for, as in `--fast{9}`. */
  readonly gives: string | undefined;
}

/** What a built-in option asks for. */
export type Role =
  | 'help'
  | 'helpAll'
  | 'version'
  | 'completion'
  | 'config'
  | 'noConfig'
  | 'profile'
  | 'printConfig'
  | 'configTemplate'
  | 'explainConfig';

export interface Option {
  readonly key: string;
  /** Its place among its command's options. */
  readonly index: number;
  readonly owner: Command;
  /** The checked fields, with `optionDefaults` filled in. */
  readonly spec: OptionFields;
  readonly role: Role | undefined;
  /** What messages call it. */
  readonly label: string;
  /** The dashed names, as declared. */
  readonly names: readonly Name[];
  /** The `--no-` forms that a `bool` has without declaring them. */
  readonly negations: readonly Name[];
  readonly positional: Name | undefined;
  readonly keyword: Name | undefined;
  /** A name that neither negates nor carries a value, for variables and for the key itself. */
  readonly plain: Name;
  /** One for a single value, or one for each place in a tuple. */
  readonly members: readonly Member[];
  readonly isTuple: boolean;
  readonly flag: 'bool' | 'count' | undefined;
  readonly list: 'flat' | 'nested' | 'table' | undefined;
  readonly maxItems: number;
  readonly isGreedy: boolean;
  readonly repeat: OptionFields['repeat'];
  /** The mark that splits each value. */
  readonly splitAt: string | undefined;
  readonly required: boolean;
  readonly secret: boolean;
  readonly env: string | undefined;
  readonly implicit: string | undefined;
  /** The converted default, if there is one. */
  readonly default: unknown;
  /** Whether its unset value is made at each parse: by a function, or as the output of a schema. */
  readonly hasLiveDefault: boolean;
  /** A check of a whole tuple. */
  readonly check: ValueSpec['check'];
}

export interface Group {
  readonly spec: Partial<GroupSpec>;
  readonly options: readonly Option[];
}

/** A rule between an option or command and another. Two that exclude each other share one. */
export interface Relation {
  readonly kind: 'needs' | 'excludes';
  readonly from: Option | Command;
  readonly to: Option | Command;
}

/** A lookup by name that honours `ignoreCase` and `ignoreUnderscore`. */
export class NameTable<T> {
  private readonly exact = new Map<string, T>();
  private readonly folded = new Map<string, T>();

  constructor(private readonly fold: ((name: string) => string) | undefined) {}

  get(name: string): T | undefined {
    return this.exact.get(name) ?? (this.fold && this.folded.get(this.fold(name)));
  }

  set(name: string, value: T): void {
    this.exact.set(name, value);
    if (this.fold) this.folded.set(this.fold(name), value);
  }

  get size(): number {
    return this.exact.size;
  }

  entries(): [string, T][] {
    return [...this.exact];
  }

  /** The different values whose names start so. */
  startingWith(start: string): T[] {
    const [names, wanted] = this.fold ? [this.folded, this.fold(start)] : [this.exact, start];
    return [...new Set([...names].flatMap(([name, value]) => (name.startsWith(wanted) ? [value] : [])))];
  }
}

export interface Command {
  readonly name: string;
  /** The names from below the app down to this command. */
  readonly path: readonly string[];
  readonly parent: Command | undefined;
  readonly app: AppFields;
  /** The checked fields, with inherited ones filled in. */
  readonly spec: CommandSpec;
  readonly options: readonly Option[];
  readonly optionsByKey: ReadonlyMap<string, Option>;
  readonly builtIns: readonly Option[];
  readonly positionals: readonly Option[];
  readonly groups: readonly Group[];
  readonly commands: readonly Command[];
  readonly relations: readonly Relation[];
  /** Whether any of its options has a variable. */
  readonly hasVariables: boolean;
  readonly optionNames: NameTable<Name>;
  readonly keywords: NameTable<Name>;
  readonly commandNames: NameTable<Command>;
}

/** A spec compiled into lookup tables. No parse changes it. */
export interface Grammar {
  readonly app: AppFields;
  readonly root: Command;
  readonly hasSecret: boolean;
  /** How many names it has in all, which is the cost of searching for a hint. */
  readonly nameCount: number;
}

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] extends readonly (infer E)[] ? E[] : T[Key] };

export function isOption(part: Option | Command): part is Option {
  return 'owner' in part;
}

/** Whether help lists it and hints offer it. As in CLI11, an empty group name hides too. */
export function isShown({ spec }: Option | Command): boolean {
  return !spec.hidden && spec.group !== '';
}

/** Whether its value is the output of a schema, which its type cannot turn back into text. */
export function hasSchema({ check, members }: Option): boolean {
  return isSchema(check) || members.some((member) => isSchema(member.check));
}

/** A command and all those below it, parents first. */
export function allCommands(command: Command): Command[] {
  return [command, ...command.commands.flatMap(allCommands)];
}

/** A command and those below it that are not hidden, parents first. */
export function shownCommands(command: Command): Command[] {
  return [command, ...command.commands.filter(isShown).flatMap(shownCommands)];
}

/** The option with this key in a command or, failing that, in the nearest one above it. */
export function findOption(command: Command | undefined, key: string): Option | undefined {
  return command && (command.optionsByKey.get(key) ?? findOption(command.parent, key));
}

/** The key that a file or message uses from the top level: `serve.workers`. */
export function fullKey(option: Option): string {
  return [...option.owner.path, option.key].join('.');
}
