// Where the system would put what is written to a path.
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { fs } from './fs.js';
import { namesDescriptor } from './paths.js';

const MOST_LINKS = 40;

/**
 * The absolute path with every link followed, also one whose target does not exist yet. It stops at the
 * name of an open descriptor: the file behind `/dev/stdout` may be a log, and is not ours to replace.
 */
export function destinationOf(path: string): string {
  let next = path;
  for (let links = 0; links <= MOST_LINKS; links++) {
    if (namesDescriptor(next)) return next;
    // The native call goes up from where a link leads, as `open` does. `path.resolve` would strike out `..`.
    const place = join(fs.realpathSync.native(dirname(next)), basename(next));
    if (namesDescriptor(place) || !fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink())
      return place;
    const target = fs.readlinkSync(place);
    next = isAbsolute(target) ? target : dirname(place) + sep + target;
  }
  // The links make a loop, and this throws the system's own words for that.
  return fs.realpathSync.native(path);
}

/** The number of the descriptor of this process that a destination names, if it names one. */
export function descriptorOf(destination: string): number | undefined {
  const standard = ['/dev/stdin', '/dev/stdout', '/dev/stderr'].indexOf(destination);
  if (standard >= 0) return standard;
  const [, owner = 'self', number] = /^\/(?:dev|proc\/([\w-]+))\/fd\/(\d+)$/.exec(destination) ?? [];
  const isOurs = owner.endsWith('self') || owner === String(process.pid);
  return number !== undefined && isOurs ? Number(number) : undefined;
}
