import { printable } from '../diagnostics/text.js';
import { DISK, MORE_OF_DISK } from './disk.js';
import { stderr, stdout } from './streams.js';

/** A stream that text is printed to. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
  readonly rows?: number | undefined;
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
  /** The names in a folder, or `undefined` if it cannot be listed. Without this, each name is tried. */
  readDirectory?(path: string): readonly string[] | undefined;
  /** An absolute path with its links followed, or `undefined` if nothing is there. */
  realPath?(path: string): string | undefined;
  /** Whether a file belongs to someone who is neither this user nor the administrator. */
  isAnothers?(path: string): boolean;
  /**
   * Creates or replaces the file at an absolute path, and any folders that it needs. `mode` is for a new
   * file. A host that has its own `readFile` and lacks this cannot be written to.
   */
  writeFile?(path: string, content: Uint8Array, mode: number): void;
  exit(status: number): never;
}

function workingFolder(): string {
  try {
    return process.cwd();
  } catch {
    // It has been deleted. No relative path is found under this one, and absolute paths still work.
    return '/proc/self/cwd';
  }
}

export function createHost(parts: Partial<Host> = {}): Host {
  return {
    stdout,
    stderr,
    exit: (status) => process.exit(status),
    ...DISK,
    ...((parts.readFile ?? DISK.readFile) === DISK.readFile && MORE_OF_DISK),
    ...parts,
    env: parts.env ?? process.env,
    cwd: parts.cwd ?? workingFolder(),
  };
}

/** A variable's value. An empty variable counts as unset. */
export function variable(host: Host, name: string): string | undefined {
  return (Object.hasOwn(host.env, name) && host.env[name]) || undefined;
}

export function isDebugging(host: Host): boolean {
  return (variable(host, 'ARGVC_DEBUG') ?? '0') !== '0';
}

/** Says what argvc is doing, if `ARGVC_DEBUG` asks. */
export function trace(host: Host, text: string): void {
  if (isDebugging(host)) host.stderr.write(`argvc debug: ${printable(text)}\n`);
}

export function wantsColor(host: Host): boolean {
  return !variable(host, 'NO_COLOR') && variable(host, 'TERM') !== 'dumb' && host.stderr.isTTY === true;
}
