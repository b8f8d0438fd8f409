import type { Sink } from '../diagnostics/sink.js';
import { placeOf } from '../diagnostics/source.js';
import { pad, printable, widthOf } from '../diagnostics/text.js';
import { fullKey, type Option } from '../grammar/model.js';
import { isLeaf, isTable, type Spelled, spellValue, unsetValue } from '../grammar/shape.js';
import { inWords } from '../messages/message.js';
import { MASK } from '../messages/phrases.js';
import { say } from '../messages/write.js';
import type { Context } from '../parse/context.js';
import type { ResolvedLine } from '../parse/line.js';
import { deciding, layersOf } from '../parse/origin.js';
import type { ResolvedRun } from '../parse/run.js';
import type { Use } from '../parse/use.js';
import { holdsSecret } from '../parse/use.js';

function show(value: Spelled): string {
  if (isLeaf(value)) return value.kind === 'string' ? JSON.stringify(value.text) : value.text;
  return isTable(value)
    ? `{${[...value].map(([key, each]) => `${key} = ${show(each)}`).join(', ')}}`
    : `[${value.map(show).join(', ')}]`;
}

function explainOption({ secrets, wordings }: Sink, run: ResolvedRun, option: Option): string[][] {
  const [won, lost] = layersOf(run, option);
  const value = run.winners[option.index] ? run.converted[option.index] : unsetValue(option);
  if (won.length + lost.length === 0 && option.default === undefined) return [];
  const where = (uses: Use[]): string =>
    inWords(deciding(uses).at.source ? placeOf(deciding(uses).at) : say.fromCommandLine(), wordings);
  const isSecret = (uses: Use[]): boolean => option.secret || uses.some((use) => holdsSecret(use, secrets));
  const written = (uses: Use[]): string => {
    const words = uses.flatMap((use) =>
      use.special?.kind === 'unset' ? ['null'] : use.words.map(({ text }) => text),
    );
    return isSecret(uses) || words.length === 0 ? '' : ` (${words.join(', ')})`;
  };
  const shown =
    value === undefined
      ? inWords(say.notSet(), wordings)
      : isSecret(won.flat())
        ? MASK
        : show(spellValue(option, value));
  return [
    [
      fullKey(option),
      shown,
      won.map(where).join(', ') || inWords(say.fromDefault(), wordings),
      lost.map((uses) => where(uses) + written(uses)).join(', '),
    ],
  ];
}

const WIDEST_COLUMN = 40;

/** A table of each value that is set or has a default, where it came from and what it overrode. */
export function explain({ sink }: Context, { root }: ResolvedLine): string {
  const values = root
    .all()
    .flatMap((run) => run.command.options.flatMap((option) => explainOption(sink, run, option)));
  const headings = [say.keyHeading(), say.valueHeading(), say.fromHeading(), say.overridesHeading()];
  const rows = [headings.map((heading) => inWords(heading, sink.wordings)), ...values].map((row) =>
    row.map(printable),
  );
  const widths = [0, 1, 2, 3].map((column) =>
    rows.reduce((most, row) => Math.max(most, Math.min(WIDEST_COLUMN, widthOf(row[column] ?? ''))), 0),
  );
  const lines = rows.map((row) => row.map((cell, column) => pad(cell, widths[column] ?? 0)).join('  '));
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}
