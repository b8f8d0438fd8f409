import { HintBudget, nearest } from '../diagnostics/suggest.js';
import { say } from '../messages/spec.js';
import { builtInsOf } from './built-ins.js';
import { type CheckedOption, compileOption } from './compile-option.js';
import {
  APP_FIELDS,
  COMMAND_FIELDS,
  checkFields,
  GROUP_FIELDS,
  OPTION_FIELDS,
  type Path,
  type SpecReport,
} from './fields.js';
import {
  allCommands,
  type Command,
  findOption,
  type Grammar,
  type Mutable,
  type Name,
  NameTable,
  type Option,
} from './model.js';
import type { GroupSpec } from './option-spec.js';
import type { AppFields, CommandSpec, Inherited } from './spec.js';
import { fewestCommands, styleFields } from './style.js';

const DEEPEST = 128;
const INHERITED: readonly (keyof Inherited)[] = [
  'extras',
  'maxCommands',
  'fallthrough',
  'ignoreCase',
  'ignoreUnderscore',
  'windowsStyle',
  'abbreviate',
  'validatePositionals',
  'validateOptionArguments',
  'footer',
];

/** Compiles a spec, sending every fault to `report`. The grammar is only of use if there was none. */
export function compileGrammar(given: unknown, report: SpecReport): Grammar {
  const spec = checkFields<AppFields & CommandSpec>(given, APP_FIELDS, [], report);
  const app = { ...spec, name: spec.name ?? 'app' };
  if (app.config?.index !== undefined && !app.config.section)
    report(['config', 'index'], say.needsField({ field: 'index', needs: 'section' }), 'key');
  if (app.config?.profiles && spec.commands?.profile)
    report(['commands', 'profile'], say.takenByProfiles(), 'key');
  const root = new CommandCompiler(app, report, app.name, spec, [], undefined).compile();
  const commands = allCommands(root);
  return {
    app,
    root,
    hasSecret: commands.some(({ options }) => options.some(({ secret }) => secret)),
    nameCount: commands.reduce(
      (sum, { optionNames, options }) => sum + 1 + optionNames.size + options.length,
      0,
    ),
  };
}

function inherit(own: CommandSpec, parent: CommandSpec): CommandSpec {
  const passed = Object.fromEntries(INHERITED.map((field) => [field, parent[field]]));
  const help = { ...parent.help, ...own.help, labels: { ...parent.help?.labels, ...own.help?.labels } };
  const optionDefaults = (own.optionDefaults ?? parent.optionDefaults) && {
    ...parent.optionDefaults,
    ...own.optionDefaults,
  };
  return { ...passed, ...own, help, optionDefaults };
}

function foldOf({ ignoreCase, ignoreUnderscore }: CommandSpec): ((name: string) => string) | undefined {
  if (!ignoreCase && !ignoreUnderscore) return undefined;
  return (name) => {
    const cased = ignoreCase ? name.toLowerCase() : name;
    return ignoreUnderscore ? cased.replaceAll('_', '') : cased;
  };
}

class CommandCompiler {
  private readonly command: Mutable<Command>;
  private readonly byKey = new Map<string, Option>();
  private readonly paths = new Map<Option, Path>();
  /** One for all the commands of a spec. */
  private readonly shared: { readonly excluded: Map<object, Set<object>>; readonly hints: HintBudget };

  constructor(
    private readonly app: AppFields,
    private readonly report: SpecReport,
    name: string,
    own: CommandSpec,
    private readonly path: Path,
    private readonly parent: CommandCompiler | undefined,
  ) {
    this.shared = parent?.shared ?? { excluded: new Map(), hints: new HintBudget() };
    const spec = inherit(own, parent?.command.spec ?? styleFields(app));
    const fold = foldOf(spec);
    this.command = {
      name,
      path: parent ? [...parent.command.path, name] : [],
      parent: parent?.command,
      app,
      spec,
      options: [],
      optionsByKey: this.byKey,
      hasVariables: false,
      builtIns: [],
      positionals: [],
      groups: [],
      commands: [],
      relations: [],
      optionNames: new NameTable(fold),
      keywords: new NameTable(fold),
      commandNames: new NameTable(fold),
    };
  }

