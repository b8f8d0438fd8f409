import { printable } from '../../diagnostics/text.js';
import { say } from '../../messages/formats.js';
import type { Message } from '../../messages/message.js';
import { escapeText, hasLoneSurrogate } from '../escapes.js';
import { type Item, type List, type Scalar, Unwritable, type Value } from '../items.js';
import { isTrue, plainNumber } from '../literals.js';

/** Throws for the item that is being written. */
export type Refuse = (reason: (facts: { format: string }) => Message) => never;

/** How a format spells an item that is no table. */
export interface PairSpelling {
  /** The format, as messages name it. */
  readonly format: string;
  lines(path: readonly string[], value: Scalar | List, refuse: Refuse): readonly string[];
}

export function refuser(format: string, path: readonly string[], item: Item): Refuse {
  return (reason) => {
    throw new Unwritable(item, path, reason({ format }));
  };
}

/** An item's lines under its comment, and commented out if it is disabled. */
export function withComment({ comment, disabled }: Item, lines: readonly string[]): string {
  const commented = (text: string): string[] => text.split('\n').map((line) => `# ${line}`.trimEnd());
  const above = comment ? ['', ...commented(comment).map(printable)] : [];
  return [...above, ...(disabled ? lines.flatMap(commented) : lines)].map((line) => `${line}\n`).join('');
}

/** Writes a format that has no headers, so that the keys of a table are dotted. */
export function writePairs(
  items: readonly Item[],
  spelling: PairSpelling,
  above: readonly string[] = [],
): string {
  const write = (path: readonly string[], item: Item): string => {
    const { value } = item;
    const refuse: Refuse = refuser(spelling.format, path, item);
    if (value.kind !== 'table') return withComment(item, spelling.lines(path, value, refuse));
    if (value.form === 'repeated') refuse(say.cannotHoldSection);
    if (value.items.length === 0 && !item.disabled) refuse(say.cannotHoldEmptyTable);
    const disabled = (child: Item): Item => (item.disabled ? { ...child, disabled: true } : child);
    return value.items.map((child) => write([...path, child.key], disabled(child))).join('');
  };
  return items.map((item) => write([...above, item.key], item)).join('');
}

/** A scalar as the text that says the same in a format without types. */
export function scalarText(value: Scalar, refuse: Refuse): string {
  if (value.kind === 'null') refuse(say.formatHasNoNull);
  if (hasLoneSurrogate(value.text)) refuse(say.notUnicode);
  if (value.kind === 'boolean') return String(isTrue(value));
  return value.kind === 'number' ? plainNumber(value.text) : value.text;
}

export function isText({ kind }: Scalar): boolean {
  return kind !== 'number' && kind !== 'boolean';
}

/** `["a", "b"]` on one line, with nothing in it that could start a comment. */
export function listText(value: Value, refuse: Refuse): string {
  if (value.kind === 'table') refuse(say.cannotHoldTableInList);
  if (value.kind === 'list') return `[${value.values.map((each) => listText(each, refuse)).join(', ')}]`;
  const text = scalarText(value, refuse);
  return isText(value) ? `"${escapeText(text).replaceAll('#', '\\u0023')}"` : text;
}
