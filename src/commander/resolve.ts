import type { Command as CommanderCommand } from 'commander';
import type { Option } from '../grammar/model.js';
import { say } from '../messages/parse.js';
import type { Context } from '../parse/context.js';
import type { FileValues } from '../parse/file-values.js';
import type { BoundLine, ReportsMissing } from '../parse/line.js';
import { reportMissing } from '../parse/rules.js';
import type { LayeredRun } from '../parse/run.js';
import { ResolvedRun } from '../parse/run.js';
import { commandsToOffer, reportExcessCommand } from '../parse/unknown-words.js';
import type { Use } from '../parse/use.js';
import { operandsFromFiles } from './arguments.js';
import { copyOf } from './collections.js';
import type { Delivery, Parcel } from './deliver.js';
import { evaluate } from './evaluate.js';
import { applyLayers } from './layers.js';
import { isFromFile, type Mention, mentionsOf, refuseRestart, writtenForm } from './mentions.js';
import { conflictsAmong, implications, isEntangled, isSettledByLayer, reportConflict } from './relations.js';
import type { Slot } from './slots.js';
import type { Original, Translation } from './translate.js';

/**
 * What is judged: everything, or only what files give. The second is for a line that commander is
 * about to parse, so that it reports the rest in its own words and no parser is called twice.
 */
export type Extent = 'all' | 'files';

/** Layers and checks a line by commander's rules, and gives what its files add. */
export function resolveLine(
  translation: Translation,
  context: Context,
  line: BoundLine,
  files: readonly FileValues[],
  reportsMissing: ReportsMissing,
  extent: Extent,
): { root: ResolvedRun; delivery: Delivery } {
  const delivery = new Map<CommanderCommand, Parcel>();
  const visit = (run: LayeredRun, parent?: ResolvedRun): ResolvedRun => {
    const original = translation.originalOf(run.command);
    const resolver = new Resolver(context, line, run, original, extent, reportsMissing);
    const resolved = new ResolvedRun(run, parent, resolver.converted);
    if (!original.isExecutable) delivery.set(original.command, resolver.resolve(resolved));
    for (const child of run.children) visit(child, resolved);
    return resolved;
  };
  return { root: visit(applyLayers(translation, context, [line.root, files])), delivery };
}

class Resolver {
  readonly converted: unknown[] = [];
  private readonly given = new Map<Slot, Mention[]>();
  private readonly options = new Map<Slot, Option>();
  private readonly fromFiles: Parcel['values'] = [];

  constructor(
    private readonly context: Context,
    private readonly line: BoundLine,
    private readonly run: LayeredRun,
    private readonly original: Original,
    private readonly extent: Extent,
    private readonly reportsMissing: ReportsMissing,
  ) {
    for (const option of run.command.options)
      this.options.set(original.slots.get(option.key) as Slot, option);
  }

  resolve(resolved: ResolvedRun): Parcel {
    const { run, given } = this;

    const takesArguments = this.checkCommands();
    for (const [slot, { index }] of this.options) {
      const uses = run.winners[index];
      if (slot.argument && !takesArguments) this.drop(slot);
      else if (uses) given.set(slot, mentionsOf(slot, uses, this.context.sink));
    }
    this.settleConflicts();
    const values = new Map([...this.options.keys()].map((slot) => [slot.key, this.valueOf(slot)]));
    for (const [key, { value, use }] of implications(given)) {
      values.set(key, value);
      this.explainImplied(key, value, use);
    }
    resolved.programValues = Object.fromEntries(values);
    for (const [slot, option] of this.extent === 'all' ? this.options : []) {
      const isMissing = slot.argument
        ? takesArguments && !given.get(slot)?.length
        : !given.has(slot) && values.get(slot.key) === undefined;
      if (option.required && isMissing && this.reportsMissing(option))
        reportMissing(this.context.sink, run, option);
    }
    const isExcused = ({ argument }: Slot): boolean =>
      !this.reportsMissing() || (this.extent === 'all' && argument?.required === true);
    const operands = operandsFromFiles(run.command, this.original, given, this.context.sink, isExcused);
    for (const [slot, mentions] of given) if (mentions.length === 0) this.forgetIfIdle(slot);
    return { values: this.fromFiles, operands };
  }

  private drop(slot: Slot): void {
    this.given.delete(slot);
    this.run.winners[(this.options.get(slot) as Option).index] = undefined;
  }

  /** Reports a subcommand too many or too few. Tells whether this command's own arguments are read. */
  private checkCommands(): boolean {
    const { sink } = this.context;
    const { command, children, extras, uses, at } = this.run;
    const [first, second] = children;
    if (second) reportExcessCommand(sink, command, second.command.name, second.at);
    const typed = command.positionals.filter(({ index }) => uses[index]?.some((use) => !isFromFile(use)));
    const lacksCommand = !first && typed.length + extras.length === 0 && command.spec.minCommands === 1;
    if (lacksCommand && this.extent === 'all' && this.reportsMissing())
      sink.error(
        'required',
        say.needsCommand({ name: command.name, fewest: 1, commands: commandsToOffer(command) }),
        at,
      );
    // Words that are kept in place of arguments go to a listener for unknown commands.
    return !first && !lacksCommand && (extras.length === 0 || typed.length === command.positionals.length);
  }

  private settleConflicts(): void {
    const conflicts = conflictsAmong([...this.options.keys()], this.given);
    const settled = conflicts.find(isSettledByLayer);
    if (settled) {
      // What gives way no longer implies or conflicts with anything, so the rest is judged afresh.
      this.drop(settled[1].slot);
      this.settleConflicts();
    } else {
      for (const conflict of conflicts)
        if (this.extent === 'all' || isFromFile(conflict[0].use)) reportConflict(conflict, this.context.sink);
    }
  }

  private valueOf(slot: Slot): unknown {
    const { index } = this.options.get(slot) as Option;
    const mentions = this.given.get(slot);
    if (!mentions) return copyOf(slot.initial);
    const isFile = this.run.winners[index]?.some(isFromFile);
    if (!isFile && this.extent === 'files') return undefined;
    this.converted[index] = writtenForm(slot, mentions);
    if (this.line.request('printConfig')) refuseRestart(slot, mentions, this.context.sink);
    const value = evaluate(slot, mentions, this.context.sink);
    if (isFile && !slot.argument && value !== undefined) {
      // Commander takes any source but `default` to mean that an option was used, even if it is off.
      const isHidden = mentions.length === 0 && isEntangled(slot, [...this.options.keys()], this.given);
      this.fromFiles.push({ slot, value, source: isHidden ? 'default' : 'config' });
    }
    return value;
  }

  /** An explanation shows an implied value as set where its cause is. Anything that is written leaves it out. */
  private explainImplied(key: string, value: unknown, cause: Use): void {
    const { run, line } = this;
    const option = run.command.options.find((each) => each.key === key);
    if (!option || !line.request('explainConfig') || line.request('printConfig')) return;
    (run.uses as Use[][])[option.index] = [...(run.uses[option.index] ?? []), cause];
    run.winners[option.index] = [cause];
    this.converted[option.index] = option.list ? [value].flat() : value;
  }

  /** No words can turn a flag off or empty a list. Where that changes nothing, none are asked to. */
  private forgetIfIdle(slot: Slot): void {
    const { initial, shape, positive } = slot;
    const isEmpty = !initial || (typeof initial === 'object' && Object.keys(initial).length === 0);
    const isShown = this.line.request('printConfig') ?? this.line.request('explainConfig');
    if (!isShown && (shape === 'count' || isEmpty || !(positive || slot.argument))) this.drop(slot);
  }
}
