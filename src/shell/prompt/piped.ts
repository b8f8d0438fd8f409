import { ArgvcError } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import type { Wording } from '../../messages/message.js';
import { say } from '../../messages/shell.js';
import type { Reader } from '../../terminal/reader.js';
import type { Interpreter } from '../session/interpreter.js';
import { readWhole } from './unfinished.js';

const PIPE = '<stdin>';

/** A pipe is decoded as UTF-8 as it arrives. Another encoding leaves NULs or replacement characters. */
function refuseGarbled(text: string, firstLine: number, word: Wording): void {
  const at = text.search(/[\0\ufffd]/);
  if (at < 0) return;
  // The frame is left out, since the line may hold a secret.
  const place = new Source(PIPE, text, { firstLine }).locate(at);
  const message = word(say.pipeNotUtf8());
  throw new ArgvcError([{ severity: 'error', code: 'encoding', message, file: PIPE, ...place, notes: [] }]);
}

/** Runs piped lines as they arrive, up to the first failure, and gives its status. */
export async function runPiped(interpreter: Interpreter, reader: Reader): Promise<number> {
  for (let line = 1; !interpreter.hasQuit; ) {
    const text = await readWhole(
      reader,
      async (earlier) => (await reader.line()) ?? (earlier ? '' : undefined),
    );
    if (typeof text !== 'string') break;
    refuseGarbled(text, line, interpreter.state.word);
    const { status, diagnostics } = await interpreter.run({ name: PIPE, text, line });
    interpreter.settings.report(diagnostics);
    if (status !== 0) return status;
    line += text.split('\n').length;
  }
  return 0;
}
