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
