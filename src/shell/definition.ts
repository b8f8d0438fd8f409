import { didYouMean, nearest } from '../diagnostics/suggest.js';
import { quote } from '../diagnostics/text.js';
import { checkFields, type Fields, isRecord, type Shape } from '../grammar/fields.js';
import { allCommands } from '../grammar/model.js';
import { checkSpec, type Program } from '../parse/program.js';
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

/** A field that holds a value of any of these types. */
export function holding(expected: string, ...types: readonly string[]): Shape {
  return { expected, test: (value) => types.includes(Array.isArray(value) ? 'array' : typeof value) };
}

export const FUNCTION = holding('a function', 'function');
export const TABLE: Shape = { expected: 'a table', test: isRecord };
export const TEXT = holding('text or a table of languages', 'string', 'object');
const LIST = holding('a list', 'array');

const MENU_FIELDS: Fields<MenuSpec> = {
  prompt: holding('text or a function', 'string', 'function'),
  enter: FUNCTION,
  exit: FUNCTION,
};

const SHELL_FIELDS: Fields<ShellSpec> = {
  prompt: holding('text', 'string'),
  welcome: TEXT,
  goodbye: TEXT,
  history: { expected: 'a path or false', test: (value) => typeof value === 'string' || value === false },
  menus: TABLE,
  stores: LIST,
  conversions: LIST,
  defaultStore: holding('true or false', 'boolean'),
  viewer: LIST,
};

export function checkDefinition({ program, spec }: Definition): void {
  checkSpec((report) => {
    const {
      menus = {},
      stores = [],
      conversions = [],
    } = checkFields<ShellSpec>(spec, SHELL_FIELDS, [], report);
    const known = allCommands(program.root).flatMap(({ spec, path }) => (spec.menu ? [path.join(' ')] : []));
    for (const [name, menu] of Object.entries(menus)) {
      if (!known.includes(name))
        report(['menus'], `the app has no menu ${quote(name)}${didYouMean(nearest(name, known))}`);
      checkFields(menu, MENU_FIELDS, ['menus', name], report);
    }
    if (!stores.every((store) => isRecord(store) && 'notEmpty' in store))
      report(['stores'], 'expected stores from defineStore');
    for (const store of conversions.flatMap(({ from, to }) => [from, to])) {
      if (!stores.includes(store)) report(['conversions'], `the store ${quote(store.name)} is not in stores`);
    }
  });
}
