// Follows a page from top to bottom in an empty folder, with a runtime in the place of `node`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { blocksIn, commandsIn } from '../pages.mjs';

const PATIENCE_MS = 120_000;
const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/**
 * Runs each command, and gives what it printed beside what the page shows.
 *
 * @param project The folder in which the package is installed.
 */
export function* follow(page, { words, env: ownEnv, comparable = (text) => text }, project) {
  const home = mkdtempSync(join(project, 'home-'));
  const [bin, cwd] = ['bin', 'project'].map((name) => join(home, name));
  for (const folder of [bin, cwd]) mkdirSync(folder);
  const commands = { node: words, argvc: [...words, join(project, 'node_modules/argvc/dist/cli.js')] };
  for (const [name, line] of Object.entries(commands))
    writeFileSync(join(bin, name), `#!/bin/sh\nexec ${line.map(quoted).join(' ')} "$@"\n`, { mode: 0o755 });
  const PATH = [bin, join(project, 'node_modules/.bin'), process.env.PATH].join(':');
  const options = {
    cwd,
    env: { PATH, HOME: home, LANG: 'C.UTF-8', ...ownEnv },
    encoding: 'utf8',
    timeout: PATIENCE_MS,
  };

  for (const { language, file, text } of blocksIn(page)) {
    if (file) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), language === 'bat' ? text.replaceAll('\n', '\r\n') : text);
    }
    for (const { command, output } of language === 'console' && !file ? commandsIn(text) : []) {
      const { stdout, error } = spawnSync('sh', ['-c', `exec 2>&1; ${command}`], options);
      const printed = comparable(stdout + (error?.message ?? '')).replaceAll(home, '/home/you');
      yield { command, printed, shown: comparable(output) };
    }
  }
}
