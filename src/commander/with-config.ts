import type { Command } from 'commander';
import { refusal } from '../diagnostics/diagnostic.js';
import type { Loader } from '../input/loader.js';
import { say } from '../messages/commander.js';
import { selectFiles } from '../parse/config-input.js';
import { trialOf } from '../parse/context.js';
import { loaderFor, Parser } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import { attachmentOf, attend } from './deliver.js';
import { avoidClashes, flagsProgram, listInHelp, mayBeFlag } from './flags.js';
import { inside, isBefore5, nameOf } from './internals.js';
import { prepare } from './prepare.js';
import { undoAll } from './restore.js';
import type { CommanderConfig, CommanderProgram } from './types.js';

/**
 * Gives a commander program `--config`, `--no-config`, `--print-config`, `--config-template` and
 * `--explain-config`, and returns it. Call it once, on the top command, at any time before parsing.
 * If the program has a `--config` of its own, ours is `--settings`.
 */
export function withConfig<P extends CommanderProgram>(program: P, given: CommanderConfig = {}): P {
  const root = program as unknown as Command;
  const own = inside(root);
  const attachment = attachmentOf(root);
  if (attachment.config) throw refusal('usage', say.withConfigTwice());
  if (Object.keys(given).length > 0 && flagsProgram(root, given).config.extras === 'keep')
    throw refusal('invalid-spec', say.nowhereToKeep());
  refuseSubcommand(root);
  attachment.config = given;
  listInHelp(root, given);

  const { parseOptions } = root;
  const before = own.rawArgs;
  let latest = before;
  root.parseOptions = (words) => {
    // Each parse sets `rawArgs` anew. That tells it from a later call by the program, which is left alone.
    const isParse = own.rawArgs !== latest;
    const isLeftAlone = attachment.isPrepared || (!isParse && latest !== before);
    attachment.isPrepared = false;
    if (isParse) latest = own.rawArgs = own.rawArgs?.slice();
    if (isLeftAlone) return parseOptions.call(root, words);
    refuseSubcommand(root);
    undoAll(attachment.undos ?? []);
    const args = isParse && isBefore5(root) ? (latest?.slice(2) ?? []) : words;
    const { config, flags } = avoidClashes(root, given);
    const hasFlag = args.some((arg) => mayBeFlag(flags, arg));
    const looksForFiles = config.files ?? config.env ?? config.discover ?? config.required;
    // One loader, so that a default file that is found is not read again.
    const loader =
      hasFlag || looksForFiles !== undefined
        ? loaderIfNeeded(flagsProgram(root, config), hasFlag)
        : undefined;
    if (!loader) return parseOptions.call(root, words);
    const start = (latest?.length ?? 0) - args.length;
    const { parsed, delivery } = prepare(root, config, args, loader, (shown) => {
      if (isParse) latest = own.rawArgs = latest?.slice(0, start).concat(shown);
    });
    attachment.undos = delivery.undos;
    return attend(root, () => parseOptions.call(root, own.normalize?.(parsed) ?? parsed), delivery);
  };
  return program;
}

function refuseSubcommand(command: Command): void {
  if (command.parent) throw refusal('usage', say.notTopCommand({ name: nameOf(command) }));
}

function loaderIfNeeded(flags: Program, hasFlag: boolean): Loader | undefined {
  const loader = loaderFor(flags);
  if (hasFlag) return loader;
  const searching = trialOf(new Parser(flags, loader));
  return selectFiles(searching, []).inputs.length + searching.sink.reports.length > 0 ? loader : undefined;
}
