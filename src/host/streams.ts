// The process's own output streams. Output that is cut short never ends in success.
import { refusal } from '../diagnostics/diagnostic.js';
import { say } from '../messages/input.js';
import { writeAll } from './disk.js';
import type { Output } from './host.js';
import { errorCode, systemReason } from './system-error.js';

/** The status of a program that SIGPIPE has ended, which Node ignores. */
const BROKEN_PIPE = 141;

interface Handle {
  readonly _handle?: { setBlocking?(blocks: boolean): void };
}

/** Bun's stream cannot be made to wait for a full pipe, and Deno's throws an error that has no code. */
function writeDirectly(descriptor: number, text: string, onError: (error: Error) => void): boolean {
  try {
    writeAll(descriptor, Buffer.from(text));
  } catch (error) {
    onError(error as Error);
  }
  return true;
}

/** Touches the process's stream only when used, because creating it slows start-up. */
function standardOutput(name: 'stdout' | 'stderr', onError: (error: Error) => void): Output {
  let isPrepared = false;
  return {
    write(text) {
      const stream = process[name];
      const { bun, deno } = process.versions;
      if ((bun || deno) && !stream.isTTY) return writeDirectly(stream.fd, text, onError);
      if (!isPrepared) {
        // Node queues what a full pipe will not take, and `process.exit` drops that queue. Writing to the
        // descriptor ourselves would overtake `console.log`, so the stream is made to wait.
        (stream as Handle)._handle?.setBlocking?.(true);
        stream.on('error', onError);
        isPrepared = true;
      }
      const hasRoom = stream.write(text);
      if (stream.errored) onError(stream.errored);
      return hasRoom;
    },
    get isTTY() {
      return process[name].isTTY;
    },
    get columns() {
      return process[name].columns;
    },
    get rows() {
      return process[name].rows;
    },
  };
}

/** A message that cannot be shown changes nothing: the work goes on, and keeps its own status. */
export const stderr: Output = standardOutput('stderr', () => {});

/** A reader that has seen enough, as `head` has, needs no message. */
export const stdout: Output = standardOutput('stdout', (error) => {
  if (errorCode(error) === 'EPIPE') process.exit(BROKEN_PIPE);
  const failure = refusal('unwritable', say.cannotWrite({ file: '<stdout>', reason: systemReason(error) }));
  stderr.write(`${failure.message}\n`);
  process.exit(2);
});
