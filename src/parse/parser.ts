import { Sink } from '../diagnostics/sink.js';
import { objection } from '../grammar/checks.js';
import type { Option } from '../grammar/model.js';
import type { Host } from '../host/host.js';
import { expandHome } from '../host/paths.js';
import { InputMux } from '../input/mux.js';
import type { Word } from '../input/words.js';
import { Assembler } from './assemble.js';
import { bindWords } from './bind-words.js';
import { ConfigFiles, type ConfigInput, defaultConfigs, reportNoConfig, search } from './config-files.js';
import type { Context, Mode } from './context.js';
import { applyBeforeParse, expandResponseFiles, wordsFromEnv } from './expand-words.js';
import { Layers } from './layers.js';
import type { Program } from './program.js';
import { checkRelations, reportMissing, settleExclusions } from './rules.js';
import type { Line, Run, Scope, Use } from './run.js';
import { ruleContext } from './values.js';

/** A mux with the program's limits, whose sink knows whether there are secrets to guard. */
export function muxFor(program: Program, host?: Partial<Host>, limits?: Program['app']['limits']): InputMux {
  const mux = new InputMux({ host, limits: { ...program.app.limits, ...limits } });
  mux.sink = new Sink(program.hasSecret);
  return mux;
}

/**
 * The one parser. A line goes through `expand`, `bind` and `resolve`. Files and variables are read
 * once, however many lines there are.
 */
export class Parser implements Context {
  readonly host: Host;
  readonly sink: Sink;
  private readonly layers: Layers;
  private readonly assembler: Assembler;
  private readonly configs = new Map<string, ConfigFiles>();
  private envWords: Word[] | undefined;

  /** @param base Config files that lie under every line, in place of the default ones. */
  constructor(
    readonly program: Program,
    readonly mux: InputMux,
    readonly mode: Mode = {},
    readonly base?: readonly ConfigInput[],
  ) {
    this.host = mux.host;
    this.sink = mux.sink;
    this.layers = new Layers(this);
    this.assembler = new Assembler(this);
  }

  /** A parser for trying words or text out, which reports nowhere and runs no `each`. */
  rehearsal(mode: Mode, base?: readonly ConfigInput[], program: Program = this.program): Parser {
    return new Parser(
      program,
      muxFor(program, this.host, this.mux.limits),
      { ...mode, dry: true, partial: true },
      base,
    );
  }

  /** Puts the words of `envArgs` first, expands `@file`s, then asks `beforeParse`. */
  expand(typed: readonly Word[]): readonly Word[] {
    const { envArgs, responseFiles, beforeParse } = this.program.app;
    let words = typed;
    if (envArgs) {
      this.envWords ??= wordsFromEnv(this);
      words = [...this.envWords, ...words];
    }
    if (responseFiles) words = expandResponseFiles(this, words);
    return beforeParse ? applyBeforeParse(this, words) : words;
  }

  /** Expands and binds a line's words. */
  bind(typed: readonly Word[], settled = 0): Line {
    const { faults } = this.sink;
    const words = this.expand(typed);
    const isUnread = this.sink.faults > faults;
    const line = bindWords(this, words, settled);
    line.incomplete ||= isUnread;
    line.failed = this.sink.faults > faults;
    line.root.at = typed[0];
    return line;
  }

  /** The config files under a line: those it names, or else the usual ones. */
  configsOf(line: Line): ConfigFiles {
    let key = '';
    for (const { role, value } of line.requests) {
      if (role === 'config' || role === 'noConfig') key += value ? `\0${value.text}` : '\0\0';
    }
    let configs = this.configs.get(key);
    if (configs) return configs;
    const named = line.requests.flatMap(({ role, value }): ConfigInput[] =>
      role === 'config' && value
        ? [{ input: search(this, expandHome(value.text, this.host)), running: 'configurable', from: value }]
        : [],
    );
    const inputs = [...(this.base ?? (key === '' ? defaultConfigs(this) : [])), ...named];
    const lacksFile =
      !this.base && inputs.length === 0 && this.program.config.required === true && !line.request('noConfig');
    if (lacksFile) reportNoConfig(this);
    configs = new ConfigFiles(this, inputs);
    configs.incomplete ||= lacksFile;
    this.configs.set(key, configs);
    return configs;
  }

  /**
   * Layers, converts and checks a bound line. Sets `line.failed` if anything is wrong with it.
   *
   * @param open A run that may still get a subcommand.
   */
  resolve(
    line: Line,
    configs: ConfigFiles = this.configsOf(line),
    open?: Run,
    scopes: readonly Scope[] = configs.scopes,
  ): Line {
    const { faults } = this.sink;
    // A config is printed or explained to be worked on, so it need not be complete.
    const isPartial =
      this.mode.partial ||
      (line.requests.length > 0 &&
        line.requests.some(({ role }) => role === 'printConfig' || role === 'explainConfig'));
    line.incomplete ||= configs.incomplete || isPartial;
    if (configs.excused.length > 0) line.excused = [...line.excused, ...configs.excused];
    if (this.program.driver) this.program.driver.resolve(this, line, scopes);
    else {
      this.layers.apply(line.root, scopes);
      this.settle(line.root);
      this.convert(line, line.root, open);
    }
    line.failed ||= configs.failed || configs.incomplete || this.sink.faults > faults;
    if (!line.failed && !isPartial) this.askRules(line.root);
    line.failed ||= this.sink.faults > faults;
    return line;
  }

  private settle(run: Run): void {
    if (run.command.relations.length + run.command.groups.length > 0) settleExclusions(run);
    for (const child of run.children) this.settle(child);
  }

  private convert(line: Line, run: Run, open: Run | undefined): void {
    for (const option of run.command.options) {
      const uses = run.winners[option.index];
      if (uses) run.given[option.index] = this.valueOf(option, uses);
      else if (option.required) reportMissing(this, line, run, option);
    }
    checkRelations(this, line, run, run === open);
    for (const child of run.children) this.convert(line, child, open);
  }

  private valueOf(option: Option, uses: readonly Use[]): unknown {
    const { deprecated } = option.spec;
    if (deprecated) {
      const { label, at } = uses[0] as Use;
      this.sink.warn(
        'deprecated',
        `${label} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`,
        at,
      );
    }
    return this.assembler.value(option, uses);
  }

  private askRules(run: Run): void {
    const { rules } = run.command.spec;
    for (let index = 0; rules && index < rules.length; index++) {
      const reason = objection(rules[index] as (typeof rules)[number], ruleContext(run, this.host));
      if (reason !== undefined)
        this.sink.error('rule', reason || `${run.command.name}: these values do not go together`, run.at);
    }
    for (const child of run.children) this.askRules(child);
  }
}
