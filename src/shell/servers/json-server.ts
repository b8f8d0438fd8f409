import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { isRecord } from '../../grammar/fields.js';
import type { Host, Output } from '../../host/host.js';
import { say } from '../../messages/shell.js';
import type { Reader } from '../../terminal/reader.js';
import { jsonData } from '../../write/json-data.js';
import type { Interpreter, Outcome } from '../session/interpreter.js';

/** Gathers what commands print, so that it reaches the caller inside a reply and not between two. */
export class Capture implements Output {
  private text = '';

  /** @param includesProcess Whether replies go to the process's own output, where `console.log` also does. */
  constructor(private readonly includesProcess: boolean) {}

  write(text: string): void {
    this.text += text;
  }

  /** Does some work, and gives its result and what was printed since the last time. */
  async during<T>(work: () => Promise<T>): Promise<[T, string]> {
    const { write } = process.stdout;
    if (this.includesProcess) {
      process.stdout.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
        this.write(typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString());
        const done = rest.at(-1);
        if (typeof done === 'function') process.nextTick(done);
        return true;
      };
    }
    try {
      return [await work(), this.text];
    } finally {
      this.text = '';
      if (this.includesProcess) process.stdout.write = write;
    }
  }
}

function requestOf(text: string): Readonly<Record<string, unknown>> {
  try {
    const request: unknown = JSON.parse(text);
    return isRecord(request) ? request : {};
  } catch {
    return {};
  }
}

async function answer(
  interpreter: Interpreter,
  request: Readonly<Record<string, unknown>>,
): Promise<Outcome> {
  const { id: _, command, values = {}, line, ...unknown } = request;
  if (Object.keys(unknown).length === 0) {
    if (typeof command === 'string' && isRecord(values) && line === undefined)
      return interpreter.call(command, values);
    if (typeof line === 'string' && command === undefined && !('values' in request))
      return interpreter.run({ name: '<request>', text: line });
  }
  const diagnostic: Diagnostic = {
    severity: 'error',
    code: 'usage',
    message: interpreter.state.word(say.expectedRequest()),
    notes: [],
  };
  return { status: 2, value: undefined, diagnostics: [diagnostic] };
}

/** Answers each line of JSON with one, until the input ends or a request quits. */
export async function serveJson(
  interpreter: Interpreter,
  reader: Reader,
  capture: Capture,
  { stdout }: Host,
): Promise<void> {
  while (!interpreter.hasQuit) {
    const text = await reader.line();
    if (text === undefined) break;
    if (text.trim() === '') continue;
    const request = requestOf(text);
    const [{ status, value, diagnostics }, output] = await capture.during(() => answer(interpreter, request));
    const reply = {
      id: request.id,
      ok: status === 0,
      status,
      value: jsonData(value),
      output,
      diagnostics: diagnostics.map(({ frame: _, ...fields }) => fields),
    };
    stdout.write(`${JSON.stringify(reply)}\n`);
  }
}
