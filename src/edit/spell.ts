import { unicodeEscape } from '../diagnostics/text.js';
import { escapeText } from '../formats/escapes.js';
import { type List, list, type Scalar, type Table, type Value } from '../formats/items.js';
import type { Draft } from './draft.js';
import { type Entry, keyOf, type Pair, type Path } from './entries.js';
import { meaningOf, ONE, type Sample, sampleOf } from './samples.js';
import { isScalar, isText, nested, readsAs } from './values.js';

/** Where a value goes, which decides how it may be written. */
export interface Place {
  /** The value that it replaces, or a neighbour whose style it takes. */
  readonly like?: Value | undefined;
  /** The indent of its key, for a value of several lines. */
  readonly margin?: string;
  /** Whether it stands inside brackets or braces. */
  readonly isEnclosed?: boolean;
  /** Whether it is an element of a YAML list of dashes, where a table needs no braces. */
  readonly followsDash?: boolean;
}

/** `usual` looks best. `careful` is for where that does not read back, or the encoding lacks a letter. */
export type Manner = 'usual' | 'careful';

const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\ud800-\udfff]/u;
const SIMPLE_WORD = /^[\w./+:-]+$/;

function inAscii(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (character) => character.split('').map(unicodeEscape).join(''));
}

/** Spells keys and values for one file: in the style that it has, or else as its format's writer does. */
export class Speller {
  /** The writer's spelling of a plain key and value. */
  readonly plain: Sample;

  constructor(
    private readonly draft: Draft,
    private readonly manner: Manner,
  ) {
    const plain = this.sample('k', ONE);
    if (!plain) throw new Error('its writer gives nothing that its reader takes');
    this.plain = plain;
  }

  private sample(key: string, value: Value): Sample | undefined {
    const { format, habits } = this.draft;
    return sampleOf(format, habits.needsSection ? ['s', key] : [key], value);
  }

  /** What the file's reader makes of some text in a value's place. */
  meaning(written: string): Value | undefined {
    return meaningOf(this.draft.format, this.plain, written);
  }

  /** A key of one or more steps. `like` is a neighbour, whose quotes a JSON key takes. */
  key(steps: Path, like?: Pair): string {
    const { habits, dialect } = this.draft;
    const dot = dialect?.parentSeparator ?? '.';
    // The writer would quote `db name`, which another program's INI reader takes for part of the key.
    if (habits.lists === 'repeated') return this.sample(steps.join(dot), ONE)?.key ?? '';
    const isPlain = dialect !== undefined || /^[\w.-]+$/.test(steps.join(dot)) || habits.lists === 'suffixed';
    if (!habits.isTyped && isPlain && this.manner === 'usual') return steps.join(dot);
    if (habits.tables === 'none') return this.sample(steps.join(dot), ONE)?.key ?? steps.join(dot);
    const mark = habits.tables === 'braces' && like ? this.draft.text.charAt(keyOf(like).start) : '"';
    const spelt = steps.map(String).map((step) => {
      if (mark === "'") return `'${escapeText(step, "'")}'`;
      if (mark !== '"' && /^[A-Za-z_$][\w$]*$/.test(step)) return step;
      const isQuoted = this.manner === 'careful' && habits.isTyped && !/^[\w-]+$/.test(step);
      return isQuoted ? `"${inAscii(escapeText(step))}"` : (this.sample(step, ONE)?.key ?? step);
    });
    return spelt.join(dot);
  }

  /** What goes between a new key and its value, as the nearest of its neighbours has it. */
  separator(neighbours: readonly Pair[], key = ''): string {
    const { draft } = this;
    const shows = (pair: Pair): boolean => draft.separatorOf(pair) !== undefined;
    const near = neighbours.slice(-20).filter(shows);
    const like = near.at(-1) ?? draft.pairs.findLast(shows);
    const own = like && draft.separatorOf(like);
    if (!like || !own || this.manner === 'careful') return this.plain.separator;
    const usual = own.replace(/ +/g, ' ');
    const widthOf = (pair: Pair): number => pair.value.start - keyOf(pair).start;
    const isAligned = near.length > 1 && near.every((pair) => widthOf(pair) === widthOf(like));
    const padded = near.map((pair) => draft.separatorOf(pair) ?? '').find((each) => each.includes('  '));
    if (!isAligned || !padded) return usual;
    const room = ' '.repeat(Math.max(0, widthOf(like) - key.length - usual.length));
    return padded.startsWith('  ') ? room + usual : usual + room;
  }

