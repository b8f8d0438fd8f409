import { join } from 'node:path';
import * as commander14 from 'commander';
import commander2 from 'commander2';
import commander4 from 'commander4';
import commander7 from 'commander7';
import * as commander11 from 'commander11';
import * as commander13 from 'commander13';
import * as commander15 from 'commander15';
import { patch, undoAll } from '../../src/commander/restore.js';
import { folderWith } from '../support.js';

export const VERSIONS = [
  ['commander 13', commander13],
  ['commander 14', commander14],
  ['commander 15', commander15],
];

export const OLD_VERSIONS = [
  ['commander 2', commander2],
  ['commander 4', commander4],
  ['commander 7', commander7],
  ['commander 11', commander11],
];

const treeOf = (command) => [command, ...command.commands.flatMap(treeOf)];

/** Makes every command throw in place of exiting, and records what they print. */
export function watch(program) {
  const printed = { stdout: '', stderr: '' };
  for (const command of treeOf(program)) {
    command.exitOverride().configureOutput({
      writeOut: (text) => (printed.stdout += text),
      writeErr: (text) => (printed.stderr += text),
      getOutHelpWidth: () => 100,
    });
  }
  return printed;
}

/** Like `watch`, for the majors that print to the process's streams and end it, until it is undone. */
function watchProcess(undos) {
  const printed = { stdout: '', stderr: '' };
  const exit = (exitCode = 0) => {
    throw Object.assign(new Error('exit'), { exitCode, code: 'exit' });
  };
  for (const name of ['stdout', 'stderr'])
    undos.push(patch(process[name], { write: (text) => (printed[name] += text) }));
  undos.push(
    patch(console, { error: (text = '') => (printed.stderr += `${text}\n`) }),
    patch(process, { exit }),
  );
  return printed;
}

/** Calls back with variables set, since commander reads only the process's own. */
export function withEnv(env, call) {
  Object.assign(process.env, env);
  try {
    return call();
  } finally {
    for (const name of Object.keys(env)) delete process.env[name];
  }
}

/** Has commander parse a line. `status` and `code` are those of its exit, if it took one. */
export function parse(program, line, env = {}) {
  const args = typeof line === 'string' ? line.split(' ').filter(Boolean) : line;
  const undos = [];
  const printed = program.configureOutput ? watch(program) : watchProcess(undos);
  const argv = program.normalize ? ['node', 'app', ...args] : args;
  try {
    withEnv(env, () => program.parse(argv, { from: 'user' }));
    return { ...printed, status: 0, code: undefined };
  } catch (error) {
    if (error.exitCode === undefined) throw error;
    return { ...printed, status: error.exitCode, code: error.code };
  } finally {
    undoAll(undos);
  }
}

/** Parses a line with files in a folder of their own. `@name` in the line is the path of a file, and output shows only names. */
export function parseIn(files, program, line, env) {
  const folder = folderWith(files);
  const args = line.split(' ').map((word) => (word.startsWith('@') ? join(folder, word.slice(1)) : word));
  const outcome = parse(program, args, env);
  const local = (text) => text.replaceAll(`${folder}/`, '');
  return { ...outcome, stdout: local(outcome.stdout), stderr: local(outcome.stderr) };
}

/** The first line of each diagnostic. */
export function headlines(text) {
  return text.split('\n').filter((line) => /^\S/.test(line));
}

/** Stands in for `InvalidArgumentError` where there is none, so that the parse ends as if the program had exited. */
class Refusal extends Error {
  exitCode = 1;
}

export function wholeNumber({ InvalidArgumentError = Refusal }) {
  return (text) => {
    if (!/^-?\d+$/.test(text)) throw new InvalidArgumentError('Not a whole number.');
    return Number(text);
  };
}
