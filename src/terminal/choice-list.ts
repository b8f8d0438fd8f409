import { printable } from '../diagnostics/text.js';
import type { Output } from '../host/host.js';
import { rowsOf, sizeOf } from './screen.js';

/** The numbered list over a question, with one choice lit that the arrow keys move. */
export class ChoiceList<T extends string> {
  /** The rows that refused answers have put between the list and the question. */
  private rowsBelow = 0;

  /** @param place Of the choice that is lit. A terminal that sends whole lines lights none. */
  constructor(
    private readonly choices: readonly T[],
    private readonly screen: Output,
    private place: number | undefined,
  ) {}

  get lit(): T | undefined {
    return this.choices[this.place ?? -1];
  }

  print(): void {
    this.screen.write(this.choices.map((_, place) => `${this.lineAt(place)}\n`).join(''));
  }

  /** Takes note of a line that was printed under the list. */
  passed(line: string): void {
    this.rowsBelow += this.heightOf(line);
  }

  /**
   * Lights the next choice or the one before, and gives the text that answers with it.
   *
   * @param rowsDown How many rows of the question's own line are above the cursor.
   */
  step(by: -1 | 1, rowsDown: number): string {
    const { length } = this.choices;
    const before = this.place ?? 0;
    this.place = (before + by + length) % length;
    for (const place of [before, this.place]) this.redraw(place, rowsDown);
    const choice = this.lit ?? '';
    return choice === printable(choice) ? choice : String(this.place + 1);
  }

  private lineAt(place: number): string {
    const line = `  ${place + 1}) ${printable(this.choices[place] ?? '')}`;
    return place === this.place ? `\x1b[7m${line}\x1b[27m` : line;
  }

  private heightOf(line: string): number {
    return rowsOf(line, sizeOf(this.screen).columns).length;
  }

  /** Draws one line again and puts the cursor back, unless that line has scrolled off the screen. */
  private redraw(place: number, rowsDown: number): void {
    let up = this.rowsBelow + rowsDown;
    for (let each = place; each < this.choices.length; each++) up += this.heightOf(this.lineAt(each));
    if (up < sizeOf(this.screen).rows) this.screen.write(`\x1b7\x1b[${up}A\r${this.lineAt(place)}\x1b8`);
  }
}
