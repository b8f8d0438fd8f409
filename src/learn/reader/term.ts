// Reads the left side of an option's row, such as `-o, --output <file>`, and finds where it ends.
import { isShort } from '../help.js';
import { inside, splitOutside, type Token, tokensOf } from './tokens.js';

/** One name in a term, and what the term shows behind it. */
export interface Form {
  readonly name: string;
  /** What touches the name: `=FILE`, `[=WHEN]`, `:<path>`. */
  readonly tail: string;
  /** The words after it that stand for values. */
  readonly placeholders: string[];
  /** Whether it follows the slash of `--fast / --safe`. */
  readonly isOpposite: boolean;
}

export interface Term {
  readonly forms: readonly Form[];
  /** Where the description starts on the line, which is the line's length if there is none. */
  readonly end: number;
  /** Whether a gap or a mark sets the description off, as it never would be in prose. */
  readonly isSetOff: boolean;
  /** Whether it ends in a comma, so that the next line has more of its names. */
  readonly isUnfinished: boolean;
}

const NAME = /^-:$|^--?(?:\[(?:no|with|dont|[a-z]+(?=-))-?\])?[\p{L}\d?#@](?:[\p{L}\w#@+-]|\.(?=\w))*/u;
// What may stand between two names: `-a, -b`, `-0 ... -9`, `-1 ("one"), --single`.
const CONNECTOR = /^(?:[,|/]|or|\.\.\.?|\("\w+"\),)$/;
const DESCRIPTION_MARK = /^(?:[:#=–—]|--?|\.{4,})$/;
const TYPE_WORD =
  /^(?:arg|val|value|str|strings?|string[A-Z]\w+|u?int\d*s?|float\d*|number|num|duration|file|path|dir|String|Int|Number|Object)$/;
const CAPITALS = /^[A-Z][A-Z\d_]*(?![a-z])(?:[^ ]*[^ .,;:]|\.\.\.)?$|^[A-Z][A-Z\d_]+$/;
// Some terms end with the rules that the option is under.
const RELATION = /^(?:Needs:|Excludes:|REQUIRED$|\(Env:)/;
const SENTENCE_END = /[a-z]\.$/;
const MOST_PLACEHOLDERS = 4;

/** The names in `-o`, `-o,--output=FILE` or `[ --output ]`. Empty if the token is no name. */
function formsIn(token: string, isOpposite: boolean): Form[] {
  // The colon of `--wait=false:` stays, to show that this is a flag and its default.
  const bare = /=(?:true|false):$/.test(token) ? token : token.replace(/[,;:]$/, '');
  const text = inside(bare, '[') ?? inside(bare, '(') ?? inside(bare, '{') ?? bare;
  if (!NAME.test(text) || (text !== bare && /^[^=]* /.test(text))) return [];
  const valueStart = text.indexOf('=');
  const startsName = (at: number): boolean =>
    text.startsWith(valueStart >= 0 && at > valueStart ? '--' : '-', at);
  const pieces = splitOutside(text, (at) => ',|/'.includes(text.charAt(at)) && startsName(at + 1));
  return pieces.flatMap((piece) => {
    const name = NAME.exec(piece.text)?.[0];
    return name ? [{ name, tail: piece.text.slice(name.length), placeholders: [], isOpposite }] : [];
  });
}

function isName(token: Token | undefined): boolean {
  return token !== undefined && formsIn(token.text, false).length > 0;
}

/** Whether a word stands for a value by its looks alone, wherever it is. */
export function looksLikePlaceholder(word: string): boolean {
  return /^(?:[<[{]|['"]<|[A-Z]+:|\(=|\([^ |]+\||\.\.\.)/.test(word) || CAPITALS.test(word);
}

function looksLikeProse(word: string): boolean {
  return /^(?:[A-Z][a-z]+[,.]?$|ignored$|\((?!=)(?![^ |]+\|))/.test(word) && !TYPE_WORD.test(word);
}

/** How many words stand for values, where only one space divides them from the description. */
function countByLooks(words: readonly string[]): number {
  const [first = '', second = ''] = words;
  const bracketed = words.findIndex((word) => !word.startsWith('<'));
  if (bracketed > 0) return bracketed;
  const isPlaceholder = (looksLikePlaceholder(first) && first !== 'A') || /^(?:arg|val)$/.test(first);
  return isPlaceholder ? 1 + Number(second.startsWith('(=')) : 0;
}

class TermReader {
  private readonly forms: Form[] = [];
  private at = 0;
  private isOpposite = false;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly column: number | undefined,
  ) {}

  read(length: number): Term {
    while (this.takeNames()) this.takePlaceholders();
    const { tokens, forms } = this;
    const last = tokens[this.at - 1]?.text ?? '';
    const hasMark = DESCRIPTION_MARK.test(tokens[this.at]?.text ?? '');
    const first = tokens[this.at + Number(hasMark)];
    const isSetOff = first !== undefined && (hasMark || first.isAfterGap || last.endsWith(':'));
    return { forms, end: first?.start ?? length, isSetOff, isUnfinished: last.endsWith(',') };
  }

  private takeNames(): boolean {
    const { tokens, forms } = this;
    const connector = CONNECTOR.exec(tokens[this.at]?.text ?? '')?.[0];
    const next = this.at + (connector ? 1 : 0);
    const token = tokens[next];
    if (!token || !isName(token)) return false;
    if (forms.length > 0 && !connector && !this.continuesNames(next)) return false;
    if (connector === 'or' && !token.text.startsWith('--') && !isShort(forms[0]?.name ?? '')) return false;
    if (connector === '/') this.isOpposite = true;
    forms.push(...formsIn(token.text, this.isOpposite));
    this.at = next + 1;
    return true;
  }

  /** Tells a further name, as in `-p NUM  --strip=NUM`, from a description that starts with one. */
  private continuesNames(at: number): boolean {
    const { text, start, isAfterGap } = this.tokens[at] as Token;
    if (text.startsWith('(') && isAfterGap) return at === this.tokens.length - 1 && !text.includes(' ');
    if (!isAfterGap) return start !== this.column || this.tokens[at - 1]?.text.endsWith(',') === true;
    const rest = this.restOfColumn(at + 1);
    const isTerm = rest.every((each) => isName(each) || looksLikePlaceholder(each.text));
    if (start === this.column) return isTerm && at + 1 + rest.length < this.tokens.length;
    return isTerm || (text.startsWith('--') && this.forms.every(({ name }) => isShort(name)));
  }

  /** The tokens from here to the next gap or mark, though no more than could ever belong to a term. */
  private restOfColumn(from: number): Token[] {
    const ahead = this.tokens.slice(from, from + 2 * MOST_PLACEHOLDERS);
    const end = ahead.findIndex(({ text, isAfterGap }) => isAfterGap || DESCRIPTION_MARK.test(text));
    return end < 0 ? ahead : ahead.slice(0, end);
  }

  private takePlaceholders(): void {
    if (/[,:]$/.test(this.tokens[this.at - 1]?.text ?? '')) return;
    const count = this.countBeside() || this.countInOwnColumn();
    const words = this.tokens.slice(this.at, this.at + count).map(({ text }) => text.replace(/[,:]$/, ''));
    this.forms.at(-1)?.placeholders.push(...words);
    this.at += count;
  }

  /** How many of the words that follow the name at one space's distance stand for values. */
  private countBeside(): number {
    const rest = this.restOfColumn(this.at);
    const stop = rest.findIndex((_, at) => this.endsPlaceholders(rest, at));
    const words = (stop < 0 ? rest : rest.slice(0, stop)).map(({ text }) => text);
    if (words.every(looksLikePlaceholder)) return words.length;
    // A name after several plain words is more likely a part of a sentence than of the term.
    const stopsAtName = stop >= 0 && rest[stop]?.start !== this.column && !words.at(-1)?.endsWith(',');
    const hasEnd = this.at + words.length < this.tokens.length;
    const isProse = words.some((word) => looksLikeProse(word) || SENTENCE_END.test(word));
    const isTerm =
      words.length === 1
        ? !isProse || (hasEnd && !SENTENCE_END.test(words.join()))
        : !isProse && hasEnd && !stopsAtName && words.length <= MOST_PLACEHOLDERS;
    return isTerm ? words.length : countByLooks(words);
  }

  private endsPlaceholders(rest: readonly Token[], at: number): boolean {
    const token = rest[at] as Token;
    if (isName(token) || RELATION.test(token.text)) return true;
    if (CONNECTOR.test(token.text) && isName(rest[at + 1])) return true;
    return token.start === this.column && !token.text.startsWith('<') && !this.isTermToEnd(rest);
  }

  /** A long term may have a word at the descriptions' column by chance. */
  private isTermToEnd(rest: readonly Token[]): boolean {
    const isLast = this.at + rest.length === this.tokens.length;
    return (
      rest.every((token) => isName(token) || looksLikePlaceholder(token.text.replace(/,$/, ''))) ||
      (rest.length === 1 && !(isLast && looksLikeProse(rest[0]?.text ?? '')))
    );
  }

  /** Some tables give the value a column of its own, between the names and the description. */
  private countInOwnColumn(): number {
    const token = this.tokens[this.at];
    if (!token?.isAfterGap || token.start === this.column || isName(token)) return 0;
    const words = [token, ...this.restOfColumn(this.at + 1)].map(({ text }) => text);
    const isNote = /^\[(?:[a-z ]+:|boolean|string|number|array|count|required|deprecated)/.test(token.text);
    return !isNote && words.length <= MOST_PLACEHOLDERS && words.every(looksLikePlaceholder)
      ? words.length
      : 0;
  }
}

/**
 * The term that a line starts with, if it starts with an option's name.
 *
 * @param column Where on this line the descriptions of the rows around it start.
 */
export function termOf(text: string, column?: number): Term | undefined {
  // A spec cannot hold a name such as `+x`, `-<num>` or `-(`, but the names behind it count.
  const dashed = text.replace(/^(?:\+\w+|-<\w+>|-[^\p{L}\w ?#@:-]), +(?=-)/u, (name) =>
    ' '.repeat(name.length),
  );
  if (!/^ *[[{]?-/.test(dashed)) return undefined;
  const term = new TermReader(tokensOf(dashed), column).read(text.length);
  return term.forms.length > 0 ? term : undefined;
}
