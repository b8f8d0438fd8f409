// Starts programs on Windows, where a `.cmd` file runs only through cmd.exe. That takes no line break and no
// long line, so a file that only hands its arguments on, as npm's do, is passed over for its program.
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { win32 } from 'node:path';
import { forwardedBy } from './batch-files.js';
import { type Host, variable } from './host.js';

type Spawn = (program: string, args: string[], options: SpawnOptions) => ChildProcess;

const DEEPEST = 4;
const BATCH_FILE = /\.(?:cmd|bat)$/i;
const PROGRAM_FILE = /\.(?:exe|com)$/i;

/** The first file that has one of the names, in the working folder or else on the PATH. */
function onPath(names: readonly string[], host: Host): string | undefined {
  const hasFolder = names.some((name) => /[\\/:]/.test(name));
  const folders = hasFolder ? [] : (variable(host, 'PATH') ?? '').replaceAll('"', '').split(';');
  return ['', ...folders]
    .flatMap((folder) => names.map((name) => win32.resolve(host.cwd, folder, name)))
    .find((file) => host.stat(file) === 'file');
}

/** The file that cmd.exe would run for a name. */
function find(name: string, host: Host): string | undefined {
  const extensions = (variable(host, 'PATHEXT') ?? '.COM;.EXE;.BAT;.CMD').split(';').filter(Boolean);
  const endings = win32.extname(name) ? ['', ...extensions] : extensions;
  return onPath(
    endings.map((ending) => name + ending),
    host,
  );
}

/** The same command line with a program's file at its start, if there is one that needs no cmd.exe. */
export function directLine(
  [name = '', ...args]: readonly string[],
  host: Host,
  depth = 0,
): string[] | undefined {
  const file = find(name, host) ?? '';
  if (PROGRAM_FILE.test(file)) return [file, ...args];
  const words = BATCH_FILE.test(file) && depth < DEEPEST ? forwardedBy(file, host) : undefined;
  return words && directLine([...words, ...args], host, depth + 1);
}

export async function windowsSpawn(host: Host): Promise<Spawn> {
  // It quotes the arguments for cmd.exe, and follows a `#!` line.
  const { default: crossSpawn } = await import('cross-spawn');
  return (program, args, options) => {
    const [file, ...words] = directLine([program, ...args], host) ?? [];
    if (file) return spawn(file, words, options);
    if (find(program, host) ?? onPath([program], host)) return crossSpawn(program, args, options);
    // cmd.exe would print words of its own for a missing program. Node gives ENOENT, but refuses any batch file.
    if (BATCH_FILE.test(program)) throw Object.assign(new Error(program), { code: 'ENOENT' });
    return spawn(program, args, options);
  };
}
