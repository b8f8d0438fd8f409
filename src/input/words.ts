import type { Sink } from '../diagnostics/sink.js';
import { Source, type Span } from '../diagnostics/source.js';
import { say } from '../messages/input.js';
import type { Message } from '../messages/message.js';
import { Char, lineEnd } from './char.js';

/** One argument, and where it was written. */
export interface Word extends Span {
  readonly text: string;
}

/** Gives the value of `$name`, or reports why there is none. */
export type Expand = (name: string, at: Span) => string | undefined;

export function wordAt(at: Span, text: string): Word {
  return { text, source: at.source, start: at.start, end: at.end, notes: at.notes };
}

/** Part of a word, located exactly where the word was written without quotes or escapes. */
export function sliceWord(word: Word, from: number, to: number = word.text.length): Word {
  const { source, start, end, notes } = word;
  const text = word.text.slice(from, to);
  const asWritten = source !== undefined && !notes && source.text.startsWith(word.text.slice(0, from), start);
  if (!asWritten) return wordAt(word, text);
  return { text, source, start: start + from, end: to === word.text.length ? end : start + to, notes };
}

/** Words as a program receives them. With no source, `start` is only their order. */
export function typedWords(args: readonly string[]): Word[] {
  return args.map((text, index) => wordAt({ source: undefined, start: index, end: index }, text));
}

export function variableSource(name: string, value: string): Source {
  return new Source(name, value, { kind: 'variable' });
}

/** All the words of an `@file` or a variable, where line ends, `;` and `$` mean nothing special. */
export function splitWords(source: Source, sink: Sink): Word[] {
  const splitter = new Splitter(source, sink, false);
  const words: Word[] = [];
  while (!splitter.done) splitter.statement(words);
  return words;
}

const WINDOWS_PATH = /(?:--?[\w-]+=)?["']?(?:[A-Za-z]:\\|\\\\)/y;
const VARIABLE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/y;
const CONTINUATION = /\\[ \t]*(?:\n|$)/y;

function isSpace(code: number): boolean {
  return code === Char.space || code === Char.tab || code === Char.noBreakSpace;
}

/** Cuts a source into statements of words. It knows nothing of options or commands. */
export class Splitter {
  position = 0;
  /** Whether the last statement had a fault, which has been reported. */
  broken = false;
  private readonly text: string;

  /** @param isScript Whether `;` ends a statement. */
  constructor(
    readonly source: Source,
    private readonly sink: Sink,
    private readonly isScript: boolean,
  ) {
    this.text = source.text;
  }

  get done(): boolean {
    return this.position >= this.text.length;
  }

  get atLineStart(): boolean {
    return this.done || this.text.charCodeAt(this.position - 1) === Char.newline;
  }

  /** Adds the words of the next statement, which may be none, to `words`. */
  statement(words: Word[], expand?: Expand): Word[] {
    const { text } = this;
    this.broken = false;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (isSpace(code)) this.position++;
      else if (this.endsStatement(code)) {
        this.position++;
        break;
      } else if (code === Char.hash) this.position = lineEnd(text, this.position);
      else if (code !== Char.backslash || !this.skip(CONTINUATION)) words.push(this.word(expand));
    }
    return words;
  }

  private endsStatement(code: number): boolean {
    return code === Char.newline || (code === Char.semicolon && this.isScript);
  }

  private skip(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  private word(expand: Expand | undefined): Word {
    const { text, source, position: start } = this;
    let end = start;
    let code = text.charCodeAt(end);
    // Most words hold nothing special, and are one slice of the text.
    while (
      code > Char.singleQuote &&
      code < Char.noBreakSpace &&
      code !== Char.semicolon &&
      code !== Char.backslash
    ) {
      code = text.charCodeAt(++end);
    }
    if (code === Char.space || code === Char.newline) {
      this.position = end;
      return { text: text.slice(start, end), source, start, end, notes: undefined };
    }
    if (code === 0x201c || code === 0x2018) {
      this.sink.warn('suspicious', say.curlyQuoteInWord(), source.span(end, end + 1));
    }
    return { text: this.unquote(expand), source, start, end: this.position, notes: undefined };
  }

  private unquote(expand: Expand | undefined): string {
    const { text } = this;
    WINDOWS_PATH.lastIndex = this.position;
    const escapes = !WINDOWS_PATH.test(text);
    let value = '';
    let copied = this.position;
    let quote = 0;
    let opened = 0;
    while (this.position < text.length) {
      const at = this.position;
      const code = text.charCodeAt(at);
      if (code === Char.newline || (quote === 0 && (isSpace(code) || this.endsStatement(code)))) break;
      this.position++;
      let replacement = '';
      if (quote === 0 && (code === Char.doubleQuote || code === Char.singleQuote))
        [quote, opened] = [code, at];
      else if (code === quote && quote !== 0) quote = 0;
      else if (quote === Char.singleQuote) continue;
      else if (code === Char.dollar && expand) replacement = this.variable(at, expand);
      else if (code === Char.backslash && escapes && isEscapable(text.charAt(at + 1), quote)) {
        replacement = text.charAt(this.position++);
      } else continue;
      value += text.slice(copied, at) + replacement;
      copied = this.position;
    }
    if (quote !== 0) this.fail(say.quoteOpenAtLineEnd(), opened, opened + 1);
    return value + text.slice(copied, this.position);
  }

  private variable(at: number, expand: Expand): string {
    this.position = at;
    const match = this.skip(VARIABLE);
    if (!match) {
      this.position++;
      if (this.text[at + 1] === '{') this.fail(say.brokenVariableInWord(), at, at + 2);
      return '$';
    }
    const value = expand(match[1] ?? match[2] ?? '', this.source.span(at, this.position));
    this.broken ||= value === undefined;
    if (value === undefined) this.sink.secrets.maskBrokenLine(this.source, at);
    return value ?? '';
  }

  private fail(message: Message, start: number, end: number): void {
    this.broken = true;
    this.sink.secrets.maskBrokenLine(this.source, start);
    this.sink.error('syntax', message, this.source.span(start, end));
  }
}

/** As in a POSIX shell, fewer characters can be escaped inside double quotes. */
function isEscapable(character: string, quote: number): boolean {
  return character !== '' && (quote === 0 ? '"\'$;# ' : '"$').includes(character);
}
