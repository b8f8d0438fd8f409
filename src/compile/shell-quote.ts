/** Words as one line that a POSIX shell reads back as the same words, and as nothing but text. */
export function shellLine(words: readonly string[]): string {
  const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  // As a line's first word, `a=b` would be an assignment; and zsh expands a word that starts with `=`.
  const isBare = (word: string, index: number): boolean =>
    /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) && (index > 0 || !/^\w+=/.test(word));
  return words.map((word, index) => (isBare(word, index) ? word : quoted(word))).join(' ');
}
