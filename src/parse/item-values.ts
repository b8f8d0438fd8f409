import type { DiagnosticCode } from '../diagnostics/diagnostic.js';
import type { Source, Span } from '../diagnostics/source.js';
import { splitBare } from '../formats/bare-list.js';
import { asList, type Extent, type Item, isImpliedTrue, type Scalar, type Value } from '../formats/items.js';
import { Invalid } from '../grammar/invalid.js';
import type { Name } from '../grammar/model.js';
import { TYPES } from '../grammar/types.js';
import type { Loader } from '../input/loader.js';
import type { Word } from '../input/words.js';
import type { Message } from '../messages/message.js';
import { say } from '../messages/values.js';
import type { HiddenType } from './driver.js';
import { expandVariables } from './expand-variables.js';
import type { Layer, Special, Use } from './use.js';

/** What is known of the file or variable that a value is in. */
export interface Provenance {
  readonly source: Source;
  readonly layer: Layer;
  /** The mark at which bare text splits into a list. */
  readonly separator: string;
  /** Is given if `${NAME}` is expanded, and has the variables. */
  readonly expandsIn?: Loader | undefined;
}

/** Turns a file's or variable's value into the uses that typing it would have made. */
export function usesOf(name: Name, label: string, at: Span, value: Value, provenance: Provenance): Use[] {
  if (isUnsetInCli11(name, value)) return [];
  const shaper = new Shaper(name, provenance);
  const use = (words: Word[], special?: Special): Use => ({
    name,
    label,
    at,
    words,
    layer: provenance.layer,
    special,
  });
  const rows = value.kind === 'null' ? [] : shaper.rows(value);
  if (value.kind === 'null' || shaper.fault) return [use([], shaper.fault ?? { kind: 'unset' })];
  if (!rows) return [use([])];
  if (shaper.keys) return [use(rows[0] ?? [], { kind: 'table', keys: shaper.keys })];
  if (rows.length === 0 && name.option.repeat === 'join' && value.kind === 'list')
    return [use([], { kind: 'unset' })];
  if (!name.option.list) return rows.map((row) => use(row));
  const isEmpty = name.option.list === 'nested' ? rows.length === 0 : rows[0]?.length === 0;
  return isEmpty
    ? [use([], { kind: 'empty' })]
    : rows.map((row) => use(row, row.length === 0 ? { kind: 'emptyRow' } : undefined));
}

/** CLI11 writes `""` for an option that has no value, even one that takes no text. */
function isUnsetInCli11({ option }: Name, value: Value): boolean {
  if (value.kind !== 'string' || value.text !== '' || value.implied || option.list === 'nested') return false;
  return option.members.some(
    ({ type, map, transform }) =>
      !map && !transform && (type.kind === 'number' || type.kind === 'boolean' || type === TYPES.complex),
  );
}

/** Cuts a value into the words of each use, by the shape of its option. */
class Shaper {
  fault: Special | undefined;
  keys: string[] | undefined;

  constructor(
    private readonly name: Name,
    private readonly provenance: Provenance,
  ) {}

  /** The words of each use, or `undefined` where the key stands for the name alone. */
  rows(given: Value): Word[][] | undefined {
    const { option, gives } = this.name;
    const value = option.list || option.isTuple ? asList(given) : given;
    if (isImpliedTrue(value)) {
      if (option.flag || gives !== undefined || option.implicit !== undefined) return undefined;
      if (value.kind === 'boolean') return this.refuse('missing-value', say.valueAfterKey(), value);
    }
    const switched =
      gives !== undefined && 'text' in value && value.kind !== 'number'
        ? TYPES.bool.parse(value.text ?? '')
        : undefined;
    if (switched !== undefined && !(switched instanceof Invalid)) return switched ? undefined : [];
    if (value.kind === 'table' && option.list === 'table') return [this.table(value.items, '', [])];
    // CLI11 writes an empty list as `{}`, in quotes or not.
    const isBraces =
      value.kind === 'table' ? value.form === 'inline' && value.items.length === 0 : value.text === '{}';
    if (option.list && isBraces) return option.list === 'nested' ? [] : [[]];
    if (option.list === 'nested') return this.nested(value);
    if (option.list === 'table') return [this.pairs(this.row(value))];
    if (option.list || option.isTuple) return [this.row(value)];
    const gathered = this.gathered(given);
    if (gathered) return gathered.map((word) => [word]);
    if (value.kind !== 'list' || value.text !== undefined) return [[this.word(value)]];
    if ((option.repeat === 'join' || option.repeat === 'sum') && value.values.length > 0)
      return value.values.map((each) => [this.word(each)]);
    const isPair = option.members[0]?.type === TYPES.complex && value.values.length === 2;
    return [
      [
        isPair
          ? this.word({ ...value, text: value.values.map((part) => this.word(part).text).join(' ') })
          : this.word(value),
      ],
    ];
  }

