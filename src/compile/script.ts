import { earlyRequest } from '../app/answer.js';
import type { Report } from '../diagnostics/report.js';
import type { Sink } from '../diagnostics/sink.js';
import { Source, type Span } from '../diagnostics/source.js';
import { formatByExtension } from '../formats/registry.js';
import { choosesFiles } from '../grammar/built-ins.js';
import type { Command } from '../grammar/model.js';
import { Char } from '../input/char.js';
import { sliceWord, type Word } from '../input/words.js';
import { say } from '../messages/script.js';
import type { BoundLine } from '../parse/line.js';
import type { Parser } from '../parse/parser.js';
import { type BoundRun, lastRun } from '../parse/run.js';
import type { Defined } from './defined.js';
import { Definitions, isPlain } from './definitions.js';
import type { InputMux } from './mux.js';
import { SCRIPT_WORDS } from './script-words.js';
import type { CommandStep, Menu, Step } from './step.js';
import { tableSteps } from './table-steps.js';

/** Reads statements from a mux, and puts each command through a parser. */
export class Script {
  readonly definitions: Definitions;
  readonly menus: Menu[] = [];
  /** Is offered each statement first, with its aliases spelt out. A shell adds its own commands here. */
  intercept: ((words: readonly Word[], sink: Sink) => Step | undefined) | undefined;
  private tables: Iterator<CommandStep> | undefined;

  constructor(
    readonly parser: Parser,
    readonly mux: InputMux,
    defined?: Defined,
  ) {
    this.definitions = new Definitions(parser.loader, defined);
  }

  /** The command whose subcommands a statement can name now. */
  get command(): Command {
    return this.menus.at(-1)?.run.command ?? this.parser.program.root;
  }

  next(): Step | undefined {
    const { mux } = this;
    for (;;) {
      const table = this.tables?.next();
      if (table && !table.done) return table.value;
      this.tables = undefined;
      const next = mux.next(this.definitions.expand, this.isDocument);
      if (next instanceof Source) this.tables = tableSteps(this.parser, next);
      else return next && this.statement(next, mux.current?.broken === false);
    }
  }

  leaveMenu(at: Word, sink: Sink): Step | undefined {
    const menu = this.menus.pop();
    if (!menu) sink.error('syntax', say.noMenuToExit(), at);
    return menu && { kind: 'exit', at, menu };
  }

  private readonly isDocument = (name: string): boolean =>
    formatByExtension(name, this.parser.program.config.formats) !== undefined;

  private readonly isCommand = (name: string): boolean => this.command.commandNames.get(name) !== undefined;

  /**
   * A statement that could not be split into words is still acted on, with its further errors dropped.
   * The menu that it enters or the name that it defines then exists, and later lines add no false errors.
   */
  private statement(written: readonly Word[], isSound: boolean): Step {
    const at = written[0] as Word;
    const words = this.definitions.spellOut(written, this.isCommand);
    if (!words) return { kind: 'none', at };
    const sink = isSound ? this.parser.sink : this.parser.sink.trial();
    const step =
      this.intercept?.(words, sink) ?? this.scriptWord(words, isSound, sink) ?? this.parse(words, at, sink);
    return !isSound && 'failed' in step ? { ...step, failed: true } : step;
  }

  private scriptWord(statement: readonly Word[], isSound: boolean, sink: Sink): Step | undefined {
    const first = statement[0] as Word;
    const isRedirect = first.text.length > 1 && first.source?.text.charCodeAt(first.start) === Char.lessThan;
    const scriptWord = SCRIPT_WORDS.get(isRedirect ? '<' : first.text);
    if (!scriptWord || this.isCommand(first.text) || !(isRedirect || isPlain(first))) return undefined;
    const words = isRedirect
      ? [sliceWord(first, 0, 1), sliceWord(first, 1), ...statement.slice(1)]
      : statement;
    const [fewest, most] = scriptWord.takes;
    const fits = words.length > fewest && words.length <= most + 1;
    if (!fits && first.source) sink.secrets.maskBrokenLine(first.source, first.start);
    if (!fits) sink.error('syntax', say.expectedUsage({ usage: scriptWord.usage }), words[most + 1] ?? first);
    return scriptWord.act(this, words as [Word, Word], isSound && fits, sink) ?? { kind: 'none', at: first };
  }

  /** Puts a statement that is no script word through the parser, after the words of the menu. */
  parse(own: readonly Word[], at: Word, sink: Sink): Step {
    const { parser } = this;
    const menu = this.menus.at(-1);
    const words = menu ? [...menu.words, ...own] : own;
    if (!this.definitions.canRepeat(own, menu?.words)) return { kind: 'none', at };
    const line = parser.bind(words, menu?.words.length);
    const isConfined = !menu || this.confine(line, menu, own, sink);
    const last = isConfined ? lastRun(line.root) : line.root;
    if (earlyRequest(line))
      return { kind: 'command', parser, at, words, line, resolved: undefined, failed: !isConfined };
    const enters =
      last.command.spec.menu === true &&
      last.command !== menu?.run.command &&
      line.requests.every(({ role }) => choosesFiles(role));
    const trial = menu ? sink.trial() : sink;
    const resolved = parser.resolve(line, { open: enters ? last.command : undefined, sink: trial });
    // Faults in the menu's own words were reported on the line that entered it.
    if (menu) sink.addAll(trial.reports.filter((report) => !isAbout(menu, report)));
    const failed = resolved.failed || !isConfined;
    if (!enters || (failed && (line.incomplete || resolved.configs.incomplete)))
      return { kind: 'command', parser, at, words, line, resolved, failed };
    const run = resolved.root.all().findLast((each) => each.at === last.at && each.command === last.command);
    const entered = {
      run: run ?? resolved.root,
      words,
      secrets: sink.secrets,
      path: sink.secrets.maskedIn(pathTo(last)),
    };
    this.menus.push(entered);
    return { kind: 'enter', at, resolved, menu: entered, failed };
  }

  /** Refuses a statement that names a command outside its menu. Tells whether it stays inside. */
  private confine(line: BoundLine, menu: Menu, own: readonly Word[], sink: Sink): boolean {
    const isOutside = (run: BoundRun): boolean =>
      run.parent !== undefined && !run.parent.of(menu.run.command);
    const ownWords = new Set<Span | undefined>(own);
    const outsider = line.root.all().find((run) => isOutside(run) && ownWords.has(run.at));
    if (!outsider) return true;
    const message = say.notInMenu({ name: outsider.command.name, menu: menu.run.command.name });
    sink.error('unknown-command', message, outsider.at);
    line.incomplete = true;
    return false;
  }
}

function pathTo({ parent, command, operands }: BoundRun): string {
  return parent ? `${pathTo(parent)}/${[command.name, ...operands.map(({ text }) => text)].join(' ')}` : '';
}

function isAbout(menu: Menu, { at }: Report): boolean {
  return menu.words.some(
    ({ source, start, end }) =>
      at !== undefined && at.source === source && at.start >= start && at.start < end,
  );
}
