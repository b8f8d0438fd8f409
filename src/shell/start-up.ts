// The app's own options on a shell's command line, which lie under every line of the session.
import { answer, earlyRequest, requestOf } from '../app/answer.js';
import { offersName, type Report } from '../diagnostics/report.js';
import type { Sink } from '../diagnostics/sink.js';
import { nearest } from '../diagnostics/suggest.js';
import { settled } from '../grammar/pending.js';
import type { Host } from '../host/host.js';
import { typedWords, type Word } from '../input/words.js';
import { say } from '../messages/parse.js';
import { say as sayOfShell } from '../messages/shell.js';
import { type BoundLine, settledLine } from '../parse/line.js';
import { Parser, sinkFor } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import { FULL_ACCESS } from './access.js';
import { FLAGS } from './flag-table.js';
import { SessionLoader, type Streams } from './session/loader.js';
import type { StartUp } from './session/parser.js';

/** The app's parser does not know the shell's flags, so one that is misspelt gets its hint here. */
function withFlagHint(report: Report, words: readonly Word[]): Report {
  const name = words[report.at?.start ?? -1]?.text.replace(/=.*/s, '');
  if (report.code !== 'unknown-option' || name === undefined || offersName(report)) return report;
  const near = nearest(
    name,
    Object.values(FLAGS).flatMap(({ names }) => names.split(',')),
  );
  return near === undefined ? report : { ...report, message: say.unknownOption({ name, near }) };
}

function refuseAllButOptions({ root }: BoundLine, words: readonly Word[], sink: Sink): void {
  const stray = root.children[0]?.at ?? root.operands[0] ?? words.find(({ text }) => text === root.extras[0]);
  const word = words[stray?.start ?? -1];
  if (!word) return;
  const message = say.unexpectedArgument({ text: sink.secrets.shown(word) });
  sink.error('unexpected-argument', message, word, { message: sayOfShell.commandsGoInFlag() });
}

/**
 * Checks the app's words before the first line. Gives the text that they ask for, if they ask for one, as
 * `--print-config` does. Throws an `ArgvcError` if they have errors.
 */
export async function readStartUp(
  program: Program,
  args: readonly string[],
  host: Host,
): Promise<StartUp | string> {
  // These two add to each line of the session, and would count twice if they added here too.
  const app = { ...program.app, envArgs: undefined, beforeParse: undefined };
  const streams: Streams = new Map();
  const loader = new SessionLoader(host, sinkFor(program, host), {
    limits: app.limits,
    access: FULL_ACCESS,
    streams,
  });
  const parser = new Parser({ ...program, app }, loader, {
    dry: true,
    partial: true,
    awaits: true,
  });
  const { sink } = parser;
  const words = typedWords(args);
  const line = parser.bind(words);
  line.reports = line.reports.map((report) => withFlagHint(report, words));
  if (line.reports.length === 0) refuseAllButOptions(line, words, sink);
  const resolved = earlyRequest(line) ? undefined : await settledLine(parser.resolve(line), sink);
  const request = sink.failed ? undefined : requestOf(line);
  const text = request && (await settled(answer(parser, request, resolved)));
  sink.throwIfFailed();
  return text ?? { words, line, streams };
}
