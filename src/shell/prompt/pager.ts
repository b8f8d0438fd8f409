import { widthOf } from '../../diagnostics/text.js';
import type { Host } from '../../host/host.js';
import { say, type Terminal } from '../terminal.js';

const MORE = '-- more: Space for a page, Enter for a line, q to stop --';
const STOPS = /^[q\x03\x04]/i;

/** Prints a text a screen at a time. Output that goes to no screen is printed whole. */
export async function page(text: string, host: Host, terminal: Terminal | undefined): Promise<void> {
  if (!terminal?.readKey || !host.stdout.isTTY) return say(host, text);
  const { rows, columns } = terminal.screen;
  const height = Math.max(1, (rows || 24) - 1);
  let room = height;
  for (const line of text.replace(/\n$/, '').split('\n')) {
    if (room <= 0) {
      const key = await terminal.readKey(MORE.slice(0, (columns || 80) - 1));
      if (key === undefined || STOPS.test(key)) return;
      room = key === '\r' || key === '\n' ? 1 : height;
    }
    say(host, line);
    room -= Math.max(1, Math.ceil(widthOf(line) / (columns || 80)));
  }
}
