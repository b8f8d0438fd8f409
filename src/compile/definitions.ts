import type { Sink } from '../diagnostics/sink.js';
import { placeOf, type Span } from '../diagnostics/source.js';
import { nearest } from '../diagnostics/suggest.js';
import type { InputMux } from '../input/mux.js';
import type { Expand, Word } from '../input/words.js';
import { didYouMean, quote } from '../messages/phrases.js';

/** Whether a word was written as it reads. A quoted word or a variable's value is never syntax. */
export function isPlain({ text, source, start, end, notes }: Word): boolean {
  return (
    notes !== undefined || (end - start === text.length && source?.text.startsWith(text, start) === true)
  );
}

// Suggesting from more names than this would make a file of mistakes quadratic.
const MOST_SUGGESTED = 200;

/** A script's variables and aliases. */
export class Definitions {
  /** `undefined` marks a definition that had an error, so that its uses add no more. */
  readonly variables = new Map<string, string | undefined>();
  readonly aliases = new Map<string, { readonly at: Span; readonly words: readonly Word[] } | undefined>();

  constructor(private readonly mux: InputMux) {}

  private get sink(): Sink {
    return this.mux.sink;
  }

  readonly expand: Expand = (name, at) => {
    const value = this.variables.get(name);
    if (value !== undefined) return this.mux.spend(value.length, at) ? value : undefined;
    if (this.variables.has(name)) return undefined;
    const hint = didYouMean(
      this.variables.size > MOST_SUGGESTED ? undefined : nearest(name, this.variables.keys()),
    );
    this.sink.error('unset-variable', `the variable ${name} is not set${hint}`, at);
    return undefined;
  };

  /**
   * Spells out the alias that starts a statement, and any that starts that one. The words it brings
   * are located at its use. Gives `undefined` if the statement cannot be spelt out.
   */
  spellOut(statement: readonly Word[], isCommand: (name: string) => boolean): readonly Word[] | undefined {
    const use = statement[0] as Word;
    if (!this.aliases.has(use.text) || !isPlain(use)) return statement;
    const tails: (readonly Word[])[] = [statement.slice(1)];
    const seen = new Set<string>();
    let head = use;
    while (this.aliases.has(head.text) && !seen.has(head.text)) {
      const alias = this.aliases.get(head.text);
      seen.add(head.text);
      if (
        !alias ||
        !this.mux.spend(
          alias.words.reduce((size, { text }) => size + text.length + 1, 0),
          use,
        )
      )
        return undefined;
      const notes = [
        `in the alias ${quote(head.text)}, defined at ${placeOf(alias.at)}`,
        ...(head.notes ?? []).slice(0, 7),
      ];
      const [first, ...rest] = alias.words.map(({ text }) => ({
        text,
        source: use.source,
        start: use.start,
        end: use.end,
        notes,
      }));
      head = first as Word;
      tails.push(rest);
    }
    // As in a shell, an alias may start with the command whose name it has taken.
    if (!seen.has(head.text) || isCommand(head.text)) return [head, ...tails.reverse().flat()];
    this.sink.error('loop', `the alias ${quote(head.text)} leads back to itself`, head);
    return undefined;
  }
}