  /** What goes between two elements on one line. JSON that has no spaces gets none. */
  gap(): string {
    const { comma, habits } = this.draft;
    return comma !== ',' || (habits.tables === 'braces' && this.separator([]) === ':') ? comma : ', ';
  }

  /** A neighbour whose quotes new text takes, if all the text of a table is quoted in one way. */
  quotedLike(holder: Entry, value: Value): Value | undefined {
    const { draft } = this;
    if (!draft.habits.knowsQuotes || (isScalar(value) && !isText(value))) return undefined;
    const textsOf = (pairs: readonly Pair[]): Value[] =>
      pairs.flatMap(({ value }) => (value.kind === 'list' ? value.values : [value])).filter(isText);
    const near = textsOf(draft.pairsOf(holder));
    const texts = near.length > 0 ? near : textsOf(draft.pairs);
    const mark = this.markOf(texts[0]);
    const isUniform = mark.length === 1 && texts.every((text) => this.markOf(text) === mark);
    return isUniform ? texts[0] : undefined;
  }

  /**
   * A key and its value. Some formats need several lines for a list.
   *
   * @param lead What stands before the key on its line.
   */
  pair(lead: string, key: string, separator: string, value: Value, place: Place): string {
    const { lists } = this.draft.habits;
    const margin = lead.replace(/\S/g, ' ');
    const commas = value.kind === 'list' ? this.withCommas(value, place.like) : undefined;
    if (commas !== undefined) return key + separator + commas;
    if (value.kind !== 'list' || lists === 'brackets')
      return key + separator + this.value(value, { ...place, margin });
    const { values } = value;
    if ((lists === 'repeated' || lists === 'suffixed') && values.length > 0) {
      const start = key + (lists === 'suffixed' ? '[]' : '') + separator;
      return values.map((element) => start + this.value(element, place)).join(`\n${lead}`);
    }
    // Other programs split such text themselves, and would take our brackets for part of it.
    const texts = values.flatMap((element) =>
      isScalar(element) && element.kind !== 'null' ? [element.text] : [],
    );
    if (this.manner === 'usual' && texts.length === values.length && lists === 'below')
      return key + separator.trimEnd() + texts.map((text) => `\n${margin}    ${text}`).join('');
    const sample = this.sample('k', value);
    const below = /\n.*/s.exec(sample?.separator ?? '')?.[0];
    const written = (below ? separator.trimEnd() + below : separator) + (sample?.value ?? '');
    return key + written.replaceAll('\n', `\n${margin}`);
  }

  /** A list as `a,b`, if that is how the format or the old value has it. */
  private withCommas({ values }: List, old: Value | undefined): string | undefined {
    const { isTyped, lists } = this.draft.habits;
    const gap = old?.kind === 'bare' && !old.text.includes('\n') ? /, ?/.exec(old.text)?.[0] : undefined;
    const fits = !isTyped && lists !== 'repeated' && lists !== 'suffixed' && this.manner === 'usual';
    const texts = values.map((each) => (isScalar(each) && each.kind !== 'null' ? each.text : ''));
    const arePlain = texts.every((text) => /^[\w./:@%+=*-]+$/.test(text));
    return fits && arePlain && (gap || lists === 'commas') ? texts.join(gap ?? ',') : undefined;
  }

  value(value: Value, place: Place): string {
    if (isScalar(value)) return this.scalar(value, place);
    const { dialect, habits } = this.draft;
    const like = place.like?.kind === 'list' ? place.like.values.find(isText) : place.like;
    const inner = (element: Value): string => this.value(element, { like, isEnclosed: true });
    const gap = this.gap();
    const [open, close] = dialect?.arrayBounds ?? '[]';
    if (value.kind === 'list') return open + value.values.map(inner).join(gap) + close;
    const separator = this.separator([]);
    const pairs = value.items.map(
      (item) => this.key([item.key], this.draft.pairs[0]) + separator + inner(item.value),
    );
    if (place.followsDash && pairs.length > 0) return pairs.join(`\n${place.margin}`);
    const pad = habits.tables === 'headers' ? ' ' : '';
    return `{${pad}${pairs.join(gap)}${pad}}`;
  }

