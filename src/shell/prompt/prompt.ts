import { sayingOf } from '../../diagnostics/diagnostic.js';
import { languageOf, localize, type Text } from '../../grammar/language.js';
import { orNothing } from '../../host/disk.js';
import { say } from '../../messages/shell.js';
import { type Aids, DROPPED, type Terminal } from '../../terminal/terminal.js';
import type { Interpreter } from '../session/interpreter.js';
import { warningOf } from '../session/reporter.js';
import { complete, explainText } from './completion.js';
import { History } from './history.js';
import { readWhole } from './unfinished.js';

/** Prompts until the user quits. A failure is reported, and the next prompt follows. */
export async function converse(
  interpreter: Interpreter,
  terminal: Terminal,
  historyFile?: string,
): Promise<void> {
  const { definition, host, settings, state } = interpreter;
  const announce = (text: Text | undefined): void => {
    if (!text) return;
    terminal.endLine();
    terminal.screen.write(`${localize(text, languageOf(host)).trimEnd()}\n`);
  };
  const history = new History(host, historyFile, (error) => {
    settings.report([warningOf(state.word(say.historyNotKept({ reason: sayingOf(error) })), 'unwritable')]);
  });
  state.history = () => history.shown;
  const aidsAfter = (earlier: string): Aids => ({
    history: history.lines,
    // An author's `choices` may throw, and a key press is no place to say so.
    complete: (text) => orNothing(() => complete(state, earlier + text)) ?? [[], ''],
    explain: (text) => orNothing(() => explainText(state, earlier + text)),
  });
  announce(definition.spec.welcome);
  while (!interpreter.hasQuit) {
    const text = await readWhole(terminal.reader, (earlier) =>
      terminal.readLine(earlier ? '... ' : interpreter.prompt, aidsAfter(earlier)),
    );
    if (text === undefined) break;
    if (text === DROPPED || text.trim() === '') continue;
    const input = { name: '<prompt>', text, line: interpreter.count++ };
    const { diagnostics, mayHoldSecret } = await terminal.whileBusy(
      () => interpreter.runGiven(input, true),
      () => interpreter.foreground.interrupt(),
    );
    settings.report(diagnostics);
    history.add(text.replace(/\\[ \t]*\n/g, ''), mayHoldSecret);
  }
  await interpreter.close();
  announce(definition.spec.goodbye);
}
