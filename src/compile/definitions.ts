import { placeOf } from '../diagnostics/source.js';
import { nearest } from '../diagnostics/suggest.js';
import { Budget } from '../input/budget.js';
import { pastLimit } from '../input/limits.js';
import type { Loader } from '../input/loader.js';
import type { Expand, Word } from '../input/words.js';
import { say } from '../messages/script.js';
import { type Alias, Defined } from './defined.js';

const MOST_ALIAS_NOTES = 8;

/** Whether a word was written as it reads. A quoted word or a variable's value is never syntax. */
export function isPlain({ text, source, start, end, notes }: Word): boolean {
  return (
    notes !== undefined || (end - start === text.length && source?.text.startsWith(text, start) === true)
  );
}

/** Defines and expands a script's variables and aliases, within the limits. */
export class Definitions {
  /** The most characters that may be defined, and the most that may be expanded. */
  private readonly limit: number;
  private readonly expansions: Budget;

  constructor(
    private readonly loader: Loader,
    readonly defined: Defined = new Defined(),
  ) {
    const { limits, budget, sink } = loader;
    this.limit = Math.min(limits.size, defined.room);
    this.expansions = this.limit === limits.size ? budget : new Budget({ ...limits, size: this.limit }, sink);
  }

  /** @param value Is `undefined` for a definition that had an error. */
  setVariable(name: string, value: string | undefined, at?: Word): void {
    if (!this.defined.define(this.defined.variables, name, value, this.limit)) this.refuse(at);
  }

  setAlias(name: Word, words: readonly Word[] | undefined): void {
    const alias = words && { at: name, words: words.map(({ text }) => text) };
    if (!this.defined.define<Alias>(this.defined.aliases, name.text, alias, this.limit)) this.refuse(name);
  }

  readonly expand: Expand = (name, at) => {
    const { variables, environment } = this.defined;
    const value = variables.has(name) ? variables.get(name) : environment.get(name);
    if (value !== undefined) return this.expansions.expand(value.length, at) ? value : undefined;
    if (variables.has(name)) return undefined;
    const { sink } = this.loader;
    const mayHint = sink.hints.allows(variables.size + environment.size);
    const near = mayHint ? nearest(name, [...variables.keys(), ...environment.keys()]) : undefined;
    sink.error('unset-variable', say.unsetVariable({ name, near }), at);
    return undefined;
  };

  /** Counts text that is made from the definitions. False once there has been too much. */
  canExpand(size: number, at: Word): boolean {
    return this.expansions.expand(size, at);
  }

  /** Counts what variables, aliases and a menu add to a command. False once a small input has multiplied too far. */
  canRepeat(own: readonly Word[], ofMenu: readonly Word[] = []): boolean {
    const { variables, aliases, environment } = this.defined;
    if (variables.size + aliases.size + environment.size + ofMenu.length === 0) return true;
    let size = 0;
    for (const { text } of ofMenu) size += text.length + 1;
    for (const { text } of own) size += text.length + 1;
    return this.loader.budget.repeat(size, own[0]);
  }

  /**
   * Replaces the alias that starts a statement with its words, and again if those start with an alias.
   * The new words are located where the alias was used. Gives `undefined` if that cannot be done.
   */
  spellOut(statement: readonly Word[], isCommand: (name: string) => boolean): readonly Word[] | undefined {
    const { aliases } = this.defined;
    const use = statement[0] as Word;
    if (aliases.size === 0 || !aliases.has(use.text) || !isPlain(use)) return statement;
    const { source, start, end } = use;
    const tails: (readonly Word[])[] = [statement.slice(1)];
    const seen = new Set<string>();
    let head = use;
    while (aliases.has(head.text) && !seen.has(head.text)) {
      const alias = aliases.get(head.text);
      seen.add(head.text);
      const size = alias?.words.reduce((sum, text) => sum + text.length + 1, 0) ?? 0;
      if (!alias || !this.expansions.expand(size, use)) return undefined;
      const notes = [
        { message: say.inAlias({ name: head.text, place: placeOf(alias.at) }), at: alias.at },
        ...(head.notes ?? []).slice(0, MOST_ALIAS_NOTES - 1),
      ];
      const [first, ...rest] = alias.words.map((text) => ({ text, source, start, end, notes }));
      head = first as Word;
      tails.push(rest);
    }
    // As in a shell, an alias may start with the command whose name it has taken.
    if (!seen.has(head.text) || isCommand(head.text)) return [head, ...tails.reverse().flat()];
    this.loader.sink.error('loop', say.aliasLoop({ name: head.text }), head);
    return undefined;
  }

  private refuse(at: Word | undefined): void {
    this.loader.sink.error('limit', pastLimit(say.tooMuchDefined(), 'size', this.limit), at);
  }
}
