import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { editConfig } from '../../src/compile/index.js';
import { brief } from '../support.js';

export const textOf = (folder, name) => readFileSync(join(folder, name), 'utf8');

/** What a test's folder holds, besides the links to packages. */
export const namesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name !== 'node_modules')
    .sort();

/** Why some changes are refused. */
export function refusalOf(input, changes, name) {
  try {
    return [`not refused: ${editConfig(input, changes, { name })}`];
  } catch (error) {
    return brief(error.diagnostics);
  }
}
