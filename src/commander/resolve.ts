// Checks a whole line as commander would, for scripts and for the flags that print a config.

import { isDashed } from '../argv/spell.js';
import type { Sink } from '../diagnostics/sink.js';
import type { Option } from '../grammar/model.js';
import { say as sayOfCommander } from '../messages/commander.js';
import { say } from '../messages/parse.js';
import { say as sayOfWriting } from '../messages/write.js';
import type { BoundLine, ReportsMissing } from '../parse/line.js';
import { reportMissing } from '../parse/rules.js';
import { type LayeredRun, ResolvedRun } from '../parse/run.js';
import { commandsToOffer, reportExcessCommand } from '../parse/unknown-words.js';
import type { Use } from '../parse/use.js';
import { evaluate, keptOnlyLast } from './evaluate.js';
import { type CommandInput, operandsOf } from './layers.js';
import { type Mention, writtenForm } from './mentions.js';
import { isNegation, type Parameter } from './parameters.js';
import { conflictsAmong, implications, reportConflict } from './relations.js';

export function resolveLine(
  line: BoundLine,
  inputs: readonly CommandInput[],
  sink: Sink,
  reportsMissing: ReportsMissing,
): ResolvedRun {
  const all = evaluate(inputs, () => sink);
  const resolved = new Map<LayeredRun | undefined, ResolvedRun>();
  for (const [depth, input] of inputs.entries()) {
    const values = all[depth] as Map<string, unknown>;
    const run = new ResolvedRun(
      input.run,
      resolved.get(input.run.parent),
      writtenForms(line, input, values, sink),
    );
    for (const [key, { value }] of implications(input.given)) values.set(key, value);
    run.programValues = Object.fromEntries(values);
    if (!input.original.isExecutable) check(input, values, sink, reportsMissing);
    resolved.set(input.run, run);
  }
  return resolved.get(inputs[0]?.run) as ResolvedRun;
}

function check(
  input: CommandInput,
  values: Map<string, unknown>,
  sink: Sink,
  reportsMissing: ReportsMissing,
): void {
  const { run, given, original } = input;
  const { command, children, at } = run;
  if (children[1]) reportExcessCommand(sink, command, children[1].command.name, children[1].at);
  if (input.lacksCommand && reportsMissing())
    sink.error(
      'required',
      say.needsCommand({ name: command.name, fewest: 1, commands: commandsToOffer(command) }),
      at,
    );
  for (const conflict of conflictsAmong([...original.parameters.values()], given))
    reportConflict(conflict, sink);
  for (const option of command.options.filter(({ required }) => required)) {
    const parameter = original.parameters.get(option.key) as Parameter;
    const isMissing = parameter.argument
      ? input.takesArguments && !given.get(parameter)?.length
      : values.get(parameter.attribute) === undefined;
    if (isMissing && !(given.has(parameter) && !parameter.argument) && reportsMissing(option))
      reportMissing(sink, run, option);
  }
  operandsOf(input, sink, ({ argument }) => reportsMissing() && !argument?.required);
}

/** What a file would say for each option that has winners. It keeps only the winners that a file must repeat. */
function writtenForms(
  line: BoundLine,
  input: CommandInput,
  values: Map<string, unknown>,
  sink: Sink,
): unknown[] {
  const { run, given } = input;
  const isPrinted = line.request('printConfig');
  const isExplained = !isPrinted && line.request('explainConfig');
  const forms: unknown[] = [];
  for (const [parameter, mentions] of given) {
    const { shape, initial, attribute } = parameter;
    const { index } = run.command.optionsByKey.get(parameter.key) as Option;
    // A file need not repeat the uses that were overwritten.
    const isCut = keptOnlyLast(parameter, mentions, values.get(attribute));
    const kept = isCut ? mentions.slice(-1) : mentions;
    if (isCut) run.winners[index] = [...new Set(kept.map(({ use }) => use))];
    forms[index] = writtenForm(parameter, kept);
    if (isPrinted && shape === 'count' && initial) refuseRestart(mentions, sink);
    // No words can turn a flag off or empty a list. Where that changes nothing, none are asked to.
    if (mentions.length === 0 && !isPrinted && !isExplained && isOffAtFirst(parameter))
      run.winners[index] = undefined;
  }
  // An explanation shows an implied value as set where its cause is. Anything that is written leaves it out.
  for (const [key, { value, use }] of isExplained ? implications(given) : []) {
    const option = run.command.optionsByKey.get(key);
    if (!option) continue;
    (run.uses as Use[][])[option.index] = [...(run.uses[option.index] ?? []), use];
    run.winners[option.index] = [use];
    forms[option.index] = option.list
      ? [value].flat().map(String)
      : option.flag || typeof value === 'boolean'
        ? value
        : String(value);
  }
  // Undeclared arguments are typed beside the file, but an undeclared option was probably meant to be saved.
  const extras = isPrinted ? run.extras.splice(0) : [];
  if (extras.some(isDashed)) sink.warn('unwritable', sayOfWriting.extraInFile({ text: extras.join(' ') }));
  return forms;
}

function isOffAtFirst({ initial, shape, positive, argument }: Parameter): boolean {
  const isEmpty = !initial || (typeof initial === 'object' && Object.keys(initial).length === 0);
  return shape === 'count' || isEmpty || !(positive || argument);
}

/** A file's count starts from the default, so it cannot say `--no-v -v` where that is not zero. */
function refuseRestart(mentions: readonly Mention[], sink: Sink): void {
  const negation = mentions.findLast(({ option }) => isNegation(option));
  if (negation && negation !== mentions.at(-1))
    sink.error('unwritable', sayOfCommander.countRestarts({ name: negation.use.label }), negation.use.at);
}
