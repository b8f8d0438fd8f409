import { openScript } from '../compile/compilation.js';
import type { Definitions } from '../compile/definitions.js';
import type { InputMux } from '../compile/mux.js';
import type { Script } from '../compile/script.js';
import type { Menu } from '../compile/step.js';
import type { Command } from '../grammar/model.js';
import type { Program } from '../parse/program.js';

/**
 * What a session carries from line to line. Each line gets a script of its own, so a config file is
 * read afresh, its errors are told each time, and a line that fails leaves nothing half defined.
 */
export class SessionState {
  readonly menus: Menu[] = [];
  readonly variables = new Map<string, string>();
  readonly aliases: Definitions['aliases'] = new Map();

  /** @param own The shell's commands, as a program beside the app's. */
  constructor(
    readonly program: Program,
    readonly own: Program,
  ) {}

  /** The command whose subcommands a statement can name now. */
  get command(): Command {
    return this.menus.at(-1)?.run.command ?? this.program.root;
  }

  /** Whether a statement that starts so is the shell's. A command of the app with that name wins. */
  isOwn(name: string): boolean {
    return this.own.root.commandNames.get(name) !== undefined && !this.command.commandNames.get(name);
  }

  open(mux: InputMux): Script {
    const script = openScript(this.program, mux, {}, {});
    script.menus.push(...this.menus);
    for (const [name, value] of this.variables) script.definitions.variables.set(name, value);
    for (const [name, alias] of this.aliases) script.definitions.aliases.set(name, alias);
    return script;
  }

  /** Takes over a script's sound definitions. */
  keep({ definitions }: Script): void {
    for (const [name, value] of definitions.variables)
      if (value !== undefined) this.variables.set(name, value);
    for (const [name, alias] of definitions.aliases) if (alias) this.aliases.set(name, alias);
  }
}
