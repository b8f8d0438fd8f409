import type { Command as CommanderCommand } from 'commander';
import { refusal } from '../diagnostics/diagnostic.js';
import { looseName } from '../diagnostics/suggest.js';
import type { CheckedOption } from '../grammar/compile-option.js';
import type { Path } from '../grammar/fields.js';
import type { Command, Member, Mutable, Option } from '../grammar/model.js';
import { TYPES, type Type } from '../grammar/types.js';
import { sayToAuthor as say } from '../messages/commander.js';
import { compileProgram, type Program } from '../parse/program.js';
import { readsPrevious } from './evaluate.js';
import { conflictsOf, flagsOf, isIdle, methodsOf, nameOf, type Traits, traitsOf } from './internals.js';
import { isNegation, type Parameter, parametersOf } from './parameters.js';
import { appFields } from './settings.js';
import type { CommanderConfig } from './types.js';

/** What a command of the grammar stands for. */
export interface Original extends Traits {
  readonly command: CommanderCommand;
  readonly parameters: ReadonlyMap<string, Parameter>;
}

/** Text for a parser of the program's, or `true` or `false` for a use without a value. */
const MIXED: Type = { name: 'value', kind: 'mixed', parse: (text) => text, format: String };
/** A flag that the program may be counting. */
const TIMES: Type = { ...TYPES.count, kind: 'mixed', format: (n) => String(Number(n) > 1 ? n : Boolean(n)) };

/**
 * A commander program as a grammar, which binds files and writes them. Its values are the text that
 * commander would be given, since a parser cannot be run backwards.
 */
export class Translation {
  readonly program: Program;
  /** The commands whose options a hook has yet to declare. */
  readonly unfinished = new Set<Command>();
  private readonly described = new Map<CommanderCommand, Original>();
  private readonly originals = new Map<Command, Original>();

  constructor(
    readonly root: CommanderCommand,
    config: CommanderConfig | undefined,
  ) {
    const version = versionOf(root) || undefined;
    const unused = new Map(Object.entries(config?.options ?? {}));
    const spec = this.specOf(root, '', unused);
    // A misspelt key would leave a secret in the open. But a hook may yet declare the option.
    const [stray] = [...this.described.values()].some(({ followsHook }) => followsHook) ? [] : unused.keys();
    if (stray !== undefined) throw refusal('invalid-spec', say.noSuchOption({ key: stray }));
    this.program = compileLeniently({ ...spec, ...appFields(root, config), version });
    this.link(this.program.root, root);
  }

  originalOf(command: Command): Original {
    return this.originals.get(command) as Original;
  }

  parameterOf({ owner, key }: Option): Parameter {
    return this.originalOf(owner).parameters.get(key) as Parameter;
  }

  /** @param unused The `options` of the settings, less those that have found their option. */
  private specOf(command: CommanderCommand, path: string, unused: Map<string, object>): object {
    const traits = traitsOf(command);
    const parameters = parametersOf(command, traits.versionOption);
    this.described.set(command, { ...traits, command, parameters });
    const { description, summary, aliases, alias } = methodsOf(command);
    const children = command.commands.filter(
      (child, at, all) => all.findIndex(isNamed(nameOf(child))) === at && !isIdle(child),
    );
    const specOfOption = (parameter: Parameter): CheckedOption => {
      const spec = optionSpec(parameter, parameters);
      for (const [key, fields] of unused)
        if (looseName(key) === looseName(path + parameter.key) && unused.delete(key))
          Object.assign(spec, fields);
      return spec;
    };
    return {
      description: description.call(command) || summary?.call(command),
      aliases: [
        ...new Set(aliases?.call(command) ?? (children.length > 0 ? [] : [alias.call(command) ?? []].flat())),
      ],
      hidden: traits.isHidden || nameOf(command) === '*',
      help: {
        names: flagsOf(traits.helpOption).join(',') || false,
        allNames: false,
        command: traits.helpCommand,
      },
      minCommands: children.length > 0 && !traits.hasAction && !traits.defaultCommand ? 1 : 0,
      maxCommands: 1,
      options: Object.fromEntries([...parameters].map(([key, each]) => [key, specOfOption(each)])),
      commands: Object.fromEntries(
        children.map((child) => [nameOf(child), this.specOf(child, `${path}${nameOf(child)}.`, unused)]),
      ),
    };
  }

