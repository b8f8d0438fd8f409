// Reads the files under a line ahead of commander, so that a file named after a subcommand still reaches
// the commands above it and all errors are found at once.
import type { Command, ParseOptionsResult } from 'commander';
import { earlyRequest, requestOf } from '../app/answer.js';
import { configWords } from '../app/config-command.js';
import { parseWith } from '../app/parse-line.js';
import type { ParseResult } from '../app/result.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { render } from '../diagnostics/render.js';
import { Sink } from '../diagnostics/sink.js';
import { COMPLETE } from '../grammar/built-ins.js';
import { allCommands, type Command as Ours } from '../grammar/model.js';
import { stderr, stdout } from '../host/streams.js';
import type { Loader } from '../input/loader.js';
import { typedWords } from '../input/words.js';
import { selectFiles } from '../parse/config-input.js';
import { trialOf } from '../parse/context.js';
import { loaderFor, Parser, sinkFor } from '../parse/parser.js';
import { attachmentOf } from './attachment.js';
import { bindLine, type TypedLine } from './bind.js';
import { attend, type Delivery } from './deliver.js';
import { drivenProgram } from './driver.js';
import { evaluate } from './evaluate.js';
import { exit, inside, isBefore5, methodsOf } from './internals.js';
import { type CommandInput, layerLine, operandsOf } from './layers.js';
import { type Arrangement, arrange } from './line.js';
import { areAdded, isAdded } from './mentions.js';
import { conflictsAmong, reportConflict } from './relations.js';
import { type Undo, undoAll } from './restore.js';
import { flagsProgram, refuseSubcommand } from './settings.js';
import { Translation } from './translate.js';
import type { CommanderConfig } from './types.js';

/** A call of the top command's `parseOptions`. */
interface Call {
  readonly words: string[];
  /** The program's `rawArgs`, unless it made the call itself. */
  readonly rawArgs: string[] | undefined;
  /** Commander's own `parseOptions`. */
  parse(words: string[]): ParseOptionsResult;
}

export function parseWithFiles(root: Command, config: CommanderConfig, call: Call): ParseOptionsResult {
  refuseSubcommand(root);
  const { words, rawArgs, parse } = call;
  const args = rawArgs && isBefore5(root) ? rawArgs.slice(2) : words;
  const flags = flagsProgram(root, config);
  // One loader serves every reading, so that no file is read twice.
  const loader = loaderFor(flags);
  if (!hasWork(new Parser(flags, loader), config, args)) return parse(words);
  if (config.completion && args[0] === COMPLETE)
    answer(root, newParser(new Translation(root, config), loader), args);
  const delivery = new PreparedLine(root, config, args, loader, rawArgs);
  attachmentOf(root).undo = () => undoAll(delivery.undos);
  const { parsed } = delivery.reading;
  return attend(root, () => parse(inside(root).normalize?.(parsed) ?? parsed), delivery);
}

/** Whether a line may have one of our flags, a variable of ours, or a file that is read unasked. */
function hasWork(flags: Parser, config: CommanderConfig, args: readonly string[]): boolean {
  const names = flags.program.root.builtIns.flatMap((option) => option.names.map(({ text }) => text));
  // A short flag may be inside a bundle.
  const mayBeFlag = (arg: string): boolean =>
    names.some((name) =>
      name.length > 2 ? arg.startsWith(name) : arg[0] === '-' && arg.includes(name.charAt(1)),
    );
  if (
    config.envPrefix ||
    config.options ||
    args.some(mayBeFlag) ||
    (config.completion && args[0] === COMPLETE) ||
    (config.command && args.includes('config'))
  )
    return true;
  const searching = trialOf(flags);
  return selectFiles(searching, []).inputs.length + searching.sink.reports.length > 0;
}

interface Reading extends Arrangement {
  readonly inputs: readonly CommandInput[];
  /** Whether a hook that is still to run may declare what the line or a file lacks. */
  readonly awaitsHook: boolean;
  /** Tries the added values on their parsers, and reports every fault. It is there until it has been used. */
  reportValues?: (() => void) | undefined;
}

class PreparedLine implements Delivery {
  readonly undos: Undo[] = [];
  readonly isWhole: boolean;
  reading: Reading;
  /** The number of words in `rawArgs` that come before the line. */
  private readonly lead: number;
  /** The size of the grammar before any hook ran. */
  private firstSize: number | undefined;

  constructor(
    private readonly root: Command,
    private readonly config: CommanderConfig,
    private readonly args: readonly string[],
    private readonly loader: Loader,
    private readonly rawArgs: string[] = [...args],
  ) {
    this.lead = rawArgs.length - args.length;
    this.reading = this.read(root);
    this.isWhole = this.reading.isWhole;
  }