  /** All the text of a file that has one key. */
  document(path: Path, value: Value): string {
    return this.draft.format.write((nested(path, value) as Table).items);
  }

  /** The quotes that open a value as it is written, if it has any. */
  private markOf(value: Value | undefined): string {
    if (!value || !isScalar(value)) return '';
    const written = this.draft.slice(value);
    const quotes = this.draft.dialect?.quotes ?? '"\'`';
    if (written === value.text || written === '' || !quotes.includes(written.charAt(0))) return '';
    const [, long] = /^((.)\2\2\n?).*\2\2\2$/s.exec(written) ?? [];
    return long ?? (written.endsWith(written.charAt(0)) ? written.charAt(0) : '');
  }

  private *inOldStyle(value: Scalar, like: Value | undefined): Generator<string> {
    const { text } = value;
    const mark = this.markOf(like);
    const [quote = '', close] = [mark[0], mark.trimEnd()];
    if (mark === '') {
      // A file that leaves `yes` without quotes, where the writer would not, wants `no` without them too.
      const isLax =
        like && isText(like) && this.draft.slice(like) === like.text && SIMPLE_WORD.test(like.text);
      if (isLax && SIMPLE_WORD.test(text) && this.sample('k', like)?.value !== like.text) yield text;
      return;
    }
    // A shell that sources a .env file would expand such text in double quotes.
    if (this.draft.format.holds === 'variables' && quote !== "'" && /[$`]/.test(text)) return;
    // To other readers a line end in such text is the file's own, so only text that had lines gets them.
    const mayHaveLines = close.length === 3 && like !== undefined && isText(like) && like.text.includes('\n');
    if (!UNPRINTABLE.test(mayHaveLines ? text.replaceAll('\n', '') : text)) {
      if (!text.includes(close)) yield mark + text + close;
      if (this.draft.habits.tables === 'indents' && quote === "'") yield `'${text.replaceAll("'", "''")}'`;
    }
    yield mark + escapeText(text, quote) + close;
  }

  /** The ways to write a scalar, best first. */
  private *ways(
    value: Scalar,
    { like, margin = '', isEnclosed }: Place,
  ): Generator<[probed: string, written?: string]> {
    const { isTyped, needsSection, lists } = this.draft.habits;
    const isLiteral = !isText(value) && value.kind !== 'null';
    const mayQuote = isText(value) || (isLiteral && !isTyped);
    if (this.manner === 'usual' && mayQuote) for (const way of this.inOldStyle(value, like)) yield [way];
    // A number keeps the spelling that it was given.
    if (isLiteral || (value.text === '' && !isTyped && !isEnclosed)) yield [value.text];

    if (needsSection && isText(value) && !UNPRINTABLE.test(value.text.replaceAll('\n', ''))) {
      const lines = value.text.replaceAll('\n', '\n    ');
      yield [lines, lines.replaceAll('\n', `\n${margin}`)];
    }
    const written = this.sample('k', value)?.value;
    // Python would take quotes for part of the text.
    if (lists === 'below') return;
    if (written !== undefined && (this.manner === 'usual' || !isText(value) || !isTyped))
      yield this.manner === 'usual'
        ? [written, written.replace(/\n(?!\n)/g, `\n${margin}`)]
        : [inAscii(written)];
    if (needsSection) return;
    const quoted = `"${escapeText(value.text)}"`;
    yield [this.manner === 'usual' ? quoted : inAscii(quoted)];
  }

  private scalar(value: Scalar, place: Place): string {
    const [open, close] = this.draft.dialect?.arrayBounds ?? '[]';
    const wanted = place.isEnclosed ? list([value]) : value;
    for (const [probed, written = probed] of this.ways(value, place)) {
      const meant = this.meaning(place.isEnclosed ? open + probed + close : probed);
      if (meant && readsAs(meant, wanted, this.draft.habits)) return written;
    }
    // Reading the whole file back refuses this, unless it does better there.
    return value.text;
  }
}
