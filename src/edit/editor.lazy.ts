// The build puts the editor into a file that is loaded at the first call of `load`.
import { applyEdit } from './apply.js';
import { keyNear, linesAt, pathIn } from './show.js';

const part = { applyEdit, keyNear, linesAt, pathIn };

export function load(): typeof part {
  return part;
}
