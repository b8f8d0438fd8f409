// Reads the files under a line ahead of commander, so that a file named after a subcommand still reaches
// the commands above it and all errors are found at once.
import type { Command } from 'commander';
import { requestOf } from '../app/answer.js';
import { parseWith } from '../app/parse-line.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { render } from '../diagnostics/render.js';
import { Sink } from '../diagnostics/sink.js';
import { allCommands, type Mutable, type Command as Ours } from '../grammar/model.js';
import { stderr, stdout } from '../host/streams.js';
import type { Loader } from '../input/loader.js';
import { typedWords } from '../input/words.js';
import { Parser, sinkFor } from '../parse/parser.js';
import { bindLine } from './bind.js';
import type { Delivery } from './deliver.js';
import { drivenProgram } from './driver.js';
import { evaluate } from './evaluate.js';
import { exit, hasSubcommandHook, inside, methodsOf } from './internals.js';
import { areFromFile, type CommandInput, layerLine, operandsOf } from './layers.js';
import { arrange } from './line.js';
import { isFromFile } from './mentions.js';
import { conflictsAmong, reportConflict } from './relations.js';
import { Translation } from './translate.js';
import type { CommanderConfig } from './types.js';

/** @param show Is given the line as someone would type it. */
export function prepare(
  root: Command,
  config: CommanderConfig,
  args: readonly string[],
  loader: Loader,
  show: (words: string[]) => void,
): { parsed: string[]; delivery: Delivery } {
  let firstSize: number | undefined;

  /** Reads the line and its files by the program as it is when commander has reached a command. */
  const read = (reached: Command) => {
    const translation = new Translation(root, config);
    const program = drivenProgram(translation);
    const parser = new Parser(program, loader.again(sinkFor(program, loader.host)));
    const { sink } = parser;
    const line = bindLine(translation, new Sink(), typedWords(args));
    const lacking = line.configFlags.find(({ at }) => !line.requests.some((request) => request.at === at));
    if (lacking)
      inside(root).optionMissingArgument({
        flags: `${lacking.flag} <${Reflect.get(lacking.option, 'spec').valueName}>`,
      });
    const path = line.root.all().map(({ command }) => command);
    const followsHook = ({ parent }: Ours): boolean =>
      !!parent && hasSubcommandHook(translation.originalOf(parent).command);
    // A hook that declares a command's options when it is reached leaves the keys of the other commands unknown.
    firstSize ??= program.nameCount;
    for (const command of allCommands(program.root) as Mutable<Ours>[])
      (command as { isUnfinished?: boolean }).isUnfinished =
        followsHook(command) &&
        !path.includes(command) &&
        (program.nameCount > firstSize || command.options.length === 0);

    const isForCommander = line.request('help') ?? line.request('version');
    const readsFiles = !isForCommander && !line.request('configTemplate');
    const inputs = readsFiles ? layerLine(translation, parser, line, parser.configsOf(line).values) : [];
    const ahead = path.slice(
      path.findIndex((command) => translation.originalOf(command).command === reached) + 1,
    );
    const awaitsHook =
      !isForCommander &&
      ahead.some((command) => followsHook(command) && !translation.originalOf(command).isExecutable) &&
      (line.incomplete || sink.reports.some(({ code }) => code === 'unknown-key'));
    if (!awaitsHook && !isForCommander && requestOf(line))
      answer(root, new Parser(program, loader.again(sinkFor(program, loader.host))), args);
    for (const input of inputs) checkWords(input, sink, !line.incomplete);
    const passed = [] as string[];
    const { shown, ...arrangement } = arrange(translation, args, inputs, passed, awaitsHook);
    show(shown);
    const reportValues = (): void => {
      evaluate(inputs, (mentions) => (areFromFile(mentions) ? sink : new Sink()));
      report(root, sink.drain());
    };
    if (!awaitsHook && sink.failed) reportValues();
    else if (!awaitsHook) report(root, sink.drain());
    return { inputs, awaitsHook, reportValues, ...arrangement };
  };

  let reading = read(root);
  const delivery: Delivery = {
    isWhole: reading.isWhole,
    undos: [],
    inputOf(command) {
      if (reading.awaitsHook && command !== root) reading = read(command);
      return reading.inputs.find(({ original }) => original.command === command);
    },
    onFault() {
      const { reportValues } = reading;
      reading.reportValues = () => {};
      reportValues();
    },
  };
  return { parsed: reading.parsed, delivery };
}

/** Reports what is wrong with the files' part of a line. Commander reports the rest in its own words. */
function checkWords(input: CommandInput, sink: Sink, isWhole: boolean): void {
  for (const conflict of conflictsAmong([...input.original.parameters.values()], input.given))
    if (isFromFile(conflict[0].use)) reportConflict(conflict, sink);
  operandsOf(input, sink, () => isWhole);
}

/** Prints a config, a template or an explanation, and ends the program as `--version` does. */
function answer(root: Command, parser: Parser, args: readonly string[]): never {
  const result = parseWith(parser, args);
  report(root, result.kind === 'error' ? result.diagnostics : result.warnings);
  if (result.kind === 'output') (root.configureOutput?.().writeOut ?? stdout.write)(result.text);
  return exit(root, 'argvc.output', '(outputConfig)');
}

/** Prints warnings, or ends the program as commander does if there is an error among them. */
function report(root: Command, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const output = root.configureOutput?.();
  const text = render(diagnostics, { color: output?.getErrHasColors?.() === true });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  const code = `argvc.${error?.code}`;
  if (error && 'error' in methodsOf(root)) root.error(text.trimEnd(), { code });
  (output?.writeErr ?? stderr.write)(text);
  if (error) exit(root, code, text.trimEnd(), 1);
}
