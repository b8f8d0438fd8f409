import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, parseDocument, stringify } from 'yaml';
import { convert, readConfig } from '../../src/index.js';
import { anyText } from '../arbitraries.js';

const LOOKALIKES = [
  'no',
  'On',
  '~',
  '1_000',
  '12:30',
  '0o7',
  '.inf',
  '1e3',
  '<<',
  '- a',
  'a: b',
  'a #b',
  '---',
];
const lines = fc.array(fc.constantFrom('a', ' b', 'c ', '', '# d', '---'), { maxLength: 4 });
const text = fc.oneof(
  anyText,
  fc.constantFrom(...LOOKALIKES, 'k'.repeat(1100)),
  lines.map((each) => each.join('\n')),
);
const tableOf = (value) => fc.dictionary(text, value, { maxKeys: 4, noNullPrototype: true });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.integer(), fc.boolean(), fc.constantFrom(null, 0.5, -1e-9)),
    fc.array(tie('value'), { maxLength: 3 }),
    tableOf(tie('value')),
  ),
}));
const style = fc.record({
  collectionStyle: fc.constantFrom('any', 'flow'),
  defaultStringType: fc.constantFrom(
    'PLAIN',
    'QUOTE_SINGLE',
    'QUOTE_DOUBLE',
    'BLOCK_FOLDED',
    'BLOCK_LITERAL',
  ),
  defaultKeyType: fc.constant('QUOTE_DOUBLE'),
  indent: fc.integer({ min: 2, max: 4 }),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(0, 30),
  directives: fc.boolean(),
});

function dataOf({ kind, text, items, values }) {
  if (kind === 'table') return Object.fromEntries(items.map(({ key, value }) => [key, dataOf(value)]));
  if (kind === 'list') return values.map(dataOf);
  return kind === 'string' ? text : parse(text);
}

function read(yaml) {
  const { items, diagnostics, text } = readConfig(yaml, { format: 'yaml' });
  return {
    text,
    data: dataOf({ kind: 'table', items }),
    errors: diagnostics.filter(({ severity }) => severity === 'error'),
  };
}

test('the reader agrees with the yaml package on what that writes, with aliases and a merge', () => {
  let compared = 0;
  fc.assert(
    fc.property(tableOf(value), tableOf(value), style, (shared, own, options) => {
      const data = { base: shared, again: shared, merged: { MERGE: shared, ...own } };
      const yaml = stringify(data, options).replace('"MERGE"', '<<');
      const ours = read(yaml);
      const theirs = parseDocument(ours.text, { merge: true });
      expect(ours.errors.length > 0).toBe(theirs.errors.length > 0);
      if (theirs.errors.length > 0) return;
      compared++;
      expect(ours.data).toEqual(theirs.toJS());
    }),
  );
  expect(compared).toBeGreaterThan(fc.readConfigureGlobal().numRuns * 0.9);
});

test('one slip in a file is one error if the yaml package refuses it, and else reads as that does', () => {
  const sample =
    'name: web # c\ndb:\n  host: "h"\n  tags:\n    - a\n    - {b: 1}\nrun: |\n  x\nlist: [1, \'2\']\n';
  const outcomes = new Set();
  for (let at = 0; at < sample.length; at++) {
    for (const slip of ['', ...' \t\n"\'[]{}:,#-'].map((mark) => (mark ? mark + sample[at] : ''))) {
      const yaml = sample.slice(0, at) + slip + sample.slice(at + 1);
      const [ours, theirs] = [read(yaml), parseDocument(yaml)];
      outcomes.add(ours.errors.length);
      if (theirs.errors.length > 0) expect([yaml, ours.errors.length]).toEqual([yaml, 1]);
      else if (ours.errors.length === 0) expect(ours.data).toEqual(theirs.toJS());
      else expect(ours.errors[0].message).toMatch(/expected a key|must be text/);
    }
  }
  expect([...outcomes].sort()).toEqual([0, 1]);
});

test('what is written reads back the same, also by the yaml package and as YAML 1.1', () => {
  fc.assert(
    fc.property(tableOf(value), (data) => {
      const yaml = convert(JSON.stringify(data), { from: 'json', to: 'yaml' });
      expect(read(yaml)).toMatchObject({ errors: [] });
      expect([read(yaml).data, parse(yaml)]).toEqual([data, data]);
    }),
  );
  const texts = { on: LOOKALIKES.concat('2024-01-02', '010', '0b1') };
  expect(parse(convert(JSON.stringify(texts), { to: 'yaml' }), { version: '1.1' })).toEqual(texts);
});
