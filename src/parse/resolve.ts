import { objection } from '../grammar/checks.js';
import type { Command, Option } from '../grammar/model.js';
import { say } from '../messages/parse.js';
import { Assembler } from './assemble.js';
import type { Context } from './context.js';
import type { ReportsMissing } from './line.js';
import { checkRelations, reportMissing, settleExclusions } from './rules.js';
import { type LayeredRun, ResolvedRun } from './run.js';
import type { Use } from './use.js';
import { ruleContext } from './values.js';

/** Converts and checks the winners of layered runs. */
export class Resolver {
  private readonly assembler: Assembler;

  /** @param open A command that may still get a subcommand, as when a script enters it as a menu. */
  constructor(
    private readonly context: Context,
    private readonly reportsMissing: ReportsMissing,
    private readonly open?: Command,
  ) {
    this.assembler = new Assembler(context);
  }

  resolve(root: LayeredRun): ResolvedRun {
    // A subcommand's option can strike out its parent's, so all are settled before any is converted.
    settleExclusions(root);
    return this.convert(root, undefined);
  }

  private convert(run: LayeredRun, parent: ResolvedRun | undefined): ResolvedRun {
    const { sink } = this.context;
    const converted: unknown[] = new Array(run.winners.length);
    for (const option of run.command.options) {
      const uses = run.winners[option.index];
      if (uses) converted[option.index] = this.valueOf(option, uses);
      else if (option.required && this.reportsMissing(option)) reportMissing(sink, run, option);
    }
    checkRelations(sink, run, this.reportsMissing, run.command === this.open);
    const resolved = new ResolvedRun(run, parent, converted);
    for (const child of run.children) this.convert(child, resolved);
    return resolved;
  }

  private valueOf(option: Option, uses: readonly Use[]): unknown {
    const { deprecated } = option.spec;
    if (deprecated) {
      const { label, at } = uses[0] as Use;
      const advice = deprecated === true ? '' : deprecated;
      this.context.sink.warn('deprecated', say.isDeprecated({ name: label, advice }), at);
    }
    return this.assembler.value(option, uses);
  }
}

/** Asks the author's `rules` of a run and of all below it. */
export function askRules(context: Context, run: ResolvedRun): void {
  const { rules } = run.command.spec;
  for (const rule of rules ?? []) {
    const reason = objection(rule, ruleContext(run, context.host));
    if (reason !== undefined)
      context.sink.error('rule', reason || say.brokenRule({ name: run.command.name }), run.at);
  }
  for (const child of run.children) askRules(context, child);
}
