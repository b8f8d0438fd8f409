// The catalogue in French. Each file here words the English part of the same name.
import type { Catalogue } from '../catalogue.js';
import { argv } from './argv.js';
import { commander } from './commander.js';
import { edit } from './edit.js';
import { formats } from './formats.js';
import { help } from './help.js';
import { input } from './input.js';
import { manual } from './manual.js';
import { parse } from './parse.js';
import { script } from './script.js';
import { settings } from './settings.js';
import { shell } from './shell.js';
import { stores } from './stores.js';
import { terminal } from './terminal.js';
import { values } from './values.js';
import { write } from './write.js';
import { yaml } from './yaml.js';

/** French for all that an app says. `messages: { fr: french }` gives it to users whose locale is French. */
export const french: Catalogue = {
  ...argv,
  ...commander,
  ...edit,
  ...formats,
  ...help,
  ...input,
  ...manual,
  ...parse,
  ...script,
  ...settings,
  ...shell,
  ...stores,
  ...terminal,
  ...values,
  ...write,
  ...yaml,
};
