// Checks all the runs of a job, and then starts them in order.
import type { Document } from '../formats/document.js';
import { valuesWithin } from '../formats/items.js';
import { pastLimit } from '../input/limits.js';
import type { Loader } from '../input/loader.js';
import { say } from '../messages/jobs.js';
import type { Message } from '../messages/message.js';
import { type Children, type End, endBy } from './children.js';
import type { Cell, Matrix } from './matrix.js';

export const DEFAULT_MOST_RUNS = 100_000;

// What a word costs beside its characters, in time and memory.
const WORD_COST = 64;

export interface CheckedRun {
  readonly words: readonly string[];
  readonly cells: readonly Cell[];
}

function refuseSize({ size, at }: Matrix, { sink, limits }: Loader): void {
  sink.error('limit', pastLimit(say.runsTooLarge({ count: size }), 'size', limits.size), at);
}

/** Refuses a matrix that a small file has made vast, before any work goes into it. */
export function refuseAbsurd(
  matrix: Matrix,
  layers: readonly Document[],
  most: number,
  loader: Loader,
): void {
  const { size, at } = matrix;
  const [first = []] = matrix.runs();
  const values = [...layers, ...first].flatMap(({ items }) =>
    items.flatMap(({ value }) => valuesWithin(value)),
  );
  const cost = values.reduce(
    (sum, value) => sum + WORD_COST + (value.kind === 'table' ? 0 : (value.text?.length ?? 0)),
    0,
  );
  if (size > most) loader.sink.error('limit', say.tooManyRuns({ count: size, most }), at);
  else if (size > 1 && size * cost > loader.limits.size) refuseSize(matrix, loader);
}

/** The words of every run. Their faults go to the loader's sink. */
export function checkRuns(
  matrix: Matrix,
  wordsOf: (cells: readonly Cell[]) => string[],
  loader: Loader,
  onRun: (state: Message) => void,
): CheckedRun[] {
  const runs: CheckedRun[] = [];
  const count = matrix.size;
  let cost = 0;
  for (const cells of matrix.runs()) {
    onRun(say.checkingRun({ number: runs.length + 1, count }));
    const words = wordsOf(cells);
    runs.push({ words, cells });
    for (const word of words) cost += word.length + WORD_COST / 2;
    if (count > 1 && cost > loader.limits.size) refuseSize(matrix, loader);
    if (cost > loader.limits.size || loader.budget.isSpent) break;
    // Each run reads the files again, which is not a small input multiplying itself.
    loader.budget.credit(words.length);
  }
  return runs;
}

export interface Running {
  readonly children: Children;
  readonly keepsGoing: boolean;
  /** Is told of each run before it starts, if there are several. */
  onStart(state: Message): void;
  /** @param isAboutProgram Whether the program did not start. */
  onFailure(failure: Message, isAboutProgram?: boolean): void;
}

/** Gives the end of the first run that failed, or else success. */
export async function startRuns(runs: readonly CheckedRun[], matrix: Matrix, running: Running): Promise<End> {
  const { children, keepsGoing, onStart, onFailure } = running;
  const count = runs.length;
  const failures: End[] = [];
  for (const [index, { words, cells }] of runs.entries()) {
    // Runs that never started are no success, even if the last one took the signal well.
    if (children.stoppedBy) return endBy(children.stoppedBy);
    const facts = { number: index + 1, count, values: matrix.describe(cells) };
    if (count > 1) onStart(say.startingRun(facts));
    const ended = await children.run(words);
    const { status, signal, unstarted, isHopeless } = ended;
    if (status === 0) continue;
    const end = signal ? say.endedBySignal({ signal }) : say.failedWithStatus({ status });
    if (unstarted) onFailure(unstarted, true);
    else if (count > 1) onFailure(say.runFailed({ ...facts, end }));
    if (!keepsGoing || isHopeless || children.stoppedBy) return ended;
    failures.push(ended);
  }
  if (failures.length > 0 && count > 1) onFailure(say.runsFailed({ failed: failures.length, count }));
  return failures[0] ?? { status: 0 };
}
