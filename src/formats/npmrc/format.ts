import { unicodeEscape } from '../../diagnostics/text.js';
import { say } from '../../messages/formats.js';
import type { Message } from '../../messages/message.js';
import {
  type Format,
  type Item,
  impliedTrue,
  isImpliedTrue,
  item,
  list,
  nest,
  type Scalar,
  type Step,
  scalar,
  table,
  Unwritable,
  type Value,
} from '../items.js';
import { plainScalar } from '../literals.js';
import { type Reporter, reporterOf, reportTooDeep } from '../reporter.js';

/** npm's INI: keys stay whole, only `=` divides, and any unescaped `;` or `#` starts a comment. */
export const npmrc: Format = {
  name: 'npmrc',
  extensions: ['.npmrc'],
  read: (text, context) => read(text, reporterOf(context)),
  write: (items) => write(items, []),
};

function isQuoted(text: string): boolean {
  return /^(?:".*"|'.*')$/s.test(text);
}

function withoutComment(text: string): string {
  return isQuoted(text) ? text : (/^(?:[^\\;#]+|\\.?)*/s.exec(text)?.[0].trimEnd() ?? '');
}

function unescaped(text: string): string {
  if (!isQuoted(text)) return withoutComment(text).replace(/\\([\\;#])/g, '$1');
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
  const end = start + withoutComment(written.trim()).length;
  if (text === 'null') return scalar('null', text, start, end);
  const value = plainScalar(text, start, end, 'string');
  return value.kind === 'boolean' && text !== text.toLowerCase() ? scalar('string', text, start, end) : value;
}

function readHeader(header: string, offset: number): Step[] {
  const written = header.slice(1, -1).trim();
  const stepsIn = (name: string): string[] => name.split(/(?<!\\)\./);
  const quoteWidth = isQuoted(written) ? 1 : 0;
  const spellings = stepsIn(withoutComment(written).slice(quoteWidth, -quoteWidth || undefined));
  let start = offset + header.indexOf(written, 1) + quoteWidth;
  return stepsIn(unescaped(written)).map((name, index) => {
    const step = { key: name.replaceAll('\\.', '.'), start, end: start + (spellings[index]?.length ?? 0) };
    start = step.end + 1;
    return step;
  });
}

function read(text: string, reporter: Reporter): Item[] {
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
      const path = readHeader(content, start);
      const end = start + content.length;
      [items, places] = [[], new Map()];
      if (path.length <= reporter.nesting)
        root.push(nest(path, table('section', items, start, end), start, end));
      else reportTooDeep(reporter, start, end);
    } else if (equals === 0) reporter.error(say.expectedKey(), start);
    else if (equals < 0 && content[0] === '[') reporter.error(say.headerNotClosed(), start);
    else {
      const written = withoutComment((equals < 0 ? content : content.slice(0, equals)).trimEnd());
      const end = start + written.length;
      const name = unescaped(written);
      const adds = name.length > 2 && name.endsWith('[]');
      const key = adds ? name.slice(0, -2) : name;
      const value =
        equals < 0 ? impliedTrue(start, end) : readValue(content.slice(equals + 1), start + equals + 1);
      const place = places.get(key) ?? { index: items.length };
      const earlier = items[place.index];
      places.set(key, place);
      if (earlier && place.values) {
        place.values.push(value);
        items[place.index] = { ...earlier, value: list(place.values, earlier.value.start, value.end) };
      } else if (adds) {
        place.values = earlier ? [earlier.value, value] : [value];
        const step = { key, start, end: written.endsWith('[]') ? end - 2 : end };
        items[place.index] = nest(
          [step],
          list(place.values, (earlier?.value ?? value).start, value.end),
          start,
          end,
        );
      } else {
        // A line that is only a key loses nothing by coming twice, and may be a secret that lacks its `=`.
        const isRepeatedFlag = equals < 0 && earlier && isImpliedTrue(earlier.value);
        if (earlier && !isRepeatedFlag) reporter.warn(say.keySetAgain({ key }), start, end, 'duplicate');
        items[place.index] = item(key, value, start, end);
      }
    }
  }
  return root;
}

function escaped(text: string): string {
  const isPlain = !/^[\s["']|\s$|[=\\;#\0-\x1f\u2028\u2029]/.test(text);
  // npm passes over a line that has Unicode's own line ends, which JSON leaves as they are.
  return isPlain ? text : JSON.stringify(text).replace(/[\u2028\u2029]/g, unicodeEscape);
}

function write(items: readonly Item[], path: readonly string[]): string {
  const format = '.npmrc';
  let pairs = '';
  let sections = '';
  for (const next of items) {
    const { key, value, comment, disabled } = next;
    const refuse = (reason: Message): never => {
      throw new Unwritable(next, [...path, key], reason);
    };
    if (value.kind === 'table') {
      if (value.form === 'repeated' || !/^[\w-]+$/.test(key)) refuse(say.cannotHoldSection({ format }));
      sections += `\n[${[...path, key].join('.')}]\n${write(value.items, [...path, key])}`;
      continue;
    }
    if (key === '' || key.includes('=') || key.endsWith('[]')) refuse(say.cannotHoldKey({ format }));
    if (value.kind === 'list' && value.values.length === 0 && !disabled)
      refuse(say.cannotHoldEmptyList({ format }));
    for (const line of comment?.split(/[\r\n]/) ?? []) pairs += `; ${line}\n`;
    for (const element of value.kind === 'list' ? value.values : [value]) {
      if (element.kind === 'list' || element.kind === 'table')
        return refuse(say.cannotHoldNestedList({ format }));
      if (element.kind !== 'null' && element.text === 'null')
        refuse(say.cannotHoldText({ format, text: 'null' }));
      const text = element.kind === 'boolean' ? element.text.toLowerCase() : escaped(element.text);
      pairs += `${disabled ? '; ' : ''}${escaped(value.kind === 'list' ? `${key}[]` : key)}=${text}\n`;
    }
  }
  return pairs === '' ? sections.replace(/^\n/, '') : pairs + sections;
}
