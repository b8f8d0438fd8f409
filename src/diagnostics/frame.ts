import { MASK } from '../messages/phrases.js';
import type { Frame } from './diagnostic.js';
import type { Range } from './secrets.js';
import { countWhile, type Source } from './source.js';
import { printable } from './text.js';

const CONTEXT = 60;

/** The text from `from` to `to`, showing a mask only in the piece where it first appears. */
function piece(
  { text }: Source,
  masks: readonly Range[],
  from: number,
  to: number,
  frameStart: number,
): string {
  let shown = '';
  let at = from;
  for (let index = countWhile(masks, ([, end]) => end <= from); at < to; index++) {
    const [start, end] = masks[index] ?? [to, to];
    shown += text.slice(at, Math.max(at, Math.min(start, to)));
    if (start < to && (start >= from || from === frameStart)) shown += MASK;
    at = end;
  }
  return printable(shown.replaceAll('\t', ' '));
}

/** A stretch of a source as it may be shown. */
export function shownText(source: Source, start: number, end: number, masks: readonly Range[]): string {
  return piece(source, masks, start, end, start);
}

/** Cuts the line around a stretch of a source. */
export function frameOf(source: Source, start: number, end: number, masks: readonly Range[]): Frame {
  const [lineStart, lineEnd] = source.lineBounds(start);
  const whole = (at: number): number => ((source.text.charCodeAt(at) & 0xfc00) === 0xdc00 ? at + 1 : at);
  const from = whole(Math.max(lineStart, start - CONTEXT));
  const markEnd = whole(Math.min(Math.max(start, end), lineEnd, start + CONTEXT));
  const to = whole(Math.min(lineEnd, markEnd + CONTEXT));
  return {
    before: (from > lineStart ? '…' : '') + piece(source, masks, from, start, from),
    marked: piece(source, masks, start, markEnd, from),
    after: piece(source, masks, markEnd, to, from) + (to < lineEnd ? '…' : ''),
  };
}
