import type { Command } from 'commander';
import type { Undo } from './restore.js';
import type { CommanderConfig } from './types.js';

/** What is attached to a program. Two copies of this package may share it, so it is kept on the program. */
export interface Attachment {
  /** Set by `withConfig`. */
  config?: CommanderConfig;
  /** True if the next parse is of a line whose files have been read already. */
  isPrepared?: boolean;
  /** Takes back what the last parse changed on the program. */
  undo?: Undo;
}

const ATTACHMENT = Symbol.for('argvc.commander');

export function attachmentOf(program: Command): Attachment {
  if (!(ATTACHMENT in program)) Object.defineProperty(program, ATTACHMENT, { value: {} });
  return Reflect.get(program, ATTACHMENT) as Attachment;
}
