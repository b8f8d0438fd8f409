// Names the cause of the yaml package's errors. Its own words describe its parser's state, and some quote the text.
import type { YAMLError } from 'yaml';
import { lineEnd } from '../../input/char.js';
import { say as shared } from '../../messages/formats.js';
import type { Message } from '../../messages/message.js';
import { say } from '../../messages/yaml.js';
import type { Extent } from '../items.js';

export interface Mistake extends Extent {
  readonly message: Message;
}

export function mistake(message: Message, start: number, end: number = start + 1): Mistake {
  return { message, start, end };
}

export function lineAt(text: string, offset: number): Extent {
  return { start: offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1, end: lineEnd(text, offset) };
}

/** Where a pattern first matches, from an offset on. The end of the text if it does not. */
function find(pattern: RegExp, text: string, from: number): number {
  const index = text.slice(from).search(pattern);
  return index < 0 ? text.length : from + index;
}

export function explain({ code, pos: [start, end], message }: YAMLError, text: string): Mistake {
  if (code === 'TAB_AS_INDENT') return mistake(say.yamlTab(), start, end);
  if (code === 'TAG_RESOLVE_FAILED') return mistake(say.yamlUnknownTag(), start, end);
  if (code === 'BAD_DQ_ESCAPE') return mistake(shared.unknownEscape(), start, start + 2);

  const at = find(/[^ \t\n]/, text, start);
  const line = lineAt(text, at);
  const rest = text.slice(at, line.end);
  const startsLine = text.slice(line.start, at).trim() === '';
  const oddSpace = /^[^:]*:(?=[^\S \t])/.exec(rest)?.[0].length;
  if (startsLine && oddSpace) return mistake(say.yamlOddSpace(), at + oddSpace);
  if (rest.startsWith('```')) return mistake(shared.markdownFence(), at, at + 3);
  if (code === 'BAD_SCALAR_START') return mistake(say.yamlNeedsQuotes({ mark: text.charAt(at) }), at);
  if (code === 'BLOCK_IN_FLOW') return mistake(say.yamlMissingComma(), at);
  if (!startsLine && (code === 'BLOCK_AS_IMPLICIT_KEY' || code === 'MULTILINE_IMPLICIT_KEY')) {
    const colon = find(/:(?:\s|$)/, text, at);
    if (colon < line.end) return mistake(say.yamlNeedsQuotes({ mark: ': ' }), colon);
    // A key that is indented under a finished value was taken for more of that value.
    return mistake(say.yamlIndent(), find(/\S/, text, lineAt(text, colon).start));
  }
  const isKeyless = !/:(?:\s|$)|^-(?:\s|$)/.test(rest);
  if (startsLine && isKeyless && (code === 'MISSING_CHAR' || code === 'MULTILINE_IMPLICIT_KEY'))
    return mistake(say.yamlExpectedKey(), at, line.end);
  if (startsLine && (code === 'BAD_INDENT' || !isKeyless)) return mistake(say.yamlIndent(), at);
  if (code === 'UNEXPECTED_TOKEN') return mistake(say.yamlUnexpected(), at, Math.max(end, at + 1));
  return mistake(say.yamlSyntax({ reason: message.charAt(0).toLowerCase() + message.slice(1) }), start, end);
}
