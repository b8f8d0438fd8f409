import type { Command, Name } from '../grammar/model.js';
import { isShown } from '../grammar/model.js';
import { helpCommandOf } from '../grammar/style.js';
import { Char } from '../input/char.js';
import { sliceWord, type Word } from '../input/words.js';
import { say } from '../messages/parse.js';
import type { Context } from './context.js';
import { BoundLine } from './line.js';
import {
  dottedPaths,
  type FoundCommand,
  fallback,
  findAbbreviated,
  findCommand,
  findName,
  findWindowsName,
  isValueWord,
  looksLikeOption,
} from './lookup.js';
import { type Cursor, maskIfSecretOption, takeValues } from './option-values.js';
import { dealOperands, hasRoom, shortfall, wantsOperand } from './positionals.js';
import { builtInRequest, helpRequest } from './requests.js';
import { BoundRun } from './run.js';
import { reportStray, reportUnknownOption } from './unknown-words.js';
import { typedUse } from './use.js';

/**
 * Ties each word to an option, positional or subcommand. Nothing is converted yet.
 *
 * @param menuWords The number of leading words that enter a menu. Positionals that those leave unfilled
 * do not claim a later word that names a command.
 */
export function bindWords(context: Context, words: readonly Word[], menuWords = 0): BoundLine {
  return context.program.driver?.bind(context, words) ?? new Binder(context, words, menuWords).bind();
}

class Binder implements Cursor {
  run: BoundRun;
  index = 0;
  private readonly line: BoundLine;
  /** True after `--`. */
  private literal = false;
  private lastStray = -2;

  constructor(
    readonly context: Context,
    readonly words: readonly Word[],
    private readonly menuWords: number,
  ) {
    this.run = new BoundRun(context.program.root, undefined, words[0]);
    this.line = new BoundLine(this.run);
  }

  bind(): BoundLine {
    while (this.index < this.words.length) {
      const word = this.words[this.index++] as Word;
      const { text } = word;
      if (this.literal) this.afterDashes(word);
      else if (text === '--') this.dashes();
      else if (looksLikeOption(this.run.command, text)) this.option(word);
      else if (text === '++' && this.run.parent) this.run = this.run.parent;
      else this.plain(word);
    }
    this.finish(this.line.root);
    return this.line;
  }

  private finish(run: BoundRun): void {
    for (const word of dealOperands(this.context, run)) {
      if (keepsExtras(run)) run.extras.push(word.text);
      else reportStray(this.context, run, word);
    }
    for (const child of run.children) this.finish(child);
  }

  /** As in CLI11, `--` leaves a subcommand that has no use for more arguments. */
  private dashes(): void {
    const { run } = this;
    if (run.parent && !hasRoom(run) && !keepsExtras(run) && !fallback(run.command) && !hasRoom(run.parent))
      this.run = run.parent;
    else this.literal = true;
  }

  private afterDashes(word: Word): void {
    maskIfSecretOption(this.context, this.words, this.index - 1);
    const found = hasRoom(this.run) || keepsExtras(this.run) ? undefined : findCommand(this.run, word.text);
    if (found) this.enter(found, word, 'name');
    else this.operand(word);
  }

  private plain(word: Word): void {
    const { run } = this;
    const { text } = word;
    const keyword = findName(run.command, text, 'keywords');
    const windowsName = findWindowsName(run.command, text);
    if (keyword) this.take(run, keyword, word, undefined);
    else if (windowsName) this.take(run, windowsName, word, valueAfter(word, text.indexOf(':')));
    else if (text === run.command.spec.help?.command && helpCommandOf(run.command) && !this.awaitsOperand())
      this.help(word);
    else if (this.awaitsOperand() || !this.command(word)) this.operand(word);
  }

  private help(word: Word): void {
    const request = helpRequest(this, word);
    if (request) this.line.requests.push(request);
    this.abandon();
  }

  /** A required positional beats a subcommand's name. */
  private awaitsOperand(): boolean {
    return shortfall(this.run) > 0 && (this.menuWords === 0 || this.index !== this.menuWords + 1);
  }

  private command(word: Word): boolean {
    const found = findCommand(this.run, word.text);
    if (found) return this.enter(found, word, found.path.length > 1 ? 'dots' : 'name');
    const isFull = !hasRoom(this.run);
    const near = findAbbreviated(this.run, word.text, isFull);
    if (near[0] && near.length === 1) return this.enter(near[0], word, 'abbreviation');
    if (near.length === 0 || !isFull) return false;
    const commands = near.flatMap(({ path }) => path.filter(isShown).map(({ name }) => name));
    this.context.sink.error(
      'unknown-command',
      say.ambiguousCommand({ name: this.context.sink.secrets.shown(word), commands }),
      word,
    );
    this.abandon();
    return true;
  }

  private enter({ parent, path }: FoundCommand, word: Word, reached: BoundRun['reached']): true {
    let run = parent;
    for (const command of path) {
      // A run that only dotted options have reached so far is the one that its name now continues.
      const last = run.children.at(-1);
      run = last?.command === command && last.reached === 'option' ? last : new BoundRun(command, run, word);
      run.at = word;
      run.reached = reached;
    }
    this.run = run;
    this.literal = false;
    return true;
  }

