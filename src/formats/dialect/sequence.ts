import { Char } from '../../input/char.js';
import { say } from '../../messages/formats.js';
import { CharClass } from './dialect.js';
import type { Scanner } from './scanner.js';

/** The marks and words of one kind of bracketed sequence. */
export interface Sequence<T> {
  readonly isList: boolean;
  read(scanner: Scanner, depth: number): T | undefined;
}

const HEADER = /[ \t]*\[\[?[ \t]*[A-Za-z_][\w. "'-]*\]\]?[ \t]*(?:[#;].*)?(?:\n|$)/y;
const KEY = /[ \t]*(?:[\w.-]|"[^"\n]*"|'[^'\n]*'){1,200}[ \t]*/y;

export function isHeaderLine(scanner: Scanner, lineStart: number): boolean {
  HEADER.lastIndex = lineStart;
  return HEADER.test(scanner.text);
}

function isKeyLine(scanner: Scanner, lineStart: number): boolean {
  KEY.lastIndex = lineStart;
  return KEY.test(scanner.text) && scanner.classOf(scanner.codeAt(KEY.lastIndex)) === CharClass.separator;
}

/**
 * Reads a list or inline table. After a fault it reads on to the closing bracket, or stops before the
 * first line that plainly starts a new statement, so that one mistake gives one error.
 */
export function readSequence<T>(scanner: Scanner, depth: number, sequence: Sequence<T>): T[] | undefined {
  const { dialect, text, faults, position: open } = scanner;
  if (scanner.tooDeep(depth)) {
    scanner.position = scanner.trying ? open : text.length;
    return undefined;
  }
  const close = sequence.isList ? dialect.arrayBounds.charCodeAt(1) : Char.closeBrace;
  const comma = sequence.isList ? dialect.arraySeparator.charCodeAt(0) : Char.comma;
  const elements: T[] = [];
  let previous = open;
  let separated = true;
  scanner.position++;
  for (let code = scanner.skipBlank(); code !== close; code = scanner.skipBlank()) {
    const at = scanner.position;
    if (code === comma && !separated) {
      scanner.position++;
      separated = true;
      continue;
    }
    if (code === Char.newline || !separated || (code === Char.openBracket && !sequence.isList)) {
      const resume = scanner.trying ? at : statementAfter(scanner, open, previous, sequence.isList);
      if (resume >= 0) {
        if (scanner.faults === faults)
          scanner.fail(say.bracketNeverClosed({ mark: text.charAt(open) }), open);
        scanner.position = resume;
        return undefined;
      }
      if (!separated)
        scanner.fail(
          say.expectedCommaOrClose({ comma: String.fromCharCode(comma), close: String.fromCharCode(close) }),
        );
      if (!separated && scanner.lineStart() <= previous) {
        scanner.skipLine();
        skipToStatement(scanner);
        return undefined;
      }
    }
    previous = at;
    const element = sequence.read(scanner, depth);
    if (element === undefined) {
      if (!scanner.trying) skipToStatement(scanner);
      return undefined;
    }
    elements.push(element);
    separated = comma === Char.space;
  }
  scanner.position++;
  // An array that was pushed to keeps room for more.
  return elements.slice();
}

/** Where to resume if the sequence seems to have run on into the next statement, or else -1. */
function statementAfter(scanner: Scanner, open: number, previous: number, isList: boolean): number {
  // What was taken for the last element may have been a section's header.
  const previousLine = scanner.lineStart(previous);
  if (previousLine > open && isHeaderLine(scanner, previousLine)) return previousLine - 1;
  if (scanner.position >= scanner.text.length) return scanner.position;
  const line = scanner.lineStart();
  if (line <= open) return -1;
  const holdsKeys = !isList && scanner.text.slice(open + 1, scanner.lineEnd(open)).trim() === '';
  return isHeaderLine(scanner, line) || (!holdsKeys && isKeyLine(scanner, line)) ? line - 1 : -1;
}

/** Skips what is left of a broken value: up to a header, or a key that follows no comma or bracket. */
function skipToStatement(scanner: Scanner): void {
  for (scanner.skipLine(); scanner.position < scanner.text.length; scanner.skipLine()) {
    const line = scanner.position + 1;
    if (isHeaderLine(scanner, line)) return;
    if (
      isKeyLine(scanner, line) &&
      !/[,{[][ \t]*$/.test(scanner.text.slice(scanner.lineStart(), line - 1).slice(-80))
    )
      return;
    scanner.position++;
  }
}
