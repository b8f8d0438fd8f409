import type { Duplex } from 'node:stream';
import { printDiagnostics } from '../../app/parse-line.js';
import { type Diagnostic, isArgvcError } from '../../diagnostics/diagnostic.js';
import { Unanswered } from '../../grammar/questions.js';
import { createHost, type Host, type Output } from '../../host/host.js';
import { Editor } from '../../terminal/editor.js';
import { Reader } from '../../terminal/reader.js';
import { lineTerminal } from '../../terminal/terminal.js';
import type { Definition } from '../definition.js';
import { openLog } from '../log.js';
import { converse } from '../prompt/prompt.js';
import { Interpreter } from '../session/interpreter.js';
import { diagnosticsIn } from '../session/reporter.js';
import type { Session } from '../spec.js';

const LONGEST_LINE = 65_536;
const ROOM_FOR_DEFINITIONS = 2 ** 20;

export interface ServeOptions {
  /** Is asked before the welcome text. The connection ends unless it gives `true`. */
  admit?(session: Session): boolean | Promise<boolean>;
  /** Lets the user read and write files, and see the server's settings and environment. Default `false`. */
  readonly files?: boolean;
  /** Lets the user start programs through `show`, which is to say any program. Default `false`. */
  readonly programs?: boolean;
  /** Whether the far end sends each key, as a terminal in raw mode does, and wants line editing. */
  readonly editing?: boolean;
  /** A file to append a line of JSON to for each command. */
  readonly log?: string;
  readonly host?: Partial<Omit<Host, 'stdout' | 'stderr'>>;
}

/** Waits until the far end has read what was sent, or has gone. */
async function drained(stream: Duplex): Promise<void> {
  if (!stream.writableNeedDrain) return;
  await new Promise<void>((resolve) => {
    const go = (): void => {
      stream.off('drain', go).off('close', go);
      resolve();
    };
    stream.on('drain', go).on('close', go);
  });
}

function screenOf(stream: Duplex & Partial<Output>, editing: boolean): Output {
  return {
    isTTY: editing,
    // A terminal in raw mode goes back to the margin only when told to.
    write: (text) => stream.writable && stream.write(editing ? text.replace(/\r?\n/g, '\r\n') : text),
    get columns() {
      return stream.columns;
    },
    get rows() {
      return stream.rows;
    },
  };
}

/** Runs a session on a stream, and ends the stream after it. */
export async function serve(definition: Definition, stream: Duplex, options: ServeOptions): Promise<void> {
  const { files = false, programs = false, editing = false } = options;
  // A connection that breaks ends its session, and one that has sent its last line still gets its replies.
  stream.on('error', () => stream.destroy());
  stream.allowHalfOpen = true;
  const screen = screenOf(stream, editing);
  const usual = createHost({ ...options.host, stdout: screen, stderr: screen });
  // The trace names files, and would go to the far end.
  const host = files ? usual : { ...usual, env: { ...usual.env, ARGVC_DEBUG: undefined } };
  const reader = new Reader(stream, LONGEST_LINE, () => drained(stream));
  const editor = editing ? new Editor(reader, screen, { staysRaw: true }) : undefined;
  const terminal = editor ?? lineTerminal(reader, screen);
  const report = (diagnostics: readonly Diagnostic[]): void => {
    if (diagnostics.length > 0) terminal.endLine();
    printDiagnostics(definition.program, diagnostics, host);
  };
  let interpreter: Interpreter | undefined;
  // Nobody is left to wait for the running command.
  stream.once('close', () => interpreter?.foreground.interruption.interrupt());
  try {
    interpreter = new Interpreter(definition, editor?.watching(host) ?? host, {
      access: { files, programs, escape: false, room: ROOM_FOR_DEFINITIONS },
      report,
      terminal,
      log: options.log === undefined ? undefined : openLog(options.log, host),
    });
    if (!options.admit || (await options.admit(interpreter.session)) === true)
      await converse(interpreter, terminal);
  } catch (error) {
    if (isArgvcError(error) && error.diagnostics[0]?.code === 'limit')
      report(diagnosticsIn(error, definition.program, host));
    // Hanging up at a question is the user's doing. Any other fault is the server's to hear of.
    else if (!(error instanceof Unanswered)) throw error;
  } finally {
    await interpreter?.close();
    stream.end().resume();
  }
}
