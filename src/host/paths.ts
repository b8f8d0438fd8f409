import { isAbsolute, join } from 'node:path';
import { type Host, variable } from './host.js';

/** Spells out a leading `~`, which no shell has done for a path that comes from a file. */
export function expandHome(path: string, host: Host): string {
  if (path !== '~' && !path.startsWith('~/')) return path;
  const home = variable(host, 'HOME') ?? variable(host, 'USERPROFILE');
  return home === undefined ? path : home + path.slice(1);
}

/** A path written in a file of `directory`, as seen from the working folder. */
export function pathFrom(directory: string, written: string, host: Host): string {
  const path = expandHome(written, host);
  return directory === '.' || path === '' || path === '-' || isAbsolute(path) ? path : join(directory, path);
}
