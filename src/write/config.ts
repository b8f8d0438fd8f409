import { isArgvcError, messageOf, refusal } from '../diagnostics/diagnostic.js';
import { ConfigBase } from '../formats/config-base.js';
import { type Format, type Item, item, type Table, table, Unwritable } from '../formats/items.js';
import { chooseFormat, type FormatChoice, formatByName } from '../formats/registry.js';
import { languageOf, localize } from '../grammar/language.js';
import { allCommands, type Command, fullKey, type Option } from '../grammar/model.js';
import { isTable, unsetValue } from '../grammar/shape.js';

import type { Message } from '../messages/message.js';
import { MASK } from '../messages/phrases.js';
import { say } from '../messages/write.js';
import { Assembler } from '../parse/assemble.js';
import { ConfigFiles } from '../parse/config-files.js';
import type { FileValues } from '../parse/file-values.js';
import type { RunWithFiles } from '../parse/layers.js';
import { defaultsBelow, Layers, runsBelow } from '../parse/layers.js';
import type { Parser } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import { BoundRun, ResolvedRun } from '../parse/run.js';
import { holdsSecret } from '../parse/use.js';
import { itemValue, keyOf, placeItems } from './config-items.js';
import {
  difference,
  differingOption,
  isOneWay,
  type Plan,
  planOf,
  type Setting,
  settingsOf,
  spell,
} from './plan.js';

export interface WriteOptions {
  /** Default: the app's format, that of its first default file, or TOML. */
  readonly format?: FormatChoice | undefined;
  /** Also writes defaults, including those of commands that did not run. */
  readonly defaults?: boolean;
  /** Writes each option's description as a comment, where the format has comments. */
  readonly descriptions?: boolean;
  /** The table to write under, such as `tool.app`. Default: the app's `config.section`. */
  readonly prefix?: string;
  /** The folder that the file will be saved in, which `path` values are written relative to. */
  readonly base?: string;
}

export function formatToWrite({ config }: Program, choice: FormatChoice | undefined): Format {
  if (choice)
    return chooseFormat(choice, config.format ? [config.format, ...(config.formats ?? [])] : config.formats);
  return config.format ?? formatByName(config.files?.[0] ?? '', config.formats) ?? ConfigBase.toml;
}

export function writeItems(format: Format, items: readonly Item[]): string {
  try {
    return format.write(items);
  } catch (error) {
    throw isArgvcError(error)
      ? error
      : refusal('unwritable', error instanceof Unwritable ? error.saying : messageOf(error));
  }
}

/** Reads written text back as the app would, and returns what it says along with the parser that read it. */
export function readBack(
  parser: Parser,
  text: string,
  format: Format,
  section: Pick<Program['config'], 'section' | 'index'>,
): [Parser, readonly FileValues[]] {
  const config = { ...parser.program.config, ...section, format, extras: 'error' as const };
  const reader = parser.rehearsal({ skipsEnv: true }, [], { ...parser.program, config });
  return [
    reader,
    new ConfigFiles(reader, [{ input: { name: '<written>', text }, running: 'configurable' }]).values,
  ];
}

/**
 * A run as a config file. The text is read back before it is returned, so whatever the format, it
 * either gives the same values or is refused with the key at fault.
 */
export function writeConfig(parser: Parser, run: ResolvedRun, options: WriteOptions = {}): string {
  const writer = new ConfigWriter(parser, options);
  let plan = writer.writable(planOf(parser, run, options));
  for (let above = run.parent; above; above = above.parent)
    plan = { command: above.command, settings: [], extras: [], children: [plan] };
  // A plain section reads best, but in JSON only a repeat runs its command.
  const plain = writer.attempt(plan, 'section');
  const { text, fault } = plain.fault === undefined ? plain : writer.attempt(plan, 'repeated');
  if (fault !== undefined) throw refusal('unwritable', fault);
  return text;
}

class ConfigWriter {
  private readonly format: Format;
  private readonly section: Pick<Program['config'], 'section' | 'index'>;
  /** Options whose mere presence means something to another, so that writing their default would too. */
  private readonly entangled: ReadonlySet<object>;

  constructor(
    private readonly parser: Parser,
    private readonly options: WriteOptions,
  ) {
    const { config, root } = parser.program;
    this.format = formatToWrite(parser.program, options.format);
    this.section =
      options.prefix === undefined
        ? { section: config.section, index: config.index }
        : { section: options.prefix || undefined, index: undefined };
    const related = ({ relations, groups }: Command): object[] => [
      ...relations.flatMap(({ from, to }) => [from, to]),
      ...groups.flatMap(({ spec, options: members }) => (spec.maxOptions === undefined ? [] : members)),
    ];
    this.entangled = new Set(allCommands(root).flatMap(related));
  }

