// Runs programs in this process's place, one at a time: with its descriptors, its signals and its end.
import { type ChildProcess, spawn } from 'node:child_process';
import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { messageOf } from '../diagnostics/diagnostic.js';
import { inheritedDescriptors } from '../host/descriptors.js';
import { orNothing } from '../host/disk.js';
import { createHost } from '../host/host.js';
import { errorCode } from '../host/system-error.js';
import { windowsSpawn } from '../host/windows.js';
import { say as sayOfInput } from '../messages/input.js';
import { say } from '../messages/jobs.js';
import type { Message } from '../messages/message.js';

type Signal = NodeJS.Signals;

/** How a program ended. */
export interface End {
  /** As a shell would give it. */
  readonly status: number;
  readonly signal?: Signal | undefined;
  /** Why it did not start, if it did not. */
  readonly unstarted?: Message;
  /** Whether it would not start with other arguments either. */
  readonly isHopeless?: boolean;
}

const IS_WINDOWS = process.platform === 'win32';
const NOT_STARTED = 127;
const REASONS: Readonly<Record<string, () => Message>> = {
  ENOENT: say.noSuchProgram,
  EACCES: sayOfInput.permissionDenied,
  E2BIG: say.argumentsTooLong,
};

// These cannot be caught, do not end a process, or are about this process's own children and pipes.
const NOT_FORWARDED = /^SIG(?:KILL|STOP|TSTP|TTIN|TTOU|CONT|CHLD|URG|PIPE|INFO)$/;
// A terminal sends these to the child itself, and a second Ctrl-C often means "stop at once".
const FROM_TERMINAL = /^SIG(?:INT|QUIT|WINCH)$/;
const ASKS_TO_STOP = /^SIG(?:INT|QUIT|TERM|HUP|BREAK)$/;

/** One name for each signal that would otherwise end this process and leave its child behind. */
function forwardedSignals(): Signal[] {
  if (IS_WINDOWS) return ['SIGINT', 'SIGBREAK'];
  const byNumber = new Map(
    Object.entries(constants.signals)
      .toReversed()
      .map(([name, number]) => [number, name]),
  );
  return [...byNumber.values()].filter((name) => !NOT_FORWARDED.test(name)) as Signal[];
}

export function endBy(signal: Signal): End {
  return { status: 128 + constants.signals[signal], signal };
}

export class Children {
  /** A signal by which this process was told to stop. No further program should start. */
  stoppedBy: Signal | undefined;
  private child: ChildProcess | undefined;
  private readonly received = new Set<Signal>();
  private readonly stdio: ('inherit' | 'ignore' | number)[] = ['inherit', 'inherit', 'inherit'];
  private isListening = false;

  /** Make this before anything is printed, while the open descriptors are still those that were given. */
  constructor() {
    for (const descriptor of IS_WINDOWS ? [] : inheritedDescriptors()) {
      while (this.stdio.length <= descriptor) this.stdio.push('ignore');
      this.stdio[descriptor] = descriptor;
    }
  }

  async run([program = '', ...args]: readonly string[]): Promise<End> {
    const start = IS_WINDOWS ? await windowsSpawn(createHost()) : spawn;
    this.listen();
    try {
      const end = await new Promise<End>((resolve, reject) => {
        this.child = start(program, args, { stdio: this.stdio });
        this.child.on('error', reject);
        this.child.on('exit', (status, signal) => resolve(signal ? endBy(signal) : { status: status ?? 1 }));
      });
      // A terminal's signal may reach this process just after the child has died of it.
      await new Promise(setImmediate);
      if (end.signal && this.received.has(end.signal)) this.stoppedBy ??= end.signal;
      return end;
    } catch (error) {
      const code = String(errorCode(error));
      const reason = REASONS[code]?.() ?? messageOf(error);
      return {
        status: NOT_STARTED,
        unstarted: say.cannotRun({ program, reason }),
        isHopeless: code !== 'E2BIG',
      };
    }
  }

  /** Ends this process as a program ended. */
  endAs({ status, signal }: End): void {
    process.exitCode = status;
    // Node would start its debugger at SIGUSR1, and may ignore SIGPIPE; the status stands in for those.
    if (signal && signal !== 'SIGUSR1' && !IS_WINDOWS)
      process.removeAllListeners(signal).kill(process.pid, signal);
  }

  /** After `child.kill`, Deno says that the signal ended the child, though the child may have caught it. */
  private send(signal: Signal): void {
    const { pid, exitCode, signalCode } = this.child ?? {};
    // It cannot be sent to a program that has changed its user.
    if (pid && exitCode === null && signalCode === null) orNothing(() => process.kill(pid, signal));
  }

  private listen(): void {
    if (this.isListening) return;
    this.isListening = true;
    const hasTerminal = [0, 1, 2].some(isatty);
    for (const signal of forwardedSignals()) {
      const forward = (): void => {
        this.received.add(signal);
        if (ASKS_TO_STOP.test(signal)) this.stoppedBy ??= signal;
        if (!IS_WINDOWS && !(hasTerminal && FROM_TERMINAL.test(signal))) this.send(signal);
      };
      // Deno refuses a listener for the signals of a crash, such as SIGSEGV.
      orNothing(() => process.on(signal, forward));
    }
  }
}
