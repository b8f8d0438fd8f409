import { Secrets } from '../../diagnostics/secrets.js';
import type { Host } from '../../host/host.js';
import { absolutePath } from '../../host/paths.js';
import { isMissing } from '../../host/system-error.js';
import { appendFile, makeFolderOf, orDisk, writeFile } from '../../host/write.js';
import { DEFAULT_LIMITS } from '../../input/limits.js';

const MOST_LINES = 1000;
/** The most characters that are kept in memory, so that long lines cannot fill it. */
const MOST_CHARACTERS = 2 ** 20;

interface Entry {
  readonly line: string;
  readonly mayHoldSecret: boolean;
}

/** The lines that the arrow keys bring back, oldest first. */
export class History {
  private entries: Entry[] = [];
  private readonly host: Host;

  /** @param onFault Hears of the first trouble with the file, which is left alone from then on. */
  constructor(
    host: Host,
    private file: string | undefined,
    private readonly onFault: (error: unknown) => void,
  ) {
    this.host = orDisk(host);
    this.withFile((path) => {
      const lines = this.read(path);
      this.entries = lines.slice(-MOST_LINES).map((line) => ({ line, mayHoldSecret: false }));
      if (lines.length > 2 * MOST_LINES) writeFile(this.host, path, [`${this.lines.join('\n')}\n`], true);
    });
  }

  get lines(): string[] {
    return this.entries.map(({ line }) => line);
  }

  /** The lines as they may be listed. Of one that may hold a secret, only the command shows. */
  get shown(): string[] {
    const secrets = new Secrets(true);
    return this.entries.map(({ line, mayHoldSecret }) => (mayHoldSecret ? secrets.commandAlone(line) : line));
  }

  /** Appends at once, so that shells which share the file, or are killed, lose nothing. */
  add(line: string, mayHoldSecret: boolean): void {
    const { entries } = this;
    if (line.trim() === '' || line === entries.at(-1)?.line) return;
    entries.push({ line, mayHoldSecret });
    let size = entries.reduce((sum, entry) => sum + entry.line.length, 0);
    while (entries.length > MOST_LINES || size > MOST_CHARACTERS) size -= entries.shift()?.line.length ?? 0;
    if (mayHoldSecret) return;
    this.withFile((path) => {
      makeFolderOf(this.host, path);
      appendFile(this.host, path, `${line}\n`);
    });
  }

  private read(path: string): string[] {
    try {
      const content = this.host.readFile(absolutePath(path, this.host), DEFAULT_LIMITS.size) ?? '';
      return Buffer.from(content).toString().split(/\r?\n/).filter(Boolean);
    } catch (error) {
      if (isMissing(error)) return [];
      throw error;
    }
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
