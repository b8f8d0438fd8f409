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
import { dirname, join } from 'node:path';
import { type ArgvcError, messageOf, refusal } from '../diagnostics/diagnostic.js';
import { quote } from '../messages/phrases.js';
import { createHost } from './host.js';
import { realPath } from './paths.js';

/** Writes beside the target and renames, so that a failure or a kill leaves the old file whole. */
export function replaceFile(path: string, chunks: readonly (string | Uint8Array)[]): void {
  const target = realPath(path, createHost());
  const old = statSync(target, { throwIfNoEntry: false });
  // A device or pipe cannot be renamed over, and has no old content to protect.
  const isStream = old !== undefined && !old.isFile();
  // Not named by process: in a container each run has the same number, and would meet what a kill left.
  const temporary = join(dirname(target), `.argvc-${Math.random().toString(36).slice(2)}.tmp`);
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

/** A failed write as a diagnostic, without the system call's name and the temporary path. */
export function unwritable(path: string, error: unknown): ArgvcError {
  const reason = messageOf(error).replace(/^\w+: |, \w+(?: '.*)?$/g, '');
  return refusal('unwritable', `cannot write ${quote(path)}: ${reason}`);
}
