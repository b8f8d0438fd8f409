import type { Duplex } from 'node:stream';
import { printDiagnostics } from '../../app/parse-line.js';

import { type Diagnostic, isArgvcError } from '../../diagnostics/diagnostic.js';
import { createHost, type Host } from '../../host/host.js';
import type { Definition } from '../definition.js';
import { Interpreter } from '../interpreter.js';
import { openLog } from '../log.js';
import { Editor } from '../prompt/editor.js';
import { converse } from '../prompt/prompt.js';
import { Unanswered } from '../questions.js';
import { Reader } from '../reader.js';
import type { Session } from '../spec.js';
import { lineTerminal, type Screen } from '../terminal.js';

const LONGEST_LINE = 65_536;

export interface ServeOptions {
  /** Is asked before the welcome text. The connection ends unless it gives `true`. */
  admit?(session: Session): boolean | Promise<boolean>;
  /** Lets the user read and write files, and read environment variables. Default `false`. */
  readonly files?: boolean;
  /** Lets the user start programs through `show`, which is to say any program. Default `false`. */
  readonly programs?: boolean;
  /** Whether the far end sends each key, as a terminal in raw mode does, and wants line editing. */
  readonly editing?: boolean;
  /** A file to append a line of JSON to for each command. */
  readonly log?: string;
  readonly host?: Partial<Omit<Host, 'stdout' | 'stderr'>>;
}

/** Reads no further while the far end is not reading, so that its replies cannot pile up here. */
class ConnectionReader extends Reader {
  constructor(private readonly stream: Duplex) {
    super(stream, LONGEST_LINE);
  }

  override async more(): Promise<string | undefined> {
    const { stream } = this;
    if (stream.writableNeedDrain) {
      await new Promise<void>((resolve) => {
        const go = (): void => {
          stream.off('drain', go).off('close', go);
          resolve();
        };
        stream.on('drain', go).on('close', go);
      });
    }
    return super.more();
  }
}

function screenOf(stream: Duplex & Partial<Screen>, editing: boolean): Screen {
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
  const host = createHost({ ...options.host, stdout: screen, stderr: screen });
  const reader = new ConnectionReader(stream);
  const terminal = editing ? new Editor(reader, screen) : lineTerminal(reader, screen);
  const report = (diagnostics: readonly Diagnostic[]): void =>
    printDiagnostics(definition.program, diagnostics, host);
  let interpreter: Interpreter | undefined;
  try {
    const log = options.log === undefined ? undefined : openLog(options.log, host);
    interpreter = new Interpreter(definition, host, { access: { files, programs }, report, terminal, log });
    if (!options.admit || (await options.admit(interpreter.session)) === true)
      await converse(interpreter, terminal);
  } catch (error) {
    if (isArgvcError(error) && error.diagnostics[0]?.code === 'limit') report(error.diagnostics);
    // Hanging up at a question is the user's doing. Any other fault is the server's to hear of.
    else if (!(error instanceof Unanswered)) throw error;
  } finally {
    await interpreter?.close();
    stream.end().resume();
  }
}
