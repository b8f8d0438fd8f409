import type { Format } from '../items.js';
import { reporterOf } from '../reporter.js';
import { readYaml } from './reader.js';
import { writeYaml } from './writer.js';

export const yaml: Format = {
  name: 'yaml',
  extensions: ['.yaml', '.yml'],
  read: (text, context) => readYaml(text, reporterOf(context)),
  write: (items) => writeYaml(items),
};
