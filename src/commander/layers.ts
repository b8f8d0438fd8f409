import type { Name } from '../grammar/model.js';
import { variableSource, wordAt } from '../input/words.js';
import type { Context } from '../parse/context.js';
import type { FileValues } from '../parse/file-values.js';
import type { RunWithFiles } from '../parse/layers.js';
import { Layers, runsBelow } from '../parse/layers.js';
import type { BoundRun, LayeredRun } from '../parse/run.js';
import type { Use } from '../parse/use.js';
import { ENVIRONMENT, ENVIRONMENT_BELOW_FILES } from '../parse/use.js';
import { impliedRun } from './bind.js';
import type { Translation } from './translate.js';
import { flagsOf, takesValue } from './tree.js';

/** Lays variables and files under what was typed, for a run and all below it. */
export function applyLayers(
  translation: Translation,
  context: Context,
  [run, files]: RunWithFiles,
  parent?: LayeredRun,
): LayeredRun {
  const { program, loader, host, sink, mode } = context;
  if (!mode.skipsEnv) addVariables(translation, context, run, files);
  const layered = new Layers({ program, loader, host, sink, mode: { skipsEnv: true } }).applyTo(
    run,
    files,
    parent,
  );
  const fallback = run.command.commandNames.get(translation.originalOf(run.command).defaultCommand ?? '');
  if (fallback && [...runsBelow(run, files)].length === 0) impliedRun(fallback, run);
  for (const child of runsBelow(run, files)) applyLayers(translation, context, child, layered);
  return layered;
}

/** Commander reads a variable unlike our parser: it counts when empty, is never split, and turns a flag on whatever it says. */
export function addVariables(
  translation: Translation,
  { host, program }: Context,
  run: BoundRun,
  scopes: readonly FileValues[],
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
      const layer = beatsEnv ? ENVIRONMENT_BELOW_FILES : ENVIRONMENT;
      return [
        { name, label, at, words: takesValue(each) ? [wordAt(at, text)] : [], layer, special: undefined },
      ];
    });
    if (uses.length > 0) run.typed[option.index] = [...uses, ...(run.typed[option.index] ?? [])];
  }
}
