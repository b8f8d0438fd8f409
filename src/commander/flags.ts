// The names of `--config` and its companions in a program, and their lines in its help.
import type { Command, Option } from 'commander';
import { builtInsOf } from '../grammar/built-ins.js';
import { languageOf } from '../grammar/language.js';
import type { Option as BuiltIn } from '../grammar/model.js';
import { descriptionOf } from '../help/wording.js';
import { createHost } from '../host/host.js';
import { compileProgram, type Program } from '../parse/program.js';
import { flagsOf, helpOptionOf, methodsOf, nameOf, treeOf } from './internals.js';
import { patch } from './restore.js';
import type { CommanderConfig } from './types.js';

/** What takes the place of `config` in a flag that the program owns: the first of these that is free. */
const SPARE_WORDS = ['settings', 'config-file', 'argvc-config'];
const NO_HELP = { help: { names: false } } as const;

export const isConfigFlag = ({ role }: BuiltIn): boolean => role !== 'help' && role !== 'version';

/** The settings with every flag renamed that any command owns, and the flags that result. */
export function avoidClashes(
  root: Command,
  given: CommanderConfig,
): { config: CommanderConfig; flags: string[] } {
  const owned = new Set(
    treeOf(root).flatMap((command) => [...command.options, helpOptionOf(command)].flatMap(flagsOf)),
  );
  const renamed: Record<string, string | false> = {};
  const flags: string[] = [];
  let words = SPARE_WORDS;
  for (const { role, setting = '', spec } of builtInsOf({ name: '', config: given }, NO_HELP, true)) {
    const names = (spec.names ?? '').split(',').map((name) => name.trim());
    const free = names.filter((name) => !owned.has(name));
    const long = names.find((name) => name.startsWith('--')) ?? '--config';
    const spare = (word: string): string =>
      role === 'config'
        ? `--${word}`
        : long.includes('config')
          ? long.replace('config', word)
          : `--${word}${long.slice(1)}`;
    if (free.length === 0 || (owned.has(long) && names.includes(long)))
      free.push(
        ...words
          .map(spare)
          .filter((name) => !owned.has(name))
          .slice(0, 1),
      );
    if (String(free) !== String(names)) renamed[setting] = free.join(',') || false;
    if (role === 'config')
      words = [...free.flatMap((name) => /^--(?!config$)(.+)/.exec(name)?.[1] ?? []), ...words];
    for (const name of free) flags.push(name) && owned.add(name);
  }
  return { config: { ...given, ...renamed }, flags };
}

/** Whether a word could be one of the flags. A short one may be inside a bundle. */
export function mayBeFlag(flags: readonly string[], word: string): boolean {
  return flags.some((flag) =>
    flag.length > 2 ? word.startsWith(flag) : word.startsWith('-') && word.includes(flag.charAt(1)),
  );
}

/** A grammar of the flags alone. It is enough to find files, and far cheaper than the whole program's. */
export function flagsProgram(root: Command, config: CommanderConfig): Program {
  return compileProgram({ name: nameOf(root) || 'program', ...NO_HELP, config });
}

export function listInHelp(root: Command, config: CommanderConfig): void {
  const entries = (): Option[] =>
    flagsProgram(root, avoidClashes(root, config).config).root.builtIns.map((option) => {
      const { label, names, spec, implicit } = option;
      // Commander's own descriptions start in lower case.
      const description = descriptionOf(option, languageOf(createHost())).replace(/^./, (first) =>
        first.toLowerCase(),
      );
      const value = implicit === undefined ? ` <${spec.valueName}>` : `[=${spec.valueName}]`;
      const flags = names.map(({ text }) => text).join(', ') + (spec.valueName ? value : '');
      const entry = root.createOption?.(label, description) ?? ({ description, bool: true } as never);
      return Object.assign(entry, { flags, envVar: spec.env || undefined });
    });
  const { createHelp, helpInformation } = root;
  if ('createHelp' in methodsOf(root))
    root.createHelp = () => {
      const help = createHelp.call(root);
      const { visibleOptions } = help;
      help.visibleOptions = (command) => [
        ...visibleOptions.call(help, command),
        ...(command === root ? entries() : []),
      ];
      return help;
    };
  else
    root.helpInformation = () => {
      const undo = patch(root, { options: [...root.options, ...entries()] });
      const text = helpInformation.call(root);
      undo();
      return text;
    };
}
