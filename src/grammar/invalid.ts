/** Why a text is no value. Returned rather than thrown, since a file may hold a million of them. */
export class Invalid {
  /**
   * @param expected What would have done, such as `an integer`. Without it, the hint is the whole reason.
   * @param hint The likely cure. It may repeat the text, so it is left out for a secret.
   */
  constructor(
    readonly expected: string | undefined,
    readonly hint: string = '',
  ) {}

  describe(shown: string, isSecret = false): string {
    const hint = isSecret ? '' : this.hint;
    if (this.expected) return `expected ${this.expected}, got ${shown}${hint && `; ${hint}`}`;
    return `${shown} is refused${hint && `: ${hint}`}`;
  }
}
