// Sets and unsets keys of damaged files. An edit may be refused, but one that is made must be right.
import assert from 'node:assert/strict';
import { readConfig } from 'argvc';
import { editConfig } from 'argvc/compile';
import JSON5 from 'json5';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { hasErrors, unlessRefused, unlessThrown } from '../checks.mjs';
import { MARKS, SAMPLES } from '../samples.mjs';

const FORMATS = ['toml', 'json', 'yaml', 'ini', 'npmrc', 'env', 'properties', 'gitconfig', 'python'];
const PEERS = {
  toml: (text) => parseToml(text, { integersAsBigInt: 'asNeeded' }),
  json: (text) =>
    JSON5.parse(text.replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`)),
  yaml: (text) => parseYaml(text, { merge: true, logLevel: 'error' }),
};

const isTable = (value) => typeof value === 'object' && value !== null && !(value instanceof Date);
const isUnder = (path, start) => start.every((step, index) => path[index] === step);
const keyOf = (path) =>
  path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${JSON.stringify(step)}`))
    .join('')
    .slice(1);

/** The path and value of all that is no table or list, as another parser sees it. */
function leavesOf(data, path = []) {
  if (!isTable(data)) return [[path, data]];
  const entries = Array.isArray(data) ? [...data.entries()] : Object.entries(data);
  return entries.flatMap(([step, value]) => leavesOf(value, [...path, step]));
}

/** The same for a format that only we read, where a list is one value. */
function ownLeavesOf(items, path = []) {
  const textOf = (value) => value.values?.map(textOf) ?? value.text;
  return items.flatMap(({ key, value }) =>
    value.kind === 'table' ? ownLeavesOf(value.items, [...path, key]) : [[[...path, key], textOf(value)]],
  );
}

/** The keys of a repeated table need an index, which `ownLeavesOf` does not give. */
const hasRepeats = (items) =>
  items.some(({ value }) => value.kind === 'table' && (value.form === 'repeated' || hasRepeats(value.items)));

function read(input, format) {
  const { items, text, diagnostics } = readConfig(input, { format });
  if (hasErrors(diagnostics)) return undefined;
  if (PEERS[format]) return unlessThrown(() => leavesOf(PEERS[format](text) ?? {}));
  return hasRepeats(items) ? undefined : ownLeavesOf(items);
}

export default {
  covers: ['edit/'],
  generate({ below, pick, damage }, earlier) {
    const format = earlier?.format ?? pick(FORMATS);
    const word = () => damage(pick(['x', 'a b', '']), MARKS).toWellFormed();
    return {
      format,
      text: damage(earlier?.text ?? pick(SAMPLES[format]), MARKS),
      encoding: pick(['utf8', 'utf8', 'latin1', 'utf16le']),
      place: below(100),
      action: pick(['set', 'add', 'unset']),
      value: pick([word, word, () => below(100), () => true, () => [word(), word()]])(),
    };
  },
  run({ format, text, encoding, place, action, value }) {
    const bytes = Buffer.from(encoding === 'utf16le' ? `\ufeff${text}` : text, encoding);
    const before = read(bytes, format);
    const [old] = before?.[place % before.length] ?? [['k']];
    const path = action === 'add' ? [...old.slice(0, -1), 'fresh'] : old;
    const change = { [keyOf(path)]: action === 'unset' ? undefined : value };
    const edited = unlessRefused(() => editConfig(bytes, change, { format }));
    if (!before || !edited) return;
    const after = read(edited, format);
    assert.ok(after, 'the result cannot be read');

    // The elements behind one that is unset move up.
    const changed = action === 'unset' && typeof path.at(-1) === 'number' ? path.slice(0, -1) : path;
    const others = (leaves) =>
      leaves
        .filter(([own]) => !isUnder(own, changed))
        .toSorted(([a], [b]) => keyOf(a).localeCompare(keyOf(b)));
    assert.deepEqual(others(after), others(before), 'another value has changed');
    const now = after.filter(([own]) => isUnder(own, path));
    if (action === 'unset') return;
    if (PEERS[format]) assert.deepEqual(now, leavesOf(value, path), 'the value is not the new one');
    else if (!Array.isArray(value))
      assert.equal(
        now.findLast(([own]) => own.length === path.length)?.[1],
        String(value),
        'the value is not the new one',
      );
  },
};
