// The open descriptors that this process was started with. Node closes them in a child unless they are named.
import { orNothing } from './disk.js';
import { fs } from './fs.js';

const FILE_TYPE = 0o170000;
const PERMISSIONS = 0o777;
const WRITABLE = 0o200;

/** What `read` makes of each name in a folder of descriptors. It may be gone, as the listing's own one is. */
function eachIn<T>(folder: string, read: (path: string, descriptor: number) => T[]): T[] {
  const names = orNothing(() => fs.readdirSync(folder)) ?? [];
  return names.flatMap((name) => orNothing(() => read(`${folder}/${name}`, Number(name))) ?? []);
}

/** The unnamed pipes of a process, where the system has `/proc`. */
function pipesOf(pid: number | 'self'): { descriptor: number; pipe: string; writes: boolean }[] {
  return eachIn(`/proc/${pid}/fd`, (path, descriptor) => {
    const pipe = fs.readlinkSync(path);
    return pipe.startsWith('pipe:')
      ? [{ descriptor, pipe, writes: (fs.lstatSync(path).mode & WRITABLE) > 0 }]
      : [];
  });
}

/** Node holds both ends of its own pipes. It may be given both of make's jobserver, but then its parent has them too. */
function nodesOwnPipes(): Set<number> {
  const own = pipesOf('self');
  const parents = new Set(pipesOf(process.ppid).map(({ pipe }) => pipe));
  const ends = new Set(own.map(({ pipe, writes }) => `${pipe} ${writes}`));
  const isOwn = ({ pipe, writes }: (typeof own)[number]): boolean =>
    ends.has(`${pipe} ${!writes}`) && !parents.has(pipe);
  return new Set(own.filter(isOwn).map(({ descriptor }) => descriptor));
}

/** Those above the three standard ones. Call this before anything is printed, since Node then opens more. */
export function inheritedDescriptors(): number[] {
  const nodes = nodesOwnPipes();
  return eachIn('/dev/fd', (_, descriptor) => {
    const { mode } = fs.fstatSync(descriptor);
    // Node's event queues have no file type on Linux, and no permissions on macOS.
    const isFile = (mode & FILE_TYPE) !== 0 && (mode & PERMISSIONS) !== 0;
    return descriptor > 2 && isFile && !nodes.has(descriptor) ? [descriptor] : [];
  });
}
