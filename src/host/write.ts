// Writing files through a host. One that has files of its own never has the disk written behind its back.
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { isArgvcError, refusal } from '../diagnostics/diagnostic.js';
import { say } from '../messages/input.js';
import type { Saying } from '../messages/message.js';
import { DISK, MORE_OF_DISK, orNothing } from './disk.js';
import { fs } from './fs.js';
import type { Host } from './host.js';
import { type Turn, whileLocked } from './lock.js';
import { absolutePath, namesDescriptor } from './paths.js';
import { type Chunks, replaceFile } from './replace-file.js';
import { errorCode, unwritable } from './system-error.js';

const MOST_ATTEMPTS = 5;

function refuse(file: string, reason: Saying): never {
  throw refusal('unwritable', say.cannotWrite({ file, reason }));
}

function reporting<T>(file: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw isArgvcError(error) || errorCode(error) === undefined ? error : unwritable(file, error);
  }
}

function modeOf(isPrivate: boolean): number {
  return isPrivate ? 0o600 : 0o666;
}

function writesDisk(host: Host): boolean {
  return !host.writeFile && host.readFile === DISK.readFile;
}

/**
 * Creates or replaces a file. Throws an `ArgvcError` if it cannot.
 *
 * @param isPrivate Whether a file that does not exist yet is for its owner alone.
 */
export function writeFile(host: Host, file: string, chunks: Chunks, isPrivate = false): void {
  const mode = modeOf(isPrivate);
  if (file === '' || file.endsWith('/')) refuse(file, say.impossibleFileName());
  if (!writesDisk(host) && !host.writeFile) refuse(file, say.hostCannotWrite());
  try {
    const path = absolutePath(file, host);
    if (host.writeFile) host.writeFile(path, Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))), mode);
    else replaceFile(path, chunks, mode);
  } catch (error) {
    throw unwritable(file, error);
  }
}

/** The same host, or one that has the disk's files if this one has its own and no way to write them. */
export function orDisk(host: Host): Host {
  return host.writeFile ? host : { ...host, ...DISK, ...MORE_OF_DISK };
}

/** Adds text to the end of a file. A new file is for its owner alone. Throws an `ArgvcError` if it cannot. */
export function appendFile(host: Host, file: string, text: string): void {
  const path = absolutePath(file, host);
  if (writesDisk(host)) reporting(file, () => fs.appendFileSync(path, text, { mode: 0o600 }));
  else {
    const old = host.stat(path) && reporting(file, () => host.readFile(path, Infinity));
    writeFile(host, file, [old ?? '', text], true);
  }
}

/** The path of a new folder for files that nobody needs to keep. */
export function temporaryFolder(host: Host): string {
  const start = join(tmpdir(), 'argvc-');
  return writesDisk(host)
    ? reporting(start, () => fs.mkdtempSync(start))
    : start + Math.random().toString(36).slice(2);
}

/** Makes the folders that a new file needs. A host with files of its own does that as it writes. */
export function makeFolderOf(host: Host, file: string): void {
  const folder = dirname(absolutePath(file, host));
  if (writesDisk(host)) reporting(file, () => fs.mkdirSync(folder, { recursive: true }));
}

/**
 * Writes what `change` gives, while other writers wait. `change` reads the file itself, and gives
 * `undefined` to leave it alone. It is called again if the file was changed under it.
 */
export function updateFile(
  host: Host,
  file: string,
  change: () => Chunks | undefined,
  isPrivate = false,
): void {
  if (!writesDisk(host)) {
    const chunks = change();
    if (chunks) writeFile(host, file, chunks, isPrivate);
    return;
  }
  const path = absolutePath(file, host);
  const attempt = ({ isUntouched, temporary }: Turn): boolean => {
    const chunks = change();
    if (chunks && !isUntouched()) return false;
    if (chunks) replaceFile(path, chunks, modeOf(isPrivate), temporary);
    return true;
  };
  if (
    file === '-' ||
    file.endsWith('/') ||
    namesDescriptor(path) ||
    orNothing(() => fs.statSync(path).isFile()) === false
  )
    refuse(file, say.noRegularFile());
  if (!fs.existsSync(dirname(path))) {
    // The lock needs the folder, which is made only if there is something to write.
    if (!change()) return;
    makeFolderOf(host, file);
  }
  for (let count = 0; count < MOST_ATTEMPTS; count++)
    if (reporting(file, () => whileLocked(path, attempt))) return;
  refuse(file, say.keepsChanging());
}
