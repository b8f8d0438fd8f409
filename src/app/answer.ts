// The answers to built-in options such as --help and --print-config.
import { allHelpText, helpText } from '../help/layout.js';
import type { BoundLine, Request, ResolvedLine } from '../parse/line.js';
import type { Parser } from '../parse/parser.js';
import { writeConfig } from '../write/config.js';
import { explain } from '../write/explain.js';
import { writeTemplate } from '../write/template.js';

/** The request that is answered from the definition alone, so that it works whatever else is wrong. */
export function earlyRequest({ requests }: BoundLine): Request | undefined {
  if (requests.length === 0) return undefined;
  const first = (...roles: Request['role'][]): Request | undefined =>
    requests.find(({ role }) => roles.includes(role));
  return first('help', 'helpAll') ?? first('version', 'configTemplate');
}

/** The request that a line is answered with, in place of being run. */
export function requestOf(line: BoundLine): Request | undefined {
  if (line.requests.length === 0) return undefined;
  return earlyRequest(line) ?? line.request('printConfig') ?? line.request('explainConfig');
}

function textOf(parser: Parser, { role, run, value }: Request, line: ResolvedLine | undefined): string {
  const own = parser.program.driver?.answer(role, run.command);
  if (own !== undefined) return own;
  if (line)
    return role === 'printConfig'
      ? writeConfig(parser, line.root, { format: value?.text })
      : explain(parser, line);
  if (role === 'help') return helpText(run.command, parser.host);
  if (role === 'helpAll') return allHelpText(run.command, parser.host);
  return role === 'version' ? `${parser.program.app.version}\n` : writeTemplate(parser, value?.text);
}

/**
 * The text that a request asks for. Gives `undefined` after reporting why there is none.
 *
 * @param line Is absent for an early request.
 */
export function answer(parser: Parser, request: Request, line: ResolvedLine | undefined): string | undefined {
  try {
    return textOf(parser, request, line);
  } catch (error) {
    parser.sink.adopt(error, request.at);
    return undefined;
  }
}