  private link(ours: Command, command: CommanderCommand): void {
    this.originals.set(ours, this.described.get(command) as Original);
    for (const option of ours.options) loosen(option as Mutable<Option>, this.parameterOf(option), command);
    for (const child of ours.commands) this.link(child, command.commands.find(isNamed(child.name)) as never);
  }
}

const isNamed = (name: string) => (command: CommanderCommand) => nameOf(command) === name;

export function versionOf(command: CommanderCommand): string {
  return String(methodsOf(command).version.call(command) ?? '');
}

/** Compiles a spec less the fields that a grammar cannot hold, so that an odd declaration affects only itself. */
function compileLeniently(spec: object): Program {
  const faults: Path[] = [];
  try {
    return compileProgram(spec, (path) => void faults.push(path));
  } catch (error) {
    const removed = faults.filter((path) => {
      const named = path.filter((step) => typeof step === 'string');
      if (named.at(-1) === 'names' && named.at(-3) === 'options') named.pop();
      const field = named.pop() ?? '';
      const holder = named.reduce((part, step) => Reflect.get(part, step) ?? {}, spec);
      return Object.hasOwn(holder, field) && Reflect.deleteProperty(holder, field);
    });
    if (removed.length === 0) throw error;
    return compileLeniently(spec);
  }
}

/** Whether an option that takes a value can also be given without one, or negated. */
function isSwitchable({ shape, positive, negative }: Parameter): boolean {
  return shape !== 'flag' && shape !== 'count' && Boolean(positive?.optional || negative);
}

function optionSpec(parameter: Parameter, siblings: ReadonlyMap<string, Parameter>): CheckedOption {
  const { key, shape, options, positive, argument, initial, mayGather } = parameter;
  const main = argument ?? positive ?? parameter.negative;
  const isFlag = shape === 'flag' || shape === 'count';
  const negated = (flag: string): string => (isFlag ? `!${flag}` : `${flag}{false}`);
  const names = options.flatMap((option) =>
    isNegation(option) ? flagsOf(option).map(negated) : flagsOf(option),
  );
  const choices = main?.argChoices?.length && shape !== 'flag' ? main.argChoices : undefined;
  // The grammar would hold a switch's `true` and `false` to the choices, so there they are only described.
  const aside = choices && isSwitchable(parameter) ? ` (choices: ${choices.join(', ')})` : '';
  return {
    names: argument ? key : names.join(','),
    type: isFlag ? (shape === 'flag' && !mayGather ? 'bool' : 'count') : undefined,
    ...(shape === 'list' && { list: true, greedy: main?.variadic === true }),
    repeat: shape === 'single' && mayGather ? 'join' : undefined,
    implicit: positive?.optional ? 'true' : undefined,
    choices: aside ? undefined : choices,
    required: argument?.required ?? (initial === undefined && options.some(({ mandatory }) => mandatory)),
    env: argument ? false : positive?.envVar,
    excludes: options
      .flatMap(conflictsOf)
      .filter((rival) => rival !== key && siblings.get(rival)?.options[0]),
    description: `${main?.description ?? ''}${aside}`.trim(),
    valueName: /[<[](.+?)(?:\.\.\.)?[>\]]/.exec(positive?.flags ?? '')?.[1],
    hidden: !argument && options.every(({ hidden }) => hidden),
  };
}

/** Gives an option what no spec could: values of any type, and a default that meets no check. */
function loosen(option: Mutable<Option>, parameter: Parameter, command: CommanderCommand): void {
  const { shape, initial, mayGather, argument, positive } = parameter;
  const main = argument ?? positive;
  const hasParser = mayGather === 'hiddenParser' || (main?.parseArg && !main.argChoices);
  const isMixed = !option.flag && (isSwitchable(parameter) || typeof initial === 'number' || hasParser);
  const [member] = option.members as [Member];
  const type = isMixed ? MIXED : shape === 'flag' && mayGather ? TIMES : member.type;
  const collects = (text: string): boolean => readsPrevious(command, parameter, text);
  option.members = [{ ...member, type: option.repeat ? Object.assign({ collects }, type) : type }];
  if (isShowable(parameter) && !option.required) option.default = initial;
}

/** Whether a default is of a kind that a file could give. */
function isShowable({ shape, initial }: Parameter): boolean {
  const isText = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
  if (shape === 'list') return Array.isArray(initial) && initial.length > 0 && initial.every(isText);
  if (shape === 'flag') return typeof initial === 'boolean';
  return shape === 'count' ? initial === 0 : isText(initial);
}
