import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { isatty } from 'node:tty';
import type { Command } from 'commander';
import { messageOf, refusal } from '../diagnostics/diagnostic.js';
import { errorCode } from '../host/system-error.js';

import { quote } from '../messages/phrases.js';
import { argumentsOf, type MappingFlags, withMappingFlags } from './mapping.js';
import { report } from './terminal.js';

const SIGNALS = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2'] as const;
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such program',
  EACCES: 'permission is denied',
  E2BIG: 'the arguments are more than the system allows',
};

export function addExec(program: Command): void {
  const command = program
    .command('exec')
    .description('run a program with the arguments that config files stand for')
    .usage('[options] <file...> -- <program> [word...]')
    .argument(
      '<file...>',
      'config files; after --, the program and its words, where {} marks the place of the arguments',
    );
  withMappingFlags(command).action(async (operands: string[], flags: MappingFlags) => {
    // commander drops the `--`, which is all that divides the files from the program.
    const dashes = process.argv.indexOf('--');
    const [name, ...words] = dashes < 0 ? [] : process.argv.slice(dashes + 1);
    const files = operands.slice(0, -1 - words.length);
    if (!name || files.length === 0)
      throw refusal('usage', 'expected: argvc exec FILE... -- PROGRAM [WORD...]');
    const argv = await argumentsOf(files, flags, true);
    runChild(
      name,
      words.includes('{}') ? words.flatMap((word) => (word === '{}' ? argv : [word])) : words.concat(argv),
    );
  });
}

function reportUnstarted(name: string, error: unknown): void {
  report(
    refusal('failed', `cannot run ${quote(name)}: ${REASONS[String(errorCode(error))] ?? messageOf(error)}`)
      .diagnostics,
  );
  process.exitCode = 127;
}

/** Runs a program in this one's place: same streams, same signals, same end. */
function runChild(name: string, args: readonly string[]): void {
  let child: ReturnType<typeof spawn>;
  // A terminal sends Ctrl-C and Ctrl-\ to the child itself, and a second one often means "stop at once".
  const isFromKeyboard = (signal: string): boolean =>
    (signal === 'SIGINT' || signal === 'SIGQUIT') && [0, 1, 2].some(isatty);
  for (const signal of SIGNALS) process.on(signal, () => isFromKeyboard(signal) || child?.kill(signal));
  try {
    child = spawn(name, args, { stdio: 'inherit' });
  } catch (error) {
    reportUnstarted(name, error);
    return;
  }
  child.on('error', (error) => reportUnstarted(name, error));
  child.on('exit', (status, signal) => {
    process.exitCode = signal ? 128 + constants.signals[signal] : (status ?? 1);
    // Node would start its debugger at SIGUSR1, and ignores SIGPIPE; the status above stands in for those.
    if (signal && signal !== 'SIGUSR1') process.removeAllListeners(signal).kill(process.pid, signal);
  });
}
