import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editConfig } from '../../src/compile/index.js';
import { ArgvcError } from '../../src/index.js';
import { anyText } from '../arbitraries.js';
import { FORMATS, fileIn } from './files.js';

const plainValue = fc.oneof(fc.constantFrom('new', 'two words', 'é', '/usr/bin'), fc.integer(), fc.boolean());
const check = (...parts) =>
  fc.assert(fc.property(...parts), { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 8) });

/** A neighbour may gain or lose its comma. */
const withoutComma = (line) => line.replace(/,(?=$| +\/\/)/, '');

/** The first of some lines that a text does not have, in their order. */
function firstMissing(lines, text) {
  const rest = text.split('\n').map(withoutComma).values();
  return lines.map(withoutComma).find((line) => {
    for (let next = rest.next(); !next.done; next = rest.next()) if (next.value === line) return false;
    return true;
  });
}

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

describe.each(Object.entries(FORMATS))('%s', (_, format) => {
  const { name, read, isTyped, comment = '#' } = format;
  const edit = (input, key, value) => editConfig(input, { [key]: value }, { name });
  const file = fileIn(format);
  const value = isTyped ? fc.oneof(plainValue, fc.array(plainValue, { maxLength: 3 })) : plainValue;

  function expectOnlyChange(before, after, key, wanted) {
    const { [key]: _old, ...others } = read(before);
    const { [key]: now, ...othersNow } = read(after);
    expect(othersNow).toEqual(others);
    if (isTyped || wanted === undefined) expect(now).toEqual(wanted);
    else expect(String(now)).toBe(String(wanted));
  }

  test('setting a key changes its value and its lines alone', () =>
    check(file, value, ({ text, lines, key }, wanted) => {
      const after = edit(text, key, wanted);
      expectOnlyChange(text, after, key, wanted);
      const all = text.split('\n');
      const isOwn = ({ owner }) => owner === key;
      const [above, below] = [
        all.slice(0, lines.findIndex(isOwn)),
        all.slice(lines.findLastIndex(isOwn) + 1),
      ];
      const now = after.split('\n');
      expect([now.slice(0, above.length), now.slice(now.length - below.length)]).toEqual([above, below]);
    }));

  test('a new key leaves every line, and unsetting it gives the first bytes back', () =>
    check(file, value, ({ text, newKey }, wanted) => {
      const after = edit(text, newKey, wanted);
      expectOnlyChange(text, after, newKey, wanted);
      expect(firstMissing(text.split('\n'), after)).toBeUndefined();
      expect(edit(after, newKey, undefined)).toBe(text);
    }));

  test('unsetting a key leaves every other key and comment, and writes no line', () =>
    check(file, ({ text, lines, key }) => {
      const after = edit(text, key, undefined);
      expectOnlyChange(text, after, key, undefined);
      const kept = lines.filter(({ owner }) => owner !== key && owner !== 'frame').map(({ text }) => text);
      expect(firstMissing(kept, after)).toBeUndefined();
      expect(firstMissing(after.split('\n').filter(Boolean), text)).toBeUndefined();
    }));

  test('any text is set as it is, or else refused by a format without types', () =>
    check(file, fc.boolean(), anyText, ({ text, key, newKey }, isNew, wanted) => {
      const chosen = isNew ? newKey : key;
      let after: string;
      try {
        after = edit(text, chosen, wanted);
      } catch (error) {
        if (isTyped || !(error instanceof ArgvcError)) throw error;
        return;
      }
      expectOnlyChange(text, after, chosen, wanted);
    }));

  test('an edit is the same in every encoding and with every line end', () =>
    check(
      file,
      fc.constantFrom(...Object.keys(ENCODINGS)),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom('set', 'add', 'unset'),
      value,
      ({ text: body, key, newKey }, encoding, lineEnd, action, wanted) => {
        // The comment shows the encoding and the line end, whatever else the file has.
        const text = `${comment} Größe\n\n${body}`;
        const saved = (each) => ENCODINGS[encoding](each.replaceAll('\n', lineEnd));
        const change = [action === 'add' ? newKey : key, action === 'unset' ? undefined : wanted];
        expect(edit(saved(text), ...change)).toEqual(saved(edit(text, ...change)));
      },
    ));
});
