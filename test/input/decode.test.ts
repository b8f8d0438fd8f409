import { expect, test } from 'vitest';
import { convert, readConfig } from '../../src/index.js';
import { brief } from '../support.js';

const TEXT = 'name = "Grüße €"\nlines = """\na\nb"""\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE without one', utf16(TEXT)],
  ['UTF-16BE without one', utf16(TEXT).swap16()],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR alone', TEXT.replaceAll('\n', '\r')],
  ['a final Ctrl-Z', `${TEXT}\x1a`],
])('%s reads like a clean file', (_, input) => {
  expect(readConfig(input, { format: 'toml' }).diagnostics).toEqual([]);
  expect(JSON.parse(convert(input, { from: 'toml', to: 'json' }))).toEqual({
    name: 'Grüße €',
    lines: 'a\nb',
  });
});

test('other bytes are Windows-1252, with a warning at the first of them', () => {
  const { items, diagnostics } = readConfig(Buffer.from('a = 1\r\nb = \x80 \xfc', 'latin1'), {
    name: 'a.ini',
  });
  expect(items[1].value.text).toBe('€ ü');
  expect(brief(diagnostics)).toEqual([
    'a.ini:2:5 this is not UTF-8, so it was read as Windows-1252; save the file as UTF-8',
  ]);
});

test.each([
  ['Windows-1252', Buffer.from('a = "\xfc"', 'latin1')],
  ['UTF-16', utf16('\ufeffa = 1')],
])('strict refuses %s', (_, input) => {
  expect(readConfig(input, { format: 'toml', strict: true }).diagnostics).toMatchObject([
    { severity: 'error', code: 'encoding' },
  ]);
});

test.each([
  ['binary data', Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 0xff])],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0])],
  ['UTF-16 cut short', utf16('\ufeffa = 1').subarray(0, -1)],
])('%s is refused as no text', (_, input) => {
  expect(readConfig(input)).toMatchObject({ items: [], diagnostics: [{ code: 'encoding', line: 1 }] });
});

test('one stray byte does not garble the UTF-8 around it', () => {
  const bytes = Buffer.concat([Buffer.from('a = Grüße '), Buffer.from([0xe9])]);
  expect(readConfig(bytes)).toMatchObject({
    items: [{ value: { text: 'Grüße é' } }],
    diagnostics: [{ column: 11 }],
  });
});

test.each(['toml', 'ini', 'json'])(
  'a Markdown fence around %s is named, never taken for a comment',
  (format) => {
    const [first] = brief(readConfig('```\na = 1\n```\n', { name: 'f', format }).diagnostics);
    expect(first).toBe('f:1:1 this is a Markdown code fence; remove the line');
  },
);