  /** The pieces of text that may be a list, if the option's hidden parser turns out to collect values. */
  private gathered(value: Value): Word[] | undefined {
    const { collects } = (this.name.option.members[0]?.type ?? {}) as Partial<HiddenType>;
    if (!collects || value.kind === 'table') return undefined;
    if (value.text === undefined) return this.row(value);
    const pieces = this.row(asList(value));
    const [first] = pieces;
    const isPlain = pieces.length === 1 && first?.text === this.word(value).text;
    return first && !isPlain && (collects(value.text) || collects(first.text)) ? pieces : undefined;
  }

  private refuse(code: DiagnosticCode, message: Message, { start, end }: Extent): never[] {
    this.fault ??= { kind: 'fault', code, message, at: this.provenance.source.span(start, end) };
    return [];
  }

  private word(value: Value): Word {
    const { source, expandsIn } = this.provenance;
    let text = value.kind === 'table' || value.kind === 'null' ? undefined : value.text;
    if (text === undefined) {
      const wantsTable = this.name.option.list === 'table' && !this.keys;
      const got = value.kind === 'table' || value.kind === 'list' ? value.kind : 'null';
      this.refuse('invalid-value', say.wrongShape({ wantsTable, got }), value);
    } else if (expandsIn && text.includes('${')) text = this.expand(text, value, expandsIn);
    return { text: text ?? '', source, start: value.start, end: value.end, notes: undefined };
  }

  private expand(text: string, at: Extent, { host, budget }: Loader): string {
    const pieces = expandVariables(text, host);
    if (!Array.isArray(pieces)) return this.refuse(pieces.code, pieces.message, at).join('');
    const size = pieces.reduce((sum, { length }) => sum + length, 0);
    return budget.repeat(size, this.provenance.source.span(at.start, at.end)) ? pieces.join('') : '';
  }

  /** CLI11 writes a table as a list of keys and values in turn. */
  private pairs(words: Word[]): Word[] {
    const keys = words.filter((_, index) => index % 2 === 0).map(({ text }) => text);
    const isPaired = words.length > 0 && words.length % 2 === 0 && !keys.some((key) => key.includes('='));
    if (!isPaired || this.provenance.source.kind !== 'config') return words;
    this.keys = keys;
    return words.filter((_, index) => index % 2 === 1);
  }

  private split(value: Scalar, atSpaces: boolean): Scalar[] {
    const { source, separator } = this.provenance;
    // An option with a delimiter of its own has said how its text splits.
    const splitting = this.name.option.splitAt
      ? { separator: '\n', atSpaces: false }
      : { separator, atSpaces };
    return splitBare(value, source.text, splitting);
  }

  private row(value: Value, isLine = false): Word[] {
    if (value.kind === 'bare')
      return this.split(value, !isLine || this.name.option.isTuple).map((each) => this.word(each));
    if (value.kind !== 'list') return [this.word(value)];
    const { members, isTuple } = this.name.option;
    return value.values.flatMap((each) => {
      if (each.kind === 'bare') return this.row(each, true);
      if (each.kind !== 'list' || !isTuple) return [this.word(each)];
      if (each.values.length === members.length) return each.values.map((member) => this.word(member));
      return this.refuse(
        'invalid-value',
        say.wrongCount({ expected: say.values({ count: members.length }), got: each.values.length }),
        each,
      );
    });
  }

  /** Rows are lists or lines of their own, or else are divided by `""` or `%%`. */
  private nested(value: Value): Word[][] {
    const isRow = (each: Value): boolean => asList(each).kind === 'list' || each.kind === 'bare';
    if (value.kind === 'list' && value.values.some(isRow))
      return value.values.map((row) => this.row(asList(row)));
    const rows: Word[][] = [[]];
    for (const word of this.row(value)) {
      if (word.text === '' || word.text === '%%') rows.push([]);
      else rows.at(-1)?.push(word);
    }
    return rows.filter((row) => row.length > 0);
  }

  private table(items: readonly Item[], prefix: string, words: Word[]): Word[] {
    this.keys ??= [];
    for (const { key, value } of items) {
      if (value.kind === 'table') this.table(value.items, `${prefix}${key}.`, words);
      else if (value.kind !== 'null') {
        this.keys.push(prefix + key);
        words.push(this.word(value));
      }
    }
    return words;
  }
}
