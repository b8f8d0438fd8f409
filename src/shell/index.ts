export type { Question, Questions } from '../grammar/questions.js';
export { defineShell, type ServeOptions, type Shell, type ShellHost } from './define.js';
export type { MenuContext, MenuSpec, PromptContext, Session, ShellSpec } from './spec.js';
export {
  type Conversion,
  defineStore,
  type FileFormat,
  type Store,
  type StoreContents,
  type StoreSpec,
} from './stores/store.js';
