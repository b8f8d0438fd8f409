import type { Scalar } from 'yaml';
import { say as shared } from '../../messages/formats.js';
import { say } from '../../messages/yaml.js';
import { isEatenPath } from '../escapes.js';
import type { Reporter } from '../reporter.js';

/** Warns of a scalar that is valid YAML, but hardly what its writer meant. */
export function warnOfLookalikes(node: Scalar.Parsed, text: string, context: Reporter): void {
  const { source, type, anchor } = node;
  const [start, end] = node.range;
  if (type === 'QUOTE_DOUBLE' && isEatenPath(text, start + 1))
    context.warn(shared.pathReadAsEscapes(), start, end);
  if (type !== 'PLAIN') return;
  if (source === '') {
    const anchorStart = anchor ? text.lastIndexOf(`&${anchor}`, start) : -1;
    if (anchor) context.warn(say.yamlValueIsAnchor(), anchorStart, anchorStart + anchor.length + 1);
    else if (/^#[^\s#]/.test(text.slice(start, start + 2))) context.warn(say.yamlValueIsComment(), start);
  } else if (source.charCodeAt(0) > 127) {
    if (/^[“”„‘’].*[“”‘’]$/.test(source)) context.warn(shared.curlyQuotesKept(), start);
    else if (/^\s/.test(source)) context.warn(say.yamlOddSpace(), start);
  }
}
