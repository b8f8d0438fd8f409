import { nearest } from '../diagnostics/suggest.js';
import { didYouMean, quote } from '../messages/phrases.js';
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
  type Grammar,
  type Mutable,
  type Name,
  NameTable,
  type Option,
} from './model.js';
import type { AppFields, CommandSpec, GroupSpec, Inherited } from './spec.js';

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
    report(['config', 'index'], 'index needs a section', 'key');
  const root = new CommandCompiler(app, report, app.name, spec, [], undefined).compile();
  return {
    app,
    root,
    hasSecret: allCommands(root).some(({ options }) => options.some(({ secret }) => secret)),
  };
}

function inherit(own: CommandSpec, parent: CommandSpec = {}): CommandSpec {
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

  constructor(
    private readonly app: AppFields,
    private readonly report: SpecReport,
    name: string,
    own: CommandSpec,
    private readonly path: Path,
    private readonly parent: CommandCompiler | undefined,
  ) {
    const spec = inherit(own, parent?.command.spec);
    const fold = foldOf(spec);
    this.command = {
      name,
      path: parent ? [...parent.command.path, name] : [],
      parent: parent?.command,
      spec,
      options: [],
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
    for (const [option, at] of this.paths) this.relate(option, at);
    const children = Object.entries(spec.commands ?? {}).flatMap(([name, child]) =>
      this.addCommand(name, child),
    );
    for (const child of [...children, ...(this.parent ? [] : [this])])
      child.relate(child.command, child.path);
    if ((spec.minCommands ?? 0) > (children.length > 0 ? (spec.maxCommands ?? Infinity) : 0)) {
      report(
        [...path, 'minCommands'],
        children.length > 0 ? 'minCommands is above maxCommands' : 'there are no commands to give',
      );
    }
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
      if (key === '__proto__') report(at, 'this key cannot name a value', 'key');
      if (this.byKey.has(key)) report(at, `another option already has the key ${quote(key)}`, 'key');
      else
        for (const name of option.names)
          this.claim(command.optionNames, name, own.names ? [...at, 'names'] : at);
      if (option.keyword) this.claim(command.keywords, option.keyword, [...at, 'keyword']);
      if (option.positional) this.addPositional(option, at);
      this.byKey.set(key, option);
      this.paths.set(option, at);
      command.options.push(option);
      return option;
    });
  }

  private addPositional(option: Option, at: Path): void {
    const { positionals, spec } = this.command;
    const isOpen = ({ list, maxItems }: Option): boolean => list !== undefined && maxItems === Infinity;
    const rival = positionals.find((other) => other.label === option.label);
    if (rival) this.report([...at, 'names'], `${option.label} already names the option ${quote(rival.key)}`);
    const open = positionals.find(isOpen);
    if (open && isOpen(option) && !spec.validatePositionals && option.names.length === 0) {
      this.report([...at, 'names'], `the list ${open.label} leaves no words for the list ${option.label}`);
    }
    positionals.push(option);
  }

  private claim(table: NameTable<Name>, name: Name, at: Path): void {
    const taken = table.get(name.text);
    if (taken && (taken.option !== name.option || taken.text === name.text)) {
      this.report(at, `${name.text} already names the option ${quote(taken.option.key)}`);
    } else table.set(name.text, name);
  }

  private addGroup(given: unknown, at: Path): void {
    const spec = checkFields<GroupSpec>(given, GROUP_FIELDS, at, this.report);
    const options = this.addOptions(spec.options, at, spec.title);
    if ((spec.minOptions ?? 0) > Math.min(options.length, spec.maxOptions ?? Infinity)) {
      this.report([...at, 'minOptions'], 'minOptions is above maxOptions or the number of options');
    }
    this.command.groups.push({ spec, options });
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
        const cure = `rename the option, or set config.${setting} to other names or to false`;
        if (taken && setting)
          report(this.paths.get(taken) ?? ['config', setting], `${text} is taken by config; ${cure}`, 'key');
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
      report(at, `commands are nested more than ${DEEPEST} deep`, 'key');
      return [];
    }
    const own = checkFields<CommandSpec>(given, COMMAND_FIELDS, at, report);
    const compiler = new CommandCompiler(this.app, report, name, own, at, this);
    const child = compiler.compile();
    for (const word of [name, ...(own.aliases ?? [])]) {
      const taken = command.commandNames.get(word)?.name ?? command.keywords.get(word)?.option.key;
      const place = word === name ? at : [...at, 'aliases'];
      if (taken !== undefined) report(place, `${quote(word)} already names ${quote(taken)}`, 'key');
      if (/^(?:-|\+\+$|$)|\s/.test(word)) report(place, `${quote(word)} cannot name a command`, 'key');
      command.commandNames.set(word, child);
    }
    command.commands.push(child);
    return [compiler];
  }

  /** The options that a relation can name: this command's, then those above it. */
  private reachable(): [string, Option][] {
    return [...(this.parent?.reachable() ?? []), ...this.byKey];
  }

  private relate(from: Option | Command, at: Path): void {
    if (!from.spec.needs && !from.spec.excludes) return;
    const siblings = from === this.command ? (this.command.parent?.commandNames.entries() ?? []) : [];
    const targets = new Map<string, Option | Command>([...siblings, ...this.reachable()]);
    for (const kind of ['needs', 'excludes'] as const) {
      from.spec[kind]?.forEach((key, index) => {
        const to = targets.get(key);
        const place = [...at, kind, index];
        if (!to)
          this.report(place, `nothing has the key ${quote(key)}${didYouMean(nearest(key, targets.keys()))}`);
        else if (to === from) this.report(place, `${quote(key)} cannot name itself here`);
        else if (kind === 'excludes' && from.spec.needs?.includes(key))
          this.report(place, `${quote(key)} is both needed and excluded`);
        else this.command.relations.push({ kind, from, to });
      });
    }
  }
}