  private operand(word: Word): void {
    let run: BoundRun | undefined = this.run;
    while (run && !wantsOperand(this.context, run, word)) run = fallback(run.command) && run.parent;
    if (run) run.operands.push(word);
    else if (this.keep(word)) return;
    else if (this.index === this.lastStray + 1) this.context.sink.secrets.maskUnexplained(word);
    else if (reportStray(this.context, this.run, word)) this.abandon();
    if (!run) this.lastStray = this.index;
  }

  private keep(word: Word): boolean {
    const { extras, command } = this.run;
    if (!keepsExtras(this.run)) return false;
    extras.push(word.text);
    while (command.spec.extras === 'stop' && this.index < this.words.length)
      extras.push((this.words[this.index++] as Word).text);
    return true;
  }

  /** Gives up on the rest of a line whose command is not known. */
  private abandon(): void {
    this.line.incomplete = true;
    while (this.index < this.words.length)
      this.context.sink.secrets.maskUnexplained(this.words[this.index++] as Word);
  }

  private option(word: Word): void {
    const { run } = this;
    const { text } = word;
    const equals = text.indexOf('=');
    const written = equals < 0 ? text : text.slice(0, equals);
    const name = findName(run.command, written);
    // In `-f=x` the value is `=x`, as POSIX has it.
    if (name && (equals !== 2 || standsAlone(name))) this.take(run, name, word, valueAfter(word, equals));
    else if (text.charCodeAt(1) !== Char.minus) this.bundle(word);
    else if (!this.dottedOption(word, written, equals) && !this.keep(word))
      this.unknown(word, sliceWord(word, 0, written.length));
  }

  private bundle(word: Word): void {
    const { text } = word;
    // `-port 80` is a long name that lacks a dash, rather than `-p ort`.
    const long = text.length > 3 && findName(this.run.command, `-${text}`);
    for (let at = 1; at < text.length; ) {
      const letter = String.fromCodePoint(text.codePointAt(at) ?? 0);
      const name = findName(this.run.command, `-${letter}`);
      if (!name) {
        const rest = at === 1 ? word : { ...sliceWord(word, at), text: `-${text.slice(at)}` };
        if (!this.keep(rest))
          this.unknown(
            rest,
            long ? word : { ...sliceWord(word, at === 1 ? 0 : at, at + letter.length), text: `-${letter}` },
          );
        return;
      }
      at += letter.length;
      const isAlone = standsAlone(name);
      const ends = !isAlone || text[at] === '=';
      this.take(
        this.run,
        name,
        word,
        ends && at < text.length ? sliceWord(word, isAlone ? at + 1 : at) : undefined,
      );
      if (ends) return;
    }
  }

  /** `--db.host h` sets an option of a subcommand without leaving the present one. */
  private dottedOption(word: Word, written: string, equals: number): boolean {
    for (let parent: BoundRun | undefined = this.run; parent; parent = parent.parent) {
      for (const [path, rest] of dottedPaths(parent.command, written.slice(2))) {
        const { optionNames } = path.at(-1) as Command;
        const name = optionNames.get(`--${rest}`) ?? optionNames.get(`-${rest}`);
        if (!name) continue;
        let run = parent;
        for (const command of path) {
          run =
            run.children.findLast((child) => child.command === command) ??
            Object.assign(new BoundRun(command, run, word), { reached: 'option' });
        }
        this.take(run, name, word, valueAfter(word, equals));
        return true;
      }
    }
    return false;
  }

  /** Reports an unknown option, and passes over the words that were probably its values. */
  private unknown(word: Word, name: Word): void {
    const { sink } = this.context;
    const meant = reportUnknownOption(this.context, this.run, name);
    if (meant) this.line.markReported(meant.option);
    if (word.text.length > name.text.length)
      sink.secrets.maskUnexplained(sliceWord(word, name.text.length + (word.text.includes('=') ? 1 : 0)));
    let left = word.text.includes('=') ? 0 : mostValues(meant);
    for (let next = this.words[this.index]; next && left > 0; next = this.words[++this.index], left--) {
      if (!isValueWord(this.run, next.text)) break;
      sink.secrets.maskUnexplained(next);
      // The word may as well have been a positional, which must then not be missed.
      this.line.incomplete ||= shortfall(this.run) > 0;
    }
  }

  /** Records one use of an option, with the values that belong to it. */
  private take(from: BoundRun, name: Name, at: Word, joined: Word | undefined): void {
    const { option } = name;
    if (option.role) {
      const request = builtInRequest(this, name, at, joined);
      if (request) this.line.requests.push({ ...request, run: from });
      return;
    }
    const run = from.of(option.owner) as BoundRun;
    const use = typedUse(name, name.text, at, joined ? [joined] : []);
    if (!standsAlone(name) && !takeValues(this, run, use, joined !== undefined))
      this.line.markReported(option);
    else if (option.spec.prints) this.line.requests.push({ role: 'prints', run, at, value: undefined, use });
    else run.add(use);
    if (option.secret) for (const word of use.words) this.context.sink.secrets.mask(word);
  }
}

function keepsExtras({ command }: BoundRun): boolean {
  return command.spec.extras === 'keep' || command.spec.extras === 'stop';
}

function standsAlone(name: Name): boolean {
  return name.option.flag !== undefined || name.gives !== undefined;
}

/** How many words a name may take. One that is not known is supposed to take one. */
function mostValues(name: Name | undefined): number {
  if (!name) return 1;
  if (standsAlone(name)) return 0;
  return name.option.isGreedy ? Infinity : name.option.members.length;
}

function valueAfter(word: Word, mark: number): Word | undefined {
  return mark < 0 ? undefined : sliceWord(word, mark + 1);
}
