import type { Sink } from '../diagnostics/sink.js';
import { nearest } from '../diagnostics/suggest.js';
import type { Command, Name } from '../grammar/model.js';
import { sliceWord, type Word } from '../input/words.js';
import { say } from '../messages/parse.js';
import { didYouMean, quote } from '../messages/phrases.js';
import { BoundLine } from '../parse/line.js';
import { BoundRun } from '../parse/run.js';
import { commandsToOffer } from '../parse/unknown-words.js';
import { typedUse } from '../parse/use.js';

import { isDashed, type Rest, Scanner } from './scan.js';
import type { Translation } from './translate.js';
import { flagsOf, listensTo } from './tree.js';

/** A line that remembers its words, for commander to parse when it runs. */
export class TypedLine extends BoundLine {
  /** The last run that left its words to a command named `*`. */
  beforeWildcard: BoundRun | undefined;

  constructor(
    root: Command,
    readonly words: readonly Word[],
  ) {
    super(new BoundRun(root, undefined, words[0]));
  }
}

/** Ties each word to what commander would give it to. It calls nothing of the program's. */
export function bindLine(translation: Translation, sink: Sink, words: readonly Word[]): TypedLine {
  const line = new TypedLine(translation.program.root, words);
  const trial = sink.trial();
  new Binder(translation, trial, line).enter(line.root, { operands: [], unknown: [...words] });
  line.incomplete = trial.failed;
  sink.addAll(trial.reports);
  return line;
}

class Binder {
  constructor(
    private readonly translation: Translation,
    private readonly sink: Sink,
    private readonly line: TypedLine,
  ) {}

  /** Reads the words that a command is handed, and picks the subcommand that gets the rest. */
  enter(run: BoundRun, handed: Rest): void {
    const original = this.translation.originalOf(run.command);
    if (original.isExecutable) {
      keep(run, [...handed.operands, ...handed.unknown]);
      return;
    }
    const own = new Scanner(this.sink, this.line, run, original, handed.unknown).scan();
    if (!own) return;
    const rest = { operands: [...handed.operands, ...own.operands], unknown: own.unknown };
    const [first, ...others] = rest.operands;
    const { commandNames } = run.command;
    const named = first && commandNames.get(first.text);
    const help = rest.unknown.find(({ text }) => flagsOf(original.helpOption).includes(text));
    const fallback = commandNames.get(original.defaultCommand ?? '');
    if (named) this.enter(new BoundRun(named, run, first), { ...rest, operands: others });
    else if (first && first.text === original.helpCommand) this.helpCommand(run, first, others[0]);
    else if (help) this.help(run, help);
    else if (fallback) this.enter(impliedRun(fallback, run), rest);
    else this.finish(run, rest);
  }

  private help(run: BoundRun, at: Word): void {
    this.line.requests.push({ role: 'help', run, at, value: undefined });
  }

  private helpCommand(run: BoundRun, at: Word, topic: Word | undefined): void {
    const command = topic && run.command.commandNames.get(topic.text);
    if (!topic?.text) this.help(run, at);
    else if (!command) this.unknownCommand(run, topic);
    else if (this.translation.originalOf(command).isExecutable)
      new BoundRun(command, run, topic).extras.push('--help');
    // This run stays out of the line, since commander shows the help without reading its variables.
    else this.help(new BoundRun(command, undefined, topic), at);
  }

  /** Deals with the words of a command that names no subcommand. */
  private finish(run: BoundRun, rest: Rest): void {
    const { command, hasAction, allowsUnknown } = this.translation.originalOf(run.command);
    const isHandled = hasAction || listensTo(command.parent, `command:${command.name()}`);
    const stray = isHandled ? undefined : rest.operands[0];
    const wildcard = stray && run.command.commandNames.get('*');
    const words = [...rest.operands, ...rest.unknown];
    if (wildcard) {
      this.line.beforeWildcard = run;
      this.enter(impliedRun(wildcard, run), rest);
    } else if (stray && listensTo(command, 'command:*')) keep(run, words);
    else if (stray && command.commands.length > 0) this.unknownCommand(run, stray);
    else if (rest.unknown.length > 0 && !allowsUnknown) this.unknownOptions(run, rest.unknown);
    else if (isHandled || command.commands.length === 0) this.deal(run, words);
  }

  private deal(run: BoundRun, left: Word[]): void {
    for (const { positional, label, list } of run.command.positionals) {
      const words = left.splice(0, list ? left.length : 1);
      if (words[0]) run.add(typedUse(positional as Name, label, words[0], words));
    }
    if (this.translation.originalOf(run.command).allowsExcess) keep(run, left);
    else if (left[0])
      this.sink.error(
        'unexpected-argument',
        `unexpected argument ${quote(left[0].text)}${didYouMean(nearCommand(run, left[0]))}`,
        left[0],
      );
  }

  private unknownCommand(run: BoundRun, word: Word): void {
    const facts = { name: word.text, near: nearCommand(run, word), commands: commandsToOffer(run.command) };
    this.sink.error('unknown-command', say.unknownCommand(facts), word);
  }

  private unknownOptions(run: BoundRun, words: readonly Word[]): void {
    for (const [index, word] of words.entries()) {
      if (index > 0 && word.text === '--') return;
      const isOption = isDashed(word.text) && !/^-[\d.]/.test(word.text);
      if (index > 0 && !isOption) continue;
      const name = sliceWord(word, 0, /^--[^=]+/.exec(word.text)?.[0].length);
      this.sink.error('unknown-option', this.complaint(run, name.text), name);
    }
  }

  private complaint(run: BoundRun, name: string): string {
    const known: string[] = [];
    for (let owner: BoundRun | undefined = run; owner; owner = owner.parent) {
      const { flags, helpOption, isPositional } = this.translation.originalOf(owner.command);
      const isInReach = owner === run || !isPositional;
      if (flags.has(name))
        return isInReach
          ? `${name} takes no value`
          : `${name} is an option of ${owner.command.name}; put it before the command`;
      if (isInReach)
        known.push(
          ...[...flags].flatMap(([flag, { hidden }]) => (hidden ? [] : flag)),
          ...flagsOf(helpOption),
        );
    }
    return `unknown option ${quote(name)}${didYouMean(nearest(name, known))}`;
  }
}

/** The run of a subcommand that no word names. Its place is a copy, so that it is never taken for a word of the line. */
export function impliedRun(command: Command, parent: BoundRun): BoundRun {
  return new BoundRun(command, parent, parent.at && { ...parent.at });
}

function keep(run: BoundRun, words: readonly Word[]): void {
  for (const { text } of words) run.extras.push(text);
}

function nearCommand({ command }: BoundRun, { text }: Word): string | undefined {
  return nearest(
    text,
    command.commandNames.entries().flatMap(([name, { spec }]) => (spec.hidden ? [] : name)),
  );
}
