import type { DiagnosticCode } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { type Note, noteAt } from '../diagnostics/source.js';
import { judge } from '../grammar/checks.js';
import { checkValue } from '../grammar/convert.js';
import { Invalid } from '../grammar/invalid.js';
import type { Member, Option } from '../grammar/model.js';
import { after, all, Pending } from '../grammar/pending.js';
import { attempt } from '../grammar/types.js';
import { sliceWord, type Word, wordAt } from '../input/words.js';
import type { Message } from '../messages/message.js';
import { say as sayOfParse } from '../messages/parse.js';
import { say } from '../messages/values.js';
import type { Context } from './context.js';
import { doubtAbout } from './doubts.js';
import { debugNotes } from './thrown.js';
import type { Use } from './use.js';
import { Waits } from './waits.js';

import { placed, wordValue } from './word-value.js';

/** Builds an option's value from the assignments that won, reporting each word that does not fit. */
export class Assembler {
  private failed = false;

  /** @param keepsText Gives each word's text in place of its value, in the same shape. */
  constructor(
    private readonly context: Context,
    private readonly keepsText = false,
    private readonly waits: Waits = new Waits(context),
  ) {}

  /** The value is `Pending` only in a mode that awaits. */
  value(option: Option, uses: readonly Use[]): unknown {
    this.failed = false;
    const value = this.build(option, uses.length > 1 ? this.afterRepeat(option, uses) : uses);
    if (!(value instanceof Pending)) return value;
    // Other options will have been built by the time that this one goes on.
    const { failed } = this;
    return new Pending(() => {
      this.failed = failed;
      return value.settle();
    });
  }

  private build(option: Option, uses: readonly Use[]): unknown {
    for (const { special, label } of uses) {
      if (special?.kind === 'fault')
        return this.fail(special.code, say.about({ name: label, fault: special.message }), special.at);
    }
    if (option.list) return this.list(option, uses);
    if (option.flag) return this.flag(option, uses);
    if (uses.length === 1) return this.single(option, uses[0] as Use);
    return after(all(uses.map((use) => this.single(option, use))), (values) => {
      if (this.keepsText || this.failed) return values;
      return option.repeat === 'join'
        ? values.join(option.spec.delimiter ?? '\n')
        : values.reduce((sum, each) => (sum as number) + (each as number));
    });
  }

  private fail(code: DiagnosticCode, message: Message, at: Span, note?: Note | Note[]): undefined {
    this.failed = true;
    this.context.sink.error(code, message, at, note);
    return undefined;
  }

  private refuse(use: Use, word: Word, invalid: Invalid): undefined {
    const fault = invalid.describe(this.context.sink.secrets.shown(word));
    return this.fail(
      'invalid-value',
      say.about({ name: use.label, fault }),
      word,
      debugNotes(this.context, invalid),
    );
  }

  private miscount({ label }: Use, expected: Message, got: number, at: Span): undefined {
    return this.fail(
      'invalid-value',
      say.about({ name: label, fault: say.wrongCount({ expected, got }) }),
      at,
    );
  }

  /** The uses that count, by the option's policy for repeats within a layer. */
  private afterRepeat(option: Option, uses: readonly Use[]): readonly Use[] {
    const policy = option.repeat ?? (option.list || option.flag === 'count' ? undefined : 'last');
    if (policy !== 'last' && policy !== 'first' && policy !== 'error') return uses;
    return uses.filter((use, index) => {
      const other = uses[policy === 'last' ? index + 1 : index - 1];
      // The rows of one key in a file are one setting.
      const isRepeat =
        other !== undefined &&
        other.layer === use.layer &&
        (use.layer.kind === 'typed' || other.at !== use.at);
      if (isRepeat && policy === 'error') {
        this.fail(
          'duplicate',
          sayOfParse.onlyOnce({ name: use.label }),
          use.at,
          noteAt(other.at, sayOfParse.alsoGivenAt),
        );
      }
      return !isRepeat;
    });
  }

  /** Goes on from the outcome of a check: with its value, or by reporting why there is none. */
  private judged(use: Use, word: Word, outcome: unknown): unknown {
    if (outcome instanceof Invalid) return this.refuse(use, word, outcome);
    if (!(outcome instanceof Pending)) return outcome;
    return after(this.waits.admit(outcome, use.label, word), (known) => this.judged(use, word, known));
  }

  private leaf(use: Use, member: Member, word: Word): unknown {
    const outcome = wordValue(this.context, member, word);
    const value = this.judged(use, word, outcome);
    if (outcome instanceof Invalid) return value;
    const doubt = doubtAbout(member, word.text);
    const { sink } = this.context;
    if (doubt && !sink.secrets.covers(word))
      sink.warn('suspicious', say.about({ name: use.label, fault: doubt }), word);
    return this.keepsText ? placed(this.context, member, word, word.text) : value;
  }

  /** The last steps of a whole item, which is a single value or a tuple: the tuple's check, and `each`. */
  private passed(use: Use, value: unknown, word: Word): unknown {
    const { check, spec } = use.name.option;
    if (this.keepsText || !(check || spec.each)) return value;
    const checked = after(value, (item) =>
      check && !this.failed ? this.judged(use, word, judge(check, item)) : item,
    );
    return after(checked, (item) => {
      const isCalled = !this.failed && !this.context.mode.dry && !this.waits.hasSkipped;
      const outcome = isCalled && spec.each && attempt(spec.each, item);
      return outcome instanceof Invalid ? this.refuse(use, word, outcome) : item;
    });
  }

