import { scalar } from '../formats/items.js';
import type { Option } from '../grammar/model.js';
import { variable } from '../host/host.js';
import { variableSource } from '../input/words.js';
import type { Context } from './context.js';
import { usesOf } from './item-values.js';
import { type FileRun, NONE, Rank, Run, type Scope, type Use } from './run.js';

/** Lays files and variables under what was typed, and picks the assignments that win. */
export class Layers {
  private readonly variables = new Map<Option, Use[]>();

  constructor(private readonly context: Context) {}

  /** Layers a run and all below it. */
  apply(run: Run, scopes: readonly Scope[]): void {
    const repeats = this.applyTo(run, scopes);
    for (const child of run.children) this.apply(child, scopesOf(child, repeats));
  }

  /** Layers one run, and adds the subcommands that files run under it. */
  applyTo(run: Run, scopes: readonly Scope[]): ReadonlyMap<Run, FileRun> | undefined {
    run.scopes = scopes;
    for (const option of run.command.options) {
      if (option.env !== undefined || scopes.length > 0) this.addLower(run, option);
      const uses = run.uses[option.index];
      if (!uses || (uses.length === 1 && !uses[0]?.special)) continue;
      if (run.winners === run.uses) run.winners = run.uses.slice();
      run.winners[option.index] = winnersOf(option, uses);
    }
    for (const scope of scopes) for (const extra of scope.extras) run.extras.push(extra);
    return scopes.length > 0 ? addFileRuns(run) : undefined;
  }

  private addLower(run: Run, option: Option): void {
    const files = run.scopes.flatMap((scope) => scope.uses.get(option) ?? []);
    const env = this.fromVariable(option);
    if (files.length + env.length === 0) return;
    const uses = (this.context.program.config.beatsEnv ? env.concat(files) : files.concat(env)).concat(
      run.uses[option.index] ?? NONE,
    );
    run.uses[option.index] = uses;
    run.winners[option.index] = uses;
  }

  /** A variable reads as INI's bare text does. */
  private fromVariable(option: Option): readonly Use[] {
    const { host, mode, program } = this.context;
    if (option.env === undefined || mode.skipsEnv) return NONE;
    let uses = this.variables.get(option);
    if (uses) return uses;
    const text = variable(host, option.env);
    const source = variableSource(option.env, text ?? '');
    const provenance = {
      source,
      rank: program.config.beatsEnv ? Rank.envBelowFiles : Rank.env,
      separator: ',',
    };
    const value = scalar('bare', source.text, 0, source.text.length);
    uses = text === undefined ? [] : usesOf(option.plain, option.env, source.span(0), value, provenance);
    this.variables.set(option, uses);
    return uses;
  }
}

/** Adds the subcommands that files run, after those that were typed. */
function addFileRuns(run: Run): Map<Run, FileRun> {
  const added = new Map<Run, FileRun>();
  const fileRuns = run.scopes.flatMap((scope) => scope.runs);
  const running = new Set(
    [...run.children, ...fileRuns.filter(({ scope }) => scope)].map(({ command }) => command),
  );
  for (const fileRun of fileRuns) {
    if (!fileRun.scope && running.has(fileRun.command)) continue;
    running.add(fileRun.command);
    added.set(Object.assign(new Run(fileRun.command, run, fileRun.at), { reached: 'file' }), fileRun);
  }
  return added;
}

/** What files say about a subcommand's run, once its parent has been layered. */
export function scopesOf(child: Run, fileRuns: ReadonlyMap<Run, FileRun> | undefined): readonly Scope[] {
  if (!fileRuns || !child.parent) return NONE;
  const scopes = child.parent.scopes.flatMap((scope) => scope.defaults.get(child.command) ?? []);
  const own = fileRuns.get(child)?.scope;
  return own ? [...scopes, own].sort((a, b) => a.rank - b.rank) : scopes;
}

function winnersOf(option: Option, uses: readonly Use[]): readonly Use[] | undefined {
  const top = uses.at(-1)?.rank;
  const gathers = option.spec.merge === 'append';
  const beaten = uses.findLastIndex((use) => use.special?.kind === 'unset' || (!gathers && use.rank !== top));
  return beaten === uses.length - 1 ? undefined : uses.slice(beaten + 1);
}
