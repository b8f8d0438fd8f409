// A schema's patterns have no flags, and validators read them in Unicode mode, which refuses much that
// an ordinary RegExp takes: `\-`, a lone `{`, `[\w-.]`.

const ESCAPE = /\\(?:k<[^>]*>|c[A-Za-z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)/.source;
const UNICODE_ESCAPE = /\\[pPu]\{[^}]*\}/.source;
const CLASS = /\[(?:\\.|[^\]\\])*\]/.source;
const KEPT_ESCAPE = /^\\(?:[\dbBdDsSwWfnrtv^$\\.*+?()[\]{}|/]|..+)$/s;

function isValid(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

/** An escape that Unicode mode lacks stands for its own character. */
function plainEscape(token: string): string {
  return KEPT_ESCAPE.test(token) ? token : token.slice(1);
}

function otherCase(letters: string): string {
  return letters === letters.toLowerCase() ? letters.toUpperCase() : letters.toLowerCase();
}

function rewriteClass(token: string, escapes: string, ignoreCase: boolean): string {
  const lead = token.startsWith('[^') ? '[^' : '[';
  const member = `(?:${escapes}|.)`;
  const set = '\\\\[dDsSwW]';
  // A dash beside a set such as \w is itself, and makes no range.
  const pieces = new RegExp(`${set}-${member}|${member}-${set}|${member}-${member}|${member}`, 'gs');
  const spell = (one: string): string =>
    /^\\?-$/.test(one) ? '\\-' : one.startsWith('\\') ? plainEscape(one) : one;
  const inner = token.slice(lead.length, -1).replace(pieces, (piece) => {
    const members = (piece.match(new RegExp(member, 'gs')) ?? []).map(spell);
    const isRange = members.length === 3 && !members.some((one) => /^\\[dsw]$/i.test(one));
    const spelt = isRange ? `${members[0]}-${members[2]}` : members.join('');
    return ignoreCase && /^\p{L}(?:-\p{L})?$/u.test(spelt) ? spelt + otherCase(spelt) : spelt;
  });
  return `${lead}${inner}]`;
}

/** A RegExp as a pattern that matches the same texts, or `undefined` if it cannot be said as one. */
export function portablePattern({
  source,
  flags,
  ignoreCase,
  dotAll,
  multiline,
  unicode,
}: RegExp): string | undefined {
  if (!/[imsv]/.test(flags) && unicode) return source;
  // Without a flag, a reference to a group matches only the same letter case.
  if (flags.includes('v') || (ignoreCase && /\\[1-9k]/.test(source))) return undefined;
  const escapes = unicode ? `${UNICODE_ESCAPE}|${ESCAPE}` : ESCAPE;
  const tokens = new RegExp(`${escapes}|${CLASS}|\\(\\?<\\w+>|\\{\\d+(?:,\\d*)?\\}|.`, 'gsu');
  const pattern = source.replace(tokens, (token) => {
    if (token.startsWith('\\')) return plainEscape(token);
    if (token.startsWith('[')) return rewriteClass(token, escapes, ignoreCase);
    if (/^[\]{}]$/.test(token)) return `\\${token}`;
    if (dotAll && token === '.') return '[\\s\\S]';
    if (multiline && (token === '^' || token === '$')) return token === '^' ? '(?<!.)' : '(?!.)';
    return ignoreCase && /^\p{L}$/u.test(token) ? `[${token}${otherCase(token)}]` : token;
  });
  return isValid(pattern) ? pattern : undefined;
}
