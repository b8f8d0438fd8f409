// The terminal on a program's standard streams.
import type { Readable } from 'node:stream';
import type { Sink } from '../diagnostics/sink.js';
import type { Questions } from '../grammar/questions.js';
import type { Host, Output } from '../host/host.js';
import { stderr, stdout } from '../host/streams.js';
import { DEFAULT_LIMITS } from '../input/limits.js';
import { wordingBy } from '../messages/message.js';
import { Editor } from './editor.js';
import { questionsOn } from './questions.js';
import { Reader } from './reader.js';

type Keyboard = Readable & { readonly isTTY?: boolean | undefined };

/** A terminal, if the reader's stream and one of the host's outputs are on one. */
export function terminalOn(reader: Reader, host: Host): Editor | undefined {
  if (!(reader.input as Keyboard).isTTY) return undefined;
  const screen = [host.stdout, host.stderr].find(({ isTTY }: Output) => isTTY);
  const isShared = [stdout, stderr, process.stdout, process.stderr].some((output) => output === screen);
  return screen && new Editor(reader, screen, { isShared });
}

/** The questions of a program that has no shell. */
export function standardQuestions(host: Host, { secrets, wordings }: Sink): Questions {
  const word = wordingBy(wordings);
  return questionsOn(terminalOn(new Reader(process.stdin, DEFAULT_LIMITS.size), host), secrets, word);
}