  compile(): Command {
    const { command, path, report } = this;
    const { spec } = command;
    this.addOptions(spec.options, path, undefined);
    spec.groups?.forEach((group, index) => {
      this.addGroup(group, [...path, 'groups', index]);
    });
    for (const name of command.options.flatMap(({ negations }) => negations)) {
      if (!command.optionNames.get(name.text)) command.optionNames.set(name.text, name);
    }
    this.addBuiltIns();
    this.checkParentGroups();
    for (const [option, at] of this.paths) this.relate(option, at);
    const children = Object.entries(spec.commands ?? {}).flatMap(([name, child]) =>
      this.addCommand(name, child),
    );
    for (const child of [...children, ...(this.parent ? [] : [this])])
      child.relate(child.command, child.path);
    if ((spec.minCommands ?? 0) > (children.length > 0 ? (spec.maxCommands ?? Infinity) : 0)) {
      report(
        [...path, 'minCommands'],
        children.length > 0
          ? say.aboveField({ low: 'minCommands', high: 'maxCommands' })
          : say.noCommandsToGive(),
      );
    }
    command.spec = { ...spec, minCommands: fewestCommands(command) };
    return command;
  }

  private addOptions(specs: object | undefined, path: Path, group: string | undefined): Option[] {
    const { command, report } = this;
    return Object.entries(specs ?? {}).map(([key, given]) => {
      const at = [...path, 'options', key];
      const own = checkFields<CheckedOption>(given, OPTION_FIELDS, at, report);
      const option = compileOption(key, group ? { group, ...own } : own, {
        owner: command,
        path: at,
        report,
        envPrefix: this.app.envPrefix,
      });
      if (key === '__proto__') report(at, say.reservedKey(), 'key');
      if (this.byKey.has(key)) report(at, say.keyTaken({ key }), 'key');
      else
        for (const name of option.names)
          this.claim(command.optionNames, name, own.names ? [...at, 'names'] : at);
      if (option.keyword) this.claim(command.keywords, option.keyword, [...at, 'keyword']);
      if (option.positional) this.addPositional(option, at);
      this.byKey.set(key, option);
      this.paths.set(option, at);
      command.options.push(option);
      command.hasVariables ||= option.env !== undefined;
      return option;
    });
  }

  private addPositional(option: Option, at: Path): void {
    const { positionals, spec } = this.command;
    const isOpen = ({ list, maxItems }: Option): boolean => list !== undefined && maxItems === Infinity;
    const rival = positionals.find((other) => other.label === option.label);
    if (rival) this.report([...at, 'names'], say.optionNameTaken({ name: option.label, key: rival.key }));
    const open = positionals.find(isOpen);
    if (open && isOpen(option) && !spec.validatePositionals && option.names.length === 0) {
      this.report([...at, 'names'], say.listStarved({ first: open.label, second: option.label }));
    }
    positionals.push(option);
  }

  private claim(table: NameTable<Name>, name: Name, at: Path): void {
    const taken = table.get(name.text);
    if (taken && (taken.option !== name.option || taken.text === name.text)) {
      this.report(at, say.optionNameTaken({ name: name.text, key: taken.option.key }));
    } else table.set(name.text, name);
  }

  private addGroup(given: unknown, at: Path): void {
    const spec = checkFields<GroupSpec>(given, GROUP_FIELDS, at, this.report);
    const options = this.addOptions(spec.options, at, spec.title);
    if ((spec.minOptions ?? 0) > Math.min(options.length, spec.maxOptions ?? Infinity)) {
      this.report([...at, 'minOptions'], say.tooFewForGroup());
    }
    this.command.groups.push({ spec, options });
  }

