// The words that start a program, and the place of a file's arguments among them.
import { isDashed } from '../argv/spell.js';
import { shellLine } from '../compile/shell-quote.js';

const PLACE = '{}';

export class CommandLine {
  private readonly place: number;

  /** @param more Words that go after all others, and in which `{}` is text. */
  constructor(
    private readonly words: readonly string[],
    private readonly more: readonly string[] = [],
  ) {
    const found = words.indexOf(PLACE, 1);
    this.place = found < 0 ? words.length : found;
  }

  /** The words before the arguments, after which the program is asked for its help. */
  get start(): string[] {
    return this.words.slice(0, this.place);
  }

  /** Whether a plain word comes right after the arguments. */
  get isFollowed(): boolean {
    const next = this.words[this.place + 1] ?? this.more[0];
    return next !== undefined && !isDashed(next);
  }

  with(argv: readonly string[]): string[] {
    const after = this.words.slice(this.place + 1).flatMap((word) => (word === PLACE ? argv : word));
    return this.start.concat(argv, after, this.more);
  }
}

/** As `shellLine`, but on one line even if a word has line breaks, since a scheduler takes each line for a command. */
export function oneShellLine(words: readonly string[]): string {
  const line = shellLine(words);
  // A line break can only be inside single quotes. The `x` keeps the shell from trimming it away.
  return line.includes('\n') ? `nl=$(printf '\\nx'); ${line.replaceAll('\n', `'"\${nl%x}"'`)}` : line;
}
