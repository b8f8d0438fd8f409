import type { Span } from '../diagnostics/source.js';
import { printable } from '../diagnostics/text.js';
import type { Output } from '../host/host.js';
import { say } from '../messages/cli.js';
import { inWords } from '../messages/message.js';

const PATIENCE = 1000;
const INTERVAL = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line on a terminal that says how far the work is, once it has taken a second. */
export class Progress {
  private due: number;
  private isShown = false;

  constructor(
    private readonly output: Output,
    private readonly now: () => number = Date.now,
  ) {
    this.due = now() + PATIENCE;
  }

  update({ source, start }: Span): void {
    if (!source || !this.isDue()) return;
    const percent = Math.floor((100 * start) / source.text.length);
    this.show(inWords(say.checkingFile({ percent, file: source.name })));
  }

  show(line: string): void {
    if (!this.isDue()) return;
    this.output.write(CLEAR_LINE + printable(line).slice(0, (this.output.columns || 80) - 1));
    this.due = this.now() + INTERVAL;
    this.isShown = true;
  }

  private isDue(): boolean {
    return this.output.isTTY === true && this.now() >= this.due;
  }

  end(): void {
    if (this.isShown) this.output.write(CLEAR_LINE);
  }
}
