import type { CheckedOption } from './compile-option.js';
import type { Role } from './model.js';
import type { AppFields, CommandSpec } from './spec.js';

interface BuiltIn {
  readonly role: Role;
  readonly spec: CheckedOption;
  /** The setting that renames it. One that has none gives way to an option of the same name. */
  readonly setting?: string;
}

/** The shells that `--completion` has a script for. */
export const SHELLS = ['bash', 'zsh', 'fish'] as const;

/** The first word of the command line by which such a script asks what may be typed. */
export const COMPLETE = '__complete';

const CONFIG_OPTIONS = [
  ['config', 'names', { names: '--config', valueName: 'file' }],
  ['noConfig', 'noConfig', { names: '--no-config', type: 'bool' }],
  ['printConfig', 'printConfig', { names: '--print-config', valueName: 'format', implicit: '' }],
  ['configTemplate', 'configTemplate', { names: '--config-template', valueName: 'format', implicit: '' }],
  ['explainConfig', 'explainConfig', { names: '--explain-config', type: 'bool' }],
] as const;

/** The options that a command has without declaring them. */
export function builtInsOf(app: AppFields, command: CommandSpec, isRoot: boolean): BuiltIn[] {
  const builtIns: BuiltIn[] = [];
  const flag = (role: Role, names: string | false): void => {
    if (names) builtIns.push({ role, spec: { names, type: 'bool' } });
  };
  const hasCommands = Object.keys(command.commands ?? {}).length > 0;
  flag('help', command.help?.names ?? '-h,--help');
  flag('helpAll', hasCommands && (command.help?.allNames ?? '--help-all'));
  flag('version', isRoot && app.version !== undefined && '--version');
  if (isRoot && app.completion) {
    const names = app.completion === true ? '--completion' : app.completion;
    builtIns.push({ role: 'completion', spec: { names, valueName: 'shell', choices: SHELLS } });
  }
  for (const [role, setting, spec] of app.config ? CONFIG_OPTIONS : []) {
    const names = app.config?.[setting] ?? spec.names;
    if (names)
      builtIns.push({ role, setting, spec: { ...spec, names, env: role === 'config' && app.config?.env } });
  }
  const { profiles } = app.config ?? {};
  if (profiles) {
    const spec = {
      names: profiles === true ? '--profile' : profiles,
      valueName: 'name',
      env: profileVariable(app) ?? false,
    } as const;
    builtIns.push({ role: 'profile', setting: 'profiles', spec });
  }
  return builtIns;
}

/** `WEB_PROFILE`, for an app whose `envPrefix` is `WEB`. */
export function profileVariable({ envPrefix }: AppFields): string | undefined {
  return envPrefix && `${envPrefix.replace(/_$/, '')}_PROFILE`.replace(/\W/g, '_');
}

/** Whether a built-in option must have a value, and says which files or values are read. */
export function choosesFiles(role: Role | 'prints'): boolean {
  return role === 'config' || role === 'profile';
}

/** The `config` of someone else's program. It has its own idea of `--config`, so none of ours may stand in its way. */
export const FOREIGN_CONFIG = {
  extras: 'pass',
  names: false,
  noConfig: false,
  printConfig: false,
  configTemplate: false,
  explainConfig: false,
} as const;
