import assert from 'node:assert/strict';
import { parseAllDocuments } from 'yaml';
import { readerTarget } from '../reader.mjs';

function dataOf(value) {
  if (value.kind === 'table') return new Map(value.items.map((item) => [item.key, dataOf(item.value)]));
  return value.kind === 'list' ? value.values.map(dataOf) : value.text;
}

/** The package's data, with the empty text that we give the key of `{ a }` in place of its null. */
function asText(data) {
  if (data instanceof Map) return new Map([...data].map(([key, value]) => [key, asText(value)]));
  return Array.isArray(data) ? data.map(asText) : (data ?? '');
}

export default readerTarget('yaml', {
  covers: ['formats/yaml/'],
  marks: [
    ...'&*!|>?%@',
    ': ',
    '- ',
    '&a ',
    '*a',
    '*base',
    '<<: ',
    '!!int ',
    '\n---\n',
    '\n...\n',
    '{{ a }}',
    '|+2\n',
  ],
  check({ items, text }) {
    const options = { schema: 'failsafe', merge: true, resolveKnownTags: false, uniqueKeys: false };
    const documents = parseAllDocuments(text, options);
    assert.deepEqual(
      documents.flatMap(({ errors }) => errors.map(({ code }) => code)),
      [],
      'yaml refuses',
    );
    if (items.length === 0) return;
    const all = documents.map((document) => document.toJS({ mapAsMap: true, maxAliasCount: -1 }));
    const theirs = asText(all.find((data) => data instanceof Map));
    assert.deepEqual(dataOf({ kind: 'table', items }), theirs, 'yaml reads other data');
  },
});
