// Installs each runtime once, into a cache outside the project.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'argvc-runtimes');

export const isOnPath = (program) => !spawnSync(program, ['--version'], { stdio: 'ignore' }).error;

export function npmInstall(cwd, ...args) {
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }\n');
  const quiet = ['--no-audit', '--no-fund', '--no-update-notifier', '--ignore-scripts'];
  execFileSync('npm', ['install', ...quiet, ...args], { cwd, stdio: 'pipe' });
}

/** The cache's folder of this name. One whose install was cut short is made again. */
function cached(name, install) {
  const folder = join(CACHE, name.replace(/^@/, '').replace(/\W/g, '-'));
  const mark = join(folder, '.installed');
  if (!existsSync(mark)) {
    console.log(`installing ${name} in ${folder}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    install(folder);
    writeFileSync(mark, '');
  }
  return folder;
}

/** The folder of an npm package. `--force` accepts one that is built for another system. */
export function fromNpm(name, major) {
  const wanted = `${name}@${major}`;
  return join(
    cached(wanted, (folder) => npmInstall(folder, '--force', wanted)),
    'node_modules',
    name,
  );
}

/**
 * The path of Node for `linux` or `win`. Its packages on npm are not from its makers, so conda-forge's build
 * comes first.
 */
export function nodeFor(system, major) {
  const isWindows = system === 'win';
  if (!isOnPath('micromamba'))
    return join(fromNpm(`node-${system}-x64`, major), 'bin', isWindows ? 'node.exe' : 'node');
  const folder = cached(`conda-forge nodejs ${major} ${system}`, (folder) => {
    const from = ['--override-channels', '--channel', 'conda-forge', '--platform', `${system}-64`];
    const args = ['create', '--yes', '--prefix', join(folder, 'env'), ...from, `nodejs=${major}`];
    execFileSync('micromamba', isWindows ? [...args, '--no-deps'] : args, { stdio: 'pipe' });
  });
  return join(folder, 'env', isWindows ? 'node.exe' : 'bin/node');
}
