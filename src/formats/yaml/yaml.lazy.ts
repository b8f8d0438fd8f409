// The build puts this module and the yaml package into a file that is loaded at the first call of `load`.
import { readYaml } from './reader.js';
import { writeYaml, yamlKey, yamlValue } from './writer.js';

const part = { readYaml, writeYaml, yamlKey, yamlValue };

export function load(): typeof part {
  return part;
}
