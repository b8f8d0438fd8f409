// Sets up Windows Node under Wine, with a `.cmd` file for each tool as npm writes it on Windows.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fromNpm, isOnPath, nodeFor } from './install.mjs';

const WINE = fileURLToPath(new URL('wine.sh', import.meta.url));
const onDriveZ = (path) => `Z:${path.replaceAll('/', '\\')}`;

/** Windows has no grep, and the README asks it only for its help. This repeats the help of the grep here. */
function grepStandIn(folder) {
  const help = execFileSync('grep', ['--help'], { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } });
  writeFileSync(join(folder, 'grep.cjs'), `#!/usr/bin/env node\nconsole.log(${JSON.stringify(help)});\n`);
  return join(folder, 'grep.cjs');
}

/** @param tools The folder in which npm has linked the installed packages' commands. */
export async function windows(folder, tools) {
  if (!isOnPath('wine'))
    throw new Error('there is no wine on the PATH; on Debian: apt-get install wine wine64');
  const node = nodeFor('win', 22);
  const bin = join(folder, 'windows-bin');
  mkdirSync(bin);
  const writeShim = createRequire(import.meta.url)(fromNpm('cmd-shim', 7));
  for (const name of readdirSync(tools)) await writeShim(realpathSync(join(tools, name)), join(bin, name));
  await writeShim(grepStandIn(folder), join(bin, 'grep'));

  const env = {
    WINEPREFIX: join(folder, 'wine'),
    WINEPATH: [dirname(node), bin].map(onDriveZ).join(';'),
    WINEDEBUG: '-all',
    // Wine would offer to download Mono and Gecko, and would add itself to the desktop's menus.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
  };
  const options = { env: { PATH: process.env.PATH, HOME: folder, ...env }, stdio: 'ignore' };
  execFileSync(WINE, ['winecfg', '-v', 'win10'], options);
  return {
    words: [WINE, node],
    env,
    under: execFileSync('wine', ['--version'], { encoding: 'utf8', stdio: 'pipe' }).split(' ')[0],
    // The examples show paths as Linux has them.
    comparable: (text) => text.replaceAll('\r\n', '\n').replaceAll('Z:\\', '/').replaceAll('\\', '/'),
    // This ends the processes of this prefix alone.
    stop: () => spawnSync('sh', ['-c', 'wineserver -k; wineserver -w'], options),
  };
}
