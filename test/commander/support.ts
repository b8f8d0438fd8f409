import { join } from 'node:path';
import * as commander14 from 'commander';
import * as commander13 from 'commander13';
import * as commander15 from 'commander15';
import { folderWith } from '../support.js';

export const VERSIONS = [
  ['commander 13', commander13],
  ['commander 14', commander14],
  ['commander 15', commander15],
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
  const printed = watch(program);
  try {
    withEnv(env, () => program.parse(args, { from: 'user' }));
    return { ...printed, status: 0, code: undefined };
  } catch (error) {
    if (error.exitCode === undefined) throw error;
    return { ...printed, status: error.exitCode, code: error.code };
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

export function wholeNumber({ InvalidArgumentError }) {
  return (text) => {
    if (!/^-?\d+$/.test(text)) throw new InvalidArgumentError('Not a whole number.');
    return Number(text);
  };
}
