// What the modules of src take from each other. Paths are relative to src.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

// Types are always marked as such, since tsconfig.json sets verbatimModuleSyntax.
const IMPORT = /^(?:import|export) \{([^}]*)\} from '(\.[^']*)\.js';/gm;

function importsOf(from) {
  return [...readFileSync(`src/${from}`, 'utf8').matchAll(IMPORT)].map(([, list, path]) => ({
    from,
    to: posix.join(from, '..', `${path}.ts`),
    names: list
      .split(',')
      .map((each) => each.trim().split(' as ')[0])
      .filter((name) => name && !name.startsWith('type ')),
  }));
}

/** Every import or re-export of values. */
export const IMPORTS = readdirSync('src', { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .flatMap((path) => importsOf(path.replaceAll('\\', '/')));
