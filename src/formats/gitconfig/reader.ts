import { lineEnd } from '../../input/char.js';
import { say } from '../../messages/formats.js';
import { type Item, impliedTrue, nest, type Scalar, type Step, scalar, stepsOf, table } from '../items.js';
import { dottedItem } from '../pairs/keys.js';
import { unquotedValue } from '../pairs/values.js';
import { matchAt } from '../patterns.js';
import { type Reporter, reportTooDeep } from '../reporter.js';

const BLANK = /\s*(?:[#;][^\n]*)?/y;
const HEADER = /(\[[ \t]*)([\w.-]+)(?:([ \t]+)("(?:[^"\\\n]|\\[^\n])*"))?[ \t]*\]/y;
const KEY = /([\w.-]+)[^\S\n]*(?:(=)[^\S\n]*|(?=[#;\n]|$))/y;
export const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  b: '\b',
  '"': '"',
  '\\': '\\',
};

/** Reads a file as `git config` does, except that names keep their letter case. */
export class GitconfigReader {
  private position = 0;
  private readonly root: Item[] = [];
  private items = this.root;

  constructor(
    private readonly text: string,
    private readonly reporter: Reporter,
  ) {}

  read(): Item[] {
    const { text } = this;
    while (this.position < text.length) {
      if (this.take(BLANK)?.[0]) continue;
      const isSound = text[this.position] === '[' ? this.header() : this.pair();
      if (!isSound) this.position = lineEnd(text, this.position);
    }
    return this.root;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.position);
    this.position += match?.[0].length ?? 0;
    return match;
  }

  private header(): boolean {
    const start = this.position;
    const [, open = '', name, gap = '', quoted] = this.take(HEADER) ?? [];
    const end = this.position;
    // The keys under a broken header are read for their own faults, but belong to no table.
    this.items = [];
    if (name === undefined) {
      this.reporter.error(say.gitExpectedHeader(), start, lineEnd(this.text, start));
      return false;
    }
    const steps: Step[] = stepsOf(name, start + open.length);
    if (quoted) {
      const from = start + open.length + name.length + gap.length;
      steps.push({
        key: quoted.slice(1, -1).replace(/\\(.)/gs, '$1'),
        start: from,
        end: from + quoted.length,
      });
    }
    if (steps.length > this.reporter.nesting) reportTooDeep(this.reporter, start, end);
    else this.root.push(nest(steps, table('section', this.items, start, end), start, end));
    return true;
  }

  private pair(): boolean {
    const { text, reporter, position: start } = this;
    const [, key, separator] = this.take(KEY) ?? [];
    if (key === undefined) {
      const message = /\w/.test(text.charAt(start))
        ? say.expectedSeparator({ mark: '=' })
        : say.expectedKey();
      reporter.error(message, start, lineEnd(text, start));
      return false;
    }
    const value = separator ? this.value() : impliedTrue(start, start + key.length);
    if (value) this.items.push(...dottedItem(key, start, value, reporter));
    return value !== undefined;
  }

  /** Quotes may open and close anywhere. Outside them, a comment mark ends the value and its ends are trimmed. */
  private value(): Scalar | undefined {
    const { text, reporter, position: start } = this;
    let value = '';
    let spaces = '';
    let end = start;
    let openedAt = -1;
    let hasQuotes = false;
    while (this.position < text.length) {
      const at = this.position;
      const character = text.charAt(at);
      if (character === '\n' || (openedAt < 0 && (character === '#' || character === ';'))) break;
      this.position++;
      if (openedAt < 0 && (character === ' ' || character === '\t')) {
        if (value !== '') spaces += character;
        continue;
      }
      value += spaces + (character === '\\' ? this.escape() : character === '"' ? '' : character);
      if (character === '"') [openedAt, hasQuotes] = [openedAt < 0 ? at : -1, true];
      [spaces, end] = ['', this.position];
    }
    if (openedAt >= 0) return void reporter.error(say.quoteNeverClosed(), openedAt);
    return hasQuotes
      ? scalar('string', value, start, end)
      : unquotedValue(value, start, end, reporter.nesting);
  }

  /** What the backslash just passed stands for. */
  private escape(): string {
    const letter = this.text.charAt(this.position);
    const meaning = letter === '\n' || letter === '' ? '' : ESCAPES[letter];
    if (meaning !== undefined) this.position += letter.length;
    else this.reporter.warn(say.gitUnknownEscape(), this.position - 1, this.position + 1);
    return meaning ?? '\\';
  }
}
