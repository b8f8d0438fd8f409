import { type Command, InvalidArgumentError } from 'commander';
import { Source } from '../diagnostics/source.js';
import { ConfigBase, dialectOf } from '../formats/config-base.js';
import type { DialectSettings } from '../formats/dialect/dialect.js';
import { type Document, type DocumentOptions, openDocument } from '../formats/document.js';
import { type Format, nest, stepsOf } from '../formats/items.js';
import { plainScalar } from '../formats/literals.js';
import { chooseFormat, formatByExtension, formatNames } from '../formats/registry.js';
import { pastLimit } from '../input/limits.js';
import type { Loader } from '../input/loader.js';
import { say } from '../messages/formats.js';
import { listOf } from '../messages/phrases.js';
import { type CommonFlags, withCommonFlags } from './terminal.js';

export interface ReadingFlags extends CommonFlags, Omit<DialectSettings, 'base'> {
  readonly format?: string;
  readonly strict?: boolean;
}

export function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

/** Adds the flags that say how files are read. */
export function withReadingFlags(command: Command): Command {
  return withCommonFlags(command)
    .optionsGroup('Reading files:')
    .option('--format <name>', `${listOf(formatNames())} (default: by name, then by content)`)
    .option('--strict', 'take TOML to the letter, and only UTF-8')
    .option('--comment <marks>', 'characters that start a comment')
    .option('--value-separator <marks>', 'characters between a key and its value')
    .option('--array-bounds <pair>', 'the characters around a list')
    .option('--array-separator <mark>', 'the character between the values of a list')
    .option('--quotes <marks>', 'the quote with escapes, then any without')
    .option('--parent-separator <mark>', 'the character between the steps of a dotted key')
    .option('--max-layers <n>', 'skip keys that lie in more sections than this', parseCount);
}

/** The format that the flags ask for. Dialect flags adjust TOML for a TOML file, and otherwise INI. */
export function formatFromFlags(flags: ReadingFlags, file: string): Format | undefined {
  const { comment, valueSeparator, arrayBounds, arraySeparator, quotes, parentSeparator, maxLayers } = flags;
  const settings = {
    comment,
    valueSeparator,
    arrayBounds,
    arraySeparator,
    quotes,
    parentSeparator,
    maxLayers,
  };
  const named = flags.format === undefined ? undefined : chooseFormat(flags.format);
  if (Object.values(settings).every((setting) => setting === undefined)) return named;
  const usual = named ?? formatByExtension(file) ?? ConfigBase.ini;
  const base = dialectOf(usual)?.base;
  return base ? new ConfigBase({ ...settings, base }) : usual;
}

export function openAll(
  loader: Loader,
  files: readonly string[],
  flags: ReadingFlags,
  usual: DocumentOptions = {},
): Document[] {
  const options = (file: string): DocumentOptions => ({
    ...usual,
    format: formatFromFlags(flags, file) ?? usual.format,
    strict: flags.strict ?? usual.strict,
  });
  return files.flatMap((file) => openDocument(loader, file, options(file)) ?? []);
}

/** The `--set key=value` flags as one more file. A value is taken as typed, whatever marks it holds. */
export function documentOfSets({ sink, limits }: Loader, sets: readonly string[]): Document {
  const source = new Source('--set', sets.join('\n'));
  let offset = 0;
  const items = sets.flatMap((set) => {
    const [start, equals] = [offset, set.indexOf('=')];
    offset += set.length + 1;
    const steps = stepsOf(set.slice(0, equals), start);
    const value = plainScalar(set.slice(equals + 1), start + equals + 1, offset - 1, 'bare');
    if (equals <= 0) sink.error('usage', say.setTakesPair());
    else if (steps.length <= limits.nesting) return [nest(steps, value, start, start + equals)];
    else sink.error('limit', pastLimit(say.setTooDeep(), 'nesting', limits.nesting));
    return [];
  });
  return { source, format: ConfigBase.ini, items };
}