  /** A use's words, with what its name stands for and its delimiter applied. */
  private wordsOf({ name, words, at, special }: Use): readonly Word[] {
    const { splitAt, implicit } = name.option;
    const alone = words.length === 0 && !special ? (name.gives ?? implicit) : undefined;
    const given = alone === undefined ? words : [wordAt(at, alone)];
    if (splitAt === undefined || special) return given;
    return given.flatMap((word) => {
      let start = 0;
      return word.text.split(splitAt).flatMap((piece, _, pieces) => {
        const part = sliceWord(word, start, start + piece.length);
        start += piece.length + splitAt.length;
        return piece === '' && pieces.length > 1 && !name.option.isTuple ? [] : [part];
      });
    });
  }

  private single(option: Option, use: Use): unknown {
    const words = this.wordsOf(use);
    const word = words[0] as Word;
    if (!option.isTuple) return this.passed(use, this.leaf(use, option.members[0] as Member, word), word);
    if (words.length === option.members.length) return this.items(use, words)[0];
    return this.miscount(use, say.values({ count: option.members.length }), words.length, word ?? use.at);
  }

  private items(use: Use, words: readonly Word[], into: unknown[] = []): unknown[] {
    const { members, isTuple } = use.name.option;
    for (let at = 0; at < words.length; at += members.length) {
      const word = words[at] as Word;
      if (at + members.length > words.length) {
        this.miscount(use, say.values({ count: members.length }), words.length - at, word);
      } else {
        const value = isTuple
          ? all(members.map((member, place) => this.leaf(use, member, words[at + place] as Word)))
          : this.leaf(use, members[0] as Member, word);
        into.push(this.passed(use, value, word));
      }
    }
    return into;
  }

  private flag(option: Option, uses: readonly Use[]): unknown {
    const member = option.members[0] as Member;
    let total = 0;
    for (const use of uses) {
      const { name, words } = use;
      const usual = name.gives === undefined ? 1 : member.type.parse(name.gives);
      const word = words[0];
      const text = word && member.transform ? attempt(member.transform, word.text) : word?.text;
      const given = typeof text === 'string' ? member.type.parse(text) : (text ?? usual);
      if (word && given instanceof Invalid) return this.refuse(use, word, given);
      if (
        word &&
        use.layer.kind === 'typed' &&
        option.spec.flagOverride === false &&
        Number(given) !== Number(usual)
      ) {
        return this.fail('invalid-value', sayOfParse.takesNoValue({ name: use.label }), word);
      }
      if (option.flag === 'bool') total = Number(name.negated ? !given : given);
      else total += name.negated ? -Number(given) : Number(given);
    }
    const last = uses.at(-1) as Use;
    const given = option.flag === 'bool' ? total !== 0 : total;
    const value = checkValue(member, given);
    if (!(value instanceof Invalid) && (this.keepsText || !(member.check || option.spec.each))) return value;
    const word = wordAt(last.words[0] ?? last.at, String(given));
    const outcome = member.check && !(value instanceof Invalid) ? judge(member.check, value) : value;
    return this.passed(last, this.judged(last, word, outcome), word);
  }

  private list(option: Option, uses: readonly Use[]): unknown {
    const items: unknown[] = [];
    const table = option.list === 'table' ? new Map<string, unknown>() : undefined;
    for (const use of uses) {
      if (isEmptyMark(use, uses)) continue;
      const words = this.wordsOf(use);
      if (table) this.entries(use, words, table);
      else if (option.list === 'flat') this.items(use, words, items);
      else for (const row of rowsOf(use, words)) items.push(all(this.items(use, row)));
    }
    const count = table?.size ?? items.length;
    const { minItems = 0 } = option.spec;
    const last = uses.at(-1) as Use;
    if (!this.failed && (count < minItems || count > option.maxItems)) {
      const bound =
        count < minItems
          ? say.atLeast({ min: say.values({ count: minItems }) })
          : say.atMost({ max: say.values({ count: option.maxItems }) });
      this.miscount(last, bound, count, last.at);
    }
    if (table)
      return after(all([...table].map((entry) => all(entry))), (entries) =>
        Object.fromEntries(entries as [string, unknown][]),
      );
    return option.repeat === 'reverse' ? after(all(items), (known) => known.reverse()) : all(items);
  }

  private entries(use: Use, words: readonly Word[], table: Map<string, unknown>): void {
    const keys = use.special?.kind === 'table' ? use.special.keys : undefined;
    for (const [index, word] of words.entries()) {
      const equals = keys ? -1 : word.text.indexOf('=');
      if (!keys && equals <= 0) {
        this.refuse(use, word, new Invalid(say.aKeyAndValue()));
        continue;
      }
      const key = keys?.[index] ?? word.text.slice(0, equals);
      table.set(key, this.items(use, [keys ? word : sliceWord(word, equals + 1)])[0]);
    }
  }
}

/** A typed `{}` is the empty list, but only where it is all that was typed for the option. */
function isEmptyMark(use: Use, uses: readonly Use[]): boolean {
  if (use.special?.kind === 'empty') return true;
  if (use.layer.kind !== 'typed' || use.words.length !== 1 || use.words[0]?.text !== '{}') return false;
  const { positional, spec } = use.name.option;
  return (
    (use.name !== positional || spec.minItems === 0) &&
    use === uses.at(-1) &&
    uses.at(-2)?.layer !== use.layer
  );
}

/** A typed `%%` ends a row. As a use's first word it is a value. */
function rowsOf(use: Use, words: readonly Word[]): (readonly Word[])[] {
  if (use.layer.kind !== 'typed') return [words];
  const rows: Word[][] = [[]];
  words.forEach((word, index) => {
    if (word.text === '%%' && index > 0) rows.push([]);
    else rows.at(-1)?.push(word);
  });
  return rows.filter((row) => row.length > 0);
}
