import { quote } from '../../messages/phrases.js';
import {
  type Format,
  type Item,
  impliedTrue,
  isImpliedTrue,
  item,
  list,
  nest,
  type ReadContext,
  reportTooDeep,
  type Scalar,
  scalar,
  table,
  Unwritable,
  type Value,
} from '../items.js';
import { plainScalar } from '../literals.js';

/** npm's INI: keys stay whole, only `=` divides, and any unescaped `;` or `#` starts a comment. */
export const npmrc: Format = {
  name: 'npmrc',
  extensions: ['.npmrc'],
  read,
  write: (items) => write(items, []),
};

function isQuoted(text: string): boolean {
  return /^(?:".*"|'.*')$/s.test(text);
}

function unescaped(text: string): string {
  if (!isQuoted(text)) {
    const [beforeComment = ''] = /^(?:[^\\;#]+|\\.?)*/s.exec(text) ?? [];
    return beforeComment.replace(/\\([\\;#])/g, '$1').trim();
  }
  const inner = text.startsWith("'") ? text.slice(1, -1) : text;
  try {
    const parsed: unknown = JSON.parse(inner);
    return typeof parsed === 'string' ? parsed : inner;
  } catch {
    return inner;
  }
}

function readValue(written: string, offset: number): Scalar {
  const text = unescaped(written.trim());
  const start = offset + written.length - written.trimStart().length;
  const end = start + written.trim().length;
  if (text === 'null') return scalar('null', text, start, end);
  const value = plainScalar(text, start, end, 'string');
  return value.kind === 'boolean' && text !== text.toLowerCase() ? scalar('string', text, start, end) : value;
}

function read(text: string, context: ReadContext): Item[] {
  const root: Item[] = [];
  let items = root;
  let places = new Map<string, { index: number; values?: Value[] }>();
  let offset = 0;
  for (const line of text.split('\n')) {
    const content = line.trim();
    const start = offset + line.indexOf(content);
    offset += line.length + 1;
    if (content === '' || content[0] === ';' || content[0] === '#') continue;
    const equals = content.indexOf('=');
    if (/^\[[^\]]*\]$/.test(content)) {
      const path = unescaped(content.slice(1, -1).trim())
        .split(/(?<!\\)\./)
        .map((step) => step.replaceAll('\\.', '.'));
      const end = start + content.length;
      [items, places] = [[], new Map()];
      if (path.length <= context.nesting)
        root.push(nest(path, table('section', items, start, end), start, end));
      else reportTooDeep(context, start, end);
    } else if (equals === 0) context.error('expected a key', start);
    else if (equals < 0 && content[0] === '[') context.error('expected ] at the end of this header', start);
    else {
      const written = (equals < 0 ? content : content.slice(0, equals)).trimEnd();
      const end = start + written.length;
      const name = unescaped(written);
      const adds = name.length > 2 && name.endsWith('[]');
      const key = adds ? name.slice(0, -2) : name;
      const value =
        equals < 0 ? impliedTrue(start, end) : readValue(content.slice(equals + 1), start + equals + 1);
      const place = places.get(key) ?? { index: items.length };
      const earlier = items[place.index];
      places.set(key, place);
      if (place.values) place.values.push(value);
      else if (adds) {
        place.values = earlier ? [earlier.value, value] : [value];
        items[place.index] = item(key, list(place.values, value.start, value.end), start, end);
      } else {
        // A line that is only a key loses nothing by coming twice, and may be a secret that lacks its `=`.
        const isRepeatedFlag = equals < 0 && earlier && isImpliedTrue(earlier.value);
        if (earlier && !isRepeatedFlag)
          context.warn(`${quote(key)} is set again, and the last value wins`, start, end, 'duplicate');
        items[place.index] = item(key, value, start, end);
      }
    }
  }
  return root;
}

function escaped(text: string): string {
  return /^[\s["']|\s$|[=\\;#\0-\x1f\u2028\u2029]/.test(text) ? JSON.stringify(text) : text;
}

function write(items: readonly Item[], path: readonly string[]): string {
  let pairs = '';
  let sections = '';
  for (const next of items) {
    const { key, value, comment, disabled } = next;
    const refuse = (what: string): never => {
      throw new Unwritable(next, [...path, key], `.npmrc cannot hold ${what}`);
    };
    if (value.kind === 'table') {
      if (value.form === 'repeated' || !/^[\w-]+$/.test(key)) refuse('this section');
      sections += `\n[${[...path, key].join('.')}]\n${write(value.items, [...path, key])}`;
      continue;
    }
    if (key === '' || key.includes('=') || key.endsWith('[]')) refuse('this key');
    if (value.kind === 'list' && value.values.length === 0 && !disabled) refuse('an empty list');
    for (const line of comment?.split(/[\r\n]/) ?? []) pairs += `; ${line}\n`;
    for (const element of value.kind === 'list' ? value.values : [value]) {
      if (element.kind === 'list' || element.kind === 'table') return refuse('a nested list');
      if (element.kind !== 'null' && element.text === 'null') refuse('the text "null"');
      const text = element.kind === 'boolean' ? element.text.toLowerCase() : escaped(element.text);
      pairs += `${disabled ? '; ' : ''}${escaped(value.kind === 'list' ? `${key}[]` : key)}=${text}\n`;
    }
  }
  return pairs === '' ? sections.replace(/^\n/, '') : pairs + sections;
}
