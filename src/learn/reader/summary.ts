import { unwrap } from './lines.js';

const LONGEST_DESCRIPTION = 400;

/** A description's first paragraph, cut at a sentence's end if it is long. */
export function summaryOf(body: readonly string[]): string {
  const start = Math.max(0, body.findIndex(Boolean));
  const end = body.findIndex((line, at) => at > start && /^(?:$|type: |one (?:of|or more): )/.test(line));
  const text = unwrap(body.slice(start, end < 0 ? undefined : end))
    .replace(/ ?\[(?:boolean|count|string|number|array)\]/g, '')
    .trim();
  if (text.length <= LONGEST_DESCRIPTION) return text;
  const kept = [...text.slice(0, LONGEST_DESCRIPTION + 1)].slice(0, -1).join('');
  const stop = kept.lastIndexOf('. ');
  return stop > 0 ? kept.slice(0, stop + 1) : `${kept}…`;
}
