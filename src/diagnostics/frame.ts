import { MASK } from '../messages/phrases.js';
import type { Frame } from './diagnostic.js';
import { countWhile, type Source } from './source.js';
import { printable } from './text.js';

const CONTEXT = 60;

/** Sorts a source's masks and joins those that touch, so that frames can search them. */
export function settleMasks({ masks }: Source): void {
  let kept = 0;
  for (const range of masks.sort((a, b) => a[0] - b[0])) {
    const last = masks[kept - 1];
    if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
    else masks[kept++] = range;
  }
  masks.length = kept;
}

/** The text from `from` to `to`, showing a mask only in the piece where it first appears. */
function piece({ text, masks }: Source, from: number, to: number, frameStart: number): string {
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

/** A stretch of a source whose masks are settled, as it may be shown. */
export function shownText(source: Source, start: number, end: number): string {
  return piece(source, start, end, start);
}

/** Cuts the line around a stretch of a source whose masks are settled. */
export function frameOf(source: Source, start: number, end: number): Frame {
  const [lineStart, lineEnd] = source.lineBounds(start);
  const whole = (at: number): number => ((source.text.charCodeAt(at) & 0xfc00) === 0xdc00 ? at + 1 : at);
  const from = whole(Math.max(lineStart, start - CONTEXT));
  const markEnd = whole(Math.min(Math.max(start, end), lineEnd, start + CONTEXT));
  const to = whole(Math.min(lineEnd, markEnd + CONTEXT));
  return {
    before: (from > lineStart ? '…' : '') + piece(source, from, start, from),
    marked: piece(source, start, markEnd, from),
    after: piece(source, markEnd, to, from) + (to < lineEnd ? '…' : ''),
  };
}
