import type { Name } from '../grammar/model.js';
import { variableSource, wordAt } from '../input/words.js';
import type { Context } from '../parse/context.js';
import { Layers, scopesOf } from '../parse/layers.js';
import { Rank, type Run, type Scope, type Use } from '../parse/run.js';
import { impliedRun } from './bind.js';
import type { Translation } from './translate.js';
import { flagsOf, takesValue } from './tree.js';

/** Lays variables and files under what was typed, for a run and all below it. */
export function applyLayers(
  translation: Translation,
  context: Context,
  run: Run,
  scopes: readonly Scope[],
): void {
  const { program, mux, host, sink, mode } = context;
  if (!mode.skipsEnv) addVariables(translation, context, run, scopes);
  const fileRuns = new Layers({ program, mux, host, sink, mode: { skipsEnv: true } }).applyTo(run, scopes);
  const fallback = run.command.commandNames.get(translation.originalOf(run.command).defaultCommand ?? '');
  if (fallback && run.children.length === 0) impliedRun(fallback, run);
  for (const child of run.children) applyLayers(translation, context, child, scopesOf(child, fileRuns));
}

/** Commander reads a variable unlike our parser: it counts when empty, is never split, and turns a flag on whatever it says. */
export function addVariables(
  translation: Translation,
  { host, program }: Context,
  run: Run,
  scopes: readonly Scope[],
): void {
  const { beatsEnv } = program.config;
  for (const option of run.command.options) {
    if (beatsEnv && scopes.some(({ uses }) => uses.has(option))) continue;
    const uses = translation.slotOf(option).options.flatMap((each): Use[] => {
      const { envVar: label } = each;
      const text = label && Object.hasOwn(host.env, label) ? host.env[label] : undefined;
      if (!label || text === undefined) return [];
      const name = run.command.optionNames.get(flagsOf(each)[0] ?? '') as Name;
      const at = variableSource(label, text).span(0, text.length);
      const rank = beatsEnv ? Rank.envBelowFiles : Rank.env;
      return [
        { name, label, at, words: takesValue(each) ? [wordAt(at, text)] : [], rank, special: undefined },
      ];
    });
    if (uses.length > 0) run.uses[option.index] = [...uses, ...(run.uses[option.index] ?? [])];
  }
}
