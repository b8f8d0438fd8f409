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
  /** What a handler threw first, as a message with secrets masked. */
  readonly failure: string | undefined;
  /** Its causes, a bug's stack, and what an `afterRun` threw after it. */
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
  const errors: unknown[] = [];
  const attempt = async (work: () => unknown): Promise<void> => {
    try {
      await work();
    } catch (error) {
      errors.push(error);
    }
  };
  const goesOn = (): boolean => status === 0 && errors.length === 0 && !interruption.hasCome;
  const visit = async (run: ResolvedRun): Promise<void> => {
    const { spec } = run.command;
    const context: HandlerContext = surroundings.extend({ ...ruleContext(run, parser.host), setExitCode });
    if (spec.beforeRun) await call(() => spec.beforeRun?.(context));
    await attempt(async () => {
      if (spec.run && goesOn()) value = await call(() => spec.run?.(context));
      for (const child of run.children) if (goesOn()) await visit(child);
    });
    if (spec.afterRun) await call(() => spec.afterRun?.(context));
  };
  await attempt(async () => {
    if (root.perform) status = await root.perform();
    else await visit(root);
  });
  surroundings.end?.();

  const faults = [...new Set(errors)].filter((error) => !interruption.explains(error));
  const [first, ...later] = faults.map((error) => failureOf(parser, error));
  if (first) {
    // An `afterRun` often fails because `run` did, so it must not hide that error.
    const notes = [
      ...first.notes,
      ...later.flatMap(({ failure, notes }) => [{ message: failure }, ...notes]),
    ];
    status ||= interruption.caused(faults[0]) ? INTERRUPTED : 1;
    return { status, value: undefined, failure: first.failure, notes };
  }
  if (!interruption.hasCome) return { status, value, failure: undefined };
  return {
    status: status || INTERRUPTED,
    value: undefined,
    failure: inWords(say.interrupted(), parser.sink.wordings),
  };
}