  /** Handlers are typed on the promise that each option of these groups is what `parentValues` shows. */
  private checkParentGroups(): void {
    const { spec, parent } = this.command;
    spec.parentGroups?.forEach(({ options }, index) => {
      const lacking = Object.keys(options).find((key) => {
        const above = findOption(parent, key)?.owner.spec;
        return ![above, ...(above?.groups ?? [])].some((holder) => holder?.options?.[key] === options[key]);
      });
      if (lacking !== undefined)
        this.report([...this.path, 'parentGroups', index], say.groupNotAbove({ key: lacking }));
    });
  }

  private addBuiltIns(): void {
    const { command, report } = this;
    for (const { role, spec, setting } of builtInsOf(this.app, command.spec, !this.parent)) {
      const option = compileOption(role, spec, {
        owner: command,
        path: [setting ? 'config' : 'help'],
        report,
        role,
      });
      const free = option.names.filter(({ text }) => {
        const taken = command.optionNames.get(text)?.option;

        if (taken && setting)
          report(
            this.paths.get(taken) ?? ['config', setting],
            say.takenByConfig({ name: text, setting }),
            'key',
          );
        return !taken;
      });
      for (const name of free) command.optionNames.set(name.text, name);
      if (free.length > 0) command.builtIns.push(Object.assign(option, { names: free }));
    }
  }

  private addCommand(name: string, given: unknown): CommandCompiler[] {
    const { command, report } = this;
    const at = [...this.path, 'commands', name];
    if (command.path.length >= DEEPEST) {
      report(at, say.commandsTooDeep({ most: DEEPEST }), 'key');
      return [];
    }
    const own = checkFields<CommandSpec>(given, COMMAND_FIELDS, at, report);
    const compiler = new CommandCompiler(this.app, report, name, own, at, this);
    const child = compiler.compile();
    for (const word of [name, ...(own.aliases ?? [])]) {
      const taken = command.commandNames.get(word)?.name ?? command.keywords.get(word)?.option.key;
      const place = word === name ? at : [...at, 'aliases'];
      if (taken !== undefined) report(place, say.commandNameTaken({ name: word, taken }), 'key');
      if (/^(?:-|\+\+$|$)|\s/.test(word)) report(place, say.badCommandName({ name: word }), 'key');
      command.commandNames.set(word, child);
    }
    command.commands.push(child);
    return [compiler];
  }

  private relate(from: Option | Command, at: Path): void {
    if (!from.spec.needs && !from.spec.excludes) return;
    const { command } = this;
    const siblings = from === command ? command.parent?.commandNames : undefined;
    const needs = new Set(from.spec.needs);
    for (const kind of ['needs', 'excludes'] as const) {
      from.spec[kind]?.forEach((key, index) => {
        const to = findOption(command, key) ?? siblings?.get(key);
        const place = [...at, kind, index];
        if (!to) this.report(place, say.noSuchKey({ key, near: this.nearKey(key, siblings) }));
        else if (to === from) this.report(place, say.namesItself({ key }));
        else if (kind === 'excludes' && needs.has(key)) this.report(place, say.neededAndExcluded({ key }));
        else if (kind === 'needs' || this.isNewExclusion(from, to))
          command.relations.push({ kind, from, to });
      });
    }
  }

  /** Where two things exclude each other, one relation serves both, so that one mistake gives one error. */
  private isNewExclusion(from: Option | Command, to: Option | Command): boolean {
    const { excluded } = this.shared;
    excluded.set(from, (excluded.get(from) ?? new Set()).add(to));
    return !excluded.get(to)?.has(from);
  }

  private nearKey(key: string, siblings: NameTable<Command> | undefined): string | undefined {
    const keysOf = (command: Command | undefined): string[] =>
      command ? [...keysOf(command.parent), ...command.optionsByKey.keys()] : [];
    if (!this.shared.hints.allows(this.byKey.size + (siblings?.size ?? 0))) return undefined;
    return nearest(key, [...(siblings?.entries() ?? []).map(([name]) => name), ...keysOf(this.command)]);
  }
}
