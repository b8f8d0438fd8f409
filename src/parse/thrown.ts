// What is said of an error that an author's function threw.
import { isArgvcError, Refusal } from '../diagnostics/diagnostic.js';
import type { Secrets } from '../diagnostics/secrets.js';
import type { Note } from '../diagnostics/source.js';
import type { Invalid } from '../grammar/invalid.js';
import { isDebugging } from '../host/host.js';
import { inWords, type Wordings } from '../messages/message.js';
import { say } from '../messages/parse.js';
import type { Context } from './context.js';

const MOST_CAUSES = 20;

/** The parts that are read of whatever was thrown. */
type Thrown = Partial<Record<'name' | 'message' | 'stack' | 'cause' | 'errors', unknown>>;

function partsOf(error: unknown): Thrown {
  return typeof error === 'object' && error !== null ? error : { message: String(error) };
}

/** Node's own `AggregateError`s have no message, and an object that is no error may have no name either. */
function textOf(error: unknown, wordings: Partial<Wordings> | undefined): string {
  if (error instanceof Refusal) return inWords(error.saying, wordings);
  // Our own error's message starts with `error:`, which the report would say a second time.
  if (isArgvcError(error) && error.diagnostics.every(({ file }) => file === undefined))
    return error.diagnostics.map(({ message }) => message).join('; ');
  const { message, name } = partsOf(error);
  if (typeof message === 'string' && message !== '') return message;
  return typeof name === 'string'
    ? name
    : typeof (error as object).toString === 'function'
      ? String(error)
      : '';
}

function stackNote(error: unknown, secrets: Secrets): Note[] {
  const { name, message, stack } = partsOf(error);
  const text = typeof stack === 'string' ? stack.replace(String(message), '') : '';
  const lines = text.match(/(?<=^ +)at .*/gm)?.map((line) => secrets.maskedIn(line));
  return lines ? [{ message: say.thrownAt({ name: String(name) }), lines }] : [];
}

/** An error and all that lie behind it, nearest first. */
function withCauses(error: unknown): unknown[] {
  const found = new Set([error]);
  for (const each of found) {
    const { cause, errors } = partsOf(each);
    for (const behind of [...(Array.isArray(errors) ? errors : []), cause])
      if (behind !== undefined && behind !== null && found.size <= MOST_CAUSES) found.add(behind);
  }
  return [...found];
}

/**
 * A handler's error as a message and notes, with secrets masked. A `TypeError` or `ReferenceError` is a
 * bug, which its author needs the stack to find. Any other error is meant for the user, and stays short.
 */
export function failureOf(
  { host, sink: { secrets, wordings }, mode }: Pick<Context, 'host' | 'sink' | 'mode'>,
  error: unknown,
): { failure: string; notes: Note[] } {
  const isBug = error instanceof TypeError || error instanceof ReferenceError;
  const message = textOf(error, wordings);
  const notes = withCauses(error).flatMap((each) => {
    const reason = textOf(each, wordings);
    const showsStack = !mode.hidesStacks && (isDebugging(host) || (isBug && each === error));
    return [
      // Many errors already repeat their cause.
      ...(message.includes(reason) ? [] : [{ message: say.causedBy({ reason: secrets.maskedIn(reason) }) }]),
      ...(showsStack ? stackNote(each, secrets) : []),
    ];
  });
  return { failure: secrets.maskedIn(message), notes };
}

/** Under `ARGVC_DEBUG`, the stack of a check or other function that refused by throwing. */
export function debugNotes({ host, sink, mode }: Context, { error }: Invalid): Note[] {
  return error !== undefined && isDebugging(host) && !mode.hidesStacks ? stackNote(error, sink.secrets) : [];
}
