import { refusal } from '../diagnostics/diagnostic.js';
import { listOf, quote } from '../messages/phrases.js';
import { ConfigBase, type ConfigBaseSettings } from './config-base.js';
import type { Format } from './items.js';
import { json } from './json/format.js';
import { npmrc } from './npmrc/format.js';

const BUILT_IN: readonly Format[] = [ConfigBase.toml, ConfigBase.ini, json, npmrc];

/** A format's name, a format, or the settings of a dialect. */
export type FormatChoice = string | Format | ConfigBaseSettings;

function formatNames(own: readonly Format[] = []): string[] {
  return [...own, ...BUILT_IN].flatMap(({ name }) => name ?? []);
}

export function formatByExtension(fileName: string, own: readonly Format[] = []): Format | undefined {
  const name = fileName.toLowerCase();
  return [...own, ...BUILT_IN].find(({ extensions }) =>
    extensions?.some((ending) => name.endsWith(ending.toLowerCase())),
  );
}

/** Throws for a name that no format has, and for a dialect that contradicts itself. */
export function chooseFormat(choice: FormatChoice, own: readonly Format[] = []): Format {
  if (typeof choice !== 'string') return 'read' in choice ? choice : new ConfigBase(choice);
  const wanted = choice.toLowerCase();
  const format =
    [...own, ...BUILT_IN].find(({ name }) => name?.toLowerCase() === wanted) ??
    formatByExtension(`.${wanted}`, own);
  if (format) return format;
  throw refusal('unknown-format', `unknown format ${quote(choice)}; use ${listOf(formatNames(own))}`);
}

function startsAsJson(text: string): boolean {
  const blank = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
  let at = 0;
  while (blank.test(text)) at = blank.lastIndex;
  return text[at] === '{';
}

/** JSON if it opens an object, TOML if it is TOML to the letter, and otherwise INI. */
export function formatByContent(text: string, nesting: number): Format {
  if (startsAsJson(text)) return json;
  let isToml = true;
  const error = (): void => {
    isToml = false;
  };
  ConfigBase.toml.read(text, { strict: true, nesting, error, warn() {} });
  return isToml ? ConfigBase.toml : ConfigBase.ini;
}
