// The answers to built-in options such as --help and --print-config, and to the app's own that print.
import { completionScript } from '../complete/scripts.js';
import { attemptOrWait } from '../grammar/checks.js';
import { Invalid } from '../grammar/invalid.js';
import { languageOf, localize } from '../grammar/language.js';
import type { Command } from '../grammar/model.js';
import { after, type MaybePending } from '../grammar/pending.js';
import { allHelpText, helpText } from '../help/layout.js';
import type { PageOptions } from '../help/page.js';
import { inWords } from '../messages/message.js';
import { Assembler } from '../parse/assemble.js';
import { selectFiles } from '../parse/config-input.js';
import { type Context, trialOf } from '../parse/context.js';
import { placesSearched } from '../parse/discovery.js';
import type { BoundLine, Request, ResolvedLine } from '../parse/line.js';
import type { Parser } from '../parse/parser.js';
import { failureOf } from '../parse/thrown.js';
import type { Use } from '../parse/use.js';
import { Waits } from '../parse/waits.js';
import { writeConfig } from '../write/config.js';
import { explain } from '../write/explain.js';
import { writeTemplate } from '../write/template.js';

/** The request that is answered from the definition alone, so that it works whatever else is wrong. */
export function earlyRequest({ requests }: BoundLine): Request | undefined {
  if (requests.length === 0) return undefined;
  const first = (...roles: Request['role'][]): Request | undefined =>
    requests.find(({ role }) => roles.includes(role));
  return first('help', 'helpAll') ?? first('version', 'completion', 'configTemplate', 'prints');
}

/** The request that a line is answered with, in place of being run. */
export function requestOf(line: BoundLine): Request | undefined {
  if (line.requests.length === 0) return undefined;
  return earlyRequest(line) ?? line.request('printConfig') ?? line.request('explainConfig');
}

/** Where the app looks for config files and what it finds there, for the help of the app itself. */
export function searchOf(context: Context, command: Command): PageOptions {
  const { program, host, sink } = context;
  if (command.parent || !program.config.discover) return {};
  const { inputs } = selectFiles(trialOf(context), [], undefined);
  return {
    places: placesSearched(program, host).map((place) => inWords(place, sink.wordings)),
    found: inputs.map(({ input }) =>
      typeof input === 'string' ? input : 'source' in input ? input.source.name : input.name,
    ),
  };
}

export function helpOf(context: Context, command: Command): string {
  return helpText(command, context.host, searchOf(context, command));
}

/** The output of an option that `prints`. Its own value is the only one that is converted. */
function printedBy(context: Context, use: Use): MaybePending<string | undefined> {
  const { option } = use.name;
  const { prints } = option.spec;
  const waits = new Waits(context);
  const faults = context.sink.reports.length;
  const print = typeof prints === 'function' ? prints : () => localize(prints, languageOf(context.host));
  const isRefused = (): boolean =>
    context.sink.reports.slice(faults).some(({ severity }) => severity === 'error');
  const outcome = after(new Assembler(context, false, waits).value(option, [use]), (value) =>
    isRefused() ? undefined : waits.admit(attemptOrWait(print, value), use.label, use.at),
  );
  return after(outcome, (text) => {
    if (text instanceof Invalid) {
      const { failure, notes } = failureOf(context, text.error);
      context.sink.error('failed', failure, use.at, notes);
    }
    return isRefused() ? undefined : String(text ?? '').replace(/[^\n]$/, '$&\n');
  });
}

function textOf(
  parser: Parser,
  request: Request,
  line: ResolvedLine | undefined,
): MaybePending<string | undefined> {
  const { role, run, value, use } = request;
  if (role === 'prints') return printedBy(parser, use as Use);
  if (role === 'completion') return completionScript(parser.program, value?.text ?? '');
  const own = parser.program.driver?.answer(role, run.command);
  if (own !== undefined) return own;
  if (line)
    return role === 'printConfig'
      ? writeConfig(parser, line.root, { format: value?.text })
      : explain(parser, line);
  if (role === 'help') return helpOf(parser, run.command);
  if (role === 'helpAll') return allHelpText(run.command, parser.host, searchOf(parser, run.command));
  return role === 'version' ? `${parser.program.app.version}\n` : writeTemplate(parser, value?.text);
}

/**
 * The text that a request asks for. Gives `undefined` after reporting why there is none. It is `Pending`
 * only in a mode that awaits.
 *
 * @param line Is absent for an early request.
 */
export function answer(
  parser: Parser,
  request: Request,
  line: ResolvedLine | undefined,
): MaybePending<string | undefined> {
  try {
    return textOf(parser, request, line);
  } catch (error) {
    parser.sink.adopt(error, request.at);
    return undefined;
  }
}
