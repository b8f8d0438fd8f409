// Which part of a file is meant for an app.
import type { Grammar } from '../grammar/model.js';
import type { ConfigInput } from './config-input.js';
import type { Program } from './program.js';

/** The name that files are found by. A scoped package's is the part after its scope. */
export function discoveredName({ app }: Grammar): string {
  const { discover } = app.config ?? {};
  return (typeof discover === 'string' ? discover : app.name).replace(/^.*[/\\]/, '');
}

/** The table that holds an app's settings in a file that many tools share, if this is such a file. */
export function sharedSection(grammar: Grammar, path: string): string | undefined {
  const name = discoveredName(grammar);
  const file = grammar.app.config?.discover ? path.replace(/^.*[/\\]/, '') : '';
  return file === 'package.json' ? name : file === 'pyproject.toml' ? `tool.${name}` : undefined;
}

/** Where in a file an app's settings are. A shared file that was named keeps to `config.section`, if there is one. */
export function appSectionIn(
  program: Program,
  path: string,
  { isShared, isUntrusted, running }: ConfigInput,
): { section?: string | undefined; index?: number | undefined } {
  const { section, index } = program.config;
  const isDiscovered = isUntrusted && !isShared && running === 'none';
  const shared = isDiscovered || section === undefined ? sharedSection(program, path) : undefined;
  return shared === undefined ? { section, index } : { section: shared };
}
