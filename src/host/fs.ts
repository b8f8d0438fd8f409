import { createRequire } from 'node:module';

/** Importing `node:fs` would load all of Node's streams, which costs more than the rest of a parse. */
export const fs: typeof import('node:fs') =
  process.getBuiltinModule?.('node:fs') ?? createRequire(process.execPath)('node:fs');

/** False only if nothing is there. A path that cannot be looked at may still have something to report. */
export function mayExist(path: string): boolean {
  try {
    return fs.statSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return true;
  }
}
