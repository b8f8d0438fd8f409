import type { Execution } from '../app/execute.js';
import { perform } from '../compile/compilation.js';
import { isPlain } from '../compile/definitions.js';
import type { CommandStep, Menu, Step } from '../compile/step.js';
import { commandStep } from '../compile/step.js';
import { ArgvcError, type Diagnostic, messageOf } from '../diagnostics/diagnostic.js';
import { maskAll } from '../diagnostics/secrets.js';
import type { Sink } from '../diagnostics/sink.js';
import type { Values } from '../grammar/handlers.js';

import type { Host } from '../host/host.js';
import type { TextInput } from '../input/loader.js';
import type { Word } from '../input/words.js';
import { Parser, sinkFor } from '../parse/parser.js';
import type { ResolvedRun } from '../parse/run.js';
import { ruleContext } from '../parse/values.js';
import { jsonData } from '../write/json-data.js';
import { bindCall, withoutCallPlace } from './call.js';
import { explain } from './completion.js';
import type { Definition } from './definition.js';
import type { Log } from './log.js';
import { menuPath, menuSpecOf } from './menus.js';
import { ownProgram, withShellHint } from './own-commands.js';
import { page } from './prompt/pager.js';
import { questionsOn } from './questions.js';
import { SessionState } from './scope.js';
import { SessionMux } from './session-mux.js';
import type { Access, MenuContext, Session } from './spec.js';
import { STORES, Stores } from './stores/store.js';
import type { Terminal } from './terminal.js';

export interface Settings {
  readonly access: Access;
  report(diagnostics: readonly Diagnostic[]): void;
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

/** A statement that ends in `?`, and what may come next. */
type Inquiry = Step & { readonly explanation: string };

const DONE: Outcome = { status: 0, value: undefined, diagnostics: [] };

/** Runs the statements of one session, wherever they come from. */
export class Interpreter {
  readonly host: Host;
  readonly scope: SessionState;
  readonly session: Session;
  /** The number of the next prompt. */
  count = 1;
  hasQuit = false;
  private readonly passwords = new Set<string>();
  private readonly warned = new Set<string>();

  constructor(
    readonly definition: Definition,
    host: Host,
    readonly settings: Settings,
  ) {
    const { program, spec } = definition;
    const { access, terminal } = settings;
    this.host = Object.assign({}, host, { [STORES]: new Stores(spec.stores ?? []) });
    this.scope = new SessionState(
      program,
      ownProgram(definition, access, () => this.scope),
    );
    for (const [name, value] of access.files ? Object.entries(host.env) : [])
      if (value !== undefined) this.scope.variables.set(name, value);
    this.session = {
      ask: questionsOn(terminal, this.passwords),
      page: (text) => page(text, host, terminal),
      call: async (command, values = {}) => {
        const { status, value, diagnostics } = await this.call(command, values);
        if (status !== 0) throw new ArgvcError(diagnostics);
        return value;
      },
    };
  }

  get prompt(): string {
    const { program, spec } = this.definition;
    const menu = this.scope.menus.at(-1);
    const own = menu ? menuSpecOf(spec, menu).prompt : spec.prompt;
    const text = typeof own === 'function' ? own(this.contextOf(menu as Menu)) : own;
    const usual = `${[program.app.name, ...this.scope.command.path].join('/')}> `;
    return (this.settings.numbered ? `[${this.count}] ` : '') + (text ?? usual);
  }

  /**
   * Runs a file, or a text that stands for a typed line.
   *
   * @param isOnScreen Whether the user has just typed the text, so that it needs no echo.
   */
  async run(input: string | TextInput, isOnScreen = false): Promise<Outcome & { mayHoldSecret: boolean }> {
    const mux = this.newMux().queue(input);
    const script = this.scope.open(mux);
    const own = new Parser(this.scope.own, mux.loader);
    script.intercept = (words, sink) => this.intercept(words, own, mux, sink);
    let outcome = DONE;
    while (outcome.status === 0) {
      const step = guarded(mux, () => script.next());
      if (!step && mux.sink.reports.length === 0) break;
      const line = step && 'line' in step ? step.line : undefined;
      const text = mux.shown || namesOf(step?.kind === 'command' ? step.resolved?.root : undefined);
      if (this.settings.echo && step && !(isOnScreen && step.at.source === mux.typed)) {
        this.host.stdout.write(`${this.prompt}${text}\n`);
        this.count++;
      }
      if (step && 'explanation' in step) this.host.stdout.write(String(step.explanation));
      const parser = line?.root.command === own.program.root ? own : script.parser;
      const next = await this.take(step, parser, mux, text);
      if (next !== DONE) outcome = next;
    }
    this.scope.keep(script);
    return { ...outcome, mayHoldSecret: mux.mayHoldSecret };
  }

  /** Runs a command that is given by its names from the top, whatever menu the session is in. */
  async call(command: string, values: Values): Promise<Outcome> {
    const { program, own } = this.scope;
    const names = command.split(' ').filter(Boolean);
    const [first = ''] = names;
    const mux = this.newMux();
    const { parser: apps } = this.scope.open(mux);
    const isOwn = own.root.commandNames.get(first) && !program.root.commandNames.get(first);
    const parser = isOwn ? new Parser(own, mux.loader) : apps;
    const step = guarded(mux, () => bindCall(parser, names, values));
    const outcome = await this.take(step, parser, mux, command);
    return { ...outcome, diagnostics: outcome.diagnostics.map(withoutCallPlace) };
  }

