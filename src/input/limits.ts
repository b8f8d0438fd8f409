import { refusal } from '../diagnostics/diagnostic.js';
import { isStackOverflow } from '../host/system-error.js';
import { say } from '../messages/input.js';
import type { Message, Saying } from '../messages/message.js';

/** Bounds on input. Past one comes a quick, located refusal. */
export interface Limits {
  /** Bytes in one file, and characters expanded from includes, aliases and variables. Default 256 MiB. */
  readonly size: number;
  /** Nesting of values, keys and sections. Default 128. */
  readonly nesting: number;
  /** Depth of includes. Default 64. */
  readonly includes: number;
  /** Files opened in one run. Default 100,000. */
  readonly files: number;
}

export const DEFAULT_LIMITS: Limits = { size: 256 * 2 ** 20, nesting: 128, includes: 64, files: 100_000 };

export function pastLimit(what: Saying, name: keyof Limits, limit: number): Message {
  const shown = name === 'size' && limit % 2 ** 20 === 0 ? `${limit / 2 ** 20} MiB` : String(limit);
  return say.pastLimit({ what, name, limit: shown });
}

/** A raised limit can outrun Node's own, on its stack or its strings. This turns that into a refusal. */
export function withinEngine(error: unknown): unknown {
  const isTooLarge = error instanceof RangeError && /Invalid \w+ length|size exceeded/.test(error.message);
  return isTooLarge || isStackOverflow(error) ? refusal('limit', say.beyondEngine()) : error;
}