  /** Takes secrets out of a plan and puts defaults in. Throws for what no file can say. */
  writable({ command, settings, extras, children }: Plan): Plan {
    const barred = settings.find(
      ({ option }) => option.spec.configurable === false && !option.secret,
    )?.option;
    if (barred)
      throw refusal('unwritable', say.barredFromFile({ key: fullKey(barred), option: barred.label }));
    if (extras[0] !== undefined) {
      throw refusal(
        'unwritable',
        say.extraInFile({ text: this.parser.program.hasSecret ? MASK : extras[0] }),
      );
    }
    const { secrets } = this.parser.sink;
    const tookSecret = settings
      .flatMap(({ option, uses }) => (option.secret ? [] : uses))
      .find((use) => holdsSecret(use, secrets));
    if (tookSecret) throw refusal('secret', say.tookSecret({ name: tookSecret.label }));
    const given = new Map(settings.map((setting) => [setting.option, setting]));
    const all = command.options.flatMap((option) =>
      option.secret ? [] : (given.get(option) ?? this.defaultOf(option)),
    );
    return { command, settings: all, extras, children: children.map((child) => this.writable(child)) };
  }

  private defaultOf(option: Option): Setting[] {
    const { spec } = option;
    const hasDefault = option.default !== undefined || (option.flag === 'bool' && !option.required);
    const isInert =
      spec.configurable !== false &&
      !spec.deprecated &&
      !spec.exists &&
      !isOneWay(option) &&
      !this.entangled.has(option);
    if (!this.options.defaults || !hasDefault || !isInert || option.secret) return [];
    const value = spell(this.parser, option, unsetValue(option), this.options.base);
    return isTable(value) && value.size === 0 ? [] : [{ option, uses: [], value }];
  }

  attempt(plan: Plan, singleRun: 'section' | 'repeated'): { text: string; fault: Message | undefined } {
    const text = writeItems(
      this.format,
      placeItems(this.items(plan, singleRun), this.parser.program.root, this.format, this.section),
    );
    const [reader, files] = readBack(this.parser, text, this.format, this.section);
    const fault = this.verify(reader, plan, [new BoundRun(plan.command, undefined, undefined), files]);
    const reason = reader.sink.reports.find(({ severity }) => severity === 'error')?.message;
    return {
      text,
      fault: reason ? say.wouldNotReadBack({ format: this.format.name ?? 'config', reason }) : fault,
    };
  }

  private settingItems(settings: readonly Setting[], form: 'section' | 'inline'): Item[] {
    const { program, host } = this.parser;
    return settings.map(({ option, value }) => ({
      ...item(keyOf(option), itemValue(value, form, program)),
      comment:
        (this.options.descriptions && localize(option.spec.description, languageOf(host))) || undefined,
    }));
  }

  private items(plan: Plan, singleRun: 'section' | 'repeated'): Item[] {
    const items = this.settingItems(plan.settings, 'section');
    const runsOf = new Map(plan.command.commands.map((command) => [command, [] as Plan[]]));
    for (const child of plan.children) runsOf.get(child.command)?.push(child);
    for (const [command, [first, ...others]] of runsOf) {
      if (first && command.spec.configurable) continue;
      if (first && others.some((other) => difference(first, other))) {
        throw refusal('unwritable', say.runsDiffer({ command: command.path.join('.') }));
      }
      const section = first ? table('section', this.items(first, singleRun)) : this.idle(command, 'section');
      if (section.items.length > 0) items.push(item(command.name, section));
    }
    for (const child of plan.children.filter(({ command }) => command.spec.configurable)) {
      items.push(
        item(
          child.command.name,
          table(
            runsOf.get(child.command)?.length === 1 ? singleRun : 'repeated',
            this.items(child, singleRun),
          ),
        ),
      );
    }
    return items;
  }

  /** The defaults of a command that did not run, as dotted keys wherever a section would run it. */
  private idle(command: Command, outer: 'section' | 'inline'): Table {
    const form = command.spec.configurable ? 'inline' : outer;
    const children = command.commands.map((child) => [child.name, this.idle(child, form)] as const);
    const sections = children.flatMap(([name, section]) =>
      section.items.length > 0 ? [item(name, section)] : [],
    );
    return table(form, [
      ...this.settingItems(
        command.options.flatMap((option) => this.defaultOf(option)),
        form,
      ),
      ...sections,
    ]);
  }

  /** Resolves a run from the text that was written, and says how it differs from the plan. */
  private verify(reader: Parser, plan: Plan, [bound, files]: RunWithFiles): Message | undefined {
    const format = this.format.name ?? say.thisFormat();
    const layered = new Layers(reader).applyTo(bound, files);
    const assembler = new Assembler(reader);
    const converted = layered.winners.map((uses) => uses?.[0] && assembler.value(uses[0].name.option, uses));
    if (reader.sink.failed) return undefined;
    const option = differingOption(
      plan.settings,
      settingsOf(reader, new ResolvedRun(layered, undefined, converted)),
    );
    if (option) return say.valueWouldChange({ key: fullKey(option), format });
    const ran = [...runsBelow(bound, files)].reverse();
    const defaults = defaultsBelow(files);
    for (const child of plan.children) {
      const { command } = child;
      const run: RunWithFiles | undefined = command.spec.configurable
        ? ran.pop()
        : [new BoundRun(command, undefined, undefined), defaults.get(command) ?? []];
      if (run?.[0].command !== command)
        return say.orderWouldChange({ command: command.path.join('.'), format });
      const fault = this.verify(reader, child, run);
      if (fault !== undefined) return fault;
    }
    return ran[0] && say.wouldRunCommand({ command: ran[0][0].command.path.join('.'), format });
  }
}
