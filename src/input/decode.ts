/** Text with `\n` line ends and no byte-order mark, and what was wrong with its bytes. */
export interface Decoded {
  readonly text: string;
  readonly problem?: {
    readonly code?: 'limit';
    readonly fatal: boolean;
    readonly message: string;
    readonly offset: number;
  };
}

// Node 20's own windows-1252 decoder reads these 32 bytes as Latin-1 controls in some releases.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function failure(message: string): Decoded {
  return { text: '', problem: { fatal: true, message, offset: 0 } };
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows as zero bytes on one side of its ASCII characters. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const units = Math.min(bytes.length >> 1, 256);
  let [even, odd] = [0, 0];
  for (let unit = 0; unit < units; unit++) {
    if (bytes[2 * unit] === 0) even++;
    if (bytes[2 * unit + 1] === 0) odd++;
  }
  if (odd > units / 4 && odd > 4 * even) return 'utf-16le';
  return even > units / 4 && even > 4 * odd ? 'utf-16be' : undefined;
}

function tidy(raw: string, strict: boolean): string {
  let text = raw.charCodeAt(0) === 0xfeff ? raw.slice(1) : raw;
  if (text.includes('\r')) text = text.replace(strict ? /\r\n/g : /\r\n?/g, '\n');
  // DOS editors end a file with Ctrl-Z.
  return !strict && text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

function checked(raw: string, strict: boolean): Decoded {
  if (raw.includes('\0')) return failure('this is binary data or UTF-32, not UTF-8 or UTF-16 text');
  return { text: tidy(raw, strict) };
}

function legacy(bytes: Uint8Array, strict: boolean): Decoded {
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).subarray(marked ? 3 : 0);
  const raw = buffer
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  const decoded = checked(raw, strict);
  if (decoded.problem) return decoded;
  const lossy = buffer.toString('utf8');
  const goodBytes = Buffer.byteLength(lossy.slice(0, lossy.indexOf('\ufffd')));
  const offset = tidy(raw.slice(0, goodBytes), strict).length;
  const message = `this is not UTF-8${strict ? '' : ', so it was read as Windows-1252'}; save the file as UTF-8`;
  return { text: decoded.text, problem: { fatal: strict, message, offset } };
}

/** Reads UTF-8, UTF-16 or, failing those, Windows-1252. Under `strict`, UTF-8 alone will do. */
export function decode(input: string | Uint8Array, strict = false): Decoded {
  if (typeof input === 'string') return checked(input, strict);
  const order = utf16Order(input);
  if (order && strict) return failure('this is UTF-16, and strict reading takes UTF-8 only');
  const raw = decodeAs(order ?? 'utf-8', input);
  if (raw !== undefined) return checked(raw, strict);
  return order ? failure('this is damaged UTF-16 or binary data') : legacy(input, strict);
}
