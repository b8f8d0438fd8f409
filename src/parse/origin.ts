import { refusal } from '../diagnostics/diagnostic.js';
import type { Origin, Place } from '../grammar/handlers.js';
import type { Option } from '../grammar/model.js';
import { findOption } from '../grammar/model.js';
import { say } from '../messages/spec.js';
import type { ResolvedRun } from './run.js';
import type { Layer, Use } from './use.js';

function placeOfUse({ layer: { kind, profile }, at: { source, start } }: Use): Place {
  const layer = kind === 'typed' ? 'command line' : kind === 'environment' ? kind : 'file';
  if (!source) return { layer };
  return source.kind === 'variable'
    ? { layer, variable: source.name }
    : { layer, file: source.name, ...source.locate(start), ...(profile !== undefined && { profile }) };
}

/** The uses of an option by layer, highest first: those that won, and those that lost. */
export function layersOf(run: ResolvedRun, option: Option): [won: Use[][], lost: Use[][]] {
  const winners = new Set(run.winners[option.index]);
  const byLayer = (won: boolean): Use[][] => {
    const layers = new Map<Layer, Use[]>();
    for (const use of run.uses[option.index] ?? []) {
      if (winners.has(use) === won && layers.get(use.layer)?.push(use) === undefined)
        layers.set(use.layer, [use]);
    }
    return [...layers.values()].reverse();
  };
  return [byLayer(true), byLayer(false)];
}

/** The use that speaks for a layer. */
export function deciding(uses: readonly Use[]): Use {
  return uses.at(uses[0]?.name.option.repeat === 'first' ? 0 : -1) as Use;
}

export function originOf(run: ResolvedRun, option: Option): Origin {
  const [[won], lost] = layersOf(run, option);
  return {
    ...(won ? placeOfUse(deciding(won)) : { layer: 'default' }),
    overrides: lost.map((uses) => placeOfUse(deciding(uses))),
  };
}

/** The origin of the option with a key, in a run or else in the nearest one above it. */
export function originOfKey(run: ResolvedRun, key: string): Origin {
  const option = findOption(run.command, key);
  if (!option) throw refusal('usage', say.noOptionWithKey({ command: run.command.name, key }));
  return originOf(run.of(option.owner) as ResolvedRun, option);
}
