const SIMPLE: Readonly<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  e: '\x1b',
  '"': '"',
  '\\': '\\',
};
const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };

/** Reads TOML's escape at a backslash: its character and its length, or `undefined` if it is none. */
export function readEscape(text: string, at: number): [character: string, length: number] | undefined {
  const letter = text.charAt(at + 1);
  const simple = SIMPLE[letter];
  if (simple !== undefined) return [simple, 2];
  const length = HEX_DIGITS[letter] ?? 0;
  const digits = text.slice(at + 2, at + 2 + length);
  if (digits.length < length || !/^[0-9a-f]+$/i.test(digits)) return undefined;
  const code = Number.parseInt(digits, 16);
  const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? [String.fromCodePoint(code), length + 2] : undefined;
}

/** The text of CLI11's `B"(caf\xc3\xa9)"`, or `undefined` if this is not one. */
export function readBinaryString(text: string): string | undefined {
  if (text.length < 5 || !text.startsWith('B"(') || !text.endsWith(')"')) return undefined;
  return text.slice(3, -2).replace(/(?:\\x[0-9a-f]{2})+/gi, (escapes) => {
    const bytes = Buffer.from(escapes.replace(/\\x/gi, ''), 'hex');
    const utf8 = bytes.toString('utf8');
    return Buffer.from(utf8).equals(bytes) ? utf8 : bytes.toString('latin1');
  });
}

/** Takes the quotes and escapes off a whole value. Gives `undefined` for an escape that is none. */
export function unescapeValue(text: string): string | undefined {
  const binary = readBinaryString(text);
  if (binary !== undefined) return binary;
  const quote = text.length > 1 && text[0] === text.at(-1) ? text[0] : undefined;
  if (quote === "'" || quote === '`') return text.slice(1, -1);
  const body = quote === '"' ? text.slice(1, -1) : text;
  let value = '';
  let copied = 0;
  for (let at = body.indexOf('\\'); at >= 0; at = body.indexOf('\\', copied)) {
    const found = readEscape(body, at);
    if (!found) return undefined;
    value += body.slice(copied, at) + found[0];
    copied = at + found[1];
  }
  return value + body.slice(copied);
}
