import { basename, dirname, isAbsolute, join, normalize, sep } from 'node:path';
import { type Host, variable } from './host.js';

/** Spells out a leading `~`, which no shell has done for a path that comes from a file. */
export function expandHome(path: string, host: Host): string {
  if (path !== '~' && !path.startsWith('~/') && !path.startsWith(`~${sep}`)) return path;
  const home = variable(host, 'HOME') ?? variable(host, 'USERPROFILE');
  return home === undefined ? path : home + path.slice(1);
}

/** An absolute path with its links followed, where the host knows of links. */
export function realPath(path: string, host: Host): string {
  return host.realPath?.(path) ?? path;
}

function isLink(path: string, host: Host): boolean {
  const absolute = isAbsolute(path) ? path : `${host.cwd}/${path}`;
  const real = host.realPath?.(absolute);
  return real !== undefined && real !== join(realPath(dirname(absolute), host), basename(absolute));
}

/**
 * Joins as `path.join` does, but keeps a `..` that follows a symbolic link. The system goes up from
 * where the link leads, so striking both out would name another file. Windows does strike them out.
 */
export function joinPath(folder: string, path: string, host: Host): string {
  const whole = isAbsolute(path) ? path : `${folder}${sep}${path}`;
  if (sep !== '/' || !whole.includes('..')) return normalize(whole);
  const root = whole.startsWith('/') ? '/' : '';
  const steps: string[] = [];
  for (const step of whole.split('/')) {
    const canGoUp = step === '..' && steps.length > 0 && steps.at(-1) !== '..';
    if (canGoUp && !isLink(root + steps.join('/'), host)) steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return root + steps.join('/') + (whole.endsWith('/') && steps.length > 0 ? '/' : '') || '.';
}

/** The absolute path at which the host is asked for a path. Use this in place of `path.resolve`. */
export function absolutePath(path: string, host: Host): string {
  const absolute = joinPath(host.cwd, path, host);
  return absolute.endsWith(sep) && dirname(absolute) !== absolute ? absolute.slice(0, -1) : absolute;
}

/** Whether a path names an open descriptor, as `/dev/stdin` and the path of `<(...)` do. */
export function namesDescriptor(path: string): boolean {
  return /^\/(?:dev\/std(?:in|out|err)|(?:dev|proc\/[\w-]+)\/fd\/\d+)$/.test(path);
}

/** The folder that the paths written in a file start from. A stream has none but the working folder. */
export function folderOf(path: string): string {
  return path.startsWith('/') && namesDescriptor(path) ? '.' : dirname(path);
}

/** A path written in a file of `directory`, as seen from the working folder. */
export function pathFrom(directory: string, written: string, host: Host): string {
  const path = expandHome(written, host);
  const standsAlone = directory === '.' || path === '' || path === '-' || isAbsolute(path);
  return standsAlone ? path : joinPath(directory, path, host);
}
