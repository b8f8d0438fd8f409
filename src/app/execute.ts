import type { Note } from '../diagnostics/source.js';
import type { HandlerContext } from '../grammar/handlers.js';
import { inWords } from '../messages/message.js';
import { say } from '../messages/terminal.js';
import type { Context } from '../parse/context.js';
import type { ResolvedRun } from '../parse/run.js';
import { failureOf } from '../parse/thrown.js';
import { ruleContext } from '../parse/values.js';
import { INTERRUPTED } from './interruption.js';
import { type Surroundings, standingAlone } from './surroundings.js';

/** How a line's handlers ended. */
export interface Execution {
  readonly status: number;
  /** What the last `run` returned. */
  readonly value: unknown;
  /** What a handler threw, as a message with secrets masked. */
  readonly failure: string | undefined;
  /** Its causes and, for a bug, its stack. */
  readonly notes?: readonly Note[];
}

/**
 * Calls the handlers of a line: for each run `beforeRun`, `run`, its subcommands, then `afterRun`.
 * After Ctrl-C or a failure, only the `afterRun`s that are due are still called.
 */
export async function execute(
  parser: Context,
  root: ResolvedRun,
  surroundings: Surroundings = standingAlone(parser),
): Promise<Execution> {
  const { interruption, call = (handler) => handler() } = surroundings;
  let status = 0;
  let value: unknown;
  const setExitCode = (code: number): void => {
    status = code;
  };
  const goesOn = (): boolean => status === 0 && !interruption.hasCome;
  const visit = async (run: ResolvedRun): Promise<void> => {
    const { spec } = run.command;
    const context: HandlerContext = surroundings.extend({ ...ruleContext(run, parser.host), setExitCode });
    if (spec.beforeRun) await call(() => spec.beforeRun?.(context));
    try {
      if (spec.run && goesOn()) value = await call(() => spec.run?.(context));
      for (const child of run.children) if (goesOn()) await visit(child);
    } finally {
      if (spec.afterRun) await call(() => spec.afterRun?.(context));
    }
  };
  const interrupted = (): Execution => ({
    status: status || INTERRUPTED,
    value: undefined,
    failure: inWords(say.interrupted(), parser.sink.wordings),
  });
  try {
    if (root.perform) status = await root.perform();
    else await visit(root);
    return interruption.hasCome ? interrupted() : { status, value, failure: undefined };
  } catch (error) {
    if (interruption.explains(error)) return interrupted();
    status ||= interruption.caused(error) ? INTERRUPTED : 1;
    return { status, value: undefined, ...failureOf(parser, error) };
  } finally {
    surroundings.end?.();
  }
}
