import { sayingOf } from '../../diagnostics/diagnostic.js';
import type { HandlerContext } from '../../grammar/handlers.js';
import type { OptionFields } from '../../grammar/option-spec.js';
import type { Host } from '../../host/host.js';
import { absolutePath } from '../../host/paths.js';
import { orDisk, writeFile } from '../../host/write.js';
import { decode } from '../../input/decode.js';
import { pastLimit } from '../../input/limits.js';
import { say as sayOfInput } from '../../messages/input.js';
import type { Wording } from '../../messages/message.js';
import { say } from '../../messages/stores.js';
import type { Access } from '../access.js';
import type { StoreCommand } from './command.js';
import type { Store } from './store.js';

interface FileSettings {
  readonly access: Access;
  /** The most bytes that a file may have. */
  readonly size: number;
  readonly word: Wording;
}

/** The fields of an option that names a file. Without access it is refused before the disk is touched. */
export function fileOption(
  access: Access,
  word: Wording,
  exists?: 'file',
): OptionFields<string> & { type: 'path' } {
  if (!access.files) return { type: 'path', check: () => word(sayOfInput.filesAreOff()) };
  return { type: 'path', ...(exists && { exists }) };
}

export function save(host: Host, path: string, content: string | Uint8Array, word: Wording): void {
  try {
    writeFile(orDisk(host), path, [content]);
  } catch (error) {
    throw new Error(word(sayingOf(error)));
  }
}

async function readElement(
  store: Store,
  tag: string,
  path: string,
  { size, word }: FileSettings,
  context: HandlerContext,
): Promise<unknown> {
  const { host } = context;
  try {
    const content = host.readFile(absolutePath(path, host), size);
    if (content === undefined) throw new Error(word(sayOfInput.noSuchFile()));
    if (content.length > size) throw new Error(word(pastLimit(say.storeFileTooLarge(), 'size', size)));
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const { text, problem } = decode(content);
    // A file that is not text is no error here, since the store may read it through `bytes`.
    const readable = problem?.fatal ? new TextDecoder().decode(bytes) : text;
    return await store.spec.formats?.[tag]?.read?.(readable, { ...context, path, bytes });
  } catch (error) {
    throw new Error(word(sayOfInput.cannotRead({ file: path, reason: sayingOf(error) })));
  }
}

function readCommand(stores: readonly Store[], tag: string, settings: FileSettings): StoreCommand {
  const { access, word } = settings;
  return {
    name: `read_${tag}`,
    description: word(say.describeRead({ tag })),
    stores: stores.filter(({ spec }) => spec.formats?.[tag]?.read),
    options: {
      files: {
        ...fileOption(access, word, 'file'),
        names: 'files',
        list: true,
        required: true,
        description: word(say.describeReadFiles()),
      },
    },
    needsElement: false,
    async act(store, context) {
      // All are read before any is added, so that one bad file leaves the store as it was.
      const elements: unknown[] = [];
      for (const path of context.values.files as string[])
        elements.push(await readElement(store, tag, path, settings, context));
      for (const element of elements) store.in(context).add(element);
    },
  };
}

function writeCommand(stores: readonly Store[], tag: string, { access, word }: FileSettings): StoreCommand {
  return {
    name: `write_${tag}`,
    description: word(say.describeWrite({ tag })),
    stores: stores.filter(({ spec }) => spec.formats?.[tag]?.write),
    options: {
      file: { ...fileOption(access, word), names: 'file', description: word(say.describeWriteFile()) },
      log: { type: 'bool', description: word(say.describeWriteLog()) },
    },
    needsElement: true,
    rules: [({ values }) => values.file !== undefined || values.log === true || word(say.needsFileOrLog())],
    async act(store, context) {
      const { file, log } = context.values;
      const contents = (await store.spec.formats?.[tag]?.write?.(store.in(context).current, context)) ?? '';
      if (typeof file === 'string') save(context.host, file, contents, word);
      return log ? { contents } : undefined;
    },
  };
}

/** `read_TAG` and `write_TAG` for each kind of file that a store has. */
export function fileCommands(stores: readonly Store[], settings: FileSettings): StoreCommand[] {
  const tags = new Set(stores.flatMap(({ spec }) => Object.keys(spec.formats ?? {})));
  return [...tags].flatMap((tag) => [
    readCommand(stores, tag, settings),
    writeCommand(stores, tag, settings),
  ]);
}
