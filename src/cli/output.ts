import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf, refusal } from '../diagnostics/diagnostic.js';
import { quote } from '../diagnostics/text.js';
import { realPath } from '../input/host.js';
import { host } from './terminal.js';

export const OUTPUT_FLAG = [
  '-o, --output <file>',
  'replace this file, atomically and only on success',
] as const;

/** Writes beside the target and renames, so that a failure or a kill leaves the old file whole. */
function replaceFile(path: string, chunks: readonly string[]): void {
  const target = realPath(path);
  const old = statSync(target, { throwIfNoEntry: false });
  // A device or pipe cannot be renamed over, and has no old content to protect.
  const isStream = old !== undefined && !old.isFile();
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  const descriptor = isStream ? openSync(target, 'w') : openSync(temporary, 'wx', old ? 0o600 : 0o666);
  try {
    for (const chunk of chunks) writeFileSync(descriptor, chunk);
    if (isStream) return;
    if (old) fchmodSync(descriptor, old.mode);
    fsyncSync(descriptor);
    renameSync(temporary, target);
  } finally {
    closeSync(descriptor);
    if (!isStream) rmSync(temporary, { force: true });
  }
}

/** Sends finished output to a file, or to standard output. */
export function emit(output: string | readonly string[], path?: string): void {
  const chunks = [output].flat();
  try {
    if (path !== undefined && path !== '-') replaceFile(path, chunks);
    else for (const chunk of chunks) host.stdout.write(chunk);
  } catch (error) {
    throw refusal(
      'unwritable',
      `cannot write ${quote(path ?? '-')}: ${messageOf(error).replace(/^\w+: |, \w+(?: '.*)?$/g, '')}`,
    );
  }
}
