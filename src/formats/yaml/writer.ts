// The yaml package can neither comment a key out nor keep a number's spelling, so this writer is our own.
import { printable } from '../../diagnostics/text.js';
import { escapeText } from '../escapes.js';
import type { Item, Scalar, Value } from '../items.js';
import { isTrue, plainNumber } from '../literals.js';
import { gatherRepeats } from '../merge.js';
import { plainKind } from './scalars.js';

const INDENT = '  ';
// YAML looks no further than this for the colon behind a key, unless a `?` announces it.
const LONGEST_KEY = 1024;
// Controls, odd spaces and curly quotes, which a reader trims, warns of or cannot show.
const AWKWARD = /[\0-\t\v-\x1f\x7f-\xa0\u2000-\u202f\u3000\ud800-\udfff\ufeff\ufffe\uffff]/u;
const SYNTAX = /^(?:[\s,[\]{}#&*!|>'"%@`]|[-?:](?: |$)|---|\.\.\.)|: | #|[ :]$|\n/;
// Text that YAML 1.1, which many programs still read, takes for a boolean, a number, a date or a mark.
const OLD_LITERAL =
  /^(?:yes|no|on|off|<<|=|[+-]?\.?\d[\d_:.]*(?:e[+-]?\d+)?|[+-]?0[bx][\da-f_]+|\d{4}-\d\d?-\d.*)$/i;

function quoted(text: string): string {
  if (/[\\"]/.test(text) && !/['\n]/.test(text) && !AWKWARD.test(text)) return `'${text}'`;
  return `"${escapeText(text).replaceAll('\ufffe', '\\ufffe').replaceAll('\uffff', '\\uffff')}"`;
}

/** A key or other text on one line, in quotes if it needs them. `isFlow` is for a place inside brackets. */
export function yamlKey(text: string, isFlow = false): string {
  const isLiteral = plainKind(text) !== 'string' || OLD_LITERAL.test(text);
  const isSyntax = SYNTAX.test(text) || (isFlow && /[,[\]{}]/.test(text));
  return isLiteral || isSyntax || AWKWARD.test(text) ? quoted(text) : text;
}

function scalarText(value: Scalar, isFlow: boolean): string {
  const { kind, text } = value;
  if (kind === 'null') return 'null';
  if (kind === 'boolean') return String(isTrue(value));
  if (kind === 'number')
    return plainKind(text) === 'number' ? text : plainNumber(text).replace(/inf|nan/, '.$&');
  return kind === 'date' && /^\d{4}-/.test(text) ? text : yamlKey(text, isFlow);
}

/** Any value on one line. `isFlow` is for a place inside brackets. */
export function yamlValue(value: Value, isFlow = false): string {
  if (value.kind === 'list') return `[${value.values.map((each) => yamlValue(each, true)).join(', ')}]`;
  if (value.kind !== 'table') return scalarText(value, isFlow);
  const pairs = gatherRepeats(value.items).map(
    (each) => `${yamlKey(each.key, true)}: ${yamlValue(each.value, true)}`,
  );
  return `{${pairs.join(', ')}}`;
}

/** Whether text has several lines that read back the same from under a `|`. */
function suitsBlock(text: string): boolean {
  return /^\S[^\n]*\n+[^\n]/.test(text) && !/ \n| $|\n\n$/.test(text) && !AWKWARD.test(text);
}

class YamlWriter {
  readonly lines: string[] = [];

  items(items: readonly Item[], margin: string): void {
    let isSpaced = false;
    for (const [index, { key, value, comment, disabled }] of gatherRepeats(items).entries()) {
      if (index > 0 && (comment || isSpaced)) this.lines.push('');
      isSpaced = Boolean(comment);
      for (const line of comment ? comment.split('\n') : [])
        this.lines.push(`${margin}# ${printable(line)}`.trimEnd());
      const own = disabled ? `${margin}# ` : margin;
      const name = yamlKey(key);
      if (name.length >= LONGEST_KEY) this.lines.push(`${own}? ${name}`);
      this.value(`${own}${name.length < LONGEST_KEY ? name : ''}:`, value, own + INDENT);
    }
  }

  /** Writes a value behind `lead`, which is its key or dash, or on the lines below at `margin`. */
  private value(lead: string, value: Value, margin: string): void {
    if (value.kind === 'table' && value.items.length > 0) {
      this.lines.push(lead);
      this.items(value.items, margin);
    } else if (value.kind === 'list' && value.values.length > 0) {
      this.lines.push(lead);
      for (const element of value.values) this.element(element, margin);
    } else if ((value.kind === 'string' || value.kind === 'bare') && suitsBlock(value.text)) {
      this.lines.push(`${lead} ${value.text.endsWith('\n') ? '|' : '|-'}`);
      for (const line of value.text.trimEnd().split('\n')) this.lines.push((margin + line).trimEnd());
    } else this.lines.push(`${lead} ${yamlValue(value)}`);
  }

  private element(value: Value, margin: string): void {
    const [dash, inner] = [`${margin}-`, margin + INDENT];
    if (value.kind === 'list' && value.values.every(({ kind }) => kind !== 'table')) {
      this.lines.push(`${dash} ${yamlValue(value)}`);
    } else if (
      value.kind === 'table' &&
      value.items[0] &&
      !value.items[0].comment &&
      !value.items[0].disabled
    ) {
      // The first key shares the line of the dash.
      const first = this.lines.length;
      this.items(value.items, inner);
      this.lines[first] = `${dash} ${this.lines[first]?.slice(inner.length)}`;
    } else this.value(dash, value, inner);
  }
}

export function writeYaml(items: readonly Item[]): string {
  const writer = new YamlWriter();
  writer.items(items, '');
  return writer.lines.length === 0 ? '{}\n' : `${writer.lines.join('\n')}\n`;
}
