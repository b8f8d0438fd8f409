// Generates config files in the styles that people write, and knows which lines belong to which key.
import dotenv from 'dotenv';
import fc from 'fast-check';
import ini from 'ini';
import JSON5 from 'json5';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { pairsOf } from '../formats/support.js';

const word = fc.constantFrom('web', 'a/b.c', 'x-1', 'café', 'localhost');
const scalar = fc.oneof(word, fc.nat(999), fc.boolean());
const pair = fc.record({
  value: fc.oneof({ weight: 3, arbitrary: scalar }, fc.array(word, { minLength: 2, maxLength: 3 })),
  quote: fc.constantFrom('', '"', "'"),
  isTall: fc.boolean(),
  above: fc.constantFrom('', '', 'blank', 'comment'),
  hasRemark: fc.boolean(),
});
const pairs = fc.array(pair, { minLength: 1, maxLength: 3 });
const plan = fc.record({
  top: fc.array(pair, { maxLength: 3 }),
  sections: fc.array(pairs, { minLength: 1, maxLength: 3 }),
  indent: fc.constantFrom('  ', '    '),
  equals: fc.constantFrom('=', ' = ', '   = '),
  isLoose: fc.boolean(),
  endsLine: fc.boolean(),
});

const quoted = (value, quote) => (typeof value === 'string' ? quote + value + quote : String(value));
const firstOf = ({ value }) => [value].flat()[0];

function bracketed({ value, isTall }, quote, indent) {
  if (!Array.isArray(value)) return [quoted(value, quote)];
  const elements = value.map((each) => quoted(each, quote));
  const rows = elements.map((each, index) => indent + each + (index < value.length - 1 ? ',' : ''));
  return isTall ? ['[', ...rows, ']'] : [`[${elements.join(', ')}]`];
}

const behind = (start, [first, ...rest]) => [start + first, ...rest];
const headed = (name) => [[`[${name}]`], []];

