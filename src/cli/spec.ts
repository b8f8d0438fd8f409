import { pathToFileURL } from 'node:url';
import { isApp, programOf } from '../app/app.js';
import { readSpecFile } from '../app/spec-file.js';
import { isArgvcError, messageOf, refusal } from '../diagnostics/diagnostic.js';
import { absolutePath, realPath } from '../host/paths.js';
import { quote } from '../messages/phrases.js';
import { asForeign } from '../parse/lenient.js';
import type { Program } from '../parse/program.js';
import { type CommonFlags, host, newLoader, settle } from './terminal.js';

export const SPEC_FLAG = [
  '--spec <file>',
  'a spec file, or a module that exports an app or a commander program',
] as const;

export interface SpecFlags extends CommonFlags {
  readonly spec: string;
}

export function isModule(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

/** Runs a module, and gives its default export. */
export async function importDefault(path: string): Promise<unknown> {
  const absolute = realPath(absolutePath(path, host), host);
  if (host.stat(absolute) !== 'file')
    throw refusal('unreadable', `cannot read ${quote(path)}: there is no such file`);
  try {
    return (await import(pathToFileURL(absolute).href)).default;
  } catch (error) {
    throw isArgvcError(error)
      ? error
      : refusal('invalid-spec', `cannot load ${quote(path)}: ${messageOf(error)}`);
  }
}

async function programOfModule(path: string): Promise<Program> {
  const exported = await importDefault(path);
  if (isApp(exported)) return programOf(exported);
  const { fromCommander, isCommanderProgram } = await import('../commander/from-commander.js');
  if (isCommanderProgram(exported)) return programOf(fromCommander(exported));
  throw refusal(
    'invalid-spec',
    `the default export of ${quote(path)} is neither an app of this copy of argvc nor a commander program`,
  );
}

/** The program that `--spec` names, with any `--limit` applied. */
export async function loadProgram({ spec, limit }: SpecFlags): Promise<Program> {
  const loader = newLoader(limit);
  const program = isModule(spec)
    ? await programOfModule(spec)
    : asForeign(readSpecFile(loader, spec).program);
  settle(loader.sink);
  return { ...program, app: { ...program.app, limits: { ...program.app.limits, ...limit } } };
}
