export { fromCommander } from './from-commander.js';
export type { CommanderConfig, CommanderProgram } from './types.js';
export { withConfig } from './with-config.js';