function leavesOf(data, prefix = '') {
  return Object.entries(data ?? {}).flatMap(([key, value]) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? leavesOf(value, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}

const peer = (parse) => (text) => Object.fromEntries(leavesOf(parse(text)));
const ours = (format) => (text) => Object.fromEntries(pairsOf(text, format));

/**
 * For each format: how a key's lines and a section's are written, whether a comment may follow a value,
 * and a reader that gives values by dotted key. That is another author's where npm has one.
 */
export const FORMATS = {
  toml: {
    name: 'a.toml',
    isTyped: true,
    read: peer(parseToml),
    around: headed,
    lines: (key, pair, { equals, indent }) =>
      behind(key + equals, bracketed(pair, pair.quote || '"', indent)),
  },
  jsonc: {
    name: 'a.jsonc',
    isTyped: true,
    read: peer(JSON5.parse),
    comment: '//',
    hasBraces: true,
    around: (name) => [[`"${name}": {`], ['}']],
    lines: (key, pair, { indent }) => behind(`"${key}": `, bracketed(pair, '"', indent)),
  },
  json5: {
    name: 'a.json5',
    isTyped: true,
    read: peer(JSON5.parse),
    comment: '//',
    hasBraces: true,
    around: (name) => [[`${name}: {`], ['}']],
    lines: (key, pair, { indent }) => behind(`${key}: `, bracketed(pair, pair.quote || "'", indent)),
  },
  yaml: {
    name: 'a.yaml',
    isTyped: true,
    read: peer(parseYaml),
    isIndented: true,
    around: (name) => [[`${name}:`], []],
    lines: (key, pair, { indent, isLoose }) =>
      Array.isArray(pair.value) && pair.isTall
        ? [`${key}:`, ...pair.value.map((each) => `${isLoose ? '' : indent}- ${quoted(each, pair.quote)}`)]
        : behind(`${key}: `, bracketed(pair, pair.quote, indent)),
  },
  ini: {
    name: 'a.ini',
    read: ours('ini'),
    comment: ';',
    around: headed,
    lines: (key, pair, { equals }) => [key + equals + quoted(firstOf(pair), pair.quote)],
  },
  python: {
    name: 'setup.cfg',
    read: ours('python'),
    needsSection: true,
    hasNoRemarks: true,
    around: headed,
    lines: (key, { value }, { equals, indent }) =>
      Array.isArray(value)
        ? [key + equals.trimEnd(), ...value.map((each) => indent + each)]
        : [key + equals + value],
  },
  gitconfig: {
    name: '.gitconfig',
    read: ours('gitconfig'),
    needsSection: true,
    isIndented: true,
    around: headed,
    lines: (key, pair, { equals }) => [key + equals + quoted(firstOf(pair), pair.quote && '"')],
  },
  npmrc: {
    name: '.npmrc',
    read: peer(ini.parse),
    comment: ';',
    hasNoRemarks: true,
    lines: (key, { value }, { equals }) =>
      Array.isArray(value) ? value.map((each) => `${key}[]${equals}${each}`) : [key + equals + value],
  },
  env: {
    name: '.env',
    read: peer(dotenv.parse),
    lines: (key, pair, { isLoose }) => [
      `${isLoose ? 'export ' : ''}${key}=${quoted(firstOf(pair), pair.quote)}`,
    ],
  },
  properties: {
    name: 'a.properties',
    read: ours('properties'),
    hasNoRemarks: true,
    lines: (key, { value }, { equals, indent }) =>
      Array.isArray(value) ? [`${key}${equals}${value[0]},\\`, indent + value[1]] : [key + equals + value],
  },
};

/** Each line has an `owner`: a key, `comment`, or `frame` for a header, a brace or a blank line. */
function linesOf(format, style) {
  const { comment = '#', hasBraces, isIndented, hasNoRemarks, needsSection, around } = format;
  const owned = (owner) => (text) => ({ owner, text });
  const indented = (line) => ({ ...line, text: line.text && style.indent + line.text });
  const join = (blocks) =>
    blocks.flatMap(({ lines, hasRemark }, index) => {
      const comma = hasBraces && (style.isLoose || index < blocks.length - 1) ? ',' : '';
      const remark = hasRemark && !hasNoRemarks ? `  ${comment} remark` : '';
      const last = lines.at(-1);
      return [...lines.slice(0, -1), { ...last, text: last.text + comma + remark }];
    });
  const blocksOf = (pairs, prefix) =>
    pairs.map((pair, index) => {
      const above = { blank: [owned('frame')('')], comment: [owned('comment')(`${comment} note`)] };
      const own = format.lines(`k${index}`, pair, style).map(owned(`${prefix}k${index}`));
      return { lines: [...(above[pair.above] ?? []), ...own], hasRemark: pair.hasRemark };
    });
  if (!around) return join(blocksOf([...style.top, ...style.sections.flat()], ''));
  const sections = style.sections.map((pairs, index) => {
    const [open, close] = around(`s${index}`).map((texts) => texts.map(owned('frame')));
    const inner = join(blocksOf(pairs, `s${index}.`));
    const gap = style.isLoose ? [] : [owned('frame')('')];
    return { lines: [...gap, ...open, ...(hasBraces || isIndented ? inner.map(indented) : inner), ...close] };
  });
  const all = join([...blocksOf(needsSection ? [] : style.top, ''), ...sections]);
  return hasBraces ? [owned('frame')('{'), ...all.map(indented), owned('frame')('}')] : all;
}

/** A file, one of its keys, and a key that it lacks. */
export function fileIn(format) {
  return fc.tuple(plan, fc.nat(), fc.nat()).map(([style, oldIndex, newIndex]) => {
    const lines = linesOf(format, style);
    const keys = lines.map(({ owner }) => owner).filter((owner) => /\d/.test(owner));
    const inSections = format.around ? ['s0.fresh', 'other.fresh'] : [];
    const newKeys = [...inSections, ...(format.needsSection ? [] : ['fresh'])];
    return {
      lines,
      text: lines.map(({ text }) => text).join('\n') + (style.endsLine ? '\n' : ''),
      key: keys[oldIndex % keys.length],
      newKey: newKeys[newIndex % newKeys.length],
    };
  });
}
