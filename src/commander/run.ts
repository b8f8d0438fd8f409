import type { CommanderError } from 'commander';
import { allCommands } from '../grammar/model.js';
import type { BoundLine } from '../parse/line.js';
import type { ResolvedRun } from '../parse/run.js';

import { TypedLine } from './bind.js';
import { checkpoint } from './collections.js';
import { attachmentOf, type Delivery, deliver } from './deliver.js';
import { configFlagsOf } from './flags.js';
import { overrideExit } from './internals.js';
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
  resolved: ResolvedRun,
  delivery: Delivery,
): Promise<number> {
  const { root, program } = translation;
  const originals = allCommands(program.root).map((command) => translation.originalOf(command));
  const commands = originals.map(({ command }) => command);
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
  attachment.callOff?.();
  const undos = [
    deliver(commands, delivery, configFlagsOf(root, program)),
    ...commands.map((command) => overrideExit(command, onExit)),
    ...originals.flatMap(({ slots }) => [...slots.values()].map(({ initial }) => checkpoint(initial))),
  ];
  attachment.isPrepared = true;
  process.exitCode = undefined;
  try {
    await root.parseAsync(argsOf(line, resolved), { from: 'user' });
    const startsChild = resolved.all().some(({ command }) => translation.originalOf(command).isExecutable);
    return startsChild ? await childStatus : Number(process.exitCode ?? 0);
  } catch (error) {
    if (exited && error === exited) return exited.exitCode;
    throw error;
  } finally {
    for (const undo of undos) undo();
    attachment.isPrepared = false;
    process.exitCode = exitCode;
  }
}

/** A table of a config file has no words, so commander is given the names of its commands. */
function argsOf(line: BoundLine, resolved: ResolvedRun): string[] {
  if (line instanceof TypedLine) return line.words.map(({ text }) => text);
  return resolved.all().flatMap(({ parent, command }) => (parent ? [command.name] : []));
}
