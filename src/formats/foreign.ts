// Languages that have no reader. Read as INI they would give nonsense, so they are refused under any name.
import { firstToken, matchAt } from './patterns.js';

const XML = /^\s*<(?:\?xml|!--|!DOCTYPE|[A-Za-z][\w:.-]*[\s/>])/;
const JAVASCRIPT =
  /(?:module\.exports\b|export (?:default|const|function)\b|(?:const|let|var) (?:[{[]|[\w$]+ =)|import (?:[{*"']|type |[\w$]+(?:,| from ["']))|["']use strict["'])/y;

export function foreignLanguage(path: string, text: string): string | undefined {
  if (XML.test(text) || /\.xml$/i.test(path)) return 'XML';
  const start = firstToken(text, /^#!.*/.exec(text)?.[0].length);
  if (matchAt(JAVASCRIPT, text, start)) return 'JavaScript';
  // A script's name on a bare object, or on lines of `key = value`, is only a name.
  const isData = text[start] === '{' || !/[({;]/.test(text);
  return /\.[cm]?[jt]s$/i.test(path) && !isData ? 'JavaScript' : undefined;
}
