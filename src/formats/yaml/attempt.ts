// Runs the yaml package on a stretch of a text, within the limits.
import { Composer, CST, Lexer, type ParsedNode, Parser, type YAMLError } from 'yaml';
import { say } from '../../messages/yaml.js';
import type { Extent } from '../items.js';
import { type Reporter, reportTooDeep } from '../reporter.js';
import { type Mistake, mistake } from './mistakes.js';

// Every scalar stays text, and tags, merges and duplicates are left to the reader. The package's own
// search for duplicate keys takes quadratic time.
const OPTIONS = { schema: 'failsafe', resolveKnownTags: false, merge: false, uniqueKeys: false };
const CLOSED_QUOTE = { '"': /(?<!\\)(?:\\\\)*"$/, "'": /(?<!')(?:'')*'$/ };
// The package keeps hundreds of bytes for each token. Past this many at once, they count toward the size
// limit, so that a huge value is refused before it fills the heap.
const FREE_TOKENS = 500_000;
const TOKEN_SIZE = 96;

/** What the package makes of a stretch of the text. */
export interface Attempt {
  readonly root?: ParsedNode | undefined;
  /** The first of its errors. The others mostly follow from that one. */
  readonly error?: YAMLError | undefined;
  /** The first quote or bracket that is never closed. The package complains only where it gives up on it. */
  readonly unclosed?: Mistake | undefined;
  /** Whether a limit was passed, which has been reported. */
  readonly isPastLimit?: boolean;
  readonly secondDocumentAt?: number | undefined;
}

export function attempt(text: string, { start, end }: Extent, context: Reporter): Attempt {
  const parser = new Parser();
  parser.offset = start;
  const tokens: CST.Token[] = [];
  let unclosed: Mistake | undefined;
  const noteUnclosed = (offset: number | undefined): void => {
    if (offset !== undefined) unclosed ??= mistake(say.yamlUnclosed({ mark: text.charAt(offset) }), offset);
  };
  const openBracket = (): number | undefined =>
    parser.stack.findLast((token) => token.type === 'flow-collection' && token.end.length === 0)?.offset;
  let previous = '';
  let count = 0;
  for (const lexeme of new Lexer().lex(text.slice(start, end))) {
    const { offset } = parser;
    const mark = previous === CST.SCALAR ? '' : lexeme.charAt(0);
    if ((mark === '"' || mark === "'") && !CLOSED_QUOTE[mark].test(lexeme.slice(1))) noteUnclosed(offset);
    else if (mark === CST.FLOW_END) noteUnclosed(openBracket());
    previous = lexeme;
    for (const token of parser.next(lexeme)) tokens.push(token);
    // This stops short of the package's recursion. Its stack also holds the document and a scalar.
    if (parser.stack.length > context.nesting + 2) return tooDeep(context, offset);
    if (++count > FREE_TOKENS && context.repeat?.(TOKEN_SIZE, offset, offset + 1) === false)
      return { isPastLimit: true };
  }
  noteUnclosed(openBracket());
  for (const token of parser.end()) tokens.push(token);
  return { ...compose(tokens, context), unclosed };
}

function tooDeep(context: Reporter, offset: number): Attempt {
  reportTooDeep(context, offset);
  return { isPastLimit: true };
}

function compose(tokens: readonly CST.Token[], context: Reporter): Attempt {
  // A `---` with nothing under it, as at the end of some files, is no document.
  const [first, second] = tokens.filter((token) => token.type === 'document' && token.value);
  const documents = [...new Composer(OPTIONS).compose(tokens.slice(0, second && tokens.indexOf(second)))];
  const errors = documents.flatMap((document) => document.errors).sort((a, b) => a.pos[0] - b.pos[0]);
  const overflow = errors.find(({ code }) => code === 'RESOURCE_EXHAUSTION');
  if (overflow) return tooDeep(context, overflow.pos[0]);
  return {
    root: documents.find(({ range }) => range[0] === first?.offset)?.contents ?? undefined,
    error: errors[0],
    secondDocumentAt: second?.offset,
  };
}
