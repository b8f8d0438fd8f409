import type { Output } from '../host/host.js';
import type { Wording } from '../messages/message.js';
import { say } from '../messages/terminal.js';
import { printLine, rowsOf, sizeOf } from './screen.js';
import type { Terminal } from './terminal.js';

const STOPS = /^[q\x03\x04]/i;

/** How many rows a key moves the text by. An escape sequence begins `ESC [` or `ESC O`. */
function distanceOf(key: string, height: number): number {
  const name = key.replace(/^\x1b[[O]/, '^');
  if (['\r', '\n', 'j', '^B'].includes(name)) return 1;
  if (['k', '^A'].includes(name)) return -1;
  if (['b', '^5~'].includes(name)) return -height;
  if (['g', '^H', '^1~'].includes(name)) return -Infinity;
  return ['G', '^F', '^4~'].includes(name) ? Infinity : height;
}

/** Prints a text a screen at a time. Output that goes to no screen is printed whole. */
export async function page(
  text: string,
  output: Output,
  terminal: Terminal | undefined,
  word: Wording,
): Promise<void> {
  if (!terminal?.readKey || !output.isTTY) return printLine(output, text);
  const { columns, rows: screenRows } = sizeOf(terminal.screen);
  const height = Math.max(1, screenRows - 1);
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  const rows = lines.flatMap((line) => rowsOf(line, columns));
  if (rows.length <= height) return printLine(output, text);
  const [prompt = ''] = rowsOf(word(say.pagerKeys()), columns - 1);
  // The rows before `shown` have been printed, and those before `wanted` should be.
  for (let shown = 0, wanted = height; ; ) {
    if (wanted < shown) {
      output.write(`\x1b[${height}A\x1b[J`);
      shown = wanted - height;
    }
    if (wanted > shown) output.write(`${rows.slice(shown, wanted).join('\n')}\n`);
    shown = wanted;
    const key = shown < rows.length ? await terminal.readKey(prompt) : undefined;
    if (key === undefined || STOPS.test(key)) return;
    wanted = Math.max(height, Math.min(rows.length, shown + distanceOf(key, height)));
  }
}
