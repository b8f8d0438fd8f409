import { printable } from '../../diagnostics/text.js';
import { say } from '../../messages/formats.js';
import type { Saying } from '../../messages/message.js';
import { escapeText, hasLoneSurrogate } from '../escapes.js';
import { type Item, type Scalar, type Table, Unwritable, type Value } from '../items.js';
import { isTrue, plainNumber, plainScalar, tomlNumber } from '../literals.js';
import { CharClass, type Dialect } from './dialect.js';

const LONGEST_LINE = 100;
// Controls, odd spaces and curly quotes, which a reader trims, warns of or cannot show.
const AWKWARD = /[\0-\x1f\x7f-\xa0\u2000-\u202f\u3000\ufeff]/;

/** Writes items as TOML, INI or a dialect of either. */
export class DialectWriter {
  private readonly lines: string[] = [];
  private readonly isToml: boolean;
  private path: readonly string[] = [];
  private item: Item | undefined;
  private spaced = false;

  constructor(private readonly dialect: Dialect) {
    this.isToml = dialect.base === 'toml';
  }

  write(items: readonly Item[]): string {
    this.section([], items, false);
    return this.lines.map((line) => `${line}\n`).join('');
  }

  private refuse(reason: Saying): never {
    throw new Unwritable(this.item as Item, this.path, reason);
  }

  private enter(path: readonly string[], item: Item): readonly string[] {
    [this.path, this.item] = [[...path, item.key], item];
    const layers = path.length + (item.value.kind === 'table' ? 1 : 0);
    if (layers > this.dialect.maxLayers) this.refuse(say.tooManyLayers({ layers: this.dialect.maxLayers }));
    return this.path;
  }

  private section(path: readonly string[], items: readonly Item[], disabled: boolean): void {
    for (const item of items) if (!isSection(item.value)) this.pair(path, path.length, item, disabled);
    for (const item of items) {
      if (!isSection(item.value)) continue;
      const inner = this.enter(path, item);
      const { form, items: children } = item.value;
      const off = disabled || item.disabled === true;
      const impliedByChildren =
        children.length > 0 && children.every((child) => isSection(child.value) && !child.disabled);
      if (form === 'repeated' || !impliedByChildren || item.comment) {
        const name = this.key(inner);
        this.line(form === 'repeated' ? `[[${name}]]` : `[${name}]`, item.comment, off, true);
      }
      this.section(inner, children, off);
    }
  }

  /** @param depth How many steps of the path the section's header has already given. */
  private pair(path: readonly string[], depth: number, item: Item, disabled: boolean): void {
    const inner = this.enter(path, item);
    const { value } = item;
    const off = disabled || item.disabled === true;
    if (value.kind === 'table' && value.items.length > 0) {
      for (const child of value.items) this.pair(inner, depth, child, off);
      return;
    }
    const mark = this.dialect.valueSeparator.charAt(0);
    const lead = this.key(inner.slice(depth)) + (mark === ' ' ? ' ' : mark === ':' ? ': ' : ` ${mark} `);
    let text = this.value(value, false);
    const below = this.dialect.isPython && this.pythonLines(value);
    if (below) text = below.join('\n    ');
    else if (value.kind === 'list' && value.values.length > 1 && lead.length + text.length > LONGEST_LINE) {
      const [open, close] = this.dialect.arrayBounds;
      const comma = this.dialect.arraySeparator.trim();
      text = `${open}\n${value.values.map((element) => `  ${this.value(element, true)}${comma}\n`).join('')}${close}`;
    }
    this.line((text.startsWith('\n') ? lead.trimEnd() : lead) + text, item.comment, off, false);
  }