  /** Leaves the open menus, innermost first. Gives the status of their exit handlers. */
  async close(): Promise<number> {
    let status = 0;
    for (const menu of this.scope.menus.toReversed()) {
      const { failure } = await this.cross('exit', menu);
      if (failure === undefined) continue;
      this.settings.report([{ severity: 'error', code: 'failed', message: this.masked(failure), notes: [] }]);
      status = 1;
    }
    return status;
  }

  private newMux(): SessionMux {
    const { program, own } = this.scope;
    const sink = sinkFor({ ...program, hasSecret: program.hasSecret || own.hasSecret }, this.host);
    return new SessionMux(this.host, sink, program.app.limits, this.settings.access);
  }

  /** Claims a statement that ends in `?` or names one of the shell's commands. */
  private intercept(
    words: readonly Word[],
    own: Parser,
    mux: SessionMux,
    sink: Sink,
  ): Step | Inquiry | undefined {
    const [at, last] = [words[0] as Word, words.at(-1) as Word];
    if (last.text === '?' && isPlain(last) && last.source === mux.typed) {
      for (const word of words.slice(1, -1)) mux.sink.secrets.maskUnexplained(word);
      return { kind: 'none', at, explanation: explain(this, words.slice(0, -1)) };
    }
    if (!this.scope.isOwn(at.text)) return undefined;
    const line = own.bind(words);
    if (line.request('help')) return { kind: 'command', at, words, line, resolved: undefined, failed: false };
    return commandStep(at, own.resolve(line, { sink }), words);
  }

  /** Acts on a step unless it has errors, and logs it. A definition, having done nothing, gives `DONE`. */
  private async take(
    step: Step | undefined,
    parser: Parser,
    mux: SessionMux,
    command: string,
  ): Promise<Outcome> {
    const isInvalid = mux.sink.failed || (step !== undefined && 'failed' in step && step.failed);
    if (!isInvalid) this.warn(mux.drain());
    if (!isInvalid && (!step || step.kind === 'none')) return DONE;
    const [began, menu] = [new Date(), this.scope.menus.at(-1)];
    const { status, value } =
      isInvalid || !step ? { status: 2, value: undefined } : await this.act(step, parser);
    const diagnostics = mux
      .drain()
      .map((each) => ({ ...withShellHint(each, this.scope), message: this.masked(each.message) }));
    if (status === 0) this.warn(diagnostics);
    if (command !== '')
      this.settings.log?.({
        time: began.toISOString(),
        menu: menu && menuPath(menu),
        command: this.masked(command),
        ms: Date.now() - began.getTime(),
        outcome: isInvalid ? 'invalid' : status === 0 ? 'ok' : 'failed',
        status,
        value: jsonData(value, (text) => this.masked(mux.sink.secrets.maskedIn(text))),
        error: diagnostics.find(({ severity }) => severity === 'error')?.message,
      });
    return { status, value, diagnostics: status === 0 ? [] : diagnostics };
  }

  private async act(step: Step, parser: Parser): Promise<Omit<Execution, 'failure'>> {
    if (step.kind === 'command') return this.perform(step, parser);
    if (step.kind === 'quit') this.hasQuit = true;
    if (!('menu' in step)) return DONE;
    const execution = await this.cross(step.kind, step.menu);
    if (execution.failure !== undefined) parser.sink.error('failed', execution.failure, step.at);
    return execution;
  }

  private perform(step: CommandStep, parser: Parser): Promise<Execution> {
    const act = (parser.program !== this.scope.own && this.settings.perform) || perform;
    return act(parser, step, { session: this.session });
  }

  /** Enters or leaves a menu. A handler that throws can keep a user out of one, but never in. */
  private async cross(way: 'enter' | 'exit', menu: Menu): Promise<Execution> {
    if (way === 'exit') this.scope.menus.pop();
    try {
      const value = await menuSpecOf(this.definition.spec, menu)[way]?.(this.contextOf(menu));
      if (way === 'enter') this.scope.menus.push(menu);
      return { status: 0, value, failure: undefined };
    } catch (error) {
      return { status: 1, value: undefined, failure: menu.secrets.maskedIn(messageOf(error)) };
    }
  }

  private contextOf({ run }: Menu): MenuContext {
    return { ...ruleContext(run, this.host), session: this.session };
  }

  /** Config files are read for each line, but a warning about one is worth hearing only once. */
  private warn(warnings: readonly Diagnostic[]): void {
    for (const warning of warnings) {
      const key = `${warning.file}:${warning.line}:${warning.message}`;
      if (!this.warned.has(key)) this.settings.report([withoutCallPlace(warning)]);
      this.warned.add(key);
    }
  }

  private masked(text: string): string {
    return maskAll(text, this.passwords);
  }
}

/** An author's function that throws while a command is parsed fails that command, not the session. */
function guarded(mux: SessionMux, parse: () => Step | undefined): Step | undefined {
  try {
    return parse();
  } catch (error) {
    mux.sink.error('failed', messageOf(error));
    return undefined;
  }
}

/** The commands of a line that has no words, such as a table of a config file. */
function namesOf(root: ResolvedRun | undefined): string {
  return (root?.all().slice(1) ?? []).map(({ command }) => command.name).join(' ');
}
