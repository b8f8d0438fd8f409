import { looseName, nearest } from '../diagnostics/suggest.js';
import type { Command, Name, Option } from '../grammar/model.js';
import { isShown, shownCommands } from '../grammar/model.js';
import type { Saying } from '../messages/message.js';
import { say } from '../messages/parse.js';
import { say as sayOfValues } from '../messages/values.js';

/** A lookup by exact spelling and, failing that, by the one entry that differs only loosely. */
class KeyTable<T> {
  readonly exact = new Map<string, T>();
  private loose: Map<string, T | undefined> | undefined;

  constructor(private readonly identity: (value: T) => object) {}

  add(key: string, value: T): void {
    if (!this.exact.has(key)) this.exact.set(key, value);
  }

  loosely(key: string): T | undefined {
    if (!this.loose) {
      this.loose = new Map();
      for (const [name, value] of this.exact) {
        const loose = looseName(name);
        const other = this.loose.get(loose);
        if (!this.loose.has(loose)) this.loose.set(loose, value);
        else if (other && this.identity(other) !== this.identity(value)) this.loose.set(loose, undefined);
      }
    }
    return this.exact.get(undashed(key)) ?? this.loose.get(looseName(key));
  }
}

interface Keys {
  readonly options: KeyTable<Name>;
  readonly commands: KeyTable<Command>;
}

// Built at the first file, so that a command line alone never pays for them.
const tables = new WeakMap<Command, Keys>();

function undashed(name: string): string {
  return name.startsWith('-') ? name.slice(name.startsWith('--') ? 2 : 1) : name;
}

/** `dry-run`, for a flag whose only name is the negation `--no-dry-run`. */
function affirmed({ names }: Option): string[] {
  if (!names.every(({ negated }) => negated)) return [];
  return names.flatMap(({ text }) => (text.startsWith('--no-') ? [text.slice(5)] : []));
}

function keysOf(command: Command): Keys {
  let keys = tables.get(command);
  if (keys) return keys;
  keys = { options: new KeyTable((name) => name.option), commands: new KeyTable((child) => child) };
  const includes = command.parent ? [] : command.builtIns.filter(({ role }) => role === 'config');
  const names = command.options.flatMap((option) =>
    [...option.names, option.positional ?? [], option.keyword ?? []].flat(),
  );
  const isLong = ({ text }: Name): boolean => text.length !== 2 || text[0] !== '-';
  for (const name of [...names.filter(isLong), ...names, ...includes.flatMap((option) => option.names)])
    keys.options.add(undashed(name.text), name);
  for (const option of command.options) {
    for (const name of option.negations) keys.options.add(undashed(name.text), name);
    for (const key of [option.env ?? option.key, option.key, ...affirmed(option)])
      keys.options.add(key, option.plain);
  }
  for (const [name, child] of command.commandNames.entries()) keys.commands.add(name, child);
  tables.set(command, keys);
  return keys;
}

/** What a file's key names. Where an option and a command share it, a table means the command. */
export function findKey(command: Command, key: string, holdsTable: boolean): Name | Command | undefined {
  const { options, commands } = keysOf(command);
  const pick = (name: Name | undefined, child: Command | undefined): Name | Command | undefined =>
    holdsTable ? (child ?? name) : (name ?? child);
  return (
    pick(options.exact.get(key), commands.exact.get(key)) ?? pick(options.loosely(key), commands.loosely(key))
  );
}

/** Every key that sets an option as it stands, with no negation or carried value. */
export function plainKeys(option: Option): string[] {
  const { exact } = keysOf(option.owner).options;
  const longs = option.names.filter(({ text }) => text.startsWith('--'));
  const keys = [...longs, option.positional ?? [], option.keyword ?? []]
    .flat()
    .map(({ text }) => undashed(text));
  const shorts = option.names.map(({ text }) => undashed(text));
  return [
    ...new Set(
      [
        ...keys,
        ...affirmed(option),
        ...(option.key.length > 1 ? [option.key] : []),
        ...shorts,
        option.key,
        option.env ?? [],
      ].flat(),
    ),
  ].filter((key) => {
    const name = exact.get(key);
    const isShadowed = option.list === 'table' && option.owner.commandNames.get(key) !== undefined;
    return name?.option === option && !name.negated && name.gives === undefined && !isShadowed;
  });
}

/** The cure for a key that a command does not have, and the option that was probably meant. */
export function keyHint(command: Command, key: string, holdsTable: boolean): [hint: Saying, meant?: Option] {
  const { options, commands } = keysOf(command);
  const visible = [...options.exact].filter(([, name]) => isShown(name.option)).map(([name]) => name);
  const sections = [...commands.exact].filter(([, child]) => isShown(child)).map(([name]) => name);
  let root = command;
  while (root.parent) root = root.parent;
  for (const other of shownCommands(root)) {
    const found = other === command ? undefined : findKey(other, key, holdsTable);
    if (!found || !isShown('option' in found ? found.option : found)) continue;
    if (!('option' in found)) return [say.suggestedSection({ section: found.path.join('.') })];
    return [say.belongsIn({ section: other.path.join('.') }), found.option];
  }
  const near = nearest(key, holdsTable ? [...sections, ...visible] : [...visible, ...sections]);
  const meant = options.exact.get(near ?? '')?.option;
  return [near === undefined ? '' : sayOfValues.suggestion({ near }), meant];
}

/** Whether `[default]` is the app's own command or table, and not another name for the top level. */
export function ownsDefault({ commandNames, optionsByKey }: Command): boolean {
  return commandNames.get('default') !== undefined || optionsByKey.get('default')?.list === 'table';
}
