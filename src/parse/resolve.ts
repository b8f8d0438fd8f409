import type { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import { judge } from '../grammar/checks.js';
import { liveDefault } from '../grammar/defaults.js';
import { Invalid } from '../grammar/invalid.js';
import type { Command, Option } from '../grammar/model.js';
import { after, Pending } from '../grammar/pending.js';
import type { Saying } from '../messages/message.js';
import { say } from '../messages/parse.js';
import { say as sayOfValues } from '../messages/values.js';
import { Assembler } from './assemble.js';
import type { Context } from './context.js';
import type { ReportsMissing } from './line.js';
import { checkRelations, reportMissing, settleExclusions } from './rules.js';
import { type LayeredRun, ResolvedRun } from './run.js';
import { debugNotes } from './thrown.js';
import type { Use } from './use.js';
import { ruleContext } from './values.js';
import { Waits } from './waits.js';

/** Converts and checks the winners of one line's layered runs. */
export class Resolver {
  private readonly waits: Waits;
  private readonly assembler: Assembler;

  /** @param open A command that may still get a subcommand, as when a script enters it as a menu. */
  constructor(
    private readonly context: Context,
    private readonly reportsMissing: ReportsMissing,
    private readonly open?: Command,
  ) {
    this.waits = new Waits(context);
    this.assembler = new Assembler(context, false, this.waits);
  }

  resolve(root: LayeredRun): ResolvedRun {
    // A subcommand's option can strike out its parent's, so all are settled before any is converted.
    settleExclusions(root);
    return this.convert(root, undefined);
  }

  /** Asks the author's `rules`, once every value has passed its own checks. */
  askRules(root: ResolvedRun): void {
    const { waits } = this;
    if (waits.isEmpty) this.askRulesIfSound(root);
    else waits.add(new Pending(async () => this.askRulesIfSound(root)));
  }

  /** What is left to await, if anything. It reports to the sink that it is given, and tells whether all is well. */
  get rest(): ((sink: Sink) => Promise<boolean>) | undefined {
    return this.waits.isEmpty ? undefined : (sink) => this.waits.settle(sink);
  }

  private convert(run: LayeredRun, parent: ResolvedRun | undefined): ResolvedRun {
    const { sink } = this.context;
    const { name, spec, options } = run.command;
    if (spec.deprecated) this.warnOfDeprecated(say.theCommand({ name }), spec.deprecated, run.at);
    const converted: unknown[] = new Array(run.winners.length);
    for (const option of options) {
      const uses = run.winners[option.index];
      if (uses) this.store(converted, option, this.valueOf(option, uses));
      else if (option.required && this.reportsMissing(option)) reportMissing(sink, run, option);
      else if (option.hasLiveDefault) this.store(converted, option, this.defaultOf(option, run.at));
    }
    checkRelations(sink, run, this.reportsMissing, run.command === this.open);
    const resolved = new ResolvedRun(run, parent, converted);
    for (const child of run.children) this.convert(child, resolved);
    return resolved;
  }

  private store(converted: unknown[], option: Option, value: unknown): void {
    if (value instanceof Pending)
      this.waits.add(new Pending(async () => this.store(converted, option, await value.settle())));
    else converted[option.index] = value;
  }

  private valueOf(option: Option, uses: readonly Use[]): unknown {
    const { deprecated } = option.spec;
    if (deprecated) this.warnOfDeprecated((uses[0] as Use).label, deprecated, uses[0]?.at);
    return this.assembler.value(option, uses);
  }

  private defaultOf(option: Option, at: Span | undefined): unknown {
    const { context } = this;
    return after(this.waits.admit(liveDefault(option), option.label, at), (value) => {
      if (option.secret && typeof value === 'string') context.sink.secrets.maskText(value);
      if (!(value instanceof Invalid)) return value;
      const message = sayOfValues.about({ name: option.label, fault: say.noDefault({ reason: value.hint }) });
      context.sink.error('invalid-value', message, at, debugNotes(context, value));
      return undefined;
    });
  }

  private warnOfDeprecated(name: Saying, deprecated: string | true, at: Span | undefined): void {
    const advice = deprecated === true ? '' : deprecated;
    this.context.sink.warn('deprecated', say.isDeprecated({ name, advice }), at);
  }

  private askRulesIfSound(root: ResolvedRun): void {
    if (!this.context.sink.failed && !this.waits.hasSkipped) this.askRulesOf(root);
  }

  private askRulesOf(run: ResolvedRun): void {
    const { context, waits } = this;
    const { name, spec } = run.command;
    for (const rule of spec.rules ?? []) {
      const verdict = waits.admit(judge(rule, ruleContext(run, context.host)), name, run.at);
      const reported = after(verdict, (known) => {
        if (known instanceof Invalid)
          context.sink.error(
            'rule',
            known.hint || say.brokenRule({ name }),
            run.at,
            debugNotes(context, known),
          );
      });
      if (reported instanceof Pending) waits.add(reported);
    }
    for (const child of run.children) this.askRulesOf(child);
  }
}
