// The build puts the editor into a file that is loaded at the first call of `load`.
import { applyEdit } from './apply.js';
import { optionOf, Setting } from './by-spec.js';
import { Listing } from './listing.js';
import { extentsAt, keyNear, linesAt, pathIn } from './show.js';

const part = { applyEdit, extentsAt, keyNear, Listing, linesAt, optionOf, pathIn, Setting };

export function load(): typeof part {
  return part;
}
