import { placeOf, type Span } from '../diagnostics/source.js';
import { nearest } from '../diagnostics/suggest.js';
import type { Loader } from '../input/loader.js';
import type { Expand, Word } from '../input/words.js';
import { say } from '../messages/script.js';

/** Whether a word was written as it reads. A quoted word or a variable's value is never syntax. */
export function isPlain({ text, source, start, end, notes }: Word): boolean {
  return (
    notes !== undefined || (end - start === text.length && source?.text.startsWith(text, start) === true)
  );
}

/** A script's variables and aliases. */
export class Definitions {
  /** `undefined` marks a definition that had an error, so that its uses add no more. */
  readonly variables = new Map<string, string | undefined>();
  readonly aliases = new Map<string, { readonly at: Span; readonly words: readonly Word[] } | undefined>();

  constructor(private readonly loader: Loader) {}

  readonly expand: Expand = (name, at) => {
    const value = this.variables.get(name);
    if (value !== undefined) return this.loader.budget.expand(value.length, at) ? value : undefined;
    if (this.variables.has(name)) return undefined;
    const { sink } = this.loader;
    const near = sink.hints.allows(this.variables.size) ? nearest(name, this.variables.keys()) : undefined;
    sink.error('unset-variable', say.unsetVariable({ name, near }), at);
    return undefined;
  };

  /** Counts what variables, aliases and a menu add to a command. False once a small input has multiplied too far. */
  canRepeat(own: readonly Word[], ofMenu: readonly Word[] = []): boolean {
    if (this.variables.size + this.aliases.size + ofMenu.length === 0) return true;
    let size = 0;
    for (const { text } of ofMenu) size += text.length + 1;
    for (const { text } of own) size += text.length + 1;
    return this.loader.budget.repeat(size, own[0]);
  }

  /**
   * Spells out the alias that starts a statement, and any that starts that one. The words it brings
   * are located at its use. Gives `undefined` if the statement cannot be spelt out.
   */
  spellOut(statement: readonly Word[], isCommand: (name: string) => boolean): readonly Word[] | undefined {
    const use = statement[0] as Word;
    if (this.aliases.size === 0 || !this.aliases.has(use.text) || !isPlain(use)) return statement;
    const tails: (readonly Word[])[] = [statement.slice(1)];
    const seen = new Set<string>();
    let head = use;
    while (this.aliases.has(head.text) && !seen.has(head.text)) {
      const alias = this.aliases.get(head.text);
      seen.add(head.text);
      if (
        !alias ||
        !this.loader.budget.expand(
          alias.words.reduce((size, { text }) => size + text.length + 1, 0),
          use,
        )
      )
        return undefined;
      const notes = [
        { message: say.inAlias({ name: head.text, place: placeOf(alias.at) }), at: alias.at },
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
    this.loader.sink.error('loop', say.aliasLoop({ name: head.text }), head);
    return undefined;
  }
}
