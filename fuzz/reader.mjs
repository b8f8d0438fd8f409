// What must hold for every format's reader and writer. A format's own target adds what holds for it alone.
import assert from 'node:assert/strict';
import { convert, readConfig } from 'argvc';
import JSON5 from 'json5';
import { assertInside, hasErrors, unlessRefused } from './checks.mjs';
import { MARKS, SAMPLES } from './samples.mjs';

/** Each value that is no table, as its dotted key and its text, or its elements' texts. */
export function pairsOf(items, prefix = '') {
  const textOf = (value) => (value.kind === 'list' ? value.values.map(textOf) : value.text);
  return items.flatMap(({ key, value }) =>
    value.kind === 'table' ? pairsOf(value.items, `${prefix}${key}.`) : [[prefix + key, textOf(value)]],
  );
}

/** A span that holds only a plain word holds the key or value itself. */
function assertSpans(part, text, own) {
  const { start, end } = part;
  assert.ok(start >= 0 && start <= end && end <= text.length, 'a span outside the file');
  const written = text.slice(start, end);
  if (own !== undefined && !part.implied && !part.words && /^[a-z]+$/i.test(written))
    assert.equal(written, own, 'a span holds another word');
  if (/^[a-z]+$/i.test(own ?? '') && !part.implied && part.kind !== 'null' && !/[\\*]/.test(written))
    assert.ok(written.replace(/["'`]/g, '').includes(own), 'a span lacks its word');
  for (const item of part.items ?? []) assertSpans(item, text, item.key);
  for (const value of part.values ?? (part.value ? [part.value] : []))
    assertSpans(value, text, value.values ? undefined : value.text);
}

/** Reads a file, and checks what holds even if it has mistakes. */
export function readChecked(input, options) {
  const result = readConfig(input, options);
  const { items, diagnostics, text } = result;
  const thrown = diagnostics.find(({ code }) => code === 'unreadable');
  assert.ok(!thrown, `a reader threw: ${thrown?.message}`);
  if (text) assertInside(diagnostics, () => text.replaceAll('\r', ' '));
  for (const item of items) assertSpans(item, text, item.key);
  return result;
}

/** A file's data, or `undefined` if it is refused. json5 reads it, since some Node 24 releases mix up escaped keys. */
export function dataOf(input, options) {
  const json = unlessRefused(() => convert(input, { ...options, to: 'json' }));
  return (
    json && JSON5.parse(json.replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`))
  );
}

/** TOML and YAML can hold what JSON can, so they give the same data back or are refused. */
export function assertConverts(input, options) {
  const data = dataOf(input, options);
  for (const to of ['toml', 'yaml']) {
    const written = unlessRefused(() => convert(input, { ...options, to }));
    if (written) assert.deepEqual(dataOf(written, { from: to, strict: true }), data, `written ${to} differs`);
  }
}

function assertSavedAlike({ items, text }, format) {
  if (!text.isWellFormed()) return;
  const saved = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  assert.deepEqual(readConfig(saved, { format }).items, items, 'UTF-16 with CRLF differs');
}

/** The writer may respell a file once. What it wrote has no mistakes, and comes out the same again. */
function assertSettles(text, format) {
  const written = unlessRefused(() => convert(text, { from: format, to: format }));
  if (written === undefined) return;
  assert.ok(!hasErrors(readConfig(written, { format }).diagnostics), 'what was written has a mistake');
  const again = convert(written, { from: format, to: format });
  assert.deepEqual(
    dataOf(again, { from: format }),
    dataOf(written, { from: format }),
    'a second rewrite differs',
  );
}

/** Lines that are added to a sound file, behind a blank one, add their own pairs and change no other. */
export function assertAdds({ items, text }, format, lines, pairs) {
  const longer = readConfig(`${text}\n\n${lines}\n`, { format });
  assert.deepEqual(pairsOf(longer.items), [...pairsOf(items), ...pairs], 'an added line is misread');
}

/**
 * The target for one format.
 *
 * @param check Is given each reading that has no error.
 */
export function readerTarget(format, { covers, marks, check }) {
  const tokens = [...MARKS, ...marks, ...marks];
  return {
    covers,
    generate: ({ pick, damage }, earlier) => ({
      text: damage(earlier?.text ?? pick(SAMPLES[format]), tokens),
    }),
    run({ text }) {
      // With no format given, the tests that choose one see the text too.
      for (const name of ['a', `a.${format}`]) readChecked(text, { name });
      const result = readChecked(text, { format });
      // The checks below read the decoded text again, which would take off a second mark or Ctrl-Z.
      if (/^\ufeff|\x1a$/.test(result.text)) return;
      assertSavedAlike(result, format);
      if (hasErrors(result.diagnostics)) return;
      assertConverts(text, { from: format });
      assertSettles(text, format);
      check(result);
    },
  };
}
