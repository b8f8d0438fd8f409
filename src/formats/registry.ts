import { refusal } from '../diagnostics/diagnostic.js';
import { DEFAULT_LIMITS } from '../input/limits.js';
import { say } from '../messages/formats.js';
import { ConfigBase, type ConfigBaseSettings } from './config-base.js';
import { env, exportsVariables, isNotEnv } from './env/format.js';
import { flags, isNotFlags, startsWithFlags } from './flags/format.js';
import { gitconfig, isNotGitconfig } from './gitconfig/format.js';
import type { Format } from './items.js';
import { json, opensObject } from './json/format.js';
import { lines } from './lines/format.js';
import { npmrc } from './npmrc/format.js';
import { isNotProperties, properties } from './properties/format.js';
import { python } from './python/format.js';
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

const PYTHON_FILES =
  /(?:^|\/)(?:(?:tox|\.?pytest|\.?mypy|pip)\.ini|setup\.cfg|\.flake8|\.?pylintrc|pip\.conf)$/;

/**
 * The first entry that claims a file has it. A file that none claims is INI. Each entry is made when
 * it is asked for, so that a TOML file loads no other format.
 */
const BUILT_IN: Readonly<Record<string, () => Entry>> = {
  toml: () => ({ format: ConfigBase.toml, content: isStrictToml }),
  ini: () => ({ format: ConfigBase.ini }),
  json: () => ({ format: json, content: opensObject }),
  npmrc: () => ({ format: npmrc }),
  yaml: () => ({ format: yaml, content: looksLikeYaml }),
  env: () => ({
    format: env,
    paths: /\.env$|(?:^|\/)\.env\.[^/]*$/,
    unless: isNotEnv,
    content: exportsVariables,
  }),
  properties: () => ({ format: properties, paths: /\.properties$/, unless: isNotProperties }),
  gitconfig: () => ({
    format: gitconfig,
    paths: /\.git(?:config(?:[.-]\w+)?|modules)$|(?:^|[/.])git\/config$/,
    unless: isNotGitconfig,
  }),
  python: () => ({ format: python, paths: PYTHON_FILES }),
  flags: () => ({
    format: flags,
    paths: /\.(?:rsp|flags|args|options|rspec)$/,
    unless: isNotFlags,
    content: startsWithFlags,
  }),
  lines: () => ({ format: lines, paths: /ripgreprc$|ripgrep\/(?:config|rc)$|\.ctags$/ }),
};

/** A format's name, a format, or the settings of a dialect. */
export type FormatChoice = string | Format | ConfigBaseSettings;

function builtIn(claims: (entry: Entry) => boolean | undefined): Format | undefined {
  return Object.values(BUILT_IN).find((entry) => claims(entry()))?.().format;
}

function findFormat(
  own: readonly Format[] | undefined,
  fits: (format: Format) => boolean,
): Format | undefined {
  return own?.find(fits) ?? builtIn(({ format }) => fits(format));
}

export function formatNames(own: readonly Format[] = []): string[] {
  return [...own.flatMap(({ name }) => name ?? []), ...Object.keys(BUILT_IN)];
}

function hasExtension({ extensions }: Format, path: string): boolean {
  return extensions?.some((ending) => path.toLowerCase().endsWith(ending.toLowerCase())) ?? false;
}

export function formatByExtension(path: string, own?: readonly Format[]): Format | undefined {
  return findFormat(own, (format) => hasExtension(format, path));
}

/**
 * The format that a file's name stands for. An extension decides, as in `.env.json`, except that
 * INI's may be on a file with a better-known owner, such as `tox.ini`. Leave `text` out for a file that is yet to be written.
 */
export function formatByName(path: string, own: readonly Format[] = [], text = ''): Format | undefined {
  const byExtension = formatByExtension(path, own);
  if (byExtension && byExtension !== ConfigBase.ini) return byExtension;
  const plain = path.toLowerCase().replaceAll('\\', '/');
  const claims = ({ format, paths, unless }: Entry): boolean =>
    paths?.test(plain) === true &&
    (!byExtension || format === python) &&
    !unless?.(text) &&
    !isSavedToml(text);
  return builtIn(claims) ?? byExtension;
}

export function formatByContent(text: string, nesting: number): Format {
  return builtIn(({ content }) => content?.(text, nesting)) ?? ConfigBase.ini;
}

/** Throws for a name that no format has, and for a dialect that contradicts itself. */
export function chooseFormat(choice: FormatChoice, own?: readonly Format[]): Format {
  if (typeof choice !== 'string') return 'read' in choice ? choice : new ConfigBase(choice);
  const wanted = choice.toLowerCase();
  const format =
    findFormat(own, ({ name }) => name?.toLowerCase() === wanted) ?? formatByExtension(`.${wanted}`, own);
  if (format) return format;
  throw refusal('unknown-format', say.unknownFormat({ name: choice, known: formatNames(own) }));
}

/**
 * Whether a file with no headers is TOML as `--print-config` writes it, with escapes or lists that the
 * owner of the file's name would read in another way.
 */
function isSavedToml(text: string): boolean {
  const isLaidOut = /\\| = \[/.test(text) && !/^(?![\w.-]+ = |#|$)/m.test(text);
  return isLaidOut && isStrictToml(text, DEFAULT_LIMITS.nesting);
}

function isStrictToml(text: string, nesting: number): boolean {
  // `--cache=false` would pass for a key with dashes.
  if (startsWithFlags(text)) return false;
  let isToml = true;
  const error = (): void => {
    isToml = false;
  };
  ConfigBase.toml.read(text, { strict: true, nesting, error, warn() {} });
  return isToml;
}
