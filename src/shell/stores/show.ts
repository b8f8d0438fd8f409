import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Sink } from '../../diagnostics/sink.js';
import { Source } from '../../diagnostics/source.js';
import { printable } from '../../diagnostics/text.js';
import type { RuleContext } from '../../grammar/handlers.js';
import type { Host } from '../../host/host.js';
import { absolutePath } from '../../host/paths.js';
import { orDisk, temporaryFolder } from '../../host/write.js';
import { splitWords } from '../../input/words.js';
import { say as sayOfHelp } from '../../messages/help.js';
import { say as sayOfInput } from '../../messages/input.js';
import type { Wording } from '../../messages/message.js';
import { say as sayOfShell } from '../../messages/shell.js';
import { say } from '../../messages/stores.js';
import { printLine } from '../../terminal/screen.js';
import type { Access } from '../access.js';
import { whyNotStarted } from '../programs.js';
import type { ShellSpec } from '../spec.js';
import type { StoreCommand } from './command.js';
import { fileOption, save } from './files.js';

const OPENERS: Readonly<Partial<Record<NodeJS.Platform, string>>> = { darwin: 'open', win32: 'explorer' };

/** The words of `--program`, or `undefined` if there are none or a quote is left open. */
function wordsOf(line: string): string[] | undefined {
  const sink = new Sink();
  const words = splitWords(new Source('', line, { kind: 'words' }), sink).map(({ text }) => text);
  return !sink.failed && words.length > 0 ? words : undefined;
}

/** Starts a program on a file, with no shell between, and does not wait for it to end. */
async function startViewer(
  viewer: readonly string[],
  file: string,
  { cwd, env }: Host,
  word: Wording,
  namesFile: boolean,
): Promise<void> {
  const placed = viewer.some((each) => each.includes('{}')) ? viewer : [...viewer, '{}'];
  const [program = '', ...args] = placed.map((each) => each.split('{}').join(file));
  try {
    const child = spawn(program, args, { cwd, env, stdio: 'ignore', detached: true });
    child.unref();
    await once(child, 'spawn');
  } catch (error) {
    const fault = whyNotStarted(program, error);
    throw new Error(word(namesFile ? say.pictureIsIn({ fault, file }) : fault));
  }
}

export function showCommand(spec: ShellSpec, access: Access, word: Wording): StoreCommand {
  const { stores = [], viewer = [OPENERS[process.platform] ?? 'xdg-open'] } = spec;
  const isAllowed = ({ values }: RuleContext): true | string =>
    values.silent
      ? access.files || word(sayOfInput.filesAreOff())
      : access.programs || word(sayOfShell.programsAreOff());
  return {
    name: 'show',
    description: word(say.describeShow()),
    stores: stores.filter((store) => store.spec.show),
    options: {
      file: { ...fileOption(access, word), description: word(say.describeShowFile()) },
      program: {
        valueName: word(sayOfHelp.placeholder({ name: 'command' })),
        check: (line: string) => wordsOf(line) !== undefined || word(say.expectedViewer()),
        description: word(say.describeShowProgram()),
      },
      silent: {
        type: 'bool',
        excludes: ['program'],
        description: word(say.describeShowSilent()),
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
          ? absolutePath(values.file, host)
          : join(temporaryFolder(orDisk(host)), `${store.name}.${show?.extension}`);
      save(host, file, picture, word);
      if (values.silent) printLine(host.stdout, printable(file));
      else await startViewer(wordsOf(String(values.program ?? '')) ?? viewer, file, host, word, access.files);
      return { file };
    },
  };
}
