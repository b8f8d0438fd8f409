import { Secrets } from '../diagnostics/secrets.js';
import { Sink } from '../diagnostics/sink.js';
import { choosesFiles } from '../grammar/built-ins.js';
import { wordingsFor } from '../grammar/language.js';
import type { Command } from '../grammar/model.js';
import { createHost, type Host } from '../host/host.js';
import type { Limits } from '../input/limits.js';
import { Loader } from '../input/loader.js';
import type { Word } from '../input/words.js';
import { bindWords } from './bind-words.js';
import { ConfigFiles } from './config-files.js';
import type { ConfigInput } from './config-input.js';
import type { Context, Mode } from './context.js';
import { trialOf } from './context.js';
import { WordExpander } from './expand-words.js';
import type { FileValues } from './file-values.js';
import { Layers } from './layers.js';
import type { BoundLine, ReportsMissing, ResolvedLine } from './line.js';
import type { Program } from './program.js';
import { Resolver } from './resolve.js';

/** A sink that knows whether the program has secrets to mask, and its words in the user's language. */
export function sinkFor(program: Program, host: Host): Sink {
  return new Sink(new Secrets(program.hasSecret), wordingsFor(program.app.messages, host));
}

export function loaderFor(program: Program, parts?: Partial<Host>, limits?: Partial<Limits>): Loader {
  const host = createHost(parts);
  return new Loader(host, sinkFor(program, host), { ...program.app.limits, ...limits });
}

export interface ResolveOptions {
  /** Default: the files that the line names, or else the usual ones. */
  readonly configs?: ConfigFiles | undefined;
  /** The part of those files' values to use. Default: all. */
  readonly files?: readonly FileValues[];
  /** A command that may still get a subcommand. */
  readonly open?: Command | undefined;
  /** Where the line's faults go. Default: the parser's sink, which always gets those of config files. */
  readonly sink?: Sink;
}

/** The one parser. A line is bound, then resolved. Files and variables are read once, however many lines there are. */
export class Parser implements Context {
  readonly host: Host;
  readonly sink: Sink;
  private readonly layers = new Layers(this);
  private readonly expander = new WordExpander();
  private readonly configs = new Map<string, ConfigFiles>();

  /** @param base Config files that lie under every line, in place of the default ones. */
  constructor(
    readonly program: Program,
    readonly loader: Loader,
    readonly mode: Mode = {},
    readonly base?: readonly ConfigInput[],
  ) {
    this.host = loader.host;
    this.sink = loader.sink;
  }

  /** A parser for trying words or text out, which reports nowhere and runs no `each`. */
  rehearsal(mode: Mode, base?: readonly ConfigInput[], program: Program = this.program): Parser {
    const loader = this.loader.again(sinkFor(program, this.host));
    return new Parser(program, loader, { ...mode, dry: true, partial: true }, base);
  }

  /**
   * Expands and binds a line's words. Nothing is reported until the line is resolved.
   *
   * @param menuWords The number of leading words that enter a menu.
   */
  bind(typed: readonly Word[], menuWords = 0): BoundLine {
    const context = trialOf(this);
    const words = this.expander.expand(context, typed);
    const isUnread = context.sink.failed || this.loader.budget.isSpent;
    const line = bindWords(context, words, menuWords);
    line.incomplete ||= isUnread;
    line.reports = context.sink.reports;
    line.root.at = typed[0];
    return line;
  }

  /** The config files under a line: those it names, or else the usual ones. */
  configsOf({ requests }: Pick<BoundLine, 'requests'>): ConfigFiles {
    let key = '';
    for (const { role, value } of requests) {
      if (choosesFiles(role) || role === 'noConfig') key += `\0${role}\0${value?.text}`;
    }
    const configs = this.configs.get(key) ?? ConfigFiles.forLine(this, requests, this.base);
    this.configs.set(key, configs);
    return configs;
  }

  /** Makes the next line look for its config files again. */
  forgetConfigs(): void {
    this.configs.clear();
  }

  /** Layers, converts and checks a bound line, and reports all that is wrong with it. */
  resolve(line: BoundLine, options: ResolveOptions = {}): ResolvedLine {
    const { configs = this.configsOf(line), files = configs.values, open, sink = this.sink } = options;
    const context = trialOf(this);
    context.sink.addAll(line.reports);
    // A config is printed or explained to be worked on, so it need not be complete.
    const isPartial =
      this.mode.partial === true ||
      line.requests.some(({ role }) => role === 'printConfig' || role === 'explainConfig');
    const isWhole = !isPartial && !line.incomplete && !configs.incomplete;
    const reportsMissing: ReportsMissing = (option) =>
      isWhole && !(option && (line.reported?.has(option) || configs.reported.has(option)));
    const resolver = new Resolver(context, reportsMissing, open);
    const root =
      this.program.driver?.resolve(context, line, files, reportsMissing) ??
      resolver.resolve(this.layers.apply(line.root, files));
    const isSound = !configs.failed && !configs.incomplete && !this.loader.budget.isSpent;
    if (isSound && !isPartial) resolver.askRules(root);
    sink.addAll(context.sink.handOver());
    return { bound: line, root, configs, failed: !isSound || context.sink.failed, rest: resolver.rest };
  }
}
