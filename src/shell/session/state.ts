import { Defined } from '../../compile/defined.js';
import type { InputMux } from '../../compile/mux.js';
import { Script } from '../../compile/script.js';
import type { Menu } from '../../compile/step.js';
import { wordingsFor } from '../../grammar/language.js';
import type { Command } from '../../grammar/model.js';
import type { Host } from '../../host/host.js';
import { type Wording, wordingBy } from '../../messages/message.js';
import type { ConfigInput } from '../../parse/config-input.js';
import type { Mode } from '../../parse/context.js';
import type { Program } from '../../parse/program.js';
import { type Access, withoutFiles } from '../access.js';
import type { Definition } from '../definition.js';
import type { Loading } from './loader.js';
import { ownProgram } from './own-commands.js';
import { SessionParser, type StartUp } from './parser.js';
import { shellStatements } from './statements.js';

/** Words so common that an app's own argument or abbreviation comes before them. */
const YIELDING = ['history', 'clear'];

/**
 * What a session carries from line to line. Each line gets a script of its own, so a config file is
 * read afresh and its errors are told each time.
 */
export class SessionState {
  readonly program: Program;
  /** The shell's commands, as a program beside the app's. */
  readonly own: Program;
  readonly menus: Menu[] = [];
  readonly defined: Defined;
  readonly loading: Loading;
  readonly word: Wording;
  /** As much of the host as the user may know of. */
  readonly shownHost: Host;
  /** The lines that were typed, as `history` lists them. */
  history: () => readonly string[] = () => [];

  constructor(
    readonly definition: Definition,
    host: Host,
    readonly access: Access,
    readonly startUp?: StartUp,
  ) {
    this.program = definition.program;
    this.defined = new Defined(true, new Map(access.files ? Object.entries(host.env) : []), access.room);
    this.loading = { limits: this.program.app.limits, access, streams: startUp?.streams ?? new Map() };
    this.word = wordingBy(wordingsFor(this.program.app.messages, host));
    this.shownHost = access.files ? host : withoutFiles(host);
    this.own = ownProgram(this);
  }

  /** The command whose subcommands a statement can name now. */
  get command(): Command {
    return this.commandIn(this.menus);
  }

  get mode(): Mode {
    return { awaits: true, hidesFiles: !this.access.files, hidesStacks: !this.access.files };
  }

  /** Whether a statement that starts so is the shell's. A command of the app with that name wins. */
  isOwn(name: string, menus: readonly Menu[] = this.menus): boolean {
    const { commandNames, positionals, spec } = this.commandIn(menus);
    if (!this.own.root.commandNames.get(name) || commandNames.get(name)) return false;
    if (!YIELDING.includes(name)) return true;
    return positionals.length === 0 && !(spec.abbreviate && commandNames.startingWith(name).length > 0);
  }

  /** A script that starts in the session's menu, and knows the shell's own statements. */
  open(
    mux: InputMux,
    { program = this.program, mode = this.mode, base, defined = this.defined }: Opening = {},
  ): Script {
    const parser = new SessionParser(program, mux.loader, mode, base);
    parser.startUp = this.startUp;
    const script = new Script(parser, mux, defined);
    script.menus.push(...this.menus);
    script.intercept = shellStatements(this, script);
    return script;
  }

  private commandIn(menus: readonly Menu[]): Command {
    return menus.at(-1)?.run.command ?? this.program.root;
  }
}

/** What a script has in place of the session's own. */
export interface Opening {
  readonly program?: Program;
  readonly mode?: Mode;
  readonly base?: readonly ConfigInput[] | undefined;
  readonly defined?: Defined;
}
