import { Char } from '../../input/char.js';
import { CharClass } from '../dialect/dialect.js';
import type { Scanner } from '../dialect/scanner.js';

const isLetterOrDigit = (code: number): boolean => /[\dA-Za-z\xc0-\u1fff]/.test(String.fromCharCode(code));

/**
 * Where unquoted INI text ends: at the line's end, or at a comment that follows a space. A comment mark
 * inside a pair of quotes is text, as in `echo "step #1"`.
 *
 * @param textMark A comment mark that is text on this line.
 */
export function bareEnd(scanner: Scanner, from: number, textMark = 0): number {
  // Once a quote has no partner, no later one of its kind is looked for, which keeps a long line linear.
  let lone: number[] | undefined;
  let at = from;
  for (let code = scanner.codeAt(at); code !== Char.newline; code = scanner.codeAt(++at)) {
    const charClass = scanner.classOf(code);
    if (charClass === CharClass.comment) {
      if (at > from && code !== textMark && scanner.isSpace(scanner.codeAt(at - 1)) && scanner.isComment(at))
        break;
    } else if (
      charClass === CharClass.quote &&
      !lone?.includes(code) &&
      !isLetterOrDigit(scanner.codeAt(at - 1))
    ) {
      const close = partnerOf(scanner, at);
      if (close < 0) lone = [...(lone ?? []), code];
      else at = close;
    }
  }
  return scanner.trimEnd(from, at);
}

/** The quote that closes the one at `open`, or -1. The apostrophe of `don't` closes nothing. */
function partnerOf(scanner: Scanner, open: number): number {
  const quote = scanner.codeAt(open);
  for (let at = open + 1, code = scanner.codeAt(at); code !== Char.newline; code = scanner.codeAt(++at)) {
    if (code === Char.backslash && scanner.codeAt(at + 1) !== Char.newline && quote === Char.doubleQuote)
      at++;
    else if (
      code === quote &&
      !(isLetterOrDigit(scanner.codeAt(at - 1)) && isLetterOrDigit(scanner.codeAt(at + 1)))
    )
      return at;
  }
  return -1;
}
