// The values of formats that have only text. Their owners leave lists to the program, so its options decide.
import { ConfigBase } from '../config-base.js';
import { type Extent, type List, list, type Scalar, type Value } from '../items.js';
import { plainScalar } from '../literals.js';

/** Unquoted text. If it is `[a, b]`, an option that wants a list gets that list. */
export function unquotedValue(text: string, start: number, end: number, nesting: number): Scalar {
  const value = plainScalar(text, start, end, 'bare');
  const asList = text.startsWith('[') && text.endsWith(']') && listIn(value, nesting);
  return asList ? { ...value, asList } : value;
}

function listIn({ text, start, end }: Scalar, nesting: number): List | undefined {
  const lead = 'key=';
  const [pair, more] = ConfigBase.ini.read(lead + text, { strict: false, nesting, error() {}, warn() {} });
  const found = pair?.value.kind === 'list' || pair?.value.kind === 'table' ? pair.value : pair?.value.asList;
  if (found?.kind !== 'list' || more) return undefined;
  // Where escapes or continued lines changed the text, each element can only point at the whole value.
  const shift = start - lead.length;
  const place = (part: Extent): Extent =>
    text.length === end - start ? { start: part.start + shift, end: part.end + shift } : { start, end };
  const moved = (part: Value): Value =>
    part.kind === 'list' ? { ...list(part.values.map(moved)), ...place(part) } : { ...part, ...place(part) };
  return list(found.values.map(moved), start, end);
}
