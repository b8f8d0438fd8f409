// What a session's user may do to the machine that the shell runs on, and may learn of it.
import type { Report } from '../diagnostics/report.js';
import { isSent, type Span } from '../diagnostics/source.js';
import { languageOf } from '../grammar/language.js';
import { createHost, type Host } from '../host/host.js';
import { say } from '../messages/shell.js';

export interface Access {
  /** Without this, the user also learns nothing of the machine's files and environment. */
  readonly files: boolean;
  readonly programs: boolean;
  /** Whether `!` works in a shell that has `shellEscape`. It never does on a connection. */
  readonly escape: boolean;
  /** The most characters that variables and aliases may hold together, and may add to one line. */
  readonly room: number;
}

export const FULL_ACCESS: Access = { files: true, programs: true, escape: true, room: Infinity };

/** The same streams and language, with no files and no other variables. Help and completion get this. */
export function withoutFiles(host: Host): Host {
  return createHost({
    stdout: host.stdout,
    stderr: host.stderr,
    cwd: '/',
    env: { LANG: languageOf(host) },
    readFile: () => undefined,
    readStdin: () => '',
    stat: () => undefined,
  });
}

/** The kinds of report that have no place and are still about the user's own command. */
const ABOUT_COMMAND: readonly Report['code'][] = ['failed', 'unknown-command', 'unknown-key'];

/**
 * The reports that a user without files may see. Those about the server's files and variables give way to
 * one error that names none of them.
 *
 * @param statement Where that error goes.
 */
export function withoutServerFacts(reports: readonly Report[], statement: Span | undefined): Report[] {
  const isOwn = ({ at, code }: Report): boolean => (at ? isSent(at) : ABOUT_COMMAND.includes(code));
  const own = reports.filter(isOwn).map((report) => ({
    ...report,
    note: [report.note ?? []].flat().filter(({ at }) => !at || isSent(at)),
  }));
  const hidesError = reports.some((report) => report.severity === 'error' && !isOwn(report));
  const instead = {
    code: 'failed',
    message: say.serverSettingsFault(),
    at: statement,
    note: undefined,
  } as const;
  return hidesError ? [...own, { severity: 'error', ...instead }] : own;
}
