// Takes one command line from its words to a result.
import { settingValues } from '../complete/built-ins.js';
import { replyTo } from '../complete/protocol.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { render } from '../diagnostics/render.js';
import { COMPLETE } from '../grammar/built-ins.js';
import { hasConfigCommand } from '../grammar/config-command.js';
import { wordingsFor } from '../grammar/language.js';
import { after, type MaybePending, Pending } from '../grammar/pending.js';
import { type Host, wantsColor } from '../host/host.js';
import { withinEngine } from '../input/limits.js';
import { typedWords } from '../input/words.js';
import { type ResolvedLine, settledLine } from '../parse/line.js';
import type { Parser } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import { answer, earlyRequest, helpOf, requestOf } from './answer.js';
import { type ConfigOutcome, configCommand, configProgram, configWords } from './config-command.js';
import { type ParseResult, resultOf } from './result.js';

function renderFor({ app }: Program, diagnostics: readonly Diagnostic[], host: Host): string {
  const wordings = wordingsFor(app.messages, host);
  return render(diagnostics, { program: app.name, color: wantsColor(host), wordings });
}

export function printDiagnostics(program: Program, diagnostics: readonly Diagnostic[], host: Host): void {
  // Asking about colour creates the stream, which a run with nothing to say need not pay for.
  if (diagnostics.length > 0) host.stderr.write(renderFor(program, diagnostics, host));
}

function completionsOf(parser: Parser, args: readonly string[]): string {
  const { program, host } = parser;
  const words = hasConfigCommand(program.root) && configWords(program, args.slice(0, -1));
  if (!words) return replyTo(program, host, args);
  const line = [...words, ...args.slice(-1)];
  return replyTo(configProgram(parser), host, line, () => settingValues(program, host, words));
}

/** Gives the text that a line asks for, or else the line itself, or nothing where it could not be read. */
function outcomeOf(parser: Parser, args: readonly string[]): MaybePending<string | ResolvedLine | undefined> {
  if (parser.program.app.completion && args[0] === COMPLETE) return completionsOf(parser, args.slice(1));
  const bound = parser.bind(typedWords(args));
  const early = earlyRequest(bound);
  if (early) return parser.sink.failed ? undefined : answer(parser, early, undefined);
  const begun = parser.resolve(bound);
  return after(begun.rest ? new Pending(() => settledLine(begun, parser.sink)) : begun, (line) => {
    const request = requestOf(bound);
    return request && !line.failed && !parser.sink.failed ? answer(parser, request, line) : line;
  });
}

/** In the git style, a line that only lacks things, and a command among them, gets that command's help. */
function helpForMissing(
  parser: Parser,
  line: ResolvedLine | undefined,
  diagnostics: readonly Diagnostic[],
): string {
  const onlyLacks = diagnostics.every(({ severity, code }) => severity !== 'error' || code === 'required');
  if (parser.program.app.style !== 'git' || !onlyLacks) return '';
  const lacking = line?.root
    .all()
    .find(({ command, children }) => children.length === 0 && command.spec.minCommands);
  return lacking ? `${helpOf(parser, lacking.command)}\n` : '';
}

function resultFor(parser: Parser, outcome: string | ResolvedLine | undefined): ParseResult {
  const { program, sink, host } = parser;
  const diagnostics = sink.drain();
  if (typeof outcome === 'string') return { kind: 'output', text: outcome, warnings: diagnostics };
  if (outcome && !outcome.failed && !sink.failed)
    return resultOf({ kind: 'ok' } as const, { parser, line: outcome, run: outcome.root }, diagnostics);
  const usual = helpForMissing(parser, outcome, diagnostics) + renderFor(program, diagnostics, host);
  return { kind: 'error', diagnostics, text: program.root.spec.help?.failure?.(usual, diagnostics) ?? usual };
}

function configResult(parser: Parser, { status, text }: ConfigOutcome): ParseResult {
  const result = resultFor(parser, status === 2 ? undefined : text);
  return result.kind === 'output' && status === 1 ? { ...result, status } : result;
}

/** Parses one command line as far as it can without waiting. */
export function beginParse(parser: Parser, args: readonly string[]): MaybePending<ParseResult> {
  const words = hasConfigCommand(parser.program.root) && configWords(parser.program, args);
  if (words) return after(configCommand(parser, words), (known) => configResult(parser, known));
  let outcome: ReturnType<typeof outcomeOf>;
  try {
    outcome = outcomeOf(parser, args);
  } catch (error) {
    const refused = withinEngine(error);
    if (refused === error) throw error;
    parser.sink.adopt(refused, undefined);
  }
  return after(outcome, (known) => resultFor(parser, known));
}

/** Parses one command line to its end, with a parser whose mode does not await. */
export function parseWith(parser: Parser, args: readonly string[]): ParseResult {
  return beginParse(parser, args) as ParseResult;
}
