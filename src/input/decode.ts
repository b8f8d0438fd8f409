import { say } from '../messages/input.js';
import type { Message } from '../messages/message.js';

/** Text with `\n` line ends and no byte-order mark, and what was wrong with its bytes. */
export interface Decoded {
  readonly text: string;
  readonly problem?: {
    readonly code?: 'limit';
    readonly fatal: boolean;
    readonly message: Message;
    readonly offset: number;
  };
}

// Node 20's own windows-1252 decoder reads these 32 bytes as Latin-1 controls in some releases.
export const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const SEQUENCE_OR_STRAY =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

function failure(message: Message): Decoded {
  return { text: '', problem: { fatal: true, message, offset: 0 } };
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  // A TextDecoder is slow to start, and is needed only to tell a bad byte from a real U+FFFD.
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  return text.includes('\ufffd') ? decodeAs('utf-8', bytes) : text;
}

/** Without a mark, UTF-16 shows as zero bytes on one side of its ASCII characters. */
export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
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
  if (raw.includes('\0')) return failure(say.binaryData());
  return { text: tidy(raw, strict) };
}

/** Keeps what is UTF-8, since one stray byte is no reason to garble the accents around it. */
function legacy(bytes: Uint8Array, strict: boolean): Decoded {
  const latin1 = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  if (latin1.includes('\0')) return checked(latin1, strict);
  const utf8 = (text: string): string => Buffer.from(text, 'latin1').toString('utf8');
  let firstStray = Infinity;
  const raw = latin1.replace(SEQUENCE_OR_STRAY, (match, at: number) => {
    if (match.length > 1) return utf8(match);
    firstStray = Math.min(firstStray, at);
    return WINDOWS_1252[match.charCodeAt(0) - 0x80] ?? match;
  });
  const offset = tidy(utf8(latin1.slice(0, firstStray)), strict).length;
  const message = strict ? say.notUtf8() : say.readAsWindows1252();
  return { text: tidy(raw, strict), problem: { fatal: strict, message, offset } };
}

/** Reads UTF-8, UTF-16 or, failing those, Windows-1252. Under `strict`, UTF-8 alone will do. */
export function decode(input: string | Uint8Array, strict = false): Decoded {
  if (typeof input === 'string') return checked(input, strict);
  const order = utf16Order(input);
  if (order && strict) return failure(say.strictUtf16());
  const raw = order ? decodeAs(order, input) : decodeUtf8(input);
  if (raw !== undefined) return checked(raw, strict);
  return order ? failure(say.damagedUtf16()) : legacy(input, strict);
}

/** As `decode`, but with line ends left as they are. */
export function decodeExactly(input: string | Uint8Array): Decoded {
  const decoded = decode(input);
  const raw = typeof input === 'string' ? input : new TextDecoder(utf16Order(input)).decode(input);
  return decoded.problem ? decoded : { text: raw };
}
