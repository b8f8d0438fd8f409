import { Char, lineEnd } from '../../input/char.js';
import { say } from '../../messages/formats.js';
import type { Saying } from '../../messages/message.js';
import { type Reporter, reportTooDeep } from '../reporter.js';
import { CharClass, type Dialect } from './dialect.js';

/** Spaces that word processors and web pages put in place of a plain one. */
function isOddSpace(code: number): boolean {
  return (
    code === 0xa0 ||
    code === 0x202f ||
    code === 0x3000 ||
    code === 0xfeff ||
    (code >= 0x2000 && code <= 0x200b)
  );
}

export function isControl(code: number): boolean {
  return (code < Char.space && code !== Char.tab) || code === Char.delete;
}

/** A position in a TOML or INI text, and the steps that both readers take over it. */
export class Scanner {
  position = 0;
  /** Counts faults, so that a reader can drop the item in which one occurred. */
  faults = 0;
  /** While true, faults are counted but not reported: the reader is trying one reading of several. */
  trying = false;
  /** True for TOML read to the letter. */
  readonly strict: boolean;
  readonly classes: Uint8Array;

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
    readonly reporter: Reporter,
  ) {
    this.strict = reporter.strict && dialect.base === 'toml';
    this.classes = dialect.classes;
  }

  /** The character at a position. The end of the text reads as a line end. */
  codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : Char.newline;
  }

  classOf(code: number): number {
    return code < 128 ? (this.classes[code] as number) : CharClass.none;
  }

  isSpace(code: number): boolean {
    return code === Char.space || code === Char.tab || (code > 127 && !this.strict && isOddSpace(code));
  }

  isComment(at: number): boolean {
    if (this.classOf(this.codeAt(at)) !== CharClass.comment) return false;
    const mark = this.dialect.commentMark;
    return mark.length === 1 || this.text.startsWith(mark, at);
  }

  /** Skips spaces, and returns the character after them. */
  skipSpaces(): number {
    const { text } = this;
    for (let at = this.position; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === Char.space || ((code === Char.tab || code > 127) && this.isSpace(code))) continue;
      this.position = at;
      return code;
    }
    this.position = text.length;
    return Char.newline;
  }

  /** Skips spaces, line ends and comments, and returns the character after them. */
  skipBlank(): number {
    for (;;) {
      const code = this.skipSpaces();
      if (code === Char.newline && this.position < this.text.length) this.position++;
      else if (this.classOf(code) === CharClass.comment && this.isComment(this.position)) this.skipComment();
      else return code;
    }
  }

  /** Skips spaces, and tells whether nothing but a comment is left on the line. */
  atLineEnd(): boolean {
    return this.skipSpaces() === Char.newline || this.isComment(this.position);
  }

  lineEnd(from: number = this.position): number {
    return lineEnd(this.text, from);
  }

  lineStart(from: number = this.position): number {
    return from === 0 ? 0 : this.text.lastIndexOf('\n', from - 1) + 1;
  }

  skipLine(): void {
    this.position = this.lineEnd();
  }

  /** Moves `end` back over spaces, but not past `start`. */
  trimEnd(start: number, end: number): number {
    let at = end;
    while (at > start && this.isSpace(this.text.charCodeAt(at - 1))) at--;
    return at;
  }

  /** Where unquoted text ends: at the line's end, or at a comment that follows a space. */
  bareEnd(from: number): number {
    let at = from;
    for (let code = this.codeAt(at); code !== Char.newline; code = this.codeAt(++at)) {
      if (
        this.classOf(code) === CharClass.comment &&
        this.isSpace(this.codeAt(at - 1)) &&
        at > from &&
        this.isComment(at)
      )
        break;
    }
    return this.trimEnd(from, at);
  }

  private skipComment(): void {
    const end = this.lineEnd();
    for (let at = this.position; this.strict && at < end; at++) {
      if (!isControl(this.text.charCodeAt(at))) continue;
      this.fail(say.controlInComment(), at);
      break;
    }
    this.position = end;
  }

  fail(message: Saying, start: number = this.position, end: number = start + 1): undefined {
    this.faults++;
    if (!this.trying) this.reporter.error(message, start, end);
    return undefined;
  }

  /** Reports a nesting past the limit. */
  tooDeep(depth: number, at: number = this.position): boolean {
    if (depth <= this.reporter.nesting) return false;
    this.faults++;
    if (!this.trying) reportTooDeep(this.reporter, at);
    return true;
  }
}
