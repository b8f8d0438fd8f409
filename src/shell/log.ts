import type { Host } from '../host/host.js';
import { appendFile, orDisk } from '../host/write.js';

/** One line of the log. Its texts have their secrets masked. */
export interface LogEntry {
  /** When the command began, in ISO 8601. */
  readonly time: string;
  readonly menu: string | undefined;
  readonly command: string;
  readonly ms: number;
  /** `invalid` was refused before it ran, and `failed` by its handler. */
  readonly outcome: 'ok' | 'invalid' | 'failed';
  readonly status: number;
  readonly value: unknown;
  readonly error: string | undefined;
}

export type Log = (entry: LogEntry) => void;

/** Appends each entry as it comes. Throws now if the file cannot be written, before any command runs. */
export function openLog(path: string, host: Host): Log {
  const append = (text: string): void => appendFile(orDisk(host), path, text);
  append('');
  return (entry) => append(`${JSON.stringify(entry)}\n`);
}
