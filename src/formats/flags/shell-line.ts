// One line of a file of flags, cut into shell words. Unlike in a script, a quote that is never closed is text.
import { Char } from '../../input/char.js';
import { isEatenPath } from '../escapes.js';
import { matchAt } from '../patterns.js';

/** A word, and where it is written. */
export interface Piece {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const GAP = /(?:[^\S\n]|\\[ \t]*(?:\n|$))*/y;
const PLAIN = /[^\s"'\\]+/y;
const COMMENT = /#|;(?:\s|$)/y;
// Where backslashes divide folders, and escape nothing.
const WINDOWS_PATH = /(?:[-/][\w-]*[=:]?)?"?(?:[A-Za-z]:\\(?!\\)|\\\\\w)/y;

export class ShellLine {
  readonly pieces: Piece[] = [];
  /** Where the line ends, or a comment starts. */
  position: number;
  /** Where each kind of quote first stands with nothing to close it. */
  readonly loneQuotes = new Map<string, number>();

  constructor(
    private readonly text: string,
    start: number,
  ) {
    this.position = start;
    for (this.take(GAP); !this.isAtEnd(); this.take(GAP)) this.pieces.push(this.word());
  }

  private isAtEnd(): boolean {
    const { text, position } = this;
    if (position >= text.length || text.charCodeAt(position) === Char.newline) return true;
    return matchAt(COMMENT, text, position) !== null || (this.pieces.length === 0 && text[position] === ';');
  }

  private take(pattern: RegExp): string {
    const found = matchAt(pattern, this.text, this.position)?.[0] ?? '';
    this.position += found.length;
    return found;
  }

  private word(): Piece {
    const { text, position: start } = this;
    const escapes = !matchAt(WINDOWS_PATH, text, start);
    let value = this.take(PLAIN);
    while (/\S/.test(text.charAt(this.position))) {
      const mark = text.charAt(this.position++);
      if (mark !== '\\') value += this.quoted(mark, escapes) ?? mark;
      else if (escapes && /["'$;# ]/.test(text.charAt(this.position))) value += text.charAt(this.position++);
      else value += mark;
      value += this.take(PLAIN);
    }
    return { text: value, start, end: this.position };
  }

  /** The text up to the quote that closes the one just passed. */
  private quoted(quote: string, mayEscape: boolean): string | undefined {
    const { text, position: from } = this;
    if (this.loneQuotes.has(quote)) return undefined;
    const escapes = mayEscape && quote === '"' && !isEatenPath(text, from);
    let at = from;
    while (at < text.length && text[at] !== quote && text[at] !== '\n')
      at += escapes && text[at] === '\\' && text[at + 1] !== '\n' ? 2 : 1;
    if (text[at] !== quote) return void this.loneQuotes.set(quote, from - 1);
    // The apostrophes of `it's` and `don't` are no pair.
    if (quote === "'" && /^\w\w\w$/.test(text.charAt(from - 2) + text.charAt(at - 1) + text.charAt(at + 1)))
      return undefined;
    this.position = at + 1;
    return escapes ? text.slice(from, at).replace(/\\(["\\$`])/g, '$1') : text.slice(from, at);
  }
}
