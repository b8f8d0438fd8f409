// Lays a job's `[argvc.options]` and `[argvc.commands]` over a spec, or makes a spec of them alone.
import { type ArgvRules, nameOfKey } from '../argv/rules.js';
import { refusal } from '../diagnostics/diagnostic.js';
import { type Item, valuesWithin } from '../formats/items.js';
import { FOREIGN_CONFIG } from '../grammar/built-ins.js';
import { isRecord, type Path } from '../grammar/fields.js';
import type { Command } from '../grammar/model.js';
import { say } from '../messages/jobs.js';
import { asForeign, findForeignKey } from '../parse/lenient.js';
import { compileProgram, type LocateField, type Program } from '../parse/program.js';
import { comparable, itemsUnder } from './sections.js';

type Data = Readonly<Record<string, unknown>>;

export interface Overlay {
  readonly fields: { readonly options?: Data | undefined; readonly commands?: Data | undefined };
  readonly locate: LocateField;
}

// Every key goes to the program, also `config` and `help`.
const NO_SPEC = { help: { names: false, allNames: false }, config: FOREIGN_CONFIG };

const bareName = (name: string): string => comparable(name.replace(/^!?-*/, ''));
const dataOf = (value: unknown): Data => (isRecord(value) ? value : {});

class Overlayer {
  /** For each place in the new spec, the key that the job gave it. */
  private readonly writtenKeys = new Map<string, string>();

  constructor(private readonly rules: ArgvRules) {}

  /** A path in the new spec as the job spells it. */
  written(path: Path): Path {
    return path.map((step, index) => this.writtenKeys.get(JSON.stringify(path.slice(0, index + 1))) ?? step);
  }

  /** @param items What the files say about the command. */
  command(base: Data, command: Command | undefined, over: Data, items: readonly Item[], path: Path): Data {
    const options = new Map(Object.entries(dataOf(base.options)));
    const groups = (Array.isArray(base.groups) ? base.groups : []).map((group) => ({
      ...group,
      options: { ...group.options },
    }));
    const flags = flagKeys(items);
    for (const [written, fields] of Object.entries(dataOf(over.options))) {
      const found = command && findForeignKey(command, written, false);
      const key = found && 'option' in found && !found.option.role ? found.option.key : written;
      this.writtenKeys.set(JSON.stringify([...path, 'options', key]), written);
      const group = groups.find((each) => Object.hasOwn(each.options, key));
      const laid = isRecord(fields)
        ? this.option(key, group ? group.options[key] : options.get(key), fields, flags)
        : fields;
      if (group) delete group.options[key];
      options.set(key, laid);
    }
    const commands = new Map(Object.entries(dataOf(base.commands)));
    for (const [written, fields] of Object.entries(dataOf(over.commands))) {
      const child = command?.commandNames.get(written);
      const name = child?.name ?? written;
      const place = [...path, 'commands', name];
      this.writtenKeys.set(JSON.stringify(place), written);
      const under = itemsUnder(items, [name, written]) ?? [];
      const own = dataOf(commands.get(name) ?? { configurable: true });
      commands.set(name, isRecord(fields) ? this.command(own, child, fields, under, place) : fields);
    }
    return {
      ...base,
      ...over,
      groups,
      options: Object.fromEntries(options),
      commands: Object.fromEntries(commands),
    };
  }

  /** An option that only the job declares is named and written as its key would be by rule. */
  private option(key: string, base: unknown, fields: Data, flags: ReadonlySet<string>): Data {
    if (isRecord(base)) {
      const spell = isRecord(fields.spell) ? { spell: { ...dataOf(base.spell), ...fields.spell } } : {};
      return { ...base, ...fields, ...spell };
    }
    const names = String(fields.names ?? nameOfKey(key, this.rules));
    const isFlag = !fields.list && [key, ...names.split(',')].some((name) => flags.has(bareName(name)));
    const takesMany = fields.type === undefined && dataOf(fields.spell).lists !== undefined;
    const isSingleDashed = !names.includes('--') && fields.spell === undefined && !isFlag;
    return {
      names,
      ...(isFlag ? { type: 'bool' } : takesMany && { list: true }),
      ...(isSingleDashed && { spell: { join: 'space' } }),
      ...fields,
    };
  }
}

/** The keys to which files give only `true` and `false`. */
function flagKeys(items: readonly Item[]): Set<string> {
  const isSwitch = ({ value }: Item): boolean =>
    valuesWithin(value).every(({ kind }) => kind === 'boolean' || kind === 'list' || kind === 'null');
  const others = new Set(items.filter((item) => !isSwitch(item)).map(({ key }) => bareName(key)));
  const keys = items.filter(({ value }) => value.kind === 'boolean').map(({ key }) => bareName(key));
  return new Set(keys.filter((key) => !others.has(key)));
}

/**
 * Throws an `ArgvcError` whose diagnostics point into the job's files.
 *
 * @param items The top level of all the files, which tells whether an option of no stated type is a flag.
 */
export function withOverlay(
  spec: Program | undefined,
  { fields, locate }: Overlay,
  rules: ArgvRules,
  items: readonly Item[],
): Program {
  if (spec?.driver) throw refusal('usage', say.optionsOverCommander());
  const overlayer = new Overlayer(rules);
  const data = overlayer.command({ ...(spec?.app ?? NO_SPEC) }, spec?.root, fields, items, []);
  const program = compileProgram(data, (path, part) => locate(overlayer.written(path), part));
  return spec ? { ...program, isLenient: spec.isLenient } : asForeign(program);
}
