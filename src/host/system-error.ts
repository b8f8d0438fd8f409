import { type ArgvcError, messageOf, refusal } from '../diagnostics/diagnostic.js';
import { say } from '../messages/input.js';
import type { Saying } from '../messages/message.js';

export function errorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

export function isMissing(error: unknown): boolean {
  return errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
}

/** V8 throws a `SyntaxError` where the stack ends while it compiles a regular expression. */
export function isStackOverflow(error: unknown): boolean {
  return (
    (error instanceof RangeError || error instanceof SyntaxError) &&
    /call stack size exceeded|Stack overflow$/.test(error.message)
  );
}

/** The system's own words for a failure, without the name of the call and its path. */
export function systemReason(error: unknown): Saying {
  const text = messageOf(error).replace(/^E[A-Z]+: |, \w+(?: '.*)?$/g, '');
  return say.systemFault({ code: String(errorCode(error) ?? ''), text });
}

/** Why a file could not be read. A stack that ran out is not the file's fault, and is thrown again. */
export function whyUnreadable(error: unknown): Saying {
  if (isStackOverflow(error)) throw error;
  if (isMissing(error)) return say.noSuchFile();
  const code = errorCode(error);
  if (code === 'EISDIR') return say.isDirectory();
  if (code === 'EACCES') return say.permissionDenied();
  return code === 'ERR_INVALID_ARG_VALUE' ? say.impossibleFileName() : systemReason(error);
}

/** A failed write as a diagnostic. */
export function unwritable(file: string, error: unknown): ArgvcError {
  return refusal('unwritable', say.cannotWrite({ file, reason: systemReason(error) }));
}
