import type { Report } from '../../diagnostics/report.js';
import { isSent } from '../../diagnostics/source.js';
import { choosesFiles } from '../../grammar/built-ins.js';
import type { Word } from '../../input/words.js';
import { say } from '../../messages/input.js';
import type { BoundLine, Request } from '../../parse/line.js';
import { Parser } from '../../parse/parser.js';
import { SESSION } from '../../parse/use.js';
import type { Streams } from './loader.js';

/** The app's options as they were given on the shell's command line. */
export interface StartUp {
  readonly words: readonly Word[];
  readonly line: BoundLine;
  readonly streams: Streams;
}

function isAboutFiles({ role }: Request): boolean {
  return choosesFiles(role) || role === 'printConfig' || role === 'explainConfig';
}

/** A parser for the lines of a session. */
export class SessionParser extends Parser {
  startUp: StartUp | undefined;

  override bind(typed: readonly Word[], menuWords = 0): BoundLine {
    const line = this.bindOverStartUp(typed, menuWords);
    if (this.mode.hidesFiles) refuseFiles(line);
    return line;
  }

  private bindOverStartUp(typed: readonly Word[], menuWords: number): BoundLine {
    const { startUp } = this;
    if (!startUp) return super.bind(typed, menuWords);
    // Another library's parser takes only words.
    if (this.program.driver)
      return super.bind([...startUp.words, ...typed], menuWords && menuWords + startUp.words.length);
    const line = super.bind(typed, menuWords);
    line.requests.unshift(...startUp.line.requests);
    startUp.line.root.typed.forEach((uses = [], index) => {
      line.root.typed[index] = [
        ...uses.map((use) => ({ ...use, layer: SESSION })),
        ...(line.root.typed[index] ?? []),
      ];
    });
    return line;
  }
}

/** Takes out the built-in options that would pick or print the server's settings, and reports them. */
function refuseFiles(line: BoundLine): void {
  const refused: Report[] = [];
  for (const request of line.requests.splice(0)) {
    const { at } = request;
    if (!isAboutFiles(request) || !isSent(at)) line.requests.push(request);
    else
      refused.push({
        severity: 'error',
        code: 'unreadable',
        message: say.filesAreOff(),
        at,
        note: undefined,
      });
  }
  line.reports = [...line.reports, ...refused];
  line.incomplete ||= refused.length > 0;
}
