import type { Command as CommanderCommand, Option as CommanderOption } from 'commander';
import type { CheckedOption } from '../grammar/compile-option.js';
import type { Command, Member, Mutable, Option } from '../grammar/model.js';
import type { Type } from '../grammar/types.js';
import { compileProgram, type Program } from '../parse/program.js';
import { type ConfigFlag, configFlagsOf } from './flags.js';
import { conflictsOf, type Traits, traitsOf } from './internals.js';
import { ownParser } from './parsers.js';
import { isSwitchable, type Slot, slotsOf } from './slots.js';
import { flagsOf, isNegation } from './tree.js';
import type { CommanderConfig } from './types.js';

/** What a command of the grammar stands for. */
export interface Original extends Traits {
  readonly command: CommanderCommand;
  /** By the key of the grammar's option. */
  readonly slots: ReadonlyMap<string, Slot>;
  /** The command's own options by flag, and the config flags. */
  readonly flags: ReadonlyMap<string, CommanderOption | ConfigFlag>;
}

/** Text for a parser of the program's, or `true` or `false` for a use without a value. */
const MIXED: Type = { name: 'value', kind: 'mixed', parse: (text) => text, format: String };

/**
 * A commander program as a grammar, which binds files and writes them. Its values are the text that
 * commander would be given, since a parser cannot be run backwards.
 */
export class Translation {
  readonly program: Program;
  private readonly originals = new Map<Command, Original>();

  constructor(
    readonly root: CommanderCommand,
    config: CommanderConfig | undefined,
  ) {
    const name = root.name() || 'program';
    this.program = compileProgram({
      ...commandSpec(root),
      name,
      version: root.version() || undefined,
      config,
    });
    this.link(this.program.root, root, configFlagsOf(root, this.program));
  }

  originalOf(command: Command): Original {
    return this.originals.get(command) as Original;
  }

  slotOf({ owner, key }: Option): Slot {
    return this.originalOf(owner).slots.get(key) as Slot;
  }

  private link(ours: Command, command: CommanderCommand, configFlags: readonly ConfigFlag[]): void {
    const traits = traitsOf(command);
    const slots = new Map(slotsOf(command, traits.versionOption).map((slot) => [slot.key, slot]));
    const flags = new Map(
      [...command.options, ...configFlags].flatMap((option) =>
        flagsOf(option).map((flag) => [flag, option] as const),
      ),
    );
    this.originals.set(ours, { ...traits, command, slots, flags });
    for (const option of ours.options) loosen(option as Mutable<Option>, this.slotOf(option));
    for (const child of command.commands)
      this.link(ours.commandNames.get(child.name()) as Command, child, configFlags);
  }
}

function commandSpec(command: CommanderCommand): object {
  const traits = traitsOf(command);
  const slots = slotsOf(command, traits.versionOption);
  const needsCommand = command.commands.length > 0 && !traits.hasAction && !traits.defaultCommand;
  return {
    description: command.description() || command.summary(),
    aliases: [...new Set(command.aliases())],
    hidden: traits.isHidden,
    help: { names: flagsOf(traits.helpOption).join(',') || false, allNames: false },
    minCommands: needsCommand ? 1 : 0,
    maxCommands: 1,
    options: Object.fromEntries(slots.map((slot) => [slot.key, optionSpec(slot, slots)])),
    commands: Object.fromEntries(command.commands.map((child) => [child.name(), commandSpec(child)])),
  };
}

function namesOf({ key, shape, options, argument }: Slot): string {
  const negated = (flag: string): string =>
    shape === 'flag' || shape === 'count' ? `!${flag}` : `${flag}{false}`;
  const names = options.flatMap((option) =>
    isNegation(option) ? flagsOf(option).map(negated) : flagsOf(option),
  );
  return argument ? key : names.join(',');
}

function optionSpec(slot: Slot, siblings: readonly Slot[]): CheckedOption {
  const { shape, options, positive, argument, initial } = slot;
  const main = argument ?? positive ?? slot.negative;
  const choices = main?.argChoices?.length && shape !== 'flag' ? main.argChoices : undefined;
  // The grammar would hold a switch's `true` and `false` to the choices, so there they are only described.
  const aside = choices && isSwitchable(slot) ? ` (choices: ${choices.join(', ')})` : '';
  const rivals = options.flatMap(conflictsOf);
  return {
    names: namesOf(slot),
    type: shape === 'flag' ? 'bool' : shape === 'count' ? 'count' : undefined,
    ...(shape === 'list' && { list: true, greedy: main?.variadic === true }),
    implicit: positive?.optional ? 'true' : undefined,
    choices: aside ? undefined : choices,
    required: argument?.required ?? (initial === undefined && options.some(({ mandatory }) => mandatory)),
    env: positive?.envVar,
    excludes: siblings.flatMap((other) =>
      other !== slot && !other.argument && rivals.includes(other.key) ? [other.key] : [],
    ),
    description: `${main?.description ?? ''}${aside}`.trim(),
    valueName: /[<[](.+?)(?:\.\.\.)?[>\]]/.exec(positive?.flags ?? '')?.[1],
    hidden: !argument && options.every(({ hidden }) => hidden),
  };
}

/** Gives an option what no spec could: values of any type, and a default that meets no check. */
function loosen(option: Mutable<Option>, slot: Slot): void {
  const main = slot.argument ?? slot.positive;
  const { initial } = slot;
  const isMixed = isSwitchable(slot) || typeof initial === 'number' || (main && ownParser(main));
  if (isMixed && !option.flag) option.members = [{ ...(option.members[0] as Member), type: MIXED }];
  if (isShowable(slot) && !option.required) option.default = initial;
}

/** Whether a default is of a kind that a file could give. */
function isShowable({ shape, initial }: Slot): boolean {
  const isText = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
  if (shape === 'list') return Array.isArray(initial) && initial.length > 0 && initial.every(isText);
  if (shape === 'flag') return typeof initial === 'boolean';
  return shape === 'count' ? initial === 0 : isText(initial);
}
