import { writeFile } from '../host/write.js';
import { host } from './terminal.js';

export const OUTPUT_FLAG = [
  '-o, --output <file>',
  'replace this file, atomically and only on success',
] as const;

/** Sends finished output to a file, or to standard output. */
export function emit(output: string | readonly string[], path?: string): void {
  const chunks = [output].flat();
  if (path !== undefined && path !== '-') writeFile(host, path, chunks);
  else for (const chunk of chunks) host.stdout.write(chunk);
}
