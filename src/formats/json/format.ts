import { printable } from '../../diagnostics/text.js';
import { escapeText } from '../escapes.js';
import type { Format, Item, Value } from '../items.js';
import { isTrue, plainNumber } from '../literals.js';
import { gatherRepeats } from '../merge.js';
import { firstToken } from '../patterns.js';
import { reporterOf } from '../reporter.js';
import { JsonReader } from './reader.js';

const LONGEST_LIST = 80;

export const json: Format = {
  name: 'json',
  extensions: ['.json', '.jsonc', '.json5'],
  read: (text, context) => new JsonReader(text, reporterOf(context)).read(),
  write: (items) => `${writeObject(items, '')}\n`,
};

export function opensObject(text: string): boolean {
  return text[firstToken(text)] === '{';
}

/** Only a template has comments, so all other output is plain JSON. */
function writeObject(items: readonly Item[], indent: string): string {
  if (items.length === 0) return '{}';
  const inner = `${indent}  `;
  const members = gatherRepeats(items);
  const lines = members.map(({ key, value, comment, disabled }, index) => {
    const comma = index < members.length - 1 ? ',' : '';
    const member = `"${escapeText(key)}": ${writeValue(value, disabled ? '' : inner)}${comma}`;
    if (!disabled) return inner + member;
    const all = [...(comment ? comment.split('\n').map(printable) : []), ...member.split('\n')];
    return (index > 0 && comment ? '\n' : '') + all.map((line) => `${inner}// ${line}`).join('\n');
  });
  return `{\n${lines.join('\n')}\n${indent}}`;
}

function writeValue(value: Value, indent: string): string {
  switch (value.kind) {
    case 'table':
      return writeObject(value.items, indent);
    case 'list': {
      const elements = value.values.map((element) => writeValue(element, `${indent}  `));
      const line = elements.length <= LONGEST_LIST ? `[${elements.join(', ')}]` : '\n';
      if (line.length <= LONGEST_LIST && !line.includes('\n')) return line;
      return `[\n${indent}  ${elements.join(`,\n${indent}  `)}\n${indent}]`;
    }
    case 'null':
      return 'null';
    case 'boolean':
      return String(isTrue(value));
    case 'number': {
      const number = plainNumber(value.text);
      return /inf|nan/.test(number) ? `"${number}"` : number;
    }
    default:
      return `"${escapeText(value.text)}"`;
  }
}
