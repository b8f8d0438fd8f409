// Shows the values that an app would take. They are shown as written, so a bad one can be seen too.
import type { Secrets } from '../diagnostics/secrets.js';
import { printable } from '../diagnostics/text.js';
import type { Command, Option } from '../grammar/model.js';
import { isLeaf, isTable, type Spelled, spellValue } from '../grammar/shape.js';
import { TYPES } from '../grammar/types.js';
import { MASK } from '../messages/phrases.js';
import type { FileValues } from '../parse/file-values.js';
import { plainKeys } from '../parse/keys.js';
import type { Program } from '../parse/program.js';
import { holdsSecret, type Use, type UsesByOption } from '../parse/use.js';
import { meaningOf } from './by-spec.js';
import { isSamePath, type Path, startsWith } from './entries.js';
import { nameOf, stepsOfKey } from './key.js';

/** An option, the table that it is in, and the assignments that win. */
interface Held {
  readonly option: Option;
  readonly table: Path;
  readonly uses: readonly Use[];
}

interface Row {
  readonly key: string;
  readonly values: readonly string[];
  readonly isList?: boolean;
  /** For one entry of a table option, its name. */
  readonly entry?: string;
}

function opposite(text: string): string {
  const flag = TYPES.bool.parse(text);
  return typeof flag === 'boolean' ? String(!flag) : text;
}

function textsOf({ name, words, special }: Use): string[] {
  if (special?.kind === 'fault')
    return [special.at.source?.text.slice(special.at.start, special.at.end) ?? ''];
  const { negated, gives, option } = name;
  if (words.length === 0 && !special) return [gives ?? option.implicit ?? String(!negated)];
  return words.map(({ text }) => (negated ? opposite(text) : text));
}

function leavesOf(value: Spelled): string[] {
  if (isLeaf(value)) return [value.text];
  return isTable(value)
    ? [...value].map(([key, each]) => `${key}=${leavesOf(each)}`)
    : value.flatMap(leavesOf);
}

/** One row, or for a table option one for each entry. With no uses, it is the row of the default. */
function rowsOf({ option, table, uses }: Held, secrets: Secrets): Row[] {
  const key = nameOf([...table, plainKeys(option)[0] ?? option.key]);
  if (uses.length === 0 && option.default === undefined) return [];
  if (option.secret || uses.some((use) => holdsSecret(use, secrets))) return [{ key, values: [MASK] }];
  const isList = option.list !== undefined || option.isTuple;
  if (uses.length === 0) return [{ key, values: leavesOf(spellValue(option, option.default)), isList }];
  if (!uses.every(({ special }) => special?.kind === 'table')) {
    const values = uses.flatMap(textsOf);
    return [{ key, values, isList: isList || values.length > 1 }];
  }
  const entries = uses.flatMap(({ special, words }) =>
    special?.kind === 'table'
      ? special.keys.map((name, index) => [name, words[index]?.text ?? ''] as const)
      : [],
  );
  return [...new Map(entries)].map(([name, text]) => ({
    key: `${key}.${name}`,
    values: [text],
    entry: name,
  }));
}

function lineOf({ key, values, isList }: Row): string {
  const element = (text: string): string => (/^$|[\s,"[\]]/.test(text) ? JSON.stringify(text) : text);
  return printable(`${key} = ${isList ? `[${values.map(element).join(', ')}]` : values.join('')}`);
}

/** Lays variables over what some files say of one command. */
type Layering = (command: Command, files: readonly FileValues[]) => UsesByOption;

export class Listing {
  private readonly held: readonly Held[];

  constructor(
    private readonly program: Program,
    private readonly secrets: Secrets,
    files: readonly FileValues[],
    private readonly winnersOf: Layering,
  ) {
    this.held = this.heldBy(program.root, [], files);
  }

  /** Every option of a command and of those below it: for every run, and then for each repeat. */
  private heldBy(command: Command, table: Path, files: readonly FileValues[]): Held[] {
    const winners = this.winnersOf(command, files);
    const repeats = files.flatMap(({ runs }) => runs.flatMap(({ own }) => own ?? []));
    const below = (child: Command): Held[] => [
      ...this.heldBy(
        child,
        [...table, child.name],
        files.flatMap(({ defaults }) => defaults.get(child) ?? []),
      ),
      ...repeats
        .filter((own) => own.command === child)
        .flatMap((own, index) => this.heldBy(child, [...table, child.name, index], [own])),
    ];
    return [
      ...command.options.map((option) => ({ option, table, uses: winners[option.index] ?? [] })),
      ...command.commands.flatMap(below),
    ];
  }

  /** A `key = value` line for each option in or under a table that a file or a variable sets. */
  all(table: Path = []): string[] {
    return this.held
      .filter((held) => held.uses.length > 0 && startsWith(held.table, table))
      .flatMap((held) => rowsOf(held, this.secrets).map(lineOf));
  }

  /** A value, a list one a line, or the entries of a table. Gives `undefined` if the key has none. */
  get(key: string, takesDefault: boolean): readonly string[] | undefined {
    const { name, table, rest } = meaningOf(this.program, stepsOfKey(key));
    const inTable = name || rest.length > 0 ? [] : this.all(table);
    if (inTable.length > 0) return inTable;
    const held = this.held.find((each) => each.option === name?.option && isSamePath(each.table, table));
    const rows = held && (takesDefault || held.uses.length > 0) ? rowsOf(held, this.secrets) : [];
    const [row] = rows;
    const [step] = rest;
    if (!row || row.values[0] === MASK) return row?.values;
    if (typeof step === 'number')
      return step < row.values.length ? row.values.slice(step, step + 1) : undefined;
    if (step !== undefined) return rows.find(({ entry }) => entry === rest.join('.'))?.values;
    if (row.entry !== undefined) return rows.map(lineOf);
    return name?.negated ? row.values.map(opposite) : row.values;
  }
}