  inputOf(command: Command): CommandInput | undefined {
    if (this.reading.awaitsHook && command !== this.root) this.reading = this.read(command);
    return this.reading.inputs.find(({ original }) => original.command === command);
  }

  readonly onFault = (): void => {
    const { reportValues } = this.reading;
    this.reading.reportValues = undefined;
    reportValues?.();
  };

  /** Reads the line and its files by the program as it is when commander has reached a command. */
  private read(reached: Command): Reading {
    const { root, args, loader, rawArgs } = this;
    const translation = new Translation(root, this.config);
    const parser = newParser(translation, loader);
    const { program, sink } = parser;
    if (this.config.command && configWords(program, args)) answer(root, parser, args);
    const line = bindLine(translation, new Sink(), typedWords(args));
    refuseLackingValue(root, line);
    const path = line.root.all().map(({ command }) => command);
    this.markUnfinished(translation, path);

    const isForCommander = line.request('help') ?? line.request('version');
    const readsFiles = !earlyRequest(line);
    const inputs = readsFiles ? layerLine(translation, parser, line, parser.configsOf(line).values) : [];
    const ahead = path.slice(path.findIndex((each) => translation.originalOf(each).command === reached) + 1);
    const awaitsHook =
      !isForCommander &&
      ahead.some((command) => translation.originalOf(command).followsHook) &&
      (line.incomplete || sink.reports.some(({ code }) => code === 'unknown-key'));
    if (!awaitsHook && !isForCommander && requestOf(line)) answer(root, newParser(translation, loader), args);

    for (const input of inputs) checkWords(input, sink, !line.incomplete);
    const arrangement = arrange(translation, args, inputs, awaitsHook);
    rawArgs.length = this.lead;
    for (const word of arrangement.shown) rawArgs.push(word);
    const reportValues = (): void => {
      evaluate(inputs, (mentions) => (areAdded(mentions) ? sink : new Sink()));
      report(root, sink, sink.drain());
    };
    if (!awaitsHook && sink.failed) reportValues();
    else if (!awaitsHook) report(root, sink, sink.drain());
    return { ...arrangement, inputs, awaitsHook, reportValues };
  }

  /** Where a hook declares a command's options as it is reached, the keys of the other commands cannot be checked. */
  private markUnfinished(translation: Translation, path: readonly Ours[]): void {
    const { root, nameCount } = translation.program;
    this.firstSize ??= nameCount;
    for (const command of allCommands(root)) {
      const isLate = nameCount > this.firstSize || command.options.length === 0;
      if (isLate && translation.originalOf(command).followsHook && !path.includes(command))
        translation.unfinished.add(command);
    }
  }
}

/** One of our flags that lacks its value is a mistake of the command line, so commander reports it. */
function refuseLackingValue(root: Command, { configFlags, requests }: TypedLine): void {
  const lacking = configFlags.find(({ at }) => !requests.some((request) => request.at === at));
  if (lacking && 'spec' in lacking.option)
    inside(root).optionMissingArgument({ flags: `${lacking.flag} <${lacking.option.spec.valueName}>` });
}

/** Reports what is wrong with our part of a line. Commander reports the rest in its own words. */
function checkWords(input: CommandInput, sink: Sink, isWhole: boolean): void {
  for (const conflict of conflictsAmong([...input.original.parameters.values()], input.given))
    if (isAdded(conflict[0].use)) reportConflict(conflict, sink);
  operandsOf(input, sink, () => isWhole);
}

function newParser(translation: Translation, loader: Loader): Parser {
  const program = drivenProgram(translation);
  return new Parser(program, loader.again(sinkFor(program, loader.host)));
}

/** Prints what a line asks argvc for, such as a template, and ends the program as `--version` does. */
function answer(root: Command, parser: Parser, args: readonly string[]): never {
  const result = parseWith(parser, args);
  report(root, parser.sink, result.kind === 'error' ? result.diagnostics : result.warnings);
  const { text, status } = result as Extract<ParseResult, { kind: 'output' }>;
  (root.configureOutput?.().writeOut ?? stdout.write)(text);
  return exit(root, 'argvc.output', '(outputConfig)', status);
}

/** Prints warnings, or ends the program as commander does if there is an error among them. */
function report(root: Command, { wordings }: Sink, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const output = root.configureOutput?.();
  const text = render(diagnostics, { color: output?.getErrHasColors?.() === true, wordings });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  const code = `argvc.${error?.code}`;
  if (error && 'error' in methodsOf(root)) root.error(text.trimEnd(), { code });
  (output?.writeErr ?? stderr.write)(text);
  if (error) exit(root, code, text.trimEnd(), 1);
}
