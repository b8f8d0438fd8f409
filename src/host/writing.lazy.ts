// The build puts the code that writes to the disk into a file that is loaded at the first call of `load`.
import { whileLocked } from './lock.js';
import { replaceFile } from './replace-file.js';

const part = { replaceFile, whileLocked };

export function load(): typeof part {
  return part;
}
