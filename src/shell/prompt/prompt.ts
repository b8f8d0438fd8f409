import { ArgvcError, messageOf } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import { printable } from '../../diagnostics/text.js';
import type { Text } from '../../grammar/language.js';
import { languageOf, localize } from '../../grammar/language.js';

import { complete, explainText } from '../completion.js';
import type { Interpreter } from '../interpreter.js';
import type { Reader } from '../reader.js';
import { type Aids, DROPPED, type Terminal, type Typed } from '../terminal.js';
import { History } from './history.js';
import { continues } from './unfinished.js';

const PIPE = '<stdin>';

/** Reads a line and those that continue it. `read` is given the ones so far. */
async function readWhole(read: (earlier: string) => Promise<Typed>): Promise<Typed> {
  let text = '';
  for (;;) {
    const line = await read(text);
    if (typeof line !== 'string') return line;
    if (!continues(line)) return text + line;
    text += `${line}\n`;
  }
}

/** An author's `choices` may throw, and a key press is no place to say so. */
function orElse<T>(usual: T, work: () => T): T {
  try {
    return work();
  } catch {
    return usual;
  }
}

/** Prompts until the user quits. A failure is reported, and the next prompt follows. */
export async function converse(
  interpreter: Interpreter,
  terminal: Terminal,
  historyFile?: string,
): Promise<void> {
  const { definition, host, settings } = interpreter;
  const announce = (text: Text | undefined): void => {
    if (text) terminal.screen.write(`${localize(text, languageOf(host)).trimEnd()}\n`);
  };
  const history = new History(historyFile, (error) => {
    const message = printable(`the history is not kept: ${messageOf(error)}`);
    settings.report([{ severity: 'warning', code: 'unwritable', message, notes: [] }]);
  });
  const aidsAfter = (earlier: string): Aids => ({
    history: history.lines,
    complete: (text) => orElse([[], ''], () => complete(interpreter, earlier + text)),
    explain: (text) => orElse(undefined, () => explainText(interpreter, earlier + text)),
  });
  announce(definition.spec.welcome);
  while (!interpreter.hasQuit) {
    const text = await readWhole((earlier) =>
      terminal.readLine(earlier ? '... ' : interpreter.prompt, aidsAfter(earlier)),
    );
    if (text === undefined) break;
    if (text === DROPPED || text.trim() === '') continue;
    const input = { name: '<prompt>', text, line: interpreter.count++ };
    const { diagnostics, mayHoldSecret } = await interpreter.run(input, true);
    settings.report(diagnostics);
    history.add(text.replace(/\\[ \t]*\n/g, ''), mayHoldSecret);
  }
  await interpreter.close();
  announce(definition.spec.goodbye);
}

/** A pipe is decoded as it arrives, so other encodings show only by the marks that they leave. */
function refuseGarbled(text: string, firstLine: number): void {
  const at = text.search(/[\0\ufffd]/);
  if (at < 0) return;
  // The frame is left out, since the line may hold a secret.
  const place = new Source(PIPE, text, { firstLine }).locate(at);
  const message = 'piped input must be UTF-8; give a file in another encoding with -f';
  throw new ArgvcError([{ severity: 'error', code: 'encoding', message, file: PIPE, ...place, notes: [] }]);
}

/** Runs piped lines as they arrive, up to the first failure, and gives its status. */
export async function runPiped(interpreter: Interpreter, reader: Reader): Promise<number> {
  for (let line = 1; !interpreter.hasQuit; ) {
    const text = await readWhole(async (earlier) => (await reader.line()) ?? (earlier ? '' : undefined));
    if (typeof text !== 'string') break;
    refuseGarbled(text, line);
    const { status, diagnostics } = await interpreter.run({ name: PIPE, text, line });
    interpreter.settings.report(diagnostics);
    if (status !== 0) return status;
    line += text.split('\n').length;
  }
  return 0;
}
