import type { Sink } from '../diagnostics/sink.js';
import { placeOf } from '../diagnostics/source.js';
import { pad, printable, widthOf } from '../diagnostics/text.js';
import { fullKey, hasSchema, type Option } from '../grammar/model.js';
import { isLeaf, isTable, type Spelled, spellValue } from '../grammar/shape.js';
import type { Saying } from '../messages/message.js';
import { inWords } from '../messages/message.js';
import { MASK } from '../messages/phrases.js';
import { say as sayOfSettings } from '../messages/settings.js';
import { say } from '../messages/write.js';
import type { ConfigFiles } from '../parse/config-files.js';
import type { Context } from '../parse/context.js';
import { placesSearched } from '../parse/discovery.js';
import type { ResolvedLine } from '../parse/line.js';
import { deciding, layersOf } from '../parse/origin.js';
import type { ResolvedRun } from '../parse/run.js';
import type { Use } from '../parse/use.js';
import { holdsSecret } from '../parse/use.js';
import { optionValue } from '../parse/values.js';
import { jsonData } from './json-data.js';

function show(value: Spelled): string {
  if (isLeaf(value)) return value.kind === 'string' ? JSON.stringify(value.text) : value.text;
  return isTable(value)
    ? `{${[...value].map(([key, each]) => `${key} = ${show(each)}`).join(', ')}}`
    : `[${value.map(show).join(', ')}]`;
}

function showValue(option: Option, value: unknown): string {
  return hasSchema(option) ? String(JSON.stringify(jsonData(value))) : show(spellValue(option, value));
}

function explainOption({ secrets, wordings }: Sink, run: ResolvedRun, option: Option): string[][] {
  const [won, lost] = layersOf(run, option);
  const value = optionValue(run, option);
  if (won.length + lost.length === 0 && (option.default ?? option.spec.default) === undefined) return [];
  const where = (uses: Use[]): string => {
    const { at, layer } = deciding(uses);
    const place = at.source ? placeOf(at) : say.fromCommandLine();
    return inWords(
      layer.profile === undefined ? place : sayOfSettings.inProfile({ place, profile: layer.profile }),
      wordings,
    );
  };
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
        : showValue(option, value);
  return [
    [
      fullKey(option),
      shown,
      won.map(where).join(', ') || inWords(say.fromDefault(), wordings),
      lost.map((uses) => where(uses) + written(uses)).join(', '),
    ],
  ];
}

/** What a search or a profile did, which the table alone would not show. */
function explainFiles({ program, host, sink }: Context, { read, profile }: ConfigFiles): string[] {
  const list = (heading: Saying, entries: readonly Saying[]): string[] => [
    '',
    `${inWords(heading, sink.wordings)}:`,
    ...entries.map((entry) => `  ${printable(inWords(entry, sink.wordings))}`),
  ];
  const chosen = profile ? list(sayOfSettings.profileHeading(), [profile.text]) : [];
  if (!program.config.discover) return chosen;
  return [
    ...chosen,
    ...list(sayOfSettings.readHeading(), read.length > 0 ? read : [sayOfSettings.noFiles()]),
    ...list(sayOfSettings.searchedHeading(), [
      ...placesSearched(program, host),
      ...(program.config.files ?? []),
    ]),
  ];
}

const WIDEST_COLUMN = 40;

/** A table of each value that is set or has a default, where it came from and what it overrode. */
export function explain(context: Context, { root, configs }: ResolvedLine): string {
  const { sink } = context;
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
  return [...lines, ...explainFiles(context, configs)].map((line) => `${line.trimEnd()}\n`).join('');
}
