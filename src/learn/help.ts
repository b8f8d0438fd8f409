// What a help text says of a program. The reader makes this, and a spec is made of it.

/** What stands between an option's name and its value. */
export type Join = 'equals' | 'space' | 'attached' | 'colon' | 'comma';

/** The value that an option takes. */
export interface HelpValue {
  /** What the help calls it. */
  readonly name?: string | undefined;
  readonly join: Join;
  readonly isOptional?: boolean | undefined;
  /** How many words one use takes, where that is more than one. */
  readonly words?: number | undefined;
  /** How several values are given, where the help shows that there may be several. */
  readonly lists?: 'repeat' | 'spread' | 'comma' | 'colon' | 'semicolon' | undefined;
  readonly choices?: readonly string[] | undefined;
}

export interface HelpOption {
  /** Empty for a flag that can only be turned off. */
  readonly names: readonly string[];
  /** The names that turn it off. */
  readonly negations: readonly string[];
  /** Absent for a flag. */
  readonly value?: HelpValue | undefined;
  /** How a flag is turned off without a name of its own: by `--no-NAME`, `NAME=false` or `NAME false`. */
  readonly off?: 'prefix' | 'equals' | 'space' | undefined;
  readonly description: string;
}

export interface HelpArgument {
  readonly name: string;
  readonly isList: boolean;
  readonly description: string;
}

export interface HelpCommand {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly description: string;
  /** False for a word that only a usage line shows, which may be no command and so is never run. */
  readonly isListed: boolean;
}

export interface Help {
  /** The program's name, as the text gives it. */
  readonly program: string | undefined;
  readonly description: string;
  readonly options: readonly HelpOption[];
  readonly positionals: readonly HelpArgument[];
  readonly commands: readonly HelpCommand[];
}

/** Whether a name is a dash and one character. */
export function isShort(name: string): boolean {
  return name.length === 2;
}

/** The name that an option is known and written by: its first long one, with two dashes if it has such a one. */
export function mainName(names: readonly string[]): string | undefined {
  return names.find((name) => name.startsWith('--')) ?? names.find((name) => !isShort(name)) ?? names[0];
}
