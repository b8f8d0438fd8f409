export type { ArgvRules } from '../argv/rules.js';
export { type Device, type Input, InputMux, type MuxOptions } from '../compile/mux.js';
export { type ConfigChanges, type ConfigValue, editConfig } from '../edit/edit-config.js';
export type { TextInput } from '../input/loader.js';
export { type CompiledCommand, type CompileOptions, type CompileResult, compile } from './compile.js';
export { type ExpandOptions, expandArgv } from './expand-argv.js';
export { toArgv } from './to-argv.js';
