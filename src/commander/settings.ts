// What the second argument of `withConfig` means for the program's grammar.
import type { Command } from 'commander';
import { refusal } from '../diagnostics/diagnostic.js';
import { avoiding } from '../grammar/spare-names.js';
import { sayToAuthor as say } from '../messages/commander.js';
import { compileProgram, type Program } from '../parse/program.js';
import { attachmentOf } from './attachment.js';
import { flagsOf, helpOptionOf, nameOf, treeOf } from './internals.js';
import type { CommanderConfig } from './types.js';

/** The fields of an app's spec. Our flags give way to the options that any command has by now. */
export function appFields(root: Command, given: CommanderConfig | undefined): object {
  const { options, envPrefix, messages, completion, ...config } = given ?? {};
  const owned = treeOf(root).flatMap((each) => [...each.options, helpOptionOf(each)].flatMap(flagsOf));
  return {
    name: nameOf(root) || 'program',
    envPrefix,
    messages,
    completion: completion === true && owned.includes('--completion') ? '--shell-completion' : completion,
    config: given && avoiding(owned, config),
  };
}

/** A grammar of our flags alone. It is enough to find files, and far cheaper than the whole program's. */
export function flagsProgram(root: Command, config: CommanderConfig): Program {
  return compileProgram({ ...appFields(root, config), help: { names: false } });
}

export function refuseSubcommand(command: Command): void {
  if (command.parent) throw refusal('usage', say.notTopCommand({ name: nameOf(command) }));
}

/** Throws for a mistake in a call of `withConfig`. */
export function checkSetup(root: Command, config: CommanderConfig): void {
  if (attachmentOf(root).config) throw refusal('usage', say.withConfigTwice());
  if (flagsProgram(root, config).config.extras === 'keep') throw refusal('invalid-spec', say.nowhereToKeep());
  refuseSubcommand(root);
  for (const [key, { secret = false, configurable = true, ...others }] of Object.entries(
    config.options ?? {},
  )) {
    const isSound = typeof secret === 'boolean' && [true, false, 'trusted'].includes(configurable);
    if (!isSound || Object.keys(others).length > 0)
      throw refusal('invalid-spec', say.badOptionFields({ key }));
  }
}
