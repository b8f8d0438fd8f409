import { earlyRequest } from '../app/answer.js';
import type { Report } from '../diagnostics/sink.js';
import { Source, type Span } from '../diagnostics/source.js';
import { readDocument } from '../formats/document.js';
import { formatByExtension } from '../formats/registry.js';
import type { Command } from '../grammar/model.js';
import { Char } from '../input/char.js';
import { sliceWord, type Word } from '../input/words.js';
import { quote } from '../messages/phrases.js';
import { ConfigFiles } from '../parse/config-files.js';
import type { Parser } from '../parse/parser.js';
import { Line, Run, type Scope } from '../parse/run.js';
import { Definitions, isPlain } from './definitions.js';
import { SCRIPT_WORDS } from './script-words.js';

/** A menu that has been entered. */
export interface Menu {
  readonly run: Run;
  /** The words that lead into it from the top, which go before each of its statements. */
  readonly words: readonly Word[];
}

/** A command that has been parsed. */
export interface CommandStep {
  readonly kind: 'command';
  readonly at: Span;
  readonly line: Line;
  /** The statement, with aliases and the menu spelt out. A table of a config file has none. */
  readonly words: readonly Word[] | undefined;
}

/** What one statement came to. `none` is a definition, or a statement that could not be read. */
export type Step =
  | CommandStep
  | { readonly kind: 'enter'; readonly at: Span; readonly menu: Menu; readonly line: Line }
  | { readonly kind: 'exit'; readonly at: Span; readonly menu: Menu }
  | { readonly kind: 'quit' | 'none'; readonly at: Span };

const refuseAll = (): boolean => false;

/** Reads statements from a parser's mux, and puts each command through that parser. */
export class Script {
  readonly definitions: Definitions;
  readonly menus: Menu[] = [];
  /** Is offered each statement first, with its aliases spelt out. A shell adds its own commands here. */
  intercept: ((words: readonly Word[]) => Step | undefined) | undefined;
  private tables: Iterator<CommandStep> | undefined;

  constructor(readonly parser: Parser) {
    this.definitions = new Definitions(parser.mux);
  }

  /** The command whose subcommands a statement can name now. */
  get command(): Command {
    return this.menus.at(-1)?.run.command ?? this.parser.program.root;
  }

  next(): Step | undefined {
    const { mux } = this.parser;
    for (;;) {
      const table = this.tables?.next();
      if (table && !table.done) return table.value;
      this.tables = undefined;
      const next = mux.next(this.definitions.expand, this.isDocument);
      if (next instanceof Source) this.tables = this.tablesOf(next);
      else return next && this.statement(next, mux.current?.broken === false);
    }
  }

  leaveMenu(at: Word): Step | undefined {
    const menu = this.menus.pop();
    if (!menu) this.parser.sink.error('syntax', 'there is no menu to exit; quit ends a script', at);
    return menu && { kind: 'exit', at, menu };
  }

  private readonly isDocument = (name: string): boolean =>
    formatByExtension(name, this.parser.program.config.formats) !== undefined;

  private readonly isCommand = (name: string): boolean => this.command.commandNames.get(name) !== undefined;

  /** A broken statement is still followed, in silence, so that the menu it enters or the name it defines exists. */
  statement(written: readonly Word[], isSound: boolean): Step {
    const { sink } = this.parser;
    const at = written[0] as Word;
    const words =
      this.definitions.aliases.size > 0 ? this.definitions.spellOut(written, this.isCommand) : written;
    if (!words) return { kind: 'none', at };
    const { accepts } = sink;
    if (!isSound) sink.accepts = refuseAll;
    const step = this.intercept?.(words) ?? this.builtIn(words, isSound) ?? this.parse(words, at);
    sink.accepts = accepts;
    if (!isSound && 'line' in step) step.line.failed = true;
    return step;
  }

