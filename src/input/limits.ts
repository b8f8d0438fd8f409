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

export function pastLimit(what: string, name: keyof Limits, limit: number): string {
  const shown = name === 'size' && limit % 2 ** 20 === 0 ? `${limit / 2 ** 20} MiB` : limit;
  return `${what}: the "${name}" limit is ${shown}`;
}
