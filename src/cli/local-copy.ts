import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { absolutePath, realPath } from '../host/paths.js';

import { isModule } from './spec.js';
import { earlyFlag, host } from './terminal.js';

/**
 * The command of the copy of argvc that a `--spec` module imports, if that is not this one, as when a
 * global install meets a project's own. Only that copy understands the app that it defined.
 */
export function localCommand(): string | undefined {
  const spec = earlyFlag('--spec');
  if (spec === undefined || !isModule(spec)) return undefined;
  try {
    const load = createRequire(realPath(absolutePath(spec, host), host));
    const manifest = load.resolve('argvc/package.json');
    const folder = realPath(dirname(manifest), host);
    // This code is published in dist/parts.
    const isThisCopy = folder === realPath(join(__dirname, '../..'), host);
    return isThisCopy ? undefined : pathToFileURL(join(folder, load(manifest).bin.argvc)).href;
  } catch {
    return undefined;
  }
}
