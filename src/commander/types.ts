import type { Messages } from '../grammar/language.js';
import type { ConfigSpec } from '../parse/program.js';

/** A `Command` of commander 2 to 15, or of `@commander-js/extra-typings`. */
// Structural, since the `Command` types of those packages are not assignable to one another.
export interface CommanderProgram {
  readonly commands?: readonly unknown[];
  readonly options?: readonly unknown[];
  parseOptions(args: string[]): { unknown: string[] };
}

/** How a commander program finds and reads config files. */
export interface CommanderConfig extends Omit<ConfigSpec, 'extras'> {
  /** What to do with unknown keys. `pass` makes words of them, for a program that allows unknown options. Default `error`. */
  readonly extras?: 'error' | 'warn' | 'ignore' | 'pass';
  /** What commander cannot say of an option, by its key in a file: `token`, or `serve.hook` in a subcommand. */
  readonly options?: Readonly<
    Record<string, { readonly secret?: boolean; readonly configurable?: boolean | 'trusted' }>
  >;
  /** Gives each option that has no variable one, `PREFIX_COMMAND_KEY`, and reads `PREFIX_PROFILE`. */
  readonly envPrefix?: string;
  /** Adds `--completion`, or these names for it, which prints a script that makes Tab work in a shell. */
  readonly completion?: boolean | string;
  /** Words to use in place of English for what argvc says. Commander's own words stay as they are. */
  readonly messages?: Messages;
}
