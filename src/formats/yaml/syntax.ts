// Parses a text a few top-level keys at a time, and reports each mistake of syntax once.
import { isMap, type ParsedNode } from 'yaml';
import { lineEnd } from '../../input/char.js';
import { say } from '../../messages/yaml.js';
import type { Extent } from '../items.js';
import type { Reporter } from '../reporter.js';
import { type Attempt, attempt } from './attempt.js';
import { explain, lineAt } from './mistakes.js';

// Lines are found by `\n` alone, since `^` would also match behind a line separator inside a value.
const TOP_LEVEL_KEY = /(?<![^\n])(?![\s#:%[\]{}]|-\s|---|\.\.\.)[^\n]*?:(?=[ \t\n]|$)/g;
const DOCUMENT_MARK = /\n(?:---|\.\.\.)(?:\s|$)/;
const KEY_LEAD = /^[\s-]*["']?[\w.-]+["']?:(?:\s|$)/;
/** The package's tree takes a hundred times the room of its text, and is collected fastest while it is small. */
const BATCH_SIZE = 16_384;

/** Cuts a stretch at top-level keys, into pieces of at least `size`. The first key stays with what is above it. */
function cut(text: string, { start, end }: Extent, size: number): Extent[] {
  const starts = [start];
  const keys = [...text.slice(start, end).matchAll(TOP_LEVEL_KEY)].map(({ index }) => start + index);
  for (const key of keys.slice(1)) if (key - (starts.at(-1) as number) >= size) starts.push(key);
  return starts.map((from, index) => ({ start: from, end: starts[index + 1] ?? end }));
}

/** Stretches that parse alone as they do together. That needs a document that is plainly a map of keys. */
function batches(text: string): Extent[] {
  const first = text.search(TOP_LEVEL_KEY);
  const isPlain = first >= 0 && !/^(?![ \t]*(?:#|$)|---[ \t]*$)/m.test(text.slice(0, first));
  if (!isPlain) return [{ start: 0, end: text.length }];
  // A second document is noticed only in the same batch as the end of the first.
  const mark = text.slice(first).search(DOCUMENT_MARK);
  const all = cut(text, { start: 0, end: mark < 0 ? text.length : first + mark }, BATCH_SIZE);
  return all.with(-1, { start: (all.at(-1) as Extent).start, end: text.length });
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
function recover(text: string, batch: Extent, whole: Attempt, context: Reporter): ParsedNode[] {
  const inBraces = isMap(whole.root) && whole.root.flow;
  const attempts = inBraces ? [whole] : cut(text, batch, 0).map((key) => attempt(text, key, context));
  const broken = attempts.filter(({ error }) => error);
  for (const each of broken.length > 0 ? broken : [whole]) report(text, each, context);
  return attempts.flatMap(({ root, error }) => (!error && isMap(root) ? [root] : []));
}

/** The one document of a text. */
export class Syntax {
  /** Whether a mistake has been met so far. */
  hasMistakes = false;

  constructor(
    private readonly text: string,
    private readonly context: Reporter,
  ) {}

  /** The document in parts, less each top-level key that has a mistake under it. Several parts are all maps. */
  *parts(): Generator<ParsedNode> {
    const { text, context } = this;
    for (const { start, end } of batches(text)) {
      const whole = attempt(text, { start, end }, context);
      const { root, error, isPastLimit, secondDocumentAt: second } = whole;
      if (isPastLimit) return context.conceal?.(start, end);
      if (second !== undefined) context.error(say.yamlSecondDocument(), second, lineEnd(text, second));
      this.hasMistakes ||= error !== undefined;
      if (error) yield* recover(text, { start, end: second ?? end }, whole, context);
      else if (root) yield root;
    }
  }
}
