import type { Sink } from '../diagnostics/sink.js';
import type { Source } from '../diagnostics/source.js';
import { nearest } from '../diagnostics/suggest.js';
import { POSITIONALS } from '../formats/flags/items.js';
import {
  type Extent,
  type Item,
  isImpliedTrue,
  type Table,
  underlined,
  type Value,
} from '../formats/items.js';
import { isTrue } from '../formats/literals.js';
import type { MergedItem } from '../formats/merge.js';
import { didYouMean, listOf, quote } from '../messages/phrases.js';
import { spellOption } from './spell.js';

/** How keys become arguments when there is no spec to ask. */
export interface ArgvRules {
  /** Writes `--key value` in place of `--key=value`. */
  readonly separate?: boolean;
  /** Turns `_` in keys into `-`. */
  readonly dashes?: boolean;
  /** `false` gives nothing (`omit`, the default), `--no-key` or `--key=false`. */
  readonly false?: 'omit' | 'negate' | 'value';
  /** A list gives the option again for each value (`repeat`, the default), `--key a b` or `--key=a,b`. */
  readonly lists?: 'repeat' | 'spread' | 'comma';
  /** A section is a subcommand (`commands`, the default), is opened up, or prefixes its keys. */
  readonly sections?: 'commands' | 'flatten' | 'dotted';
  /** Keeps only this subcommand, such as `a.b`, and the keys above it. */
  readonly command?: string;
}

function isSection(item: Item): item is MergedItem & { value: Table } {
  return item.value.kind === 'table';
}

/** Maps merged items to arguments by rule. */
export class ItemsToArgv {
  private readonly argv: string[] = [];
  private source: Source | undefined;
  /** Whether the last option would take a plain word as one more value. */
  private isOpen = false;

  constructor(
    private readonly rules: ArgvRules,
    private readonly sink: Sink,
  ) {}

  convert(items: readonly MergedItem[]): string[] {
    this.level(items, this.rules.command);
    return this.argv;
  }

  private fail(message: string, part: Extent): void {
    const { start, end } = underlined(part);
    this.sink.error('unwritable', message, this.source?.span(start, end));
  }

  /** @param picked What is left of the `command` path. It is empty at the picked command itself. */
  private level(items: readonly MergedItem[], picked: string | undefined): void {
    const { sections: mode = 'commands' } = this.rules;
    const opens = mode !== 'commands' && !picked;
    const keys = opens ? this.opened(items, '') : items.filter((item) => !isSection(item));
    let sections = opens || picked === '' ? [] : items.filter(isSection);
    if (picked) sections = this.pick(sections, picked);
    for (const item of keys) {
      if (this.staysAsTyped(item)) this.typed(item);
      else if (item.key !== POSITIONALS && item.key !== '$schema') this.option(item);
    }
    this.positionals(
      keys.filter(({ key, words }) => key === POSITIONALS && !words),
      sections.length > 0,
    );
    for (const section of sections) {
      this.source = section.source;
      if (/^-|^$|\0/.test(section.key)) this.fail(`${quote(section.key)} cannot name a subcommand`, section);
      this.argv.push(section.key);
      this.isOpen = false;
      this.level(section.value.items, picked?.slice(section.key.length + 1));
    }
  }

  private pick<Section extends Item>(sections: Section[], path: string): Section[] {
    const found = sections.filter(({ key }) => path === key || path.startsWith(`${key}.`));
    if (found.length > 0) return found;
    const names = [...new Set(sections.map(({ key }) => key))];
    const [step = ''] = path.split('.');
    const hint =
      didYouMean(nearest(step, names)) ||
      (names.length > 0 ? `; there is ${listOf(names.slice(0, 8), 'and')}` : '');
    this.sink.error('unknown-command', `there is no section ${quote(step)}${hint}`);
    return [];
  }

  /** The keys of all sections as one list. Flattened, a section's key replaces the same key above it. */
  private opened(items: readonly MergedItem[], prefix: string): MergedItem[] {
    const isDotted = this.rules.sections === 'dotted';
    const own = items
      .filter((item) => !isSection(item))
      .map((item) => (item.key === POSITIONALS ? item : { ...item, key: prefix + item.key }));
    const all = own.concat(
      items
        .filter(isSection)
        .flatMap(({ key, value }) => this.opened(value.items, isDotted ? `${prefix}${key}.` : '')),
    );
    const repeats = items.some((item) => isSection(item) && item.value.form === 'repeated');
    return isDotted || repeats || prefix !== '' || items.some(({ words }) => words)
      ? all
      : [...new Map(all.map((item) => [item.key, item])).values()];
  }

