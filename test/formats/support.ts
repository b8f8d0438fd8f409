import { convert, readConfig } from '../../src/index.js';
import { brief } from '../support.js';

export const dataOf = (text, from, strict = false) => JSON.parse(convert(text, { from, strict, to: 'json' }));
export const reportsOf = (text, format, strict = false) =>
  brief(readConfig(text, { name: 'f', format, strict }).diagnostics);
export const placesOf = (text, format, strict = false) =>
  reportsOf(text, format, strict).map((line) => line.split(' ')[0].slice(2));
