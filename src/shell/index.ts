export { defineShell, type ServeOptions, type Shell, type ShellHost } from './define.js';
export type { Question, Questions } from './questions.js';
export type { MenuContext, MenuSpec, Session, ShellSpec } from './spec.js';
export { defineStore, type Store, type StoreContents, type StoreSpec } from './stores/store.js';
