export type { ArgvRules } from '../argv/items-argv.js';
export { type Device, type Input, InputMux, type MuxOptions } from '../compile/mux.js';
export type { TextInput } from '../input/loader.js';
export { type CompiledCommand, type CompileOptions, type CompileResult, compile } from './compile.js';
export { toArgv } from './to-argv.js';
