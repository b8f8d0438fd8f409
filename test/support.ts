import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { defineApp } from '../src/index.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

/** A host whose files are in memory under /project, and which records what is printed. */
export function fakeHost({ files = {}, env = {}, stdin = '' } = {}) {
  const printed = { stdout: '', stderr: '' };
  const nameOf = (path) => relative('/project', path);
  return {
    printed,
    env,
    cwd: '/project',
    stdout: { write: (text) => (printed.stdout += text) },
    stderr: { write: (text) => (printed.stderr += text) },
    readFile: (path) => (Object.hasOwn(files, nameOf(path)) ? files[nameOf(path)] : undefined),
    readStdin: () => stdin,
    stat(path) {
      if (Object.hasOwn(files, nameOf(path))) return 'file';
      return Object.keys(files).some((name) => name.startsWith(`${nameOf(path)}/`)) ? 'directory' : undefined;
    },
    exit(status) {
      throw new Error(`exit ${status}`);
    },
  };
}

/** Parses a line, given as words or as one string split at spaces, with an app named `app`. */
export function parse(spec, line = [], world = {}) {
  const args = typeof line === 'string' ? line.split(' ').filter(Boolean) : line;
  return defineApp({ name: 'app', ...spec }).parse(args, fakeHost(world));
}

export function ok(spec, line, world) {
  const result = parse(spec, line, world);
  if (result.kind !== 'ok') throw new Error(`expected values, got: ${result.text}`);
  return result;
}

/** Each diagnostic as `file:line:column message`, or as its message where it has no place. */
export function brief(diagnostics) {
  return diagnostics.map(({ file, line, column, message }) =>
    file ? `${file}:${line}:${column} ${message}` : message,
  );
}

export function errors(spec, line, world) {
  const result = parse(spec, line, world);
  return brief(result.kind === 'error' ? result.diagnostics : []);
}

/** A folder that holds the files, in which `argvc` resolves. It is removed when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'argvc-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/argvc'));
  symlinkSync(join(ROOT, 'node_modules/commander'), join(folder, 'node_modules/commander'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs Node on a script. */
export function node(args, { files = {}, cwd = folderWith(files), input = '', env = {} } = {}) {
  const options = {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { PATH: process.env.PATH, ...env },
  };
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, signal, stdout, stderr, cwd };
}

/** Runs the built command. */
export function argvc(line, options) {
  return node([CLI, ...(typeof line === 'string' ? line.split(' ') : line)], options);
}

/** What the compiler says of some modules under `strict`. Nothing, if they are sound. */
export function typeCheck(files, flags = [], cwd = folderWith(files)) {
  const options =
    '--ignoreConfig --noEmit --strict --allowJs --checkJs --skipLibCheck --module nodenext --target es2023 --types node'.split(
      ' ',
    );
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const { stdout, stderr } = node(
    [tsc, ...options, '--typeRoots', join(ROOT, 'node_modules/@types'), ...flags, ...Object.keys(files)],
    { cwd },
  );
  return stdout + stderr;
}

/** The packages of the TypeScript versions that users' code is held to. */
export const COMPILERS = ['typescript', 'typescript5'];

/**
 * Compiles a project as a user has it: the settings of `tsc --init`, and a copy of the package. Behind a
 * link, TypeScript would name types by paths that a user cannot import.
 */
export function compileProject(compiler, files, flags = []) {
  const cwd = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  rmSync(join(cwd, 'node_modules/argvc'));
  for (const part of ['package.json', 'dist'])
    cpSync(join(ROOT, part), join(cwd, 'node_modules/argvc', part), { recursive: true });
  for (const name of ['@types', 'zod', 'valibot'])
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name));
  const tsc = join(ROOT, 'node_modules', compiler, 'bin/tsc');
  if (!files['tsconfig.json']) node([tsc, '--init'], { cwd });
  const { stdout, stderr } = node([tsc, '--pretty', 'false', ...flags], { cwd });
  return { report: stdout + stderr, cwd };
}

export function diagnosticCodes() {
  const [, union] = /type DiagnosticCode =(.*?);/s.exec(
    readFileSync(join(ROOT, 'src/diagnostics/diagnostic.ts'), 'utf8'),
  );
  return union.match(/[\w-]+/g);
}
