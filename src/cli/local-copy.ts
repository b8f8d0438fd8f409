import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { realPath } from '../host/host.js';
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
    const load = createRequire(realPath(resolve(host.cwd, spec)));
    const manifest = load.resolve('argvc/package.json');
    const command = realPath(join(dirname(manifest), load(manifest).bin.argvc));
    return command === realPath(fileURLToPath(import.meta.url)) ? undefined : pathToFileURL(command).href;
  } catch {
    return undefined;
  }
}
