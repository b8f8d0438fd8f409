// Tab completion for argvc itself. The answers come from its commander program, read as any other is.
import type { Command } from 'commander';
import { programOf } from '../app/app.js';
import { fromCommander } from '../commander/from-commander.js';
import { type Refine, withChoices } from '../complete/candidates.js';
import { replyTo } from '../complete/protocol.js';
import { completionScript } from '../complete/scripts.js';
import { formatNames } from '../formats/registry.js';
import { host } from './terminal.js';

/** These flags declare no choices, because they also take other names, such as `yml`. */
const withFormats: Refine = (awaited) => {
  const { key, owner } = awaited.option;
  if (key === 'to' && owner.name === 'learn') return withChoices(awaited, ['toml', 'json']);
  const takesFormat = key === 'format' || (key === 'to' && owner.name === 'convert');
  return takesFormat ? withChoices(awaited, formatNames()) : awaited;
};

export function printCompletions(command: Command, words: readonly string[]): void {
  host.stdout.write(replyTo(programOf(fromCommander(command)), host, words, () => withFormats));
}

export function printCompletionScript(command: Command, shell: string): void {
  host.stdout.write(completionScript(programOf(fromCommander(command)), shell));
}
