import type { CommanderError } from 'commander';
import { refusal } from '../diagnostics/diagnostic.js';
import { allCommands } from '../grammar/model.js';
import { sayToAuthor as say } from '../messages/commander.js';
import type { BoundLine } from '../parse/line.js';
import { attachmentOf } from './attachment.js';
import { TypedLine } from './bind.js';
import { awaitParse } from './deliver.js';
import { initialValues } from './evaluate.js';
import { isBefore5, lendValues, methodsOf, overrideExit } from './internals.js';
import type { CommandInput } from './layers.js';
import { arrange } from './line.js';
import { checkpoint, undoAll } from './restore.js';
import type { Translation } from './translate.js';

/** The code with which commander says that an executable subcommand has ended. */
const CHILD_ENDED = 'commander.executeSubCommandAsync';

/**
 * Has commander parse a checked line and run its action, and gives the status that the process
 * would have ended with. The process goes on, and the next line starts from the same defaults.
 */
export async function runLine(
  translation: Translation,
  line: BoundLine,
  inputs: readonly CommandInput[],
): Promise<number> {
  const { root, program } = translation;
  if (!methodsOf(root).parseAsync) throw refusal('usage', say.tooOldToRun());
  // A table of a config file has no words, so commander is given the names of its commands.
  const args =
    line instanceof TypedLine
      ? line.words.map(({ text }) => text)
      : inputs.slice(1).map(({ run }) => run.command.name);
  const { parsed, isWhole } = arrange(translation, args, inputs);
  const attachment = attachmentOf(root);
  const { exitCode } = process;
  let exited: CommanderError | undefined;
  let onChildEnd: (status: number) => void;
  const childStatus = new Promise<number>((resolve) => {
    onChildEnd = resolve;
  });
  const onExit = (error: CommanderError): void => {
    if (error.code === CHILD_ENDED) onChildEnd(error.exitCode);
    else {
      exited = error;
      throw error;
    }
  };
  attachment.undo?.();
  const undos = allCommands(program.root).flatMap((ours) => {
    const { command, parameters } = translation.originalOf(ours);
    const refills = [...parameters.values()].map(({ initial }) => checkpoint(initial));
    // Before commander 13, a parse starts from the values of the last one.
    const reset = 'saveStateBeforeParse' in command ? [] : lendValues(command, initialValues(parameters));
    return [overrideExit(command, onExit), ...refills].concat(reset);
  });
  const inputOf = (command: unknown) => inputs.find(({ original }) => original.command === command);
  awaitParse(root, { inputOf, isWhole, undos, onFault() {} });
  attachment.isPrepared = true;
  process.exitCode = undefined;
  try {
    await root.parseAsync(isBefore5(root) ? [process.execPath, program.app.name, ...parsed] : parsed, {
      from: 'user',
    });
    const startsChild = inputs.some(({ original }) => original.isExecutable);
    return startsChild ? await childStatus : Number(process.exitCode ?? 0);
  } catch (error) {
    if (exited && error === exited) return exited.exitCode;
    throw error;
  } finally {
    undoAll(undos);
    attachment.isPrepared = false;
    process.exitCode = exitCode;
  }
}