  private texts(value: Value): string[] {
    if (value.kind === 'list') return value.values.flatMap((each) => this.texts(each));
    if (value.kind === 'table') this.fail('a table inside a list cannot be an argument', value);
    else if (value.text.includes('\0')) this.fail('an argument cannot hold a NUL character', value);
    return value.kind === 'table' || value.kind === 'null' ? [] : [value.text];
  }

  /** The words of a file of arguments are not respelt, except that the rules apply to `--key=value`. */
  private staysAsTyped({ key, value, words }: Item): boolean {
    if (!words) return false;
    const isJoined = words.length === 1 && /^--./.test(key) && words[0]?.text !== key;
    return !isJoined || (value.kind === 'boolean' && this.rules.false === undefined);
  }

  private typed({ words = [], source }: MergedItem): void {
    this.source = source;
    for (const text of words.flatMap((word) => this.texts(word))) this.argv.push(text);
    this.isOpen = false;
  }

  private option(item: MergedItem): void {
    const { value, source } = item;
    const { rules, argv } = this;
    this.source = source;
    const key = rules.dashes ? item.key.replaceAll('_', '-') : item.key;
    if (/^-*$|[=\0]/.test(key)) this.fail(`${quote(item.key)} cannot name an option`, item);
    const name = key.startsWith('-') ? key : ([...key].length === 1 ? '-' : '--') + key;
    const add = (texts: readonly string[], spreads: boolean): void => {
      if (texts.length === 0) return;
      const join = spreads || rules.separate || !name.startsWith('--') ? 'space' : 'equals';
      for (const word of spellOption(name, texts, { join, lists: 'spread' })) argv.push(word);
      this.isOpen = spreads;
    };
    if (value.kind === 'boolean' && (isTrue(value) || rules.false !== 'value')) {
      if (isTrue(value) || rules.false === 'negate')
        argv.push(isTrue(value) ? name : `--no-${key.replace(/^--?/, '')}`);
      this.isOpen &&= !isTrue(value) && rules.false !== 'negate';
    } else if (value.kind !== 'list') add(this.texts(value), false);
    else if (
      value.values.length > 0 &&
      value.values.every((each) => isImpliedTrue(each) && each.kind === 'boolean')
    )
      for (const each of value.values) this.option({ ...item, value: each });
    else for (const row of this.rows(value.values, value)) this.row(row, add);
  }

  /** The parts of a list that each get one use of the option. */
  private rows(values: readonly Value[], whole: Value): readonly Value[] {
    const isOneUse =
      (this.rules.lists ?? 'repeat') !== 'repeat' && !values.some(({ kind }) => kind === 'list');
    return isOneUse ? [whole] : values;
  }

  private row(row: Value, add: (texts: readonly string[], spreads: boolean) => void): void {
    const texts = this.texts(row);
    const joins = this.rules.lists === 'comma' && row.kind === 'list';
    if (joins && texts.some((text) => text.includes(',')))
      this.fail('a value holds a comma, so the list cannot be joined by commas', row);
    const dashed = row.kind === 'list' && !joins && texts.find((text) => /^-[^\d.]/.test(text));
    if (dashed) this.fail(`${quote(dashed)} would read as an option if the list were spread`, row);
    add(joins && texts.length > 0 ? [texts.join(',')] : texts, row.kind === 'list' && !joins);
  }

  private positionals(items: readonly MergedItem[], beforeCommand: boolean): void {
    const texts = items.flatMap(({ value, source }) => {
      this.source = source;
      return this.texts(value);
    });
    const isDashed = texts.some((text) => text.length > 1 && text.startsWith('-'));
    if (isDashed && beforeCommand)
      this.fail(
        'a positional that starts with - needs --, which would hide the subcommand after it',
        items[0] as Item,
      );
    if (isDashed || (this.isOpen && texts.length > 0 && !beforeCommand)) this.argv.push('--');
    for (const text of texts) this.argv.push(text);
  }
}
