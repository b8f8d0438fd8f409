import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { messageOf } from '../../diagnostics/diagnostic.js';
import { Sink } from '../../diagnostics/sink.js';
import { Source } from '../../diagnostics/source.js';
import { printable } from '../../diagnostics/text.js';
import type { RuleContext } from '../../grammar/handlers.js';

import type { Host } from '../../host/host.js';
import { errorCode } from '../../host/system-error.js';
import { splitWords } from '../../input/words.js';
import { quote } from '../../messages/phrases.js';
import { type Access, NO_FILES, type ShellSpec } from '../spec.js';
import { say } from '../terminal.js';
import type { StoreCommand } from './command.js';
import { fileOption, writeFile } from './files.js';

const OPENERS: Readonly<Partial<Record<NodeJS.Platform, string>>> = { darwin: 'open', win32: 'explorer' };

/** The words of `--program`, or `undefined` if there are none or a quote is left open. */
function wordsOf(line: string): string[] | undefined {
  const sink = new Sink();
  const words = splitWords(new Source('', line, { kind: 'words' }), sink).map(({ text }) => text);
  return !sink.failed && words.length > 0 ? words : undefined;
}

/** Starts a program on a file, with no shell between, and does not wait for it to end. */
async function startViewer(viewer: readonly string[], file: string, { cwd, env }: Host): Promise<void> {
  const placed = viewer.some((word) => word.includes('{}')) ? viewer : [...viewer, '{}'];
  const [program = '', ...args] = placed.map((word) => word.split('{}').join(file));
  try {
    const child = spawn(program, args, { cwd, env, stdio: 'ignore', detached: true });
    child.unref();
    await once(child, 'spawn');
  } catch (error) {
    const reason = errorCode(error) === 'ENOENT' ? 'there is no such program' : messageOf(error);
    throw new Error(`cannot start ${quote(program)}: ${reason}; the picture is in ${file}`);
  }
}

export function showCommand(spec: ShellSpec, access: Access): StoreCommand {
  const { stores = [], viewer = [OPENERS[process.platform] ?? 'xdg-open'] } = spec;
  const isAllowed = ({ values }: RuleContext): true | string =>
    values.silent
      ? access.files || NO_FILES
      : access.programs || 'programs are turned off on this connection';
  return {
    name: 'show',
    description: 'Draw the current element and open the picture',
    stores: stores.filter((store) => store.spec.show),
    options: {
      file: { ...fileOption(access), description: 'Write the picture here, not to a temporary file' },
      program: {
        valueName: 'command',
        check: (line: string) => wordsOf(line) !== undefined || 'expected a program, with all quotes closed',
        description: 'The viewer and its arguments, with {} for the file',
      },
      silent: {
        type: 'bool',
        excludes: ['program'],
        description: "Print the file's path and start no viewer",
      },
    },
    needsElement: true,
    rules: [isAllowed],
    async act(store, context) {
      const { host, values } = context;
      const { show } = store.spec;
      const picture = (await show?.draw(store.in(context).current, context)) ?? '';
      const file =
        typeof values.file === 'string'
          ? resolve(host.cwd, values.file)
          : join(mkdtempSync(join(tmpdir(), 'argvc-')), `${store.name}.${show?.extension}`);
      writeFile(host, file, picture);
      if (values.silent) say(host, printable(file));
      else await startViewer(wordsOf(String(values.program ?? '')) ?? viewer, file, host);
      return { file };
    },
  };
}
