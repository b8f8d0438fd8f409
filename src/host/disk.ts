// Reading the real file system.
import { fs } from './fs.js';
import type { Host } from './host.js';
import { errorCode } from './system-error.js';

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Repeats a call on a descriptor that another process made non-blocking. */
export function patiently(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      pause(5);
    }
  }
}

/** @param position Where in the file to write. Without it, the descriptor's own place is used. */
export function writeAll(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length; ) {
    const at = position === undefined ? null : position + done;
    done += patiently(() => fs.writeSync(descriptor, bytes, done, bytes.length - done, at));
  }
}

/** Reads in steps, since a pipe or device has no size and may have no end. Most files fit the first. */
function readAll(descriptor: number, limit: number): Uint8Array {
  const chunks: Buffer[] = [];
  let total = 0;
  for (
    let room = 2 ** 14;
    total <= limit;
    room = Math.max(2 ** 20, fs.fstatSync(descriptor).size - total + 1)
  ) {
    const chunk = Buffer.allocUnsafe(Math.min(room, limit + 1 - total));
    let filled = 0;
    for (let count = 1; count > 0 && filled < chunk.length; filled += count) {
      count = patiently(() => fs.readSync(descriptor, chunk, filled, chunk.length - filled, null));
    }
    chunks.push(chunk.subarray(0, filled));
    total += filled;
    if (filled < chunk.length) break;
  }
  return chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
}

export function orNothing<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** The members that every host has. */
export const DISK: Pick<Host, 'readFile' | 'readStdin' | 'stat'> = {
  readFile(path, limit) {
    // Standard input may be a socket, as it is under Node's `spawn`, and a socket cannot be opened by name.
    if (path === '/dev/stdin') return readAll(0, limit);
    const descriptor = fs.openSync(path, 'r');
    try {
      return readAll(descriptor, limit);
    } finally {
      fs.closeSync(descriptor);
    }
  },
  readStdin: (limit) => readAll(0, limit),
  stat: (path) => orNothing(() => (fs.statSync(path).isDirectory() ? 'directory' : 'file')),
};

/** The members that a host may lack. One that has files of its own does not get these from the disk. */
export const MORE_OF_DISK: Partial<Host> = {
  readDirectory: (path) => orNothing(() => fs.readdirSync(path)),
  realPath: (path) => orNothing(() => fs.realpathSync.native(path)),
  isAnothers(path) {
    const user = process.geteuid?.();
    const isAnothers = ({ uid }: { uid: number }): boolean => user !== undefined && uid !== user && uid !== 0;
    return orNothing(() => isAnothers(fs.lstatSync(path)) || isAnothers(fs.statSync(path))) ?? false;
  },
};