  /** A list, or text of several lines, as configparser takes it. The first line is the key's own. */
  private pythonLines(value: Value): string[] | undefined {
    if (value.kind === 'table') return undefined;
    if (value.kind !== 'list') {
      const lines = value.text.split('\n');
      return lines.length > 1 && lines.every((line) => this.standsBare(line, false)) ? lines : undefined;
    }
    if (value.values.length === 0 || value.values.some(({ kind }) => kind === 'list')) return undefined;
    const spell = (each: Value): string =>
      each.kind !== 'table' && /[,"'`]/.test(each.text ?? '')
        ? this.quoted(each.text ?? '')
        : this.value(each, each.kind === 'table');
    return ['', ...value.values.map(spell)];
  }

  private line(text: string, comment: string | undefined, disabled: boolean, isHeader: boolean): void {
    const commented = (line: string): string => `${this.dialect.commentMark} ${line}`.trimEnd();
    if (this.lines.length > 0 && (isHeader || comment || this.spaced)) this.lines.push('');
    for (const line of comment ? comment.split('\n') : []) this.lines.push(commented(printable(line)));
    for (const line of text.split('\n')) this.lines.push(disabled ? commented(line) : line);
    this.spaced = !isHeader && Boolean(comment);
  }

  private key(path: readonly string[]): string {
    const isBare = (step: string): boolean =>
      /^[\w-]+$/.test(step) && !step.startsWith(this.dialect.commentMark);
    return path.map((step) => (isBare(step) ? step : this.quoted(step))).join(this.dialect.parentSeparator);
  }

  private value(value: Value, enclosed: boolean): string {
    if (value.kind === 'list') {
      const { arrayBounds, arraySeparator } = this.dialect;
      const elements = value.values.map((element) => this.value(element, true));
      return arrayBounds[0] + elements.join(arraySeparator === ',' ? ', ' : arraySeparator) + arrayBounds[1];
    }
    if (value.kind !== 'table') return this.scalar(value, enclosed);
    if (!this.isToml)
      this.refuse((enclosed ? say.cannotHoldTableInList : say.cannotHoldEmptyTable)({ format: 'INI' }));
    const pairs = value.items.map(
      (item) => `${this.key([item.key])} ${this.dialect.valueSeparator[0]} ${this.value(item.value, true)}`,
    );
    return pairs.length === 0 ? '{}' : `{ ${pairs.join(', ')} }`;
  }

  private scalar(value: Scalar, enclosed: boolean): string {
    const { kind, text } = value;
    if (kind === 'null') this.refuse(say.formatHasNoNull({ format: this.isToml ? 'TOML' : 'INI' }));
    if (kind === 'boolean') return String(isTrue(value));
    if (kind === 'number') {
      const number = this.isToml ? tomlNumber(text) : plainNumber(text);
      return [...number].some((mark) => this.endsElement(mark)) ? this.quoted(number) : number;
    }
    return (this.isToml ? kind === 'date' : this.standsBare(text, enclosed)) ? text : this.quoted(text);
  }

  private classOf(character: string): number {
    return this.dialect.classes[character.charCodeAt(0)] ?? CharClass.none;
  }

  private endsElement(character: string): boolean {
    const charClass = this.classOf(character);
    return charClass !== CharClass.none && charClass !== CharClass.dot && charClass !== CharClass.separator;
  }

  /** Whether INI reads this text back, unquoted, as the same text. */
  private standsBare(text: string, enclosed: boolean): boolean {
    if (text === '' || text !== text.trim() || AWKWARD.test(text) || hasLoneSurrogate(text)) return false;
    if (text.startsWith('B"(') || plainScalar(text, 0, 0, 'bare').kind !== 'bare') return false;
    // Alone in brackets, `::1` would read as the address `[::1]`.
    if (enclosed)
      return (
        !/^[\da-f.]*:[\da-f.]*:/i.test(text) &&
        ![...text].some((character) => character === ' ' || this.endsElement(character))
      );
    const startsWord = (word: string): boolean => this.classOf(word) === CharClass.comment;
    const first = this.classOf(text);
    const opens =
      first === CharClass.quote ||
      first === CharClass.open ||
      (first === CharClass.separator && this.dialect.spaceSeparates);
    return !opens && !text.split(' ').some(startsWord) && !/(?:^| )\\$/.test(text);
  }

  private quoted(text: string): string {
    if (hasLoneSurrogate(text)) this.refuse(say.notUnicode());
    const [quote = '"', literal] = this.dialect.quotes;
    const readsBetter = /[\\"]/.test(text) && !AWKWARD.test(text) && !text.startsWith('B"(');
    if (literal && readsBetter && !text.includes(literal)) return literal + text + literal;
    return quote + escapeText(text, quote, !this.isToml) + quote;
  }
}

function isSection(value: Value): value is Table {
  return value.kind === 'table' && value.form !== 'inline';
}
