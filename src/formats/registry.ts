import { refusal } from '../diagnostics/diagnostic.js';
import { say } from '../messages/formats.js';
import { ConfigBase, type ConfigBaseSettings } from './config-base.js';
import type { Format } from './items.js';
import { json, opensObject } from './json/format.js';
import { npmrc } from './npmrc/format.js';
import { looksLikeYaml } from './yaml/detect.js';
import { yaml } from './yaml/format.js';

/** A built-in format, and how its files are told from others where its `extensions` do not tell. */
interface Entry {
  readonly format: Format;
  /** Matches the paths of its files, in lower case and with `/` between folders. */
  readonly paths?: RegExp;
  /** Whether a file with such a path is plainly not in this format. Its content then decides. */
  readonly unless?: (text: string) => boolean;
  /** Whether a file whose name says nothing is in this format. */
  readonly content?: (text: string, nesting: number) => boolean;
}

/** The first entry that claims a file has it. A file that none claims is INI. */
const BUILT_IN: readonly Entry[] = [
  { format: json, content: opensObject },
  { format: ConfigBase.toml, content: isStrictToml },
  { format: yaml, content: looksLikeYaml },
  { format: ConfigBase.ini },
  { format: npmrc },
];

/** A format's name, a format, or the settings of a dialect. */
export type FormatChoice = string | Format | ConfigBaseSettings;

function allFormats(own: readonly Format[] = []): Format[] {
  return [...own, ...BUILT_IN.map(({ format }) => format)];
}

export function formatNames(own?: readonly Format[]): string[] {
  return allFormats(own).flatMap(({ name }) => name ?? []);
}

function hasExtension({ extensions }: Format, path: string): boolean {
  return extensions?.some((ending) => path.toLowerCase().endsWith(ending.toLowerCase())) ?? false;
}

export function formatByExtension(path: string, own?: readonly Format[]): Format | undefined {
  return allFormats(own).find((format) => hasExtension(format, path));
}

/**
 * The format that a file's name stands for. The user's own formats come first, and a whole name such as
 * `tox.ini` comes before an extension. Leave `text` out for a file that is yet to be written.
 */
export function formatByName(path: string, own: readonly Format[] = [], text = ''): Format | undefined {
  const plain = path.toLowerCase().replaceAll('\\', '/');
  return (
    own.find((format) => hasExtension(format, path)) ??
    BUILT_IN.find(({ paths, unless }) => paths?.test(plain) && !unless?.(text))?.format ??
    formatByExtension(path)
  );
}

export function formatByContent(text: string, nesting: number): Format {
  return BUILT_IN.find(({ content }) => content?.(text, nesting))?.format ?? ConfigBase.ini;
}

/** Throws for a name that no format has, and for a dialect that contradicts itself. */
export function chooseFormat(choice: FormatChoice, own?: readonly Format[]): Format {
  if (typeof choice !== 'string') return 'read' in choice ? choice : new ConfigBase(choice);
  const wanted = choice.toLowerCase();
  const format =
    allFormats(own).find(({ name }) => name?.toLowerCase() === wanted) ??
    formatByExtension(`.${wanted}`, own);
  if (format) return format;
  throw refusal('unknown-format', say.unknownFormat({ name: choice, known: formatNames(own) }));
}

function isStrictToml(text: string, nesting: number): boolean {
  let isToml = true;
  const error = (): void => {
    isToml = false;
  };
  ConfigBase.toml.read(text, { strict: true, nesting, error, warn() {} });
  return isToml;
}
