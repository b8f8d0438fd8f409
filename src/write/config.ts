import { isArgvcError, messageOf, refusal } from '../diagnostics/diagnostic.js';
import { ConfigBase } from '../formats/config-base.js';
import { type Format, type Item, item, type Table, table } from '../formats/items.js';
import { chooseFormat, type FormatChoice, formatByExtension } from '../formats/registry.js';
import { allCommands, type Command, fullKey, type Option } from '../grammar/model.js';
import { isTable, unsetValue } from '../grammar/shape.js';
import { languageOf, localize } from '../help/localize.js';
import { MASK, quote } from '../messages/phrases.js';
import { Assembler } from '../parse/assemble.js';
import { ConfigFiles } from '../parse/config-files.js';
import { Layers, scopesOf } from '../parse/layers.js';
import type { Parser } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import { Run, type Scope } from '../parse/run.js';
import { itemValue, keyOf, underSection } from './config-items.js';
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
  return config.format ?? formatByExtension(config.files?.[0] ?? '', config.formats) ?? ConfigBase.toml;
}

export function writeItems(format: Format, items: readonly Item[]): string {
  try {
    return format.write(items);
  } catch (error) {
    throw isArgvcError(error) ? error : refusal('unwritable', messageOf(error));
  }
}

/** Reads written text back as the app would, and returns what it says along with the parser that read it. */
export function readBack(
  parser: Parser,
  text: string,
  format: Format,
  section: Pick<Program['config'], 'section' | 'index'>,
): [Parser, readonly Scope[]] {
  const config = { ...parser.program.config, ...section, format, extras: 'error' as const };
  const reader = parser.rehearsal({ skipsEnv: true }, [], { ...parser.program, config });
  return [
    reader,
    new ConfigFiles(reader, [{ input: { name: '<written>', text }, running: 'configurable' }]).scopes,
  ];
}

/**
 * A run as a config file. The text is read back before it is returned, so whatever the format, it
 * either gives the same values or is refused with the key at fault.
 */
export function writeConfig(parser: Parser, run: Run, options: WriteOptions = {}): string {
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
      throw refusal(
        'unwritable',
        `${fullKey(barred)} cannot be set in a config file; leave ${barred.label} out`,
      );
    if (extras[0] !== undefined) {
      throw refusal(
        'unwritable',
        `a config file cannot hold the extra argument ${this.parser.program.hasSecret ? MASK : quote(extras[0])}`,
      );
    }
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

  attempt(plan: Plan, singleRun: 'section' | 'repeated'): { text: string; fault: string | undefined } {
    const text = writeItems(
      this.format,
      underSection(this.items(plan, singleRun), this.section.section, this.section.index),
    );
    const [reader, scopes] = readBack(this.parser, text, this.format, this.section);
    const fault = this.verify(reader, plan, new Run(plan.command, undefined, undefined), scopes);
    const error = reader.sink.drain().find(({ severity }) => severity === 'error');
    return {
      text,
      fault: error ? `this ${this.format.name ?? 'config'} would not read back: ${error.message}` : fault,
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
        throw refusal(
          'unwritable',
          `${command.path.join('.')} ran more than once with different values, and a file cannot run it`,
        );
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

  /** Fills `copy` from the text that was written, and says how it differs from the plan. */
  private verify(reader: Parser, plan: Plan, copy: Run, scopes: readonly Scope[]): string | undefined {
    const name = this.format.name ?? 'this format';
    const fileRuns = new Layers(reader).applyTo(copy, scopes);
    const assembler = new Assembler(reader);
    copy.winners.forEach((uses, index) => {
      if (uses?.[0]) copy.given[index] = assembler.value(uses[0].name.option, uses);
    });
    if (reader.sink.errors > 0) return undefined;
    const option = differingOption(plan.settings, settingsOf(reader, copy));
    if (option) return `${fullKey(option)}: ${name} cannot hold this value so that it reads back the same`;
    const ran = [...copy.children].reverse();
    for (const child of plan.children) {
      const run = child.command.spec.configurable ? ran.pop() : new Run(child.command, copy, undefined);
      if (run?.command !== child.command)
        return `${child.command.path.join('.')}: ${name} cannot hold these commands in this order`;
      const fault = this.verify(reader, child, run, scopesOf(run, fileRuns));
      if (fault !== undefined) return fault;
    }
    return ran[0] && `${ran[0].command.path.join('.')}: this ${name} would run a command that did not run`;
  }
}
