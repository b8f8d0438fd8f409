import { allHelpText, helpText } from '../help/layout.js';
import type { Parser } from '../parse/parser.js';
import type { Line, Request } from '../parse/run.js';
import { writeConfig } from '../write/config.js';
import { explain } from '../write/explain.js';
import { writeTemplate } from '../write/template.js';

/** The request that is answered from the definition alone, so that it works whatever else is wrong. */
export function earlyRequest({ requests }: Line): Request | undefined {
  if (requests.length === 0) return undefined;
  const first = (...roles: Request['role'][]): Request | undefined =>
    requests.find(({ role }) => roles.includes(role));
  return first('help', 'helpAll') ?? first('version', 'configTemplate');
}

/** The request that is answered from the line's values, which need not be complete. */
export function lateRequest(line: Line): Request | undefined {
  return line.requests.length === 0
    ? undefined
    : (line.request('printConfig') ?? line.request('explainConfig'));
}

/** The text that a request asks for. Gives `undefined` after reporting why there is none. */
export function answer(parser: Parser, line: Line, { role, run, at, value }: Request): string | undefined {
  try {
    const own = parser.program.driver?.answer(role, run.command);
    if (own !== undefined) return own;
    if (role === 'help') return helpText(run.command, parser.host);
    if (role === 'helpAll') return allHelpText(run.command, parser.host);
    if (role === 'version') return `${parser.program.app.version}\n`;
    if (role === 'configTemplate') return writeTemplate(parser, value?.text);
    return role === 'printConfig'
      ? writeConfig(parser, line.root, { format: value?.text })
      : explain(line.root);
  } catch (error) {
    parser.sink.adopt(error, at);
    return undefined;
  }
}
