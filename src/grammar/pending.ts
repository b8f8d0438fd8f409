// An author's function may be async, but a parse is synchronous, and fast because of it. So each step gives
// its outcome at once where it can, and a `Pending` only where it met such a function.

/** An outcome that has to be awaited. Unlike a promise, it does no work until it is. */
export class Pending<T = unknown> {
  /** @param meanwhile The value that is being judged, for a caller that can do without the verdict. */
  constructor(
    readonly settle: () => Promise<T>,
    readonly meanwhile?: unknown,
  ) {}
}

export type MaybePending<T> = T | Pending<T>;

/** The outcome itself, or a promise of it. */
export function settled<T>(outcome: MaybePending<T>): T | Promise<T> {
  return outcome instanceof Pending ? outcome.settle() : outcome;
}

/** Takes the next step: now if the outcome is known, and otherwise when it is. */
export function after<T, Next>(
  outcome: MaybePending<T>,
  next: (known: T) => MaybePending<Next>,
): MaybePending<Next> {
  if (!(outcome instanceof Pending)) return next(outcome);
  return new Pending(async () => settled(next(await outcome.settle())), outcome.meanwhile);
}

/** Many outcomes as one. They are awaited in turn, so that a long list does not flood a server. */
export function all(outcomes: unknown[]): MaybePending<unknown[]> {
  if (!outcomes.some((outcome) => outcome instanceof Pending)) return outcomes;
  return new Pending(async () => {
    const known: unknown[] = [];
    for (const outcome of outcomes) known.push(outcome instanceof Pending ? await outcome.settle() : outcome);
    return known;
  });
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Whether a function is declared `async`, so that it need not be called to find out. */
export function isAsync(call: object): boolean {
  return (call as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction';
}
