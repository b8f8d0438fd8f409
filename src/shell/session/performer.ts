import { earlyRequest } from '../../app/answer.js';
import { configCommand } from '../../app/config-command.js';
import type { Execution } from '../../app/execute.js';
import type { Surroundings } from '../../app/surroundings.js';
import { DONE, perform } from '../../compile/performer.js';
import type { Script } from '../../compile/script.js';
import type { CommandStep, Menu, Step } from '../../compile/step.js';
import { Sink } from '../../diagnostics/sink.js';
import type { Span } from '../../diagnostics/source.js';
import { settled } from '../../grammar/pending.js';
import type { Host } from '../../host/host.js';
import { Loader } from '../../input/loader.js';
import { say } from '../../messages/script.js';
import { Parser } from '../../parse/parser.js';
import { failureOf } from '../../parse/thrown.js';
import { ruleContext } from '../../parse/values.js';
import type { Session } from '../spec.js';
import type { Foreground } from './foreground.js';
import { menuSpecOf } from './menus.js';
import type { SessionState } from './state.js';

/** Carries out the sound steps of one session: calls handlers, and enters and leaves menus. */
export class SessionPerformer {
  hasQuit = false;
  /** Calls one handler. Default: at once. */
  call: Surroundings['call'];

  /** @param performApp Takes the place of the app's handlers. */
  constructor(
    private readonly state: SessionState,
    private readonly host: Host,
    private readonly session: Session,
    private readonly foreground: Foreground,
    private readonly performApp: typeof perform = perform,
  ) {}

  /** Reports a failure to the script's sink. */
  async act(step: Step, script: Script): Promise<Execution> {
    if (step.kind === 'quit') this.hasQuit = true;
    if (step.kind === 'output') this.host.stdout.write(step.text);
    const work = this.workOf(step, script.parser);
    const execution = work ? await this.inForeground(work, script.parser.sink, step.at) : DONE;
    // A handler may have changed the menu, or ended the session.
    script.menus.splice(0, Infinity, ...this.state.menus);
    if (this.hasQuit) script.mux.close();
    return execution;
  }

  /** Does some work that Ctrl-C can stop. A failure that the work has not reported is reported here. */
  async inForeground(work: () => Promise<Execution>, sink: Sink, at: Span | undefined): Promise<Execution> {
    const execution = await this.foreground.run(work);
    const { status, failure = say.endedWithStatus({ status }) } = execution;
    if (status !== 0 && !sink.reports.some(({ severity }) => severity === 'error'))
      sink.error('failed', failure, at);
    this.hasQuit ||= this.foreground.isAbandoned;
    return execution;
  }

  /** Leaves the open menus, innermost first. Gives the status of their exit handlers. */
  async close(sink: Sink): Promise<number> {
    let status = 0;
    for (const menu of this.state.menus.toReversed()) {
      const execution = await this.inForeground(
        () => this.cross('exit', menu, sink, undefined),
        sink,
        undefined,
      );
      status ||= execution.status;
    }
    return status;
  }

  private workOf(step: Step, parser: Parser): (() => Promise<Execution>) | undefined {
    if (step.kind === 'command') return () => this.perform(step);
    if (step.kind === 'enter' || step.kind === 'exit')
      return () => this.cross(step.kind, step.menu, parser.sink, step.at);
    if (step.kind !== 'config') return undefined;
    return async () => {
      const { status, text } = await settled(configCommand(parser, step.args));
      parser.forgetConfigs();
      this.host.stdout.write(text);
      return { ...DONE, status };
    };
  }

  private perform(step: CommandStep): Promise<Execution> {
    const { session, call, state } = this;
    const { program, sink, mode } = step.parser;
    // Help names the places where config files are looked for, so it sees only what the user may.
    if (!state.access.files && earlyRequest(step.line))
      return perform({ ...step, parser: new Parser(program, new Loader(state.shownHost, sink), mode) });
    const { interruption } = this.foreground;
    return (program === state.own ? perform : this.performApp)(step, {
      interruption,
      call,
      extend: (context) => ({ ...context, session, ask: session.ask, signal: interruption.signal }),
    });
  }

  /** Enters or leaves a menu. A handler that throws can keep a user out of one, but never in. */
  private async cross(
    way: 'enter' | 'exit',
    menu: Menu,
    sink: Sink,
    at: Span | undefined,
  ): Promise<Execution> {
    const { menus, definition, mode } = this.state;
    if (way === 'exit') menus.pop();
    try {
      const value = await menuSpecOf(definition.spec, menu)[way]?.({
        ...ruleContext(menu.run, this.host),
        session: this.session,
      });
      if (way === 'enter') menus.push(menu);
      return { ...DONE, value };
    } catch (error) {
      // The words that entered the menu may hold secrets, which a later line's sink has not seen.
      const { failure, notes } = failureOf(
        { host: this.host, sink: new Sink(menu.secrets, sink.wordings), mode },
        error,
      );
      sink.error('failed', failure, at, notes);
      return { ...DONE, status: 1, failure };
    }
  }
}
