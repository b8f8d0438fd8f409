import type { Command as CommanderCommand, Option } from 'commander';
import type { Sink } from '../diagnostics/sink.js';
import type { Name } from '../grammar/model.js';
import { sliceWord, type Word } from '../input/words.js';
import type { BoundLine } from '../parse/line.js';
import type { BoundRun } from '../parse/run.js';
import { typedUse } from '../parse/use.js';
import type { ConfigFlag } from './flags.js';
import type { Original } from './translate.js';
import { takesValue } from './tree.js';

/** The words that a command's options leave over. */
export interface Rest {
  readonly operands: Word[];
  /** The first option that is not the command's own, and all that follows it. A subcommand reads these again. */
  readonly unknown: Word[];
}

export function isDashed(text: string): boolean {
  return text.length > 1 && text.startsWith('-');
}

/** Whether commander takes a dashed word for a value. Its versions differ, so it is asked. */
function isNegativeNumber(command: CommanderCommand, text: string): boolean {
  if (!/^-[\d.]/.test(text)) return false;
  for (let each: CommanderCommand | null = command; each; each = each.parent) {
    if (each.options.some(({ short }) => /^-\d$/.test(short ?? ''))) return false;
  }
  return command.createCommand('probe').parseOptions([text]).operands.length > 0;
}

/** Picks one command's options out of some words, by the rules of commander's `parseOptions`. */
export class Scanner {
  private readonly rest: Rest = { operands: [], unknown: [] };
  private index = 0;
  /** What is left of a bundle such as `-abc`. */
  private bundle: Word | undefined;
  /** The variadic option that takes any value that comes next, and the word that named it. */
  private open: readonly [Option, Word] | undefined;
  private isCut = false;

  constructor(
    private readonly sink: Sink,
    private readonly line: BoundLine,
    private readonly run: BoundRun,
    private readonly original: Original,
    private readonly words: readonly Word[],
  ) {}

  /** Gives `undefined` where commander would read no further: at its version, or for want of a value. */
  scan(): Rest | undefined {
    const { operands, unknown } = this.rest;
    while (!this.isCut && (this.bundle || this.index < this.words.length)) {
      const word = this.bundle ?? (this.words[this.index++] as Word);
      this.bundle = undefined;
      if (word.text === '--') {
        if (unknown.length > 0) unknown.push(word);
        this.handOn(unknown.length > 0 ? unknown : operands);
      } else if (this.open && this.isValue(word)) this.record(...this.open, word);
      else {
        this.open = undefined;
        if (!isDashed(word.text) || !this.option(word)) this.other(word);
      }
    }
    return this.isCut ? undefined : this.rest;
  }

  private isValue({ text }: Word): boolean {
    return !isDashed(text) || isNegativeNumber(this.original.command, text);
  }

  /** Adds all the unread words to a list. */
  private handOn(list: Word[]): void {
    while (this.index < this.words.length) list.push(this.words[this.index++] as Word);
  }

  private option(word: Word): boolean {
    const option = this.original.flags.get(word.text);
    if (!option) return word.text.startsWith('--') ? this.joined(word) : this.bundled(word);
    const next = this.words[this.index];
    if (option.required && !next) {
      this.sink.error('missing-value', `${word.text} needs a value`, word);
      this.isCut = true;
      return true;
    }
    const value = next && (option.required || (option.optional && this.isValue(next))) ? next : undefined;
    if (value) this.index++;
    this.record(option, word, value);
    if (option.variadic) this.open = [option, word];
    return true;
  }

  private joined(word: Word): boolean {
    const equals = word.text.indexOf('=');
    const name = sliceWord(word, 0, Math.max(equals, 0));
    const option = this.original.flags.get(name.text);
    if (!option || !(takesValue(option) || takesFormat(option))) return false;
    this.record(option, word, sliceWord(word, equals + 1), name.text);
    return true;
  }

  private bundled(word: Word): boolean {
    const flag = word.text.slice(0, 2);
    const option = this.original.flags.get(flag);
    if (!option) return false;
    const tail = sliceWord(word, 2);
    const isValue = option.required || (option.optional && this.original.combinesOptional);
    this.record(option, word, isValue ? tail : undefined, flag);
    if (!isValue) this.bundle = { ...word, text: `-${tail.text}` };
    return true;
  }

  /** Files a word that is none of the command's options, and with it all the rest if options end there. */
  private other(word: Word): void {
    const { operands, unknown } = this.rest;
    const { command, isPositional, passesThrough, helpCommand, defaultCommand } = this.original;
    const isOperand = command.commands.length === 0 ? this.isValue(word) : !isDashed(word.text);
    let list = isOperand && unknown.length === 0 ? operands : unknown;
    let remainder = passesThrough ? list : undefined;
    if ((isPositional || passesThrough) && operands.length + unknown.length === 0) {
      if (this.run.command.commandNames.get(word.text)) remainder = unknown;
      else if (word.text === helpCommand) remainder = operands;
      else if (defaultCommand) [list, remainder] = [unknown, unknown];
    }
    list.push(word);
    if (remainder) this.handOn(remainder);
  }

  private record(option: Option | ConfigFlag, at: Word, value: Word | undefined, label = at.text): void {
    const { run, line } = this;
    if ('role' in option) line.requests.push({ role: option.role, run, at, value });
    else if (option === this.original.versionOption) {
      line.requests.push({ role: 'version', run, at, value: undefined });
      this.isCut = true;
    } else {
      const name = run.command.optionNames.get(label) as Name;
      run.add(typedUse(name, label, at, value ? [value] : []));
    }
  }
}

/** These take a value only after `=`, so that a subcommand's name can follow them. */
function takesFormat(option: Option | ConfigFlag): boolean {
  return 'role' in option && (option.role === 'printConfig' || option.role === 'configTemplate');
}
