// Carries splices over from decoded text to a file's own bytes, so that all other bytes stay as they are.
import { isUtf8 } from 'node:buffer';
import { utf16Order, WINDOWS_1252 } from '../input/decode.js';
import { type Splice, splice } from './draft.js';

export type Content = string | Uint8Array;

interface Encoding {
  /** Gives `undefined` for text that the encoding cannot hold. */
  encode(text: string): Buffer | undefined;
  /** The number of bytes behind one UTF-16 unit of the text, which starts at `at`. */
  widthAt(code: number, at: number): number;
}

function utf16(isBigEndian: boolean): Encoding {
  const encode = (text: string): Buffer => Buffer.from(text, 'utf16le');
  return { encode: (text) => (isBigEndian ? encode(text).swap16() : encode(text)), widthAt: () => 2 };
}

function isSurrogate(code: number): boolean {
  return (code & 0xf800) === 0xd800;
}

const UTF8: Encoding = {
  encode: (text) => Buffer.from(text),
  widthAt: (code) => (code < 0x80 ? 1 : code < 0x800 || isSurrogate(code) ? 2 : 3),
};

function windows1252(text: string): Buffer | undefined {
  const codes = [...text].map((character) => {
    const code = character.charCodeAt(0);
    if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) return code;
    return WINDOWS_1252.includes(character) ? 0x80 + WINDOWS_1252.indexOf(character) : -1;
  });
  return codes.includes(-1) ? undefined : Buffer.from(codes);
}

function startsAt(bytes: Buffer, at: number, part: Buffer | undefined): boolean {
  return part?.equals(bytes.subarray(at, at + part.length)) ?? false;
}

function encodingOf(bytes: Buffer): Encoding {
  const order = utf16Order(bytes);
  if (order) return utf16(order === 'utf-16be');
  if (isUtf8(bytes)) return UTF8;
  // The decoder keeps what is UTF-8 among the other bytes. A file that has some gets its new text in UTF-8.
  const isMixed = /[^\0-\x7f\ufffd]/.test(bytes.toString());
  const isStray = (code: number, at: number): boolean =>
    code >= 0x80 && !isSurrogate(code) && !startsAt(bytes, at, Buffer.from(String.fromCharCode(code)));
  return {
    encode: isMixed ? UTF8.encode : windows1252,
    widthAt: (code, at) => (isStray(code, at) ? 1 : UTF8.widthAt(code, at)),
  };
}

/** Sorts splices, and makes one of those that touch. */
function joined(splices: readonly Splice[]): Splice[] {
  const all: Splice[] = [];
  for (const next of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = all.at(-1);
    if (!last || next.start > last.end) all.push(next);
    else all[all.length - 1] = splice(last.start, Math.max(last.end, next.end), last.text + next.text);
  }
  return all;
}

/** A draft's last line always has a line end. A file that had none still has none after the edit. */
function withinText(edit: Splice, length: number): Splice {
  const { start, end, text } = edit;
  if (end <= length) return edit;
  if (text === '') return splice(Math.max(0, start - 1), length);
  return splice(Math.min(start, length), length, (start > length ? '\n' : '') + text.replace(/\n$/, ''));
}

/**
 * The content with the splices made. Gives `undefined` if its encoding cannot hold the new text.
 *
 * @param text What the content was decoded to, and the splices point into.
 */
export function spliced(content: Content, text: string, splices: readonly Splice[]): Content | undefined {
  const isText = typeof content === 'string';
  const bytes = isText ? Buffer.from(content, 'utf16le') : Buffer.from(content);
  const { encode, widthAt } = isText ? utf16(false) : encodingOf(bytes);
  const [mark, crlf, cr] = ['\ufeff', '\r\n', '\r'].map(encode);
  let [at, byte] = [0, startsAt(bytes, 0, mark) ? (mark?.length ?? 0) : 0];
  let lineEnd = '\n';
  const advance = (to: number): number => {
    for (; at < to; at++) {
      const code = text.charCodeAt(at);
      if (code === 10)
        lineEnd = startsAt(bytes, byte, crlf) ? '\r\n' : startsAt(bytes, byte, cr) ? '\r' : '\n';
      byte += widthAt(code, byte) * (code === 10 ? lineEnd.length : 1);
    }
    return byte;
  };
  // A new line ends as the line above it does, and a new first line as the old one does.
  const firstByte = byte;
  advance(text.indexOf('\n') + 1);
  [at, byte] = [0, firstByte];

  const pieces: Uint8Array[] = [];
  let copied = 0;
  for (const edit of joined(splices).map((each) => withinText(each, text.length))) {
    pieces.push(bytes.subarray(copied, advance(edit.start)));
    const added = encode(edit.text.replaceAll('\n', lineEnd));
    if (!added) return undefined;
    pieces.push(added);
    copied = advance(edit.end);
  }
  const whole = Buffer.concat([...pieces, bytes.subarray(copied)]);
  return isText ? whole.toString('utf16le') : whole;
}
