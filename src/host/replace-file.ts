// Writing to the real file system. A file gets new content, and keeps its mode, owner and links.
import type { Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { descriptorOf, destinationOf } from './destination.js';
import { writeAll } from './disk.js';
import { fs } from './fs.js';
import { namesDescriptor } from './paths.js';
import { errorCode } from './system-error.js';

export type Chunks = readonly (string | Uint8Array)[];

/**
 * How the system refuses a new file in the place of one that may still be written: the folder is
 * read-only, the owner cannot be given, the file is a mount, or on Windows another program has it open.
 */
const NO_REPLACING: readonly unknown[] = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL'];

function bytesOf(chunk: string | Uint8Array): Uint8Array {
  return typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
}

function withOpen(path: string, flags: string, mode: number, use: (descriptor: number) => void): void {
  const descriptor = fs.openSync(path, flags, mode);
  try {
    use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function writeStream(destination: string, chunks: Chunks): void {
  const write = (descriptor: number): void => {
    for (const chunk of chunks) writeAll(descriptor, bytesOf(chunk));
  };
  // Opening the name again would give a second place in the file, and the two would write over each other.
  const own = descriptorOf(destination);
  if (own === undefined) withOpen(destination, 'a', 0o666, write);
  else write(own);
}

/** Writes beside the destination and renames, so that a failure or a kill leaves the old file whole. */
function writeBeside(
  destination: string,
  temporary: string,
  chunks: Chunks,
  mode: number,
  old?: Stats,
): void {
  try {
    withOpen(temporary, 'wx', mode, (descriptor) => {
      const { uid, gid } = fs.fstatSync(descriptor);
      if (old && (old.uid !== uid || old.gid !== gid)) fs.fchownSync(descriptor, old.uid, old.gid);
      for (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
      if (old) fs.fchmodSync(descriptor, old.mode);
      fs.fsyncSync(descriptor);
    });
    fs.renameSync(temporary, destination);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Writes the part past the old end first, so that a full disk is met before any old byte is gone. */
function writeInPlace(destination: string, chunks: Chunks, { size }: Stats): void {
  const bytes = Buffer.concat(chunks.map(bytesOf));
  withOpen(destination, 'r+', 0, (descriptor) => {
    try {
      writeAll(descriptor, bytes.subarray(size), size);
    } catch (error) {
      fs.ftruncateSync(descriptor, size);
      throw error;
    }
    writeAll(descriptor, bytes.subarray(0, size), 0);
    fs.ftruncateSync(descriptor, bytes.length);
    fs.fsyncSync(descriptor);
  });
}

function writeOver(destination: string, temporary: string, chunks: Chunks, old: Stats): void {
  // A rename asks only the folder for leave, and would go over a read-only file.
  fs.accessSync(destination, fs.constants.W_OK);
  // It would also leave the file's other hard links with the old content.
  let isInPlace = old.nlink > 1;
  try {
    if (!isInPlace) writeBeside(destination, temporary, chunks, 0o600, old);
  } catch (error) {
    if (!NO_REPLACING.includes(errorCode(error))) throw error;
    isInPlace = true;
  }
  if (isInPlace) writeInPlace(destination, chunks, old);
}

/**
 * @param mode The permissions of a file that does not exist yet, before the umask.
 * @param place Where the new content is put together. Default: beside the file.
 */
export function replaceFile(path: string, chunks: Chunks, mode = 0o666, place?: string): void {
  const destination = destinationOf(path);
  // Not named by process: in a container each run has the same number, and would meet what a kill left.
  const temporary = place ?? join(dirname(destination), `.argvc-${Math.random().toString(36).slice(2)}.tmp`);
  const isDescriptor = namesDescriptor(destination);
  const old = isDescriptor ? undefined : fs.statSync(destination, { throwIfNoEntry: false });
  if (old?.isFile()) writeOver(destination, temporary, chunks, old);
  else if (old || isDescriptor) writeStream(destination, chunks);
  else writeBeside(destination, temporary, chunks, mode);
}
