// Decides what each command of a line is given, without calling anything of the program's.
import type { Sink } from '../diagnostics/sink.js';
import type { Name } from '../grammar/model.js';
import { variableSource, wordAt } from '../input/words.js';
import { say } from '../messages/commander.js';
import type { Context } from '../parse/context.js';
import type { FileValues } from '../parse/file-values.js';
import { Layers, type RunWithFiles, runsBelow } from '../parse/layers.js';
import type { BoundLine } from '../parse/line.js';
import { underTypedCommand } from '../parse/passed.js';
import type { LayeredRun } from '../parse/run.js';
import { compareLayers, ENVIRONMENT, ENVIRONMENT_BELOW_FILES, type Use } from '../parse/use.js';
import { variableUses } from '../parse/variables.js';
import { impliedRun, TypedLine } from './bind.js';
import { flagsOf, takesValue } from './internals.js';
import { isFromFile, type Mention, mentionsOf } from './mentions.js';
import type { Parameter } from './parameters.js';
import { conflictsAmong, isSettledByLayer } from './relations.js';
import type { Original, Translation } from './translate.js';

/** What one command of a line is given, from every layer. */
export interface CommandInput {
  readonly run: LayeredRun;
  readonly original: Original;
  readonly files: readonly FileValues[];
  /** The winning mentions of each parameter that has any uses, in the order that commander will meet them. */
  readonly given: Map<Parameter, Mention[]>;
  /** Whether the command reads its own arguments, and does not leave them to a subcommand or a listener. */
  readonly takesArguments: boolean;
  readonly lacksCommand: boolean;
}

/** Lays variables and files under what was typed, for each command from the top down. */
export function layerLine(
  translation: Translation,
  context: Context,
  line: BoundLine,
  files: readonly FileValues[],
) {
  const { program, loader, host, sink, mode } = context;
  const layers = new Layers({ program, loader, host, sink, mode: { skipsEnv: true } });
  const visit = ([run, own]: RunWithFiles, parent?: LayeredRun): CommandInput[] => {
    const original = translation.originalOf(run.command);
    // A command prints its version before it reads its variables.
    if (!mode.skipsEnv && line.request('version')?.run !== run)
      addVariables(translation, context, [run, own]);
    const layered = layers.applyTo(run, underTypedCommand(own, run.extras), parent);
    const fallback = run.command.commandNames.get(original.defaultCommand ?? '');
    const isAnswered = line.request('help') ?? line.request('version');
    if (fallback && !isAnswered && [...runsBelow(run, own)].length === 0) impliedRun(fallback, run);
    const below = [...runsBelow(run, own)].flatMap((child) => visit(child, layered));
    return [inputOf(layered, original, own, sink, line instanceof TypedLine && line.isForListener), ...below];
  };
  return visit([line.root, files]);
}

/**
 * Commander reads a variable unlike our parser: it counts when empty, is never split, and turns a flag on
 * whatever it says. Those that only argvc knows, `X_FILE` and the ones of `envPrefix`, are read our way.
 */
function addVariables(translation: Translation, context: Context, [run, files]: RunWithFiles): void {
  const { host, program } = context;
  const { beatsEnv } = program.config;
  // A layer of the same height, but not the same, marks a use as commander's own.
  const layer = { ...(beatsEnv ? ENVIRONMENT_BELOW_FILES : ENVIRONMENT) };
  for (const option of run.command.options) {
    if (beatsEnv && files.some(({ uses }) => uses.has(option))) continue;
    const own = translation.parameterOf(option).options.flatMap((each): Use[] => {
      const { envVar: label } = each;
      const text = label && Object.hasOwn(host.env, label) ? host.env[label] : undefined;
      if (!label || text === undefined) return [];
      const name = run.command.optionNames.get(flagsOf(each)[0] ?? '') as Name;
      const at = variableSource(label, text).span(0, text.length);
      return [
        { name, label, at, words: takesValue(each) ? [wordAt(at, text)] : [], layer, special: undefined },
      ];
    });
    const uses = own.length > 0 ? own : variableUses(context, option);
    if (uses.length > 0) run.typed[option.index] = [...uses, ...(run.typed[option.index] ?? [])];
  }
}

function inputOf(
  run: LayeredRun,
  original: Original,
  files: readonly FileValues[],
  sink: Sink,
  isForListener: boolean,
): CommandInput {
  const { command, children, uses, winners } = run;
  const { extras } = run.bound;
  const typed = command.positionals.filter(({ index }) => uses[index]?.some((use) => !isFromFile(use)));
  const lacksCommand = children.length + typed.length + extras.length === 0 && command.spec.minCommands === 1;
  const takesArguments = children.length === 0 && !lacksCommand && !original.isExecutable && !isForListener;
  if (!takesArguments) for (const { index } of command.positionals) winners[index] = undefined;
  const given = new Map<Parameter, Mention[]>();
  const input = { run, original, files, given, takesArguments, lacksCommand };
  // Commander parses arguments after options.
  const inOrder = ([a]: readonly Use[], [b]: readonly Use[]): number =>
    !a || !b
      ? 0
      : Number(!!a.name.option.positional) - Number(!!b.name.option.positional) ||
        compareLayers(a.layer, b.layer) ||
        a.at.start - b.at.start;
  for (const won of winners.filter((each) => each !== undefined).sort(inOrder)) {
    const parameter = original.parameters.get((won[0] as Use).name.option.key) as Parameter;
    given.set(parameter, mentionsOf(parameter, won, sink));
  }
  // What gives way no longer implies or conflicts with anything, so the rest is judged afresh each time.
  const nextSettled = () => conflictsAmong([...original.parameters.values()], given).find(isSettledByLayer);
  for (let settled = nextSettled(); settled; settled = nextSettled()) drop(input, settled[1].parameter);
  return input;
}

export function drop({ run, given }: CommandInput, parameter: Parameter): void {
  given.delete(parameter);
  run.winners[run.command.optionsByKey.get(parameter.key)?.index as number] = undefined;
}

/**
 * The words that files add after a command's typed arguments. Commander knows an argument only by its
 * place, so this reports any word that would be read as something else.
 *
 * @param reportsGap Whether to report that an earlier argument is missing.
 */
export function operandsOf(
  { run, original, given }: CommandInput,
  sink: Sink,
  reportsGap: (parameter: Parameter) => boolean,
): string[] {
  const operands: string[] = [];
  const skipped: Parameter[] = [];
  for (const [place, { key }] of run.command.positionals.entries()) {
    const parameter = original.parameters.get(key) as Parameter;
    const mentions = given.get(parameter) ?? [];
    const [first] = mentions;
    if (!first) skipped.push(parameter);
    if (!first?.word || !isFromFile(first.use)) continue;
    const { use, word } = first;
    const gap = skipped.find(({ initial, argument }) => typeof initial !== 'string' || argument?.parseArg);
    if (gap && reportsGap(gap))
      sink.error('required', say.needsEarlierArgument({ name: use.label, earlier: gap.key }), use.at);
    if (place === 0 && (run.command.commandNames.get(word.text) || word.text === original.helpCommand))
      sink.error('invalid-value', say.takenForCommand({ name: use.label, text: word.text }), word);
    for (const { initial } of skipped.splice(0)) operands.push(String(initial));
    for (const mention of mentions) operands.push(mention.word?.text ?? '');
  }
  return operands;
}
