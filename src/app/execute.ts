import type { Note } from '../diagnostics/source.js';
import type { HandlerContext } from '../grammar/handlers.js';
import type { Context } from '../parse/context.js';
import type { ResolvedRun } from '../parse/run.js';
import { failureOf } from '../parse/thrown.js';
import { ruleContext } from '../parse/values.js';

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
 *
 * @param extension More for the handlers' context.
 */
export async function execute(
  parser: Context,
  root: ResolvedRun,
  extension: object = {},
): Promise<Execution> {
  let status = 0;
  let value: unknown;
  const setExitCode = (code: number): void => {
    status = code;
  };
  const visit = async (run: ResolvedRun): Promise<void> => {
    const { spec } = run.command;
    const context: HandlerContext = { ...ruleContext(run, parser.host), setExitCode, ...extension };
    if (spec.beforeRun) await spec.beforeRun(context);
    try {
      if (spec.run && status === 0) value = await spec.run(context);
      for (const child of run.children) if (status === 0) await visit(child);
    } finally {
      if (spec.afterRun) await spec.afterRun(context);
    }
  };
  try {
    if (root.perform) status = await root.perform();
    else await visit(root);
    return { status, value, failure: undefined };
  } catch (error) {
    return { status: status || 1, value: undefined, ...failureOf(parser, error) };
  }
}
