import JSON5 from 'json5';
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
