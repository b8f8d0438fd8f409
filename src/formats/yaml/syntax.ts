// Runs the yaml package, and reports each mistake of syntax once.
import { Composer, CST, isMap, Lexer, type ParsedNode, Parser, type YAMLError } from 'yaml';
import { lineEnd } from '../../input/char.js';
import { say } from '../../messages/yaml.js';
import type { Extent } from '../items.js';
import { type Reporter, reportTooDeep } from '../reporter.js';
import { explain, lineAt, type Mistake, mistake } from './mistakes.js';

// Every scalar stays text, and tags, merges and duplicates are left to the reader. The package's own
// search for duplicate keys takes quadratic time.
const OPTIONS = { schema: 'failsafe', resolveKnownTags: false, merge: false, uniqueKeys: false };
const TOP_LEVEL_KEY = /^(?![\s#:\]}]|-\s)[^\n]*?:(?=\s|$)/gm;
const KEY_LEAD = /^[\s-]*["']?[\w.-]+["']?:(?:\s|$)/;
const CLOSED_QUOTE = { '"': /(?<!\\)(?:\\\\)*"$/, "'": /(?<!')(?:'')*'$/ };

export interface Parsed {
  /** The document, less each top-level key that has a mistake under it. */
  readonly root: ParsedNode | undefined;
  readonly hasMistakes: boolean;
}

/** What the package makes of a stretch of the text. */
interface Attempt {
  readonly root?: ParsedNode | undefined;
  /** The first of its errors. The others mostly follow from that one. */
  readonly error?: YAMLError | undefined;
  /** The first quote or bracket that is never closed. The package complains only where it gives up on it. */
  readonly unclosed?: Mistake | undefined;
  readonly tooDeepAt?: number | undefined;
  readonly secondDocumentAt?: number | undefined;
}

function attempt(text: string, { start, end }: Extent, nesting: number): Attempt {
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
  for (const lexeme of new Lexer().lex(text.slice(start, end))) {
    const { offset } = parser;
    const mark = previous === CST.SCALAR ? '' : lexeme.charAt(0);
    if ((mark === '"' || mark === "'") && !CLOSED_QUOTE[mark].test(lexeme.slice(1))) noteUnclosed(offset);
    else if (mark === CST.FLOW_END) noteUnclosed(openBracket());
    previous = lexeme;
    for (const token of parser.next(lexeme)) tokens.push(token);
    // This stops short of the package's recursion. Its stack also holds the document and a scalar.
    if (parser.stack.length > nesting + 2) return { tooDeepAt: offset };
  }
  noteUnclosed(openBracket());
  for (const token of parser.end()) tokens.push(token);
  return { ...compose(tokens), unclosed };
}

function compose(tokens: readonly CST.Token[]): Attempt {
  // A `---` with nothing under it, as at the end of some files, is no document.
  const [first, second] = tokens.filter((token) => token.type === 'document' && token.value);
  const documents = [...new Composer(OPTIONS).compose(tokens.slice(0, second && tokens.indexOf(second)))];
  const errors = documents.flatMap((document) => document.errors).sort((a, b) => a.pos[0] - b.pos[0]);
  return {
    root: documents.find(({ range }) => range[0] === first?.offset)?.contents ?? undefined,
    error: errors[0],
    tooDeepAt: errors.find(({ code }) => code === 'RESOURCE_EXHAUSTION')?.pos[0],
    secondDocumentAt: second?.offset,
  };
}

function report(text: string, { error, unclosed }: Attempt, context: Reporter): void {
  const explained = error && explain(error, text);
  const first =
    unclosed && (!explained || unclosed.start < lineEnd(text, explained.start)) ? unclosed : explained;
  if (!first) return;
  // A line with no key may have slipped out of a secret's block text.
  const line = lineAt(text, first.start);
  if (!KEY_LEAD.test(text.slice(line.start, line.end))) context.conceal?.(line.start, line.end);
  context.error(first.message, first.start, first.end);
}

/**
 * After a mistake the package loses its way and complains of all that follows. So each top-level key is parsed
 * again alone: that gives one error for a key that is broken, and the values of those that are not.
 */
function recover(text: string, end: number, whole: Attempt, context: Reporter): ParsedNode | undefined {
  const inBraces = isMap(whole.root) && whole.root.flow;
  const starts = inBraces ? [] : [...text.slice(0, end).matchAll(TOP_LEVEL_KEY)].map(({ index }) => index);
  const attempts = [0, ...starts.slice(1)].map((start, index) =>
    attempt(text, { start, end: starts[index + 1] ?? end }, context.nesting),
  );
  const broken = attempts.filter(({ error }) => error);
  for (const each of broken.length > 0 ? broken : [whole]) report(text, each, context);
  const tables = attempts.flatMap(({ root, error }) => (!error && isMap(root) ? [root] : []));
  if (tables[0]) tables[0].items = tables.flatMap(({ items }) => items);
  return tables[0];
}

/** Parses the one document of a text. */
export function parseSyntax(text: string, context: Reporter): Parsed {
  const whole = attempt(text, { start: 0, end: text.length }, context.nesting);
  const { root, error, tooDeepAt, secondDocumentAt } = whole;
  if (tooDeepAt !== undefined) {
    reportTooDeep(context, tooDeepAt);
    return { root: undefined, hasMistakes: true };
  }
  if (secondDocumentAt !== undefined)
    context.error(say.yamlSecondDocument(), secondDocumentAt, lineEnd(text, secondDocumentAt));
  if (!error) return { root, hasMistakes: false };
  return { root: recover(text, secondDocumentAt ?? text.length, whole, context), hasMistakes: true };
}
