/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where a text starts, past any spaces and comments of JSON's kind. */
export function firstToken(text: string, from = 0): number {
  const blank = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
  let at = from;
  for (blank.lastIndex = from; blank.test(text); ) at = blank.lastIndex;
  return at;
}

/** The lines that are neither blank nor comments, trimmed. The tests that choose a format look at these. */
export function* statementsOf(text: string): Generator<string, undefined> {
  for (const [line] of text.matchAll(/\S[^\n]*/g)) if (!/^[#;]/.test(line)) yield line.trimEnd();
}
