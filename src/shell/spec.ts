import type { RuleContext, Values } from '../grammar/handlers.js';
import type { Messages, Text } from '../grammar/language.js';

import type { Questions } from '../grammar/questions.js';
import type { Host } from '../host/host.js';
import type { Conversion, Store } from './stores/store.js';

/** One user's time in a shell. Each has its own stores, menus, variables and aliases. */
export interface Session {
  readonly ask: Questions;
  /** Prints a long text a screen at a time, or all at once where there is no screen. */
  page(text: string): Promise<void>;
  /** Runs a command in this session, as `shell.call` does in its own. */
  call(command: string, values?: Values): Promise<unknown>;
  /** The variables that `set` has given a value. The environment's are in `host.env`. */
  readonly variables: ReadonlyMap<string, string>;
  /** Enters a menu as if its words had been typed: `enter('interface', 'eth0')`. Rejects if that fails. */
  enter(...words: readonly string[]): Promise<void>;
  /** Leaves the present menu, as `exit` does. Rejects outside a menu. */
  leave(): Promise<void>;
  /** Ends the session once the running command has ended. */
  quit(): void;
}

declare module '../grammar/handlers.js' {
  interface HandlerContext<V = Values, P = Values> {
    /** The shell session that runs the command. There is none where the app runs without a shell. */
    readonly session?: Session;
  }
}

/** What the function of the top prompt sees. */
export interface PromptContext {
  readonly host: Host;
  readonly session: Session;
}

/** What a menu's functions see: the values of the words that entered it. */
export interface MenuContext extends RuleContext {
  readonly session: Session;
}

/** What a shell adds to a command that has `menu: true`. */
export interface MenuSpec {
  /** Default: the app's name and the menu's path, as in `router/configure> `. */
  readonly prompt?: string | ((context: MenuContext) => string);
  /** Is called when the menu is entered, and may throw to keep the user out. */
  enter?(context: MenuContext): unknown;
  /** Is called when the menu is left, by `exit` or because the session ends. */
  exit?(context: MenuContext): unknown;
}

export interface ShellSpec {
  /** The prompt outside all menus. Default: the app's name and `> `. */
  readonly prompt?: string | ((context: PromptContext) => string);
  /** Lets a line that starts with `!` run in the system's shell. A connection never can. Default `false`. */
  readonly shellEscape?: boolean;
  /** Wordings that lie over the app's own `messages`. */
  readonly messages?: Messages;
  /** Is printed before the first prompt. */
  readonly welcome?: Text;
  /** Is printed after the last prompt. */
  readonly goodbye?: Text;
  /** The file that keeps typed lines, or `false` for none. Default `~/.NAME_history`. */
  readonly history?: string | false;
  /** Menus by their commands' names, with spaces between: `'configure interface'`. */
  readonly menus?: Readonly<Record<string, MenuSpec>>;
  readonly stores?: readonly Store[];
  /** The flags of `convert`, each made by a store's `to`. */
  readonly conversions?: readonly Conversion[];
  /** Lets a store command that names no store take the one used last. */
  readonly defaultStore?: boolean;
  /** The program and arguments that `show` starts, with `{}` for the file. Default: the desktop's opener. */
  readonly viewer?: readonly string[];
}
