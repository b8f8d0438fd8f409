// Measuring and placing text on a screen.
import { widthOf } from '../diagnostics/text.js';
import type { Output } from '../host/host.js';

/** An escape sequence that sets a colour or a link, and fills no cell. */
const STYLE = /(\x1b\[[\d;:]*m|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\))/;
const TRAILING_CONTROLS = /(?:\x1b\[[\d;:?]*[A-Za-z])+$/;
/** What shows as one sign: a flag, or a character with its accents, skin tone and joined emoji. */
const SIGN = /\p{RI}{2}|.(?:\p{M}|\p{Emoji_Modifier}|\u200d\p{Extended_Pictographic})*/gsu;
const TAB_STOP = 8;

export function sizeOf({ columns, rows }: Output): { columns: number; rows: number } {
  return { columns: columns || 80, rows: rows || 24 };
}

/** Cuts a line where a screen of this width would. A wide or joined character is never split over two rows. */
export function rowsOf(line: string, columns: number): string[] {
  const rows = [''];
  let column = 0;
  for (const [index, part] of line.split(STYLE).entries()) {
    const isStyle = index % 2 === 1;
    for (const piece of isStyle ? [part] : (part.match(SIGN) ?? [])) {
      const toTabStop = Math.min(TAB_STOP - (column % TAB_STOP), columns - column);
      const width = isStyle ? 0 : piece === '\t' ? toTabStop : widthOf(piece);
      if (column > 0 && column + width > columns) {
        rows.push('');
        column = 0;
      }
      rows[rows.length - 1] += piece;
      column += width;
    }
  }
  return rows;
}

/** Prints a text as whole lines. */
export function printLine(output: Output, text: string): void {
  output.write(text.endsWith('\n') ? text : `${text}\n`);
}

/** Knows whether what commands have printed ends in the middle of a line. */
export class OpenLine {
  private isOpen = false;

  /** @param isShared Whether `console.log` and other programs write to the screen too, unseen. */
  constructor(private readonly isShared: boolean) {}

  /** The same output, watched if it is a terminal's. */
  watch(output: Output): Output {
    if (!output.isTTY) return output;
    const write = (text: string): unknown => {
      const last = String(text).slice(-64).replace(TRAILING_CONTROLS, '').at(-1);
      if (last !== undefined) this.isOpen = last !== '\n';
      return output.write(text);
    };
    return Object.create(output, { write: { value: write } });
  }

  end(screen: Output): void {
    if (this.isOpen) screen.write('\n');
    // A row of spaces spills onto the next row only if this one is not empty, as zsh has it too.
    else if (this.isShared) screen.write(`${' '.repeat(sizeOf(screen).columns)}\r\x1b[K`);
    this.isOpen = false;
  }
}
