import { spawnSync } from 'node:child_process';
import JSON5 from 'json5';
import { toArgv } from '../../src/compile/index.js';
import { convert, readConfig } from '../../src/index.js';
import { brief } from '../support.js';

/**
 * `JSON.parse` checks the syntax and json5 gives the data: once it has met the key `"\\"`,
 * the `JSON.parse` of Node 24.21 reads `"\t"` as that key too.
 */
export function parseJson(text) {
  JSON.parse(text);
  return JSON5.parse(text.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029'));
}

export const dataOf = (text, from, strict = false) => parseJson(convert(text, { from, strict, to: 'json' }));
export const reportsOf = (text, format, strict = false) =>
  brief(readConfig(text, { name: 'f', format, strict }).diagnostics);
export const placesOf = (text, format, strict = false) =>
  reportsOf(text, format, strict).map((line) => line.split(' ')[0].slice(2));

/** The text at the span of each key, and of each value that is no table, in file order. */
export function spellingsOf(input, format) {
  const { items, text } = readConfig(input, { format });
  const at = ({ start, end }) => text.slice(start, end);
  const ofItem = (item) => [at(item), ...ofValue(item.value)];
  const ofValue = (value) =>
    value.kind === 'table'
      ? value.items.flatMap(ofItem)
      : [at(value), ...(value.values ?? []).flatMap(ofValue)];
  return items.flatMap(ofItem);
}

/** The arguments that a file gives without a spec. */
export const argvOf = (text, name, rules) => toArgv(readConfig(text, { name }).items, rules);

/** The data of a file whose name decides its format. */
export const dataIn = (name, text) => parseJson(convert(text, { name, to: 'json' }));

/** Each value that is no table as `[dotted key, text]`, in file order. */
export function pairsOf(text, format) {
  const flat = (items, prefix) =>
    items.flatMap(({ key, value }) =>
      value.kind === 'table' ? flat(value.items, `${prefix}${key}.`) : [[prefix + key, value.text]],
    );
  const { items, diagnostics } = readConfig(text, { format });
  const faults = diagnostics.filter(({ severity }) => severity === 'error');
  if (faults.length > 0) throw new Error(`${JSON.stringify(text)}: ${brief(faults)}`);
  return flat(items, '');
}

/** Whether a program is installed. Tests that need a missing one are listed as skipped. */
export const hasProgram = (name, ...args) => spawnSync(name, args).status === 0;
