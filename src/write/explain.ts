import { placeOf } from '../diagnostics/source.js';
import { pad, printable, widthOf } from '../diagnostics/text.js';
import { fullKey, type Option } from '../grammar/model.js';
import { isLeaf, isTable, type Spelled, spellValue, unsetValue } from '../grammar/shape.js';
import { MASK } from '../messages/phrases.js';
import { Rank, type Run, type Use } from '../parse/run.js';

/** One place that set a value. */
export interface Place {
  readonly layer: 'command line' | 'environment' | 'file' | 'default';
  /** The config file, `@file` or script. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly variable?: string;
}

/** Where a value came from. */
export interface Origin extends Place {
  /** The places that lost to it, highest first. */
  readonly overrides: readonly Place[];
}

function placeOfUse({ rank, at: { source, start } }: Use): Place {
  const layer = rank === Rank.typed ? 'command line' : source?.kind === 'variable' ? 'environment' : 'file';
  if (!source) return { layer };
  return source.kind === 'variable'
    ? { layer, variable: source.name }
    : { layer, file: source.name, ...source.locate(start) };
}

/** The uses of an option by layer, highest first: those that won, and those that lost. */
function layersOf(run: Run, option: Option): [won: Use[][], lost: Use[][]] {
  const winners = new Set(run.winners[option.index]);
  const byRank = (won: boolean): Use[][] => {
    const layers = new Map<number, Use[]>();
    for (const use of run.uses[option.index] ?? []) {
      if (winners.has(use) === won && layers.get(use.rank)?.push(use) === undefined)
        layers.set(use.rank, [use]);
    }
    return [...layers.values()].reverse();
  };
  return [byRank(true), byRank(false)];
}

/** The use that speaks for a layer. */
function deciding(uses: readonly Use[]): Use {
  return uses.at(uses[0]?.name.option.repeat === 'first' ? 0 : -1) as Use;
}

export function originOf(run: Run, option: Option): Origin {
  const [[won], lost] = layersOf(run, option);
  return {
    ...(won ? placeOfUse(deciding(won)) : { layer: 'default' }),
    overrides: lost.map((uses) => placeOfUse(deciding(uses))),
  };
}

function show(value: Spelled): string {
  if (isLeaf(value)) return value.kind === 'string' ? JSON.stringify(value.text) : value.text;
  return isTable(value)
    ? `{${[...value].map(([key, each]) => `${key} = ${show(each)}`).join(', ')}}`
    : `[${value.map(show).join(', ')}]`;
}

function explainOption(run: Run, option: Option): string[][] {
  const [won, lost] = layersOf(run, option);
  const value = run.winners[option.index] ? run.given[option.index] : unsetValue(option);
  if (won.length + lost.length === 0 && option.default === undefined) return [];
  const where = (uses: Use[]): string =>
    deciding(uses).at.source ? placeOf(deciding(uses).at) : 'command line';
  const written = (uses: Use[]): string => {
    const words = uses.flatMap((use) =>
      use.special?.kind === 'unset' ? ['null'] : use.words.map(({ text }) => text),
    );
    return option.secret || words.length === 0 ? '' : ` (${words.join(', ')})`;
  };
  const shown = value === undefined ? '(unset)' : option.secret ? MASK : show(spellValue(option, value));
  return [
    [
      fullKey(option),
      shown,
      won.map(where).join(', ') || 'default',
      lost.map((uses) => where(uses) + written(uses)).join(', '),
    ],
  ];
}

const WIDEST_COLUMN = 40;

/** A table of each value that is set or has a default, where it came from and what it overrode. */
export function explain(root: Run): string {
  const values = root
    .all()
    .flatMap((run) => run.command.options.flatMap((option) => explainOption(run, option)));
  const rows = [['KEY', 'VALUE', 'FROM', 'OVERRIDES'], ...values].map((row) => row.map(printable));
  const widths = [0, 1, 2, 3].map((column) =>
    rows.reduce((most, row) => Math.max(most, Math.min(WIDEST_COLUMN, widthOf(row[column] ?? ''))), 0),
  );
  const lines = rows.map((row) => row.map((cell, column) => pad(cell, widths[column] ?? 0)).join('  '));
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}
