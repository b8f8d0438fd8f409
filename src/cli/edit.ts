// argvc get, set and unset.
import { type Command, Option } from 'commander';
import { refusal } from '../diagnostics/diagnostic.js';
import { optionOf } from '../edit/by-spec.js';
import { editFile } from '../edit/edit-content.js';
import { type SettingsFile, setSetting, settingIn, unsetSetting } from '../edit/settings.js';
import { keyNear, linesAt, pathIn } from '../edit/show.js';
import { openDocument } from '../formats/document.js';
import { list, scalar, type Value } from '../formats/items.js';
import { settled } from '../grammar/pending.js';
import type { Loader } from '../input/loader.js';
import { say } from '../messages/edit.js';
import { MASK } from '../messages/phrases.js';
import { loaderFor, Parser } from '../parse/parser.js';
import { emit } from './output.js';
import { formatFromFlags, type ReadingFlags, withReadingFlags } from './reading.js';
import { loadProgram, SPEC_FLAG } from './spec.js';
import { host, newLoader, settle } from './terminal.js';

interface Flags extends ReadingFlags {
  readonly spec?: string;
  readonly as?: 'text' | 'list';
}

const KEY = ['<key>', 'a key, such as port, server.port or users[0].name'] as const;

/** A file and how it is read. With a spec there is a parser too. */
interface Target {
  readonly file: SettingsFile;
  readonly loader: Loader;
  readonly parser: Parser | undefined;
}

async function targetOf(input: string, flags: Flags): Promise<Target> {
  const program = flags.spec === undefined ? undefined : await loadProgram({ ...flags, spec: flags.spec });
  const loader = program ? loaderFor(program, host) : newLoader(flags.limit);
  const { format, formats, strict } = program?.config ?? {};
  const reading = {
    format: formatFromFlags(flags, input) ?? format,
    formats,
    strict: flags.strict ?? strict,
  };
  return {
    file: { input, running: 'configurable', ...reading },
    loader,
    parser: program && new Parser(program, loader, { awaits: true }),
  };
}

async function get(input: string, key: string, flags: Flags): Promise<void> {
  const { file, loader, parser } = await targetOf(input, flags);
  const { sink } = loader;
  const document = openDocument(loader, input, file);
  const { option, fault, isTable } = parser ? optionOf(parser.program, key) : {};
  // A table could hold a secret, and its keys would be shown as they are written.
  if (fault || isTable) sink.error('unknown-key', fault ?? say.nameOneKey({ key }));
  sink.throwIfFailed();
  if (!document) return;
  const path = parser ? settingIn(parser, file, document, key).path : pathIn(document, key);
  const lines = linesAt(document, path);
  const near = lines || parser ? undefined : keyNear(document, key);
  if (near !== undefined) sink.warn('suspicious', say.keyNotSet({ key, file: input, near }));
  settle(sink);
  if (lines) emit((option?.secret ? [MASK] : lines).map((line) => `${line}\n`).join(''));
  else process.exitCode = 1;
}

function valueOfWords(words: readonly string[], as: Flags['as']): Value {
  const values = words.map((word) => scalar(as === 'text' ? 'string' : 'bare', word));
  return values[0] && values.length === 1 && as !== 'list' ? values[0] : list(values);
}

/** Without words, the key is unset. */
async function change(
  input: string,
  key: string,
  words: readonly string[] | undefined,
  flags: Flags,
): Promise<void> {
  if (key === '') throw refusal('usage', say.keyIsEmpty());
  const { file, loader, parser } = await targetOf(input, flags);
  if (!parser)
    editFile(loader, input, file, (editor) => {
      const { content, document } = editor;
      editor.apply({ path: pathIn(document, key), value: words && valueOfWords(words, flags.as) });
      if (!words && editor.content === content && !loader.sink.failed)
        loader.sink.warn('suspicious', say.keyNotSet({ key, file: input, near: keyNear(document, key) }));
    });
  else if (words) await settled(setSetting(parser, file, key, words));
  else unsetSetting(parser, file, key);
  settle(loader.sink);
}

export function addEdits(program: Command): void {
  const add = (name: string, description: string, file: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('<file>', file)
      .argument(...KEY)
      .option(...SPEC_FLAG);
  withReadingFlags(
    add(
      'get',
      'print the value of a key, and exit with 1 if it has none',
      'a config file; - for standard input',
    ),
  ).action(get);
  const set = add(
    'set',
    'set a key, and leave the rest of the file as it is',
    'a config file, which is made if it is missing',
  )
    .argument('[value...]', 'its new value; several make a list; put -- before one that starts with a dash')
    .addOption(
      new Option('--as <type>', 'keep 1.10 or true as text, or make a list of one value or none')
        .choices(['text', 'list'])
        .conflicts('spec'),
    );
  withReadingFlags(set).action((input: string, key: string, words: string[], flags: Flags) => {
    if (words.length === 0 && flags.as !== 'list') throw refusal('usage', say.valueNeeded());
    return change(input, key, words, flags);
  });
  withReadingFlags(
    add('unset', 'remove a key, and leave the rest of the file as it is', 'a config file'),
  ).action((input: string, key: string, flags: Flags) => change(input, key, undefined, flags));
}