  private builtIn(statement: readonly Word[], isSound: boolean): Step | undefined {
    const first = statement[0] as Word;
    const isRedirect = first.text.length > 1 && first.source?.text.charCodeAt(first.start) === Char.lessThan;
    const builtIn = SCRIPT_WORDS.get(isRedirect ? '<' : first.text);
    if (!builtIn || this.isCommand(first.text) || !(isRedirect || isPlain(first))) return undefined;
    const words = isRedirect
      ? [sliceWord(first, 0, 1), sliceWord(first, 1), ...statement.slice(1)]
      : statement;
    const [fewest, most] = builtIn.takes;
    const fits = words.length > fewest && words.length <= most + 1;
    if (!fits && first.source) this.parser.sink.veilLine(first.source, first.start);
    if (!fits) this.parser.sink.error('syntax', `expected ${quote(builtIn.usage)}`, words[most + 1] ?? first);
    return builtIn.act(this, words as [Word, Word], isSound && fits) ?? { kind: 'none', at: first };
  }

  private parse(own: readonly Word[], at: Word): Step {
    const { parser } = this;
    const { sink } = parser;
    const menu = this.menus.at(-1);
    const words = menu ? [...menu.words, ...own] : own;
    const { accepts } = sink;
    // What is wrong with the words that entered the menu was said when they did.
    if (menu && !accepts) sink.accepts = (report) => !isAbout(menu, report);
    const pending = sink.pending;
    const line = parser.bind(words, menu?.words.length);
    const last = menu ? this.confine(line, menu, own) : lastRun(line.root);
    const enters =
      last.command.spec.menu === true &&
      last.command !== menu?.run.command &&
      line.requests.every(({ role }) => role === 'config');
    if (earlyRequest(line)) {
      sink.retract(pending);
      line.failed = false;
    } else parser.resolve(line, undefined, enters ? last : undefined);
    sink.accepts = accepts;
    if (!enters || (line.failed && line.incomplete)) return { kind: 'command', at, line, words };
    this.menus.push({ run: last, words });
    return { kind: 'enter', at, line, menu: { run: last, words } };
  }

  /** Refuses a statement that names a command outside its menu. Returns the run that it ends in. */
  private confine(line: Line, menu: Menu, own: readonly Word[]): Run {
    const inMenu = (run: Run): boolean => run.parent?.of(menu.run.command) !== undefined;
    const outsider = line.root
      .all()
      .find((run) => run.parent && own.includes(run.at as Word) && !inMenu(run));
    if (!outsider) return lastRun(line.root);
    const message = `${quote(outsider.command.name)} is not in the menu ${quote(menu.run.command.name)}; exit leaves the menu`;
    this.parser.sink.error('unknown-command', message, outsider.at);
    line.failed = true;
    line.incomplete = true;
    return line.root;
  }

  /** A config file as a script: each top-level table is a command, and top-level keys go to all. */
  private *tablesOf(source: Source): Generator<CommandStep> {
    const { parser } = this;
    const { root, config } = parser.program;
    const { faults } = parser.sink;
    const document = readDocument(parser.mux, source, { formats: config.formats, strict: config.strict });
    if (!document) return;
    const isBroken = parser.sink.faults > faults;
    const configs = new ConfigFiles(parser, [...(parser.base ?? []), { input: document, running: 'all' }]);
    configs.incomplete ||= isBroken;
    const own = configs.scopes.at(-1) as Scope;
    const repeated = new Set(own.runs.flatMap(({ command, scope }) => (scope ? [command] : [])));
    const runs = own.runs.filter(({ command, scope }) => scope || !repeated.has(command));
    for (const run of runs.length > 0 || own.uses.size === 0 ? runs : [undefined]) {
      const at = run?.at ?? source.span(0);
      const scopes = [...configs.scopes.slice(0, -1), { ...own, runs: run ? [run] : [] }];
      yield {
        kind: 'command',
        at,
        words: undefined,
        line: parser.resolve(new Line(new Run(root, undefined, at)), configs, undefined, scopes),
      };
    }
  }
}

/** The run that a line's words end in. */
export function lastRun(run: Run): Run {
  const child = run.children.at(-1);
  return child && child.reached !== 'option' ? lastRun(child) : run;
}

function isAbout(menu: Menu, { at }: Report): boolean {
  return menu.words.some(
    ({ source, start, end }) =>
      at !== undefined && at.source === source && at.start >= start && at.start < end,
  );
}
