import type { Sink } from '../diagnostics/sink.js';
import { nearest } from '../diagnostics/suggest.js';
import { type Command, isShown, type Name, type Option, type Role } from '../grammar/model.js';
import { sliceWord, type Word } from '../input/words.js';
import { say as sayOfCommander } from '../messages/commander.js';
import type { Message } from '../messages/message.js';
import { say } from '../messages/parse.js';
import { BoundLine } from '../parse/line.js';
import { BoundRun } from '../parse/run.js';
import { commandsToOffer } from '../parse/unknown-words.js';
import { typedUse } from '../parse/use.js';
import { flagsOf, isBefore5, listensFor } from './internals.js';
import { type Heard, type Rest, scan } from './scan.js';
import type { Translation } from './translate.js';

/** A line that remembers its words, for commander to parse when it runs. */
export class TypedLine extends BoundLine {
  /** The uses of `--config` and its companions, which commander must not see. */
  configFlags: Heard[] = [];
  /** The words that the last command is left with. There are none if commander stops before that. */
  rest: Rest | undefined;
  /** The last run that left its words to a command named `*`. */
  beforeWildcard: BoundRun | undefined;
  /** Whether the last words go to a listener for unknown commands, and are no arguments. */
  isForListener = false;

  constructor(
    root: Command,
    readonly words: readonly Word[],
  ) {
    super(new BoundRun(root, undefined, words[0]));
  }
}

const isOurFlag = ({ role }: Option): boolean => role !== 'help' && role !== 'version';

