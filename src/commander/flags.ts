import type { Command, Option } from 'commander';
import { refusal } from '../diagnostics/diagnostic.js';
import { settingOf } from '../grammar/built-ins.js';
import type { Option as BuiltIn, Role } from '../grammar/model.js';
import { descriptionOf } from '../help/wording.js';

import { quote } from '../messages/phrases.js';
import type { Program } from '../parse/program.js';
import { helpOptionOf } from './internals.js';
import { flagsOf, treeOf } from './tree.js';

/** One name of `--config` or a companion, as an option that commander can recognise. */
export interface ConfigFlag extends Option {
  readonly role: Role;
}

function builtInsOf({ root }: Program): BuiltIn[] {
  return root.builtIns.filter(({ role }) => settingOf(role));
}

export function configFlagsOf(command: Command, program: Program): ConfigFlag[] {
  return builtInsOf(program).flatMap(({ role, names }) =>
    names.map(({ text }) =>
      Object.assign(command.createOption(role === 'config' ? `${text} <file>` : text), {
        role: role as Role,
      }),
    ),
  );
}

/** One option for each flag with all its names, for help to list. */
export function helpEntriesOf(command: Command, program: Program): Option[] {
  return builtInsOf(program).map((option) => {
    const { label, names, spec, implicit } = option;
    // Commander's own descriptions start in lower case.
    const description = descriptionOf(option, 'en').replace(/^./, (first) => first.toLowerCase());
    const value = implicit === undefined ? ` <${spec.valueName}>` : `[=${spec.valueName}]`;
    const flags = names.map(({ text }) => text).join(', ') + (spec.valueName ? value : '');
    return Object.assign(command.createOption(label, description), { flags, envVar: spec.env || undefined });
  });
}

/** Whether a word could be one of the flags. A short one may be inside a bundle. */
export function mayBeFlag(flags: readonly ConfigFlag[], word: string): boolean {
  return flags.some(({ short, long }) =>
    long ? word.startsWith(long) : word.startsWith('-') && word.includes(short?.slice(1) ?? ''),
  );
}

/** Throws if any command has an option that one of the flags would hide. */
export function refuseClashes(root: Command, flags: readonly ConfigFlag[]): void {
  for (const command of treeOf(root)) {
    for (const name of [...command.options, helpOptionOf(command)].flatMap(flagsOf)) {
      const flag = flags.find((each) => flagsOf(each).includes(name));
      if (!flag) continue;
      const owner = command === root ? 'the program' : `the command ${quote(command.name())}`;
      const setting = settingOf(flag.role);
      throw refusal(
        'invalid-spec',
        `withConfig adds ${name}, which is already an option of ${owner}; rename it with ` +
          `withConfig(program, { ${setting}: '--other-name' }), or leave it out with { ${setting}: false }`,
      );
    }
  }
}
