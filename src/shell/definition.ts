import { nearest } from '../diagnostics/suggest.js';
import {
  BOOLEAN,
  checkFields,
  either,
  type Fields,
  FUNCTION,
  isRecord,
  MESSAGES,
  type Shape,
  STRING,
  TEXT,
} from '../grammar/fields.js';
import { layMessages } from '../grammar/language.js';
import { allCommands } from '../grammar/model.js';
import { sayToAuthor as say } from '../messages/shell.js';
import { checkSpec, compileProgram, type Program } from '../parse/program.js';
import type { MenuSpec, ShellSpec } from './spec.js';

/** An app and what a shell adds to it. Sessions share it, and none changes it. */
export interface Definition {
  readonly program: Program;
  readonly spec: ShellSpec;
}

export const DEFINITION = Symbol('definition');

/** The definition behind a value, if that is a shell. */
export function definitionOf(value: unknown): Definition | undefined {
  return isRecord(value) && DEFINITION in value ? (value[DEFINITION] as Definition) : undefined;
}

export const TABLE: Shape = { expected: 'a table', test: isRecord };
const LIST: Shape = { expected: 'a list', test: Array.isArray };

const MENU_FIELDS: Fields<MenuSpec> = {
  prompt: either(STRING, FUNCTION),
  enter: FUNCTION,
  exit: FUNCTION,
};

const SHELL_FIELDS: Fields<ShellSpec> = {
  prompt: either(STRING, FUNCTION),
  shellEscape: BOOLEAN,
  messages: MESSAGES,
  welcome: TEXT,
  goodbye: TEXT,
  history: { expected: 'a path or false', test: (value) => typeof value === 'string' || value === false },
  menus: TABLE,
  stores: LIST,
  conversions: LIST,
  defaultStore: BOOLEAN,
  viewer: LIST,
};

function checkShellSpec(program: Program, spec: ShellSpec): void {
  checkSpec((report) => {
    const {
      menus = {},
      stores = [],
      conversions = [],
    } = checkFields<ShellSpec>(spec, SHELL_FIELDS, [], report);
    const known = allCommands(program.root).flatMap(({ spec, path }) => (spec.menu ? [path.join(' ')] : []));
    for (const [name, menu] of Object.entries(menus)) {
      if (!known.includes(name)) report(['menus'], say.noSuchMenu({ name, near: nearest(name, known) }));
      checkFields(menu, MENU_FIELDS, ['menus', name], report);
    }
    if (!stores.every((store) => isRecord(store) && 'notEmpty' in store))
      report(['stores'], say.expectedStores());
    for (const store of conversions.flatMap(({ from, to }) => [from, to])) {
      if (!stores.includes(store)) report(['conversions'], say.storeNotListed({ name: store.name }));
    }
  });
}

/** Joins an app and a shell's spec. Throws an `ArgvcError` if they do not fit. */
export function newDefinition(program: Program, spec: ShellSpec): Definition {
  checkShellSpec(program, spec);
  if (!spec.messages) return { program, spec };
  const app = { ...program.app, messages: layMessages(program.app.messages, spec.messages) };
  // Each command's help reads the messages that it was compiled with. Another library words its own.
  return { program: program.driver ? { ...program, app } : compileProgram(app), spec };
}
