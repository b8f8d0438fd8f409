/** The choices that a target makes its input with. The same seed gives the same choices. */
export function randomFrom(seed) {
  let state = seed || 1;

  /** A whole number below `bound`, from a xorshift generator. */
  function below(bound) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  }

  const pick = (choices) => choices[below(choices.length)];

  /** A text with a few stretches cut out, or replaced by one of `tokens`, a character or a piece of itself. */
  function damage(text, tokens) {
    let damaged = text;
    for (let edits = below(6); edits > 0; edits--) {
      const at = below(damaged.length + 1);
      const from = below(text.length + 1);
      const insert = pick([
        () => '',
        () => pick(tokens),
        () => pick(tokens),
        () => text.slice(from, from + below(30)),
        () => String.fromCharCode(below(300)),
      ])();
      damaged =
        damaged.slice(0, at) +
        insert.repeat(below(100) === 0 ? below(300) : 1) +
        damaged.slice(at + pick([0, 0, 1, below(12), below(60)]));
    }
    return damaged;
  }

  return { below, pick, damage };
}
