import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isApp, programOf } from '../app/app.js';
import { readSpecFile } from '../app/spec-file.js';
import { fromCommander, isCommanderProgram } from '../commander/from-commander.js';
import { isArgvcError, messageOf, refusal } from '../diagnostics/diagnostic.js';
import { orNothing } from '../host/disk.js';
import { fs } from '../host/fs.js';
import { absolutePath, realPath } from '../host/paths.js';
import { quote } from '../messages/phrases.js';
import { asForeign } from '../parse/lenient.js';
import type { Program } from '../parse/program.js';
import { programIn } from './capture.js';
import { type CommonFlags, host, newLoader, settle } from './terminal.js';

export const SPEC_FLAG = [
  '--spec <file>',
  'a spec file, a module that exports an app, or a commander program',
] as const;

export interface SpecFlags extends CommonFlags {
  readonly spec: string;
}

export function isModule(path: string): boolean {
  if (/\.[cm]?[jt]s$/i.test(path)) return true;
  // A package's bin often has no extension.
  const absolute = absolutePath(path, host);
  // Looking into a pipe would use its text up.
  const start =
    extname(path) === '' && orNothing(() => fs.statSync(absolute).isFile() && host.readFile(absolute, 200));
  return start ? /^#!.*\bnode\b/.test(Buffer.from(start).toString()) : false;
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
  const isProgram = (value: unknown): boolean => isApp(value) || isCommanderProgram(value);
  const exported = await programIn(path, () => importDefault(path), isProgram);
  if (isApp(exported)) return programOf(exported);
  if (isCommanderProgram(exported)) return programOf(fromCommander(exported));
  throw refusal(
    'invalid-spec',
    `the default export of ${quote(path)} is neither an app of this copy of argvc nor a commander program, and the module starts no commander parse`,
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
