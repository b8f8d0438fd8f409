import { replaceFile, unwritable } from '../host/replace-file.js';
import { host } from './terminal.js';

export const OUTPUT_FLAG = [
  '-o, --output <file>',
  'replace this file, atomically and only on success',
] as const;

/** Sends finished output to a file, or to standard output. */
export function emit(output: string | readonly string[], path?: string): void {
  const chunks = [output].flat();
  try {
    if (path !== undefined && path !== '-') replaceFile(path, chunks);
    else for (const chunk of chunks) host.stdout.write(chunk);
  } catch (error) {
    throw unwritable(path ?? '-', error);
  }
}
