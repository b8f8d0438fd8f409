const ANNOUNCES = /^(?:---(?:\s|$)|%YAML\s|#\s*yaml-language-server:)/;
// A header, a comment or a `key = value` at the margin, none of which YAML has.
const ONLY_INI = /^(?:[[;]|[^\s#:="'-][^:=]*=)/;
const KEY = /^\s*(?:"[^"]*"|'[^']*'|[^\s#:="'][^:=]*):(?:\s+|$)/;
const LIST_ITEM = /^\s*-(?:\s|$)/;
// What may follow a key whose value is on the lines below: an anchor, the mark of block text, a comment.
const NO_VALUE = /^(?:&\S+\s*)?(?:([|>][-+\d]{0,2})\s*)?(?:#.*)?$/s;

/**
 * Whether text shows what only YAML has: a `---` line, nested keys, list items or block text. INI reads flat
 * `key: value` lines, and indented plain lines under a key, so those decide nothing.
 */
export function looksLikeYaml(text: string): boolean {
  let isYaml = false;
  let isFirst = true;
  let opener: { indent: number; isBlockText: boolean } | undefined;
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    if (isFirst && ANNOUNCES.test(line)) return true;
    const indent = line.search(/\S/);
    if (indent < 0 || line[indent] === '#') continue;
    if (ONLY_INI.test(line)) return false;
    const key = KEY.exec(line)?.[0];
    if (LIST_ITEM.test(line)) isYaml ||= isFirst || (opener !== undefined && indent >= opener.indent);
    else if (opener && indent > opener.indent) isYaml ||= key !== undefined || opener.isBlockText;
    const rest = key === undefined ? null : NO_VALUE.exec(line.slice(key.length));
    opener = rest ? { indent, isBlockText: rest[1] !== undefined } : undefined;
    isFirst = false;
  }
  return isYaml;
}
