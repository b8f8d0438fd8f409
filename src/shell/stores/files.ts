import { resolve } from 'node:path';
import { isArgvcError, messageOf } from '../../diagnostics/diagnostic.js';
import type { HandlerContext } from '../../grammar/handlers.js';
import type { OptionFields } from '../../grammar/option-spec.js';

import type { Host } from '../../host/host.js';
import { writeFile as writeThrough } from '../../host/write.js';
import { decode } from '../../input/decode.js';
import { pastLimit } from '../../input/limits.js';
import { inWords } from '../../messages/message.js';
import { quote } from '../../messages/phrases.js';
import { type Access, NO_FILES } from '../spec.js';
import type { StoreCommand } from './command.js';
import type { Store } from './store.js';

/** The fields of an option that names a file. Without access it is refused before the disk is touched. */
export function fileOption(access: Access, exists?: 'file'): OptionFields<string> & { type: 'path' } {
  return access.files ? { type: 'path', ...(exists && { exists }) } : { type: 'path', check: () => NO_FILES };
}

function reasonOf(error: unknown): string {
  return isArgvcError(error) ? error.diagnostics.map(({ message }) => message).join('; ') : messageOf(error);
}

export function writeFile(host: Host, path: string, content: string | Uint8Array): void {
  try {
    writeThrough(host, path, [content]);
  } catch (error) {
    throw new Error(reasonOf(error));
  }
}

async function readElement(
  store: Store,
  tag: string,
  path: string,
  size: number,
  context: HandlerContext,
): Promise<unknown> {
  const { host } = context;
  try {
    const content = host.readFile(resolve(host.cwd, path), size);
    if (content === undefined) throw new Error('there is no such file');
    if (content.length > size) throw new Error(inWords(pastLimit('it is too large', 'size', size)));
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const { text, problem } = decode(content);
    // A binary format goes by `bytes`, so text that cannot be decoded is the reader's to judge.
    const readable = problem?.fatal ? new TextDecoder().decode(bytes) : text;
    return await store.spec.formats?.[tag]?.read?.(readable, { ...context, path, bytes });
  } catch (error) {
    throw new Error(`cannot read ${quote(path)}: ${reasonOf(error)}`);
  }
}

function readCommand(stores: readonly Store[], tag: string, access: Access, size: number): StoreCommand {
  return {
    name: `read_${tag}`,
    description: `Add an element for each ${tag} file`,
    stores: stores.filter(({ spec }) => spec.formats?.[tag]?.read),
    options: {
      files: {
        ...fileOption(access, 'file'),
        names: 'files',
        list: true,
        required: true,
        description: 'The files to read',
      },
    },
    needsElement: false,
    async act(store, context) {
      // All are read before any is added, so that one bad file leaves the store as it was.
      const elements: unknown[] = [];
      for (const path of context.values.files as string[])
        elements.push(await readElement(store, tag, path, size, context));
      for (const element of elements) store.in(context).add(element);
    },
  };
}

function writeCommand(stores: readonly Store[], tag: string, access: Access): StoreCommand {
  return {
    name: `write_${tag}`,
    description: `Write the current element as ${tag}`,
    stores: stores.filter(({ spec }) => spec.formats?.[tag]?.write),
    options: {
      file: { ...fileOption(access), names: 'file', description: 'The file to replace' },
      log: { type: 'bool', description: 'Return the contents, for the log or the caller' },
    },
    needsElement: true,
    rules: [({ values }) => values.file !== undefined || values.log === true || 'give a file, or --log'],
    async act(store, context) {
      const { file, log } = context.values;
      const contents = (await store.spec.formats?.[tag]?.write?.(store.in(context).current, context)) ?? '';
      if (typeof file === 'string') writeFile(context.host, file, contents);
      return log ? { contents } : undefined;
    },
  };
}

/**
 * `read_TAG` and `write_TAG` for each kind of file that a store has.
 *
 * @param size The most bytes that a file may have.
 */
export function fileCommands(stores: readonly Store[], access: Access, size: number): StoreCommand[] {
  const tags = new Set(stores.flatMap(({ spec }) => Object.keys(spec.formats ?? {})));
  return [...tags].flatMap((tag) => [
    readCommand(stores, tag, access, size),
    writeCommand(stores, tag, access),
  ]);
}
