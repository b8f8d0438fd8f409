// The parts of the English catalogue that the users of an app can meet. Only types are imported, so a
// program still loads no part that it does not use.
import type { english as argv } from './argv.js';
import type { english as commander } from './commander.js';
import type { english as edit } from './edit.js';
import type { english as formats } from './formats.js';
import type { english as help } from './help.js';
import type { english as input } from './input.js';
import type { english as manual } from './manual.js';
import type { english as parse } from './parse.js';
import type { english as script } from './script.js';
import type { english as settings } from './settings.js';
import type { english as shell } from './shell.js';
import type { english as stores } from './stores.js';
import type { english as terminal } from './terminal.js';
import type { english as values } from './values.js';
import type { english as write } from './write.js';
import type { english as yaml } from './yaml.js';

/** All that an app says to its users: for each kind of message, a function from its facts to its words. */
export type Catalogue = typeof argv &
  typeof commander &
  typeof edit &
  typeof formats &
  typeof help &
  typeof input &
  typeof manual &
  typeof parse &
  typeof script &
  typeof settings &
  typeof shell &
  typeof stores &
  typeof terminal &
  typeof values &
  typeof write &
  typeof yaml;
