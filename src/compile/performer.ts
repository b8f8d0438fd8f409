import { answer, requestOf } from '../app/answer.js';
import { type Execution, execute } from '../app/execute.js';
import type { Surroundings } from '../app/surroundings.js';
import type { Sink } from '../diagnostics/sink.js';
import { settled } from '../grammar/pending.js';
import type { Host } from '../host/host.js';
import { say } from '../messages/script.js';
import type { ConfigInput } from '../parse/config-input.js';
import type { Mode } from '../parse/context.js';
import { Parser } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import type { InputMux } from './mux.js';
import { Script } from './script.js';
import type { CommandStep, Step } from './step.js';

export const DONE: Execution = { status: 0, value: undefined, failure: undefined };

/** What reads one pass over some scripts and carries out its steps. A shell has its own, which knows more. */
export interface Performer {
  readonly host: Host;
  /** @param base Config files that lie under every command. */
  open(mux: InputMux, base: readonly ConfigInput[] | undefined): Script;
  /** Carries out a sound step, and reports its failure to the script's sink. */
  act(step: Step, script: Script): Promise<Execution>;
  /** Is called when a run has ended. Gives a status. */
  close?(sink: Sink): Promise<number>;
}

/** The key under which a shell's program has the function that makes its performer. */
export const PERFORMER = Symbol('performer');

export type MakePerformer = (program: Program, host: Host, mode: Mode) => Performer;

export const performerOf: MakePerformer = (program, host, mode) => {
  if (PERFORMER in program) return (program[PERFORMER] as MakePerformer)(program, host, mode);
  return {
    host,
    open: (mux, base) => new Script(new Parser(program, mux.loader, mode, base), mux),
    act: async (step) => (step.kind === 'command' ? perform(step) : DONE),
  };
};

/** Does what a sound command asks: prints its help or config, or calls its handlers. */
export async function perform(
  { parser, line, resolved, at }: CommandStep,
  surroundings?: Surroundings,
): Promise<Execution> {
  const request = requestOf(line);
  if (request || !resolved) {
    const text = request && (await settled(answer(parser, request, resolved)));
    if (text !== undefined) parser.host.stdout.write(text);
    return { ...DONE, status: text === undefined ? 2 : 0 };
  }
  const execution = await execute(parser, resolved.root, surroundings);
  const { status, failure = say.endedWithStatus({ status }), notes } = execution;
  if (status !== 0) parser.sink.error('failed', failure, at, notes);
  return execution;
}
