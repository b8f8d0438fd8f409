import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { replaceFile } from '../../host/replace-file.js';
import { errorCode } from '../../host/system-error.js';

const MOST_LINES = 1000;

/** The lines that the arrow keys bring back. */
export class History {
  /** Oldest first. */
  readonly lines: string[] = [];

  /** @param onFault Hears of the first trouble with the file, which is left alone from then on. */
  constructor(
    private file: string | undefined,
    private readonly onFault: (error: unknown) => void,
  ) {
    this.withFile((path) => {
      const lines = readLines(path);
      this.lines.push(...lines.slice(-MOST_LINES));
      if (lines.length > 2 * MOST_LINES) replaceFile(path, [`${this.lines.join('\n')}\n`]);
    });
  }

  /** Appends at once, so that shells which share the file, or are killed, lose nothing. */
  add(line: string, mayHoldSecret: boolean): void {
    if (line.trim() === '' || line === this.lines.at(-1)) return;
    if (this.lines.push(line) > MOST_LINES) this.lines.shift();
    if (mayHoldSecret) return;
    this.withFile((path) => {
      mkdirSync(dirname(path), { recursive: true });
      appendFileSync(path, `${line}\n`, { mode: 0o600 });
    });
  }

  private withFile(use: (path: string) => void): void {
    try {
      if (this.file !== undefined) use(this.file);
    } catch (error) {
      this.file = undefined;
      this.onFault(error);
    }
  }
}

function readLines(path: string): string[] {
  try {
    return readFileSync(path, 'utf8').split(/\r?\n/).filter(Boolean);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return [];
    throw error;
  }
}
