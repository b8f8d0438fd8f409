import type { Command } from 'commander';
import { type App, appOf } from '../app/app.js';
import { attachmentOf } from './attachment.js';
import { drivenProgram } from './driver.js';

import { Translation } from './translate.js';
import type { CommanderProgram } from './types.js';

/** Goes by shape, since the program may come from any copy of commander. */
export function isCommanderProgram(value: unknown): value is CommanderProgram {
  return typeof value === 'object' && value !== null && 'parseOptions' in value && 'commands' in value;
}

/**
 * A commander program, as it is now, as an app. Parsing and compiling follow commander's rules and
 * call the parsers of its options, but no action or hook. Running a line goes through commander.
 */
export function fromCommander(program: CommanderProgram): App {
  const root = program as unknown as Command;
  const { config, undo } = attachmentOf(root);
  undo?.();
  return appOf(drivenProgram(new Translation(root, config)));
}
