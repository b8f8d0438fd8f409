import { createRequire } from 'node:module';

/** Importing `node:fs` would load all of Node's streams, which costs more than the rest of a parse. */
export const fs: typeof import('node:fs') =
  process.getBuiltinModule?.('node:fs') ?? createRequire(process.execPath)('node:fs');
