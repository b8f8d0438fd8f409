// Lets one writer at a time change a file. Node has no system locks, so a lock is a folder beside the file.
//
// A writer puts a ticket into the folder, and holds the lock if it then finds no other there. Each ticket
// has a name of its own, so removing what a killed writer left can never remove a live writer's lock.
import { hostname, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { destinationOf } from './destination.js';
import { orNothing, pause } from './disk.js';
import { fs } from './fs.js';
import { errorCode } from './system-error.js';

/** A ticket this old is given up for dead, even if its writer cannot be asked: it may be on another machine. */
const STALE_MS = 10_000;

interface Lock {
  readonly ticket: string;
  /** False if the holder took so long that another writer gave it up for dead. */
  isHeld(): boolean;
  release(): void;
}

function lockFolderOf(file: string): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const isFolderWritable = orNothing(() => fs.accessSync(dirname(file), fs.constants.W_OK) ?? true);
  // These files are written in place, so their number is the one name that all writers agree on.
  if (stats && (stats.nlink > 1 || !isFolderWritable))
    return join(tmpdir(), `argvc-${stats.dev}-${stats.ino}.lock`);
  return join(dirname(file), `.${basename(file).slice(0, 60)}.argvc-lock`);
}

function machine(): string {
  return hostname().replace(/\W/g, '_');
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

function isStale(ticket: string): boolean {
  const [owner, pid] = basename(ticket).split('-');
  if (owner === machine() && Number(pid) > 0 && hasEnded(Number(pid))) return true;
  const made = orNothing(() => fs.statSync(ticket).mtimeMs) ?? 0;
  return Math.abs(Date.now() - made) > STALE_MS;
}

/** Whether the folder has a live ticket besides ours. Stale ones are removed on the way. */
function hasRival(ticket: string): boolean {
  const folder = dirname(ticket);
  return (orNothing(() => fs.readdirSync(folder)) ?? []).some((name) => {
    const other = join(folder, name);
    if (other === ticket) return false;
    if (!isStale(other)) return true;
    orNothing(() => fs.unlinkSync(other));
    return false;
  });
}

function enter(ticket: string): void {
  const folder = dirname(ticket);
  try {
    fs.mkdirSync(folder);
    // Whoever may write beside the file must be able to wait here too.
    orNothing(() => fs.chmodSync(folder, fs.statSync(dirname(folder)).mode));
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  }
  fs.closeSync(fs.openSync(ticket, 'wx'));
}

/** Waits until no other writer holds the lock of a file, whose path has its links followed. */
function lock(file: string): Lock {
  const folder = lockFolderOf(file);
  const ticket = join(folder, `${machine()}-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const release = (): void => {
    orNothing(() => fs.unlinkSync(ticket));
    orNothing(() => fs.rmdirSync(folder));
  };
  for (let failures = 0; ; pause(2 + Math.random() * 30)) {
    if (hasRival(ticket)) continue;
    try {
      enter(ticket);
      if (!hasRival(ticket)) return { ticket, isHeld: () => fs.existsSync(ticket), release };
      failures = 0;
    } catch (error) {
      // Another writer may be making or removing the folder just now. A failure that lasts is real.
      if (++failures > 20) throw error;
    }
    release();
  }
}

/** Differs once a file has been written or replaced. */
function versionOf(file: string): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false, bigint: true });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeNs}`;
}

export interface Turn {
  /** Whether it is still safe to write. */
  isUntouched(): boolean;
  /** A path for the new content. If a kill leaves a file there, the next writer takes it for a stale ticket. */
  readonly temporary: string;
}

/** Does some work while other writers of a file wait. */
export function whileLocked<T>(path: string, work: (turn: Turn) => T): T {
  const file = destinationOf(path);
  const { ticket, isHeld, release } = lock(file);
  try {
    // A text editor knows nothing of the lock, so the file itself is looked at too.
    const version = versionOf(file);
    return work({ isUntouched: () => isHeld() && versionOf(file) === version, temporary: `${ticket}.tmp` });
  } finally {
    release();
  }
}
