import type { Format } from '../items.js';
import { reporterOf } from '../reporter.js';
import { load } from './yaml.lazy.js';

export const yaml: Format = {
  name: 'yaml',
  extensions: ['.yaml', '.yml'],
  read: (text, context) => load().readYaml(text, reporterOf(context)),
  write: (items) => load().writeYaml(items),
};
