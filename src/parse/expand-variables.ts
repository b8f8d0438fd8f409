import type { DiagnosticCode } from '../diagnostics/diagnostic.js';
import { type Host, variable } from '../host/host.js';
import type { Message } from '../messages/message.js';
import { say } from '../messages/values.js';

export interface ExpansionFault {
  readonly code: DiagnosticCode;
  readonly message: Message;
}

/**
 * The pieces of a config value with `${NAME}` and `${NAME:-text}` expanded, or its first fault. They are
 * not joined, so that their size can be checked first.
 */
export function expandVariables(text: string, host: Host): string[] | ExpansionFault {
  const pieces: string[] = [];
  let copied = 0;
  for (let at = text.indexOf('${'); at >= 0; at = text.indexOf('${', copied)) {
    if (at > copied && text[at - 1] === '$') {
      pieces.push(text.slice(copied, at), '{');
      copied = at + 2;
      continue;
    }
    const close = text.indexOf('}', at);
    const [, name, fallback] =
      (close > 0 && /^([A-Za-z_]\w*)(?::-(.*))?$/s.exec(text.slice(at + 2, close))) || [];
    if (name === undefined) return { code: 'syntax', message: say.brokenVariableInValue() };
    const value =
      variable(host, name) ?? fallback ?? (Object.hasOwn(host.env, name) ? host.env[name] : undefined);
    if (value === undefined) return { code: 'unset-variable', message: say.unsetInValue({ name }) };
    pieces.push(text.slice(copied, at), value);
    copied = close + 1;
  }
  return [...pieces, text.slice(copied)];
}
