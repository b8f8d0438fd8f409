import type { Execution } from '../../app/execute.js';
import type { perform } from '../../compile/performer.js';
import type { Script } from '../../compile/script.js';
import { type Step, settledStep } from '../../compile/step.js';
import { ArgvcError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { Sink } from '../../diagnostics/sink.js';
import type { Values } from '../../grammar/handlers.js';
import type { Host } from '../../host/host.js';
import type { TextInput } from '../../input/loader.js';
import { Parser, sinkFor } from '../../parse/parser.js';
import { failureOf } from '../../parse/thrown.js';
import { page } from '../../terminal/pager.js';
import { questionsOn } from '../../terminal/questions.js';
import type { Terminal } from '../../terminal/terminal.js';
import { jsonData } from '../../write/json-data.js';
import type { Access } from '../access.js';
import type { Definition } from '../definition.js';
import type { Log } from '../log.js';
import { runInSystemShell } from '../programs.js';
import type { Session } from '../spec.js';
import { STORES, Stores } from '../stores/store.js';
import { bindCall, bindEntry, bindExit } from './call.js';
import { Foreground } from './foreground.js';
import { authorsPrompt, menuPath, usualPrompt } from './menus.js';
import { SessionMux } from './mux.js';
import type { StartUp } from './parser.js';
import { SessionPerformer } from './performer.js';
import { Reporter, warningOf } from './reporter.js';
import { SessionState } from './state.js';

export interface Settings {
  readonly access: Access;
  report(diagnostics: readonly Diagnostic[]): void;
  readonly startUp?: StartUp | undefined;
  readonly terminal?: Terminal | undefined;
  readonly log?: Log | undefined;
  readonly echo?: boolean | undefined;
  readonly numbered?: boolean | undefined;
  /** Takes the place of the app's handlers. */
  readonly perform?: typeof perform | undefined;
}

/** How a line, a file or a call ended. Each stops at its first failure. */
export interface Outcome {
  readonly status: number;
  /** What the last command returned. */
  readonly value: unknown;
  /** Why it failed. These have not been reported. */
  readonly diagnostics: readonly Diagnostic[];
}

type LineOutcome = Outcome & { readonly mayHoldSecret: boolean };

const NOTHING_RUN: Outcome = { status: 0, value: undefined, diagnostics: [] };

/** Runs the statements of one session, wherever they come from. */
export class Interpreter {
  readonly host: Host;
  readonly state: SessionState;
  readonly session: Session;
  readonly foreground: Foreground;
  readonly performer: SessionPerformer;
  /** The number of the next prompt. */
  count = 1;
  private readonly reporter: Reporter;

  constructor(
    readonly definition: Definition,
    host: Host,
    readonly settings: Settings,
  ) {
    this.state = new SessionState(definition, host, settings.access, settings.startUp);
    const { word } = this.state;
    this.host = Object.assign({}, host, { [STORES]: new Stores(definition.spec.stores ?? [], word) });
    this.reporter = new Reporter(this.state, settings.report);
    this.foreground = new Foreground(word, (advice) => settings.report([warningOf(advice)]));
    this.session = this.newSession();
    this.performer = new SessionPerformer(
      this.state,
      this.host,
      this.session,
      this.foreground,
      settings.perform,
    );
  }

  get hasQuit(): boolean {
    return this.performer.hasQuit;
  }

  get prompt(): string {
    const { state, host, session } = this;
    let text = usualPrompt(state);
    try {
      text = authorsPrompt(state, { host, session }) ?? text;
    } catch (error) {
      const { failure } = failureOf(
        { host, sink: new Sink(this.reporter.passwords), mode: state.mode },
        error,
      );
      this.reporter.warn([warningOf(failure)]);
    }
    return this.settings.numbered ? `[${this.count}] ${text}` : text;
  }

  /**
   * Runs a line that the user has given, at the prompt or with `-c`. Only these may start a program with `!`.
   *
   * @param isOnScreen Whether the user has just typed the text, so that it needs no echo.
   */
  async runGiven(input: TextInput & { readonly text: string }, isOnScreen = false): Promise<LineOutcome> {
    const hasEscape = this.settings.access.escape && this.definition.spec.shellEscape;
    const line = hasEscape ? /^\s*!(.*)/s.exec(input.text)?.[1]?.trim() : undefined;
    if (line === undefined) return this.run(input, isOnScreen);
    const mux = this.newMux();
    const { sink } = mux;
    const shown = `!${sink.secrets.shownIfHarmless(line)}`;
    if (this.settings.echo && !isOnScreen) this.echo(shown);
    const work = (): Promise<Execution> =>
      this.foreground.shielded(runInSystemShell(line, this.host, this.state.word));
    const outcome = await this.logged(mux, shown, () => this.performer.inForeground(work, sink, undefined));
    return { ...outcome, mayHoldSecret: sink.secrets.arePossible };
  }

  /** Runs a file, or a text that stands for a typed line. */
  async run(input: string | TextInput, isOnScreen = false): Promise<LineOutcome> {
    const mux = this.newMux().queue(input);
    const script = this.state.open(mux);
    let outcome = NOTHING_RUN;
    while (outcome.status === 0) {
      await this.settings.terminal?.reader.ready();
      const step = await parsed(script, () => script.next());
      if (!step && mux.sink.reports.length === 0) break;
      const text = mux.shown || namesOf(step);
      if (this.settings.echo && step && !(isOnScreen && step.at.source === mux.typed)) this.echo(text);
      outcome = (await this.take(step, script, mux, text)) ?? outcome;
    }
    const typed = mux.typed?.text ?? '';
    return {
      ...outcome,
      mayHoldSecret: mux.mayHoldSecret || this.reporter.passwords.maskedIn(typed) !== typed,
    };
  }

  /**
   * Runs a command that is given by its names from the top, whatever menu the session is in. Its values
   * come from the author's code or from this machine, so they may name files.
   */
  call(command: string, values: Values): Promise<Outcome> {
    const { program, own } = this.state;
    const names = command.split(' ').filter(Boolean);
    const [first = ''] = names;
    const isOwn = own.root.commandNames.get(first) && !program.root.commandNames.get(first);
    return this.takeOne(command, ({ parser }) =>
      bindCall(isOwn ? new Parser(own, parser.loader, parser.mode) : parser, names, values),
    );
  }

  /** Leaves the open menus, and reports their faults. Gives the status of their exit handlers. */
  async close(): Promise<number> {
    const mux = this.newMux();
    const status = await this.performer.close(mux.sink);
    this.settings.report(this.reporter.drain(mux).diagnostics);
    return status;
  }

  private newSession(): Session {
    const { state, host, settings, reporter } = this;
    const orThrow = ({ status, value, diagnostics }: Outcome): unknown => {
      if (status !== 0) throw new ArgvcError(diagnostics);
      return value;
    };
    return {
      ask: questionsOn(settings.terminal, reporter.passwords, state.word),
      page: (text) => page(text, host.stdout, settings.terminal, state.word),
      call: (command, values = {}) => this.call(command, values).then(orThrow),
      // A session keeps no definition that had an error, so none is `undefined`.
      variables: state.defined.variables as ReadonlyMap<string, string>,
      enter: async (...words) => void orThrow(await this.takeOne('', (script) => bindEntry(script, words))),
      leave: async () => void orThrow(await this.takeOne('', bindExit)),
      quit: () => {
        this.performer.hasQuit = true;
      },
    };
  }

  private newMux(): SessionMux {
    const { program, own, loading } = this.state;
    const sink = sinkFor({ ...program, hasSecret: program.hasSecret || own.hasSecret }, this.host);
    return new SessionMux(this.host, sink, loading);
  }

  private echo(text: string): void {
    this.host.stdout.write(`${this.prompt}${text}\n`);
    this.count++;
  }

  /** Takes a step that code has asked for. */
  private async takeOne(command: string, bind: (script: Script) => Step | undefined): Promise<Outcome> {
    const mux = this.newMux();
    const script = this.state.open(mux, { mode: { ...this.state.mode, hidesFiles: false } });
    return (await this.take(await parsed(script, () => bind(script)), script, mux, command)) ?? NOTHING_RUN;
  }

  /** Acts on a step unless it has errors. A definition or a listing has no outcome, and is not logged. */
  private async take(
    step: Step | undefined,
    script: Script,
    mux: SessionMux,
    command: string,
  ): Promise<Outcome | undefined> {
    if (mux.sink.failed || (step && 'failed' in step && step.failed))
      return this.logged(mux, command, undefined);
    this.reporter.warn(this.reporter.drain(mux).diagnostics);
    if (step?.kind === 'output') await this.performer.act(step, script);
    if (!step || step.kind === 'none' || step.kind === 'output') return undefined;
    return this.logged(mux, command, () => this.performer.act(step, script));
  }

  /** @param work Is absent for a command that was refused. */
  private async logged(
    mux: SessionMux,
    command: string,
    work: (() => Promise<Execution>) | undefined,
  ): Promise<Outcome> {
    const [began, menu] = [new Date(), this.state.menus.at(-1)];
    const { status, value } = work ? await work() : { status: 2, value: undefined };
    const { diagnostics, error } = this.reporter.drain(mux);
    const masked = (text: string): string => this.reporter.passwords.maskedIn(text);
    if (status === 0) this.reporter.warn(diagnostics);
    if (command !== '')
      this.settings.log?.({
        time: began.toISOString(),
        menu: menu && menuPath(menu),
        command: masked(command),
        ms: Date.now() - began.getTime(),
        outcome: !work ? 'invalid' : status === 0 ? 'ok' : 'failed',
        status,
        value: jsonData(value, (text) => masked(mux.sink.secrets.maskedIn(text))),
        error,
      });
    return { status, value, diagnostics: status === 0 ? [] : diagnostics };
  }
}

/** Parses a step and awaits its async checks. An author's function that throws fails that step, not the session. */
async function parsed({ parser }: Script, parse: () => Step | undefined): Promise<Step | undefined> {
  try {
    const step = parse();
    return step && (await settledStep(step, parser.sink));
  } catch (error) {
    // A caller's value of the wrong type can make a `format` throw, so a TypeError here need not be a bug.
    parser.sink.error('failed', failureOf(parser, error).failure);
    return undefined;
  }
}

/** The commands of a step that has no words, such as a table of a config file. */
function namesOf(step: Step | undefined): string {
  const runs = step?.kind === 'command' ? step.resolved?.root.all().slice(1) : undefined;
  return (runs ?? []).map(({ command }) => command.name).join(' ');
}