/** Ties each word to what commander would give it to. It calls nothing of the program's. */
export function bindLine(translation: Translation, sink: Sink, words: readonly Word[]): TypedLine {
  const line = new TypedLine(translation.program.root, words);
  const trial = sink.trial();
  new Binder(translation, trial, line).enter(line.root, { operands: [], unknown: [...words] });
  for (const { option, flag, at, value } of line.configFlags) {
    if (!('role' in option)) continue;
    if (value || option.flag || option.implicit !== undefined)
      line.requests.push({ role: option.role as Role, run: line.root, at, value });
    else trial.error('missing-value', say.needsValue({ name: flag, count: 1 }), at);
  }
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
    const own = original.isExecutable ? this.leaveToChild(run, handed) : this.options(run, handed.unknown);
    if (!own) return;
    const parts = isBefore5(original.command) ? [own, handed] : [handed, own];
    const rest = { operands: parts.flatMap(({ operands }) => operands), unknown: own.unknown };
    const [first, ...others] = rest.operands;
    const { commandNames } = run.command;
    const named = first && commandNames.get(first.text);
    if (first && !named && original.dropsUnknown) keep(run, rest.unknown.splice(0));
    const help = rest.unknown.find(({ text }) => flagsOf(original.helpOption).includes(text));
    const fallback = commandNames.get(original.defaultCommand ?? '');
    if (named) this.enter(new BoundRun(named, run, first), { ...rest, operands: others });
    else if (first && first.text === original.helpCommand) this.helpCommand(run, first, others[0]);
    else if (help) this.request('help', run, help);
    else if (fallback) this.enter(impliedRun(fallback, run), rest);
    else this.finish(run, rest);
  }

  /** Gives `undefined` where commander would read no further: at its version, or for want of a value. */
  private options(run: BoundRun, words: readonly Word[]): Rest | undefined {
    const { command, versionOption } = this.translation.originalOf(run.command);
    const { heard, isCut, rest } = scan(command, this.line.root.command.builtIns.filter(isOurFlag), words);
    for (const each of heard) {
      const { option, flag, at, value } = each;
      const name = run.command.optionNames.get(flag);
      if ('role' in option) this.line.configFlags.push(each);
      else if (option === versionOption) return this.request('version', run, at);
      else if (isCut && each === heard.at(-1))
        return void this.sink.error('missing-value', say.needsValue({ name: flag, count: 1 }), at);
      else if (name && !name.option.role) run.add(typedUse(name, flag, at, value ? [value] : []));
    }
    return rest;
  }

  /** The words after an executable subcommand are its own, even those that look like our flags. */
  private leaveToChild(run: BoundRun, rest: Rest): undefined {
    const { line } = this;
    const start = line.words.indexOf(run.at as Word);
    const late = line.configFlags.filter(({ at }) => start >= 0 && at.start > (run.at as Word).start);
    line.configFlags = line.configFlags.filter((each) => !late.includes(each));
    line.rest = rest;
    keep(run, [...rest.operands, ...rest.unknown]);
    for (const { flag, value } of late) run.extras.push(flag, ...(value ? [value.text] : []));
  }

  private request(role: Role, run: BoundRun, at: Word): undefined {
    this.line.requests.push({ role, run, at, value: undefined });
  }

  private helpCommand(run: BoundRun, at: Word, topic: Word | undefined): void {
    const command = topic && run.command.commandNames.get(topic.text);
    if (!topic?.text) this.request('help', run, at);
    else if (!command) this.unknownCommand(run, topic);
    else if (this.translation.originalOf(command).isExecutable)
      new BoundRun(command, run, topic).extras.push('--help');
    // This run stays out of the line, since commander shows the help without reading its variables.
    else this.request('help', new BoundRun(command, undefined, topic), at);
  }

  /** Deals with the words of a command that names no subcommand. */
  private finish(run: BoundRun, rest: Rest): void {
    const { command, hasAction, allowsUnknown } = this.translation.originalOf(run.command);
    const isHandled = hasAction || listensFor(command.parent, run.command.name);
    const stray = isHandled ? undefined : rest.operands[0];
    const wildcard = stray && run.command.commandNames.get('*');
    const words = [...rest.operands, ...rest.unknown];
    this.line.rest = rest;
    if (wildcard) {
      this.line.beforeWildcard = run;
      this.enter(impliedRun(wildcard, run), rest);
    } else if (stray && (listensFor(command, '*') || isBefore5(command))) {
      this.line.isForListener = true;
      keep(run, words);
    } else if (stray && command.commands.length > 0) this.unknownCommand(run, stray);
    else if (rest.unknown.length > 0 && !allowsUnknown) this.unknownOptions(run, rest.unknown);
    else if (isHandled || command.commands.length === 0) {
      // Unknown options that are allowed count as arguments from commander 5 on.
      this.deal(run, isBefore5(command) ? [...rest.operands] : words);
      if (isBefore5(command)) keep(run, rest.unknown);
    }
  }

  private deal(run: BoundRun, left: Word[]): void {
    for (const { positional, label, list } of run.command.positionals) {
      const words = left.splice(0, list ? left.length : 1);
      if (words[0]) run.add(typedUse(positional as Name, label, words[0], words));
    }
    const [excess] = left;
    if (this.translation.originalOf(run.command).allowsExcess) keep(run, left);
    else if (excess) {
      const facts = { text: excess.text, near: nearCommand(run, excess) };
      this.sink.error('unexpected-argument', say.unexpectedArgument(facts), excess);
    }
  }

  private unknownCommand(run: BoundRun, word: Word): void {
    const facts = { name: word.text, near: nearCommand(run, word), commands: commandsToOffer(run.command) };
    this.sink.error('unknown-command', say.unknownCommand(facts), word);
  }

  private unknownOptions(run: BoundRun, words: readonly Word[]): void {
    for (const [index, word] of words.entries()) {
      if (index > 0 && word.text === '--') return;
      if (index > 0 && !/^-[^\d.]/.test(word.text)) continue;
      const name = sliceWord(word, 0, /^--[^=]+/.exec(word.text)?.[0].length);
      this.sink.error('unknown-option', this.complaint(run, name.text), name);
    }
  }

  private complaint(run: BoundRun, name: string): Message {
    const known: string[] = [];
    for (let owner: BoundRun | undefined = run; owner; owner = owner.parent) {
      const { command, isPositional } = this.translation.originalOf(owner.command);
      const isInReach = owner === run || !isPositional;
      if (command.options.some((option) => flagsOf(option).includes(name)))
        return isInReach
          ? say.takesNoValue({ name })
          : sayOfCommander.beforeCommand({ name, owner: owner.command.name });
      const shown = isInReach ? [...owner.command.options, ...owner.command.builtIns].filter(isShown) : [];
      for (const { names } of shown) known.push(...names.map(({ text }) => text));
    }
    return say.unknownOption({ name, near: nearest(name, known) });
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
  const names = command.commandNames.entries().flatMap(([name, child]) => (isShown(child) ? name : []));
  return nearest(text, names);
}
