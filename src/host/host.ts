import { createRequire } from 'node:module';

// Importing node:fs would load all of Node's streams, which costs more than the rest of a parse.
const { closeSync, fstatSync, openSync, readSync, realpathSync, statSync }: typeof import('node:fs') =
  process.getBuiltinModule?.('node:fs') ?? createRequire(process.execPath)('node:fs');

/** A stream that text is printed to. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

/** Everything argvc takes from the outside world. Pass any part of it to replace that part. */
export interface Host {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly cwd: string;
  readonly stdout: Output;
  readonly stderr: Output;
  /**
   * Reads the file at an absolute path, and may stop once it has more than `limit` bytes.
   * For a missing file, returns `undefined` or throws an error whose `code` is `ENOENT`.
   */
  readFile(path: string, limit: number): string | Uint8Array | undefined;
  readStdin(limit: number): string | Uint8Array;
  /** What is at an absolute path, following links. */
  stat(path: string): 'file' | 'directory' | undefined;
  exit(status: number): never;
}

export function errorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

/** The path with links resolved, or as it is where that fails. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Repeats a call on a descriptor that another process made non-blocking. */
function patiently(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Reads in steps, since a pipe or device has no size and may have no end. Most files fit the first. */
function readAll(descriptor: number, limit: number): Uint8Array {
  const chunks: Buffer[] = [];
  let total = 0;
  for (let room = 2 ** 14; total <= limit; room = Math.max(2 ** 20, fstatSync(descriptor).size - total + 1)) {
    const chunk = Buffer.allocUnsafe(Math.min(room, limit + 1 - total));
    let filled = 0;
    for (let count = 1; count > 0 && filled < chunk.length; filled += count) {
      count = patiently(() => readSync(descriptor, chunk, filled, chunk.length - filled, null));
    }
    chunks.push(chunk.subarray(0, filled));
    total += filled;
    if (filled < chunk.length) break;
  }
  return chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
}

/** Touches the process's stream only when used, because creating it slows start-up. */
function standardOutput(name: 'stdout' | 'stderr'): Output {
  let watched = false;
  return {
    write(text) {
      if (!watched) process[name].on('error', endQuietly);
      watched = true;
      return process[name].write(text);
    },
    get isTTY() {
      return process[name].isTTY;
    },
    get columns() {
      return process[name].columns;
    },
  };
}

/** A reader that has seen enough, as `head` does, is no failure. */
function endQuietly(error: Error): void {
  if (errorCode(error) !== 'EPIPE') throw error;
  process.exit();
}

const NODE: Omit<Host, 'env' | 'cwd'> = {
  stdout: standardOutput('stdout'),
  stderr: standardOutput('stderr'),
  readFile(path, limit) {
    const descriptor = openSync(path, 'r');
    try {
      return readAll(descriptor, limit);
    } finally {
      closeSync(descriptor);
    }
  },
  readStdin: (limit) => readAll(0, limit),
  stat(path) {
    try {
      return statSync(path).isDirectory() ? 'directory' : 'file';
    } catch {
      return undefined;
    }
  },
  exit: (status) => process.exit(status),
};

export function createHost(parts: Partial<Host> = {}): Host {
  return { ...NODE, ...parts, env: parts.env ?? process.env, cwd: parts.cwd ?? process.cwd() };
}

/** A variable's value. An empty variable counts as unset. */
export function variable(host: Host, name: string): string | undefined {
  return (Object.hasOwn(host.env, name) && host.env[name]) || undefined;
}

export function wantsColor(host: Host): boolean {
  return !variable(host, 'NO_COLOR') && variable(host, 'TERM') !== 'dumb' && host.stderr.isTTY === true;
}
