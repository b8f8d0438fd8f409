// Ties a key to an option of a spec, and finds that option in a file under any of its names.
import type { Document } from '../formats/document.js';
import { list, scalar, type Value } from '../formats/items.js';
import { plainScalar } from '../formats/literals.js';
import type { Command, Name, Option } from '../grammar/model.js';
import { TYPES } from '../grammar/types.js';
import { say } from '../messages/edit.js';
import type { Message } from '../messages/message.js';
import { findKey, keyHint, plainKeys } from '../parse/keys.js';
import type { Program } from '../parse/program.js';
import type { Edit } from './apply.js';
import { Draft } from './draft.js';
import { isSamePath, type Pair, type Path, startsWith } from './entries.js';
import { pathOf, stepsOfKey } from './key.js';

/** What a path means to a spec. */
interface Meaning {
  /** The last command on the way. */
  readonly command: Command;
  /** The way to that command's table in the spec's own names, through any profile. */
  readonly table: Path;
  readonly name?: Name;
  /** The steps past the option or, with no option, the steps that mean nothing. */
  readonly rest: Path;
}

function meaningIn(command: Command, table: Path, steps: Path): Meaning {
  const [first] = steps;
  if (typeof first === 'number') return meaningIn(command, [...table, first], steps.slice(1));
  // A reader splits `migrate-2.1` at its dot, not knowing that it is one name.
  for (let count = 1; typeof steps[count - 1] === 'string'; count++) {
    const rest = steps.slice(count);
    const found = findKey(command, steps.slice(0, count).join('.'), rest.length > 0);
    if (!found) continue;
    if (!('option' in found)) return meaningIn(found, [...table, found.name], rest);
    if (typeof rest[0] !== 'string' || found.option.list === 'table')
      return { command, table, name: found, rest };
  }
  return { command, table, rest: steps };
}

export function meaningOf({ root, config }: Program, path: Path): Meaning {
  const isDefault = String(path[0]).toLowerCase() === 'default' && !findKey(root, 'default', true);
  const steps = path.slice(isDefault ? 1 : 0);
  const depth = config.profiles && steps[0] === 'profile' && steps.length > 1 ? 2 : 0;
  return meaningIn(root, steps.slice(0, depth), steps.slice(depth));
}

function isFreeKey({ config }: Program, { table, command, rest }: Meaning): boolean {
  const own = table.length > 0 && !command.parent ? 'inherits' : '$schema';
  return (
    isSamePath(rest, [own]) || (rest.length > 0 && (config.extras === 'keep' || config.extras === 'pass'))
  );
}

/** The option that a key sets, or that it is a command's or a profile's table, or what is wrong with it. */
export function optionOf(
  program: Program,
  key: string,
): { option?: Option; isTable?: true; fault?: Message } {
  const meaning = meaningOf(program, stepsOfKey(key));
  const { command, name, rest } = meaning;
  if (name) return { option: name.option };
  if (isFreeKey(program, meaning)) return {};
  if (rest.length === 0) return { isTable: true };
  return { fault: say.keyUnknown({ key, hint: keyHint(command, String(rest[0]), rest.length > 1)[0] }) };
}

/** A word has its option's type. But many programs take numbers as text, so text that replaces a value takes the type of that. */
function valueFor({ option }: Name, words: readonly string[], isNew: boolean): Value {
  const values = words.map((word, index) => {
    const { type, map } = option.members[index % option.members.length] ?? {};
    const flag = type?.kind === 'boolean' && !map ? TYPES.bool.parse(word) : undefined;
    if (typeof flag === 'boolean') return scalar('boolean', String(flag));
    const plain = plainScalar(word, 0, 0, 'bare');
    if (type?.kind === 'number' && plain.kind === 'number') return plain;
    return scalar((isNew && type?.kind === 'text') || word === 'null' ? 'string' : 'bare', word);
  });
  const isList = option.list === 'flat' || option.list === 'nested' || values.length !== 1;
  return isList ? list(option.list === 'nested' ? [list(values)] : values) : (values[0] as Value);
}

/** One key of one file, as a spec sees them. */
export class Setting {
  private readonly draft: Draft;
  private readonly section: Path;
  private readonly meaning: Meaning;
  /** Where the file has the option, under any name. */
  private readonly found: readonly Pair[];
  /** Where the key's value is, or would go. */
  readonly path: Path;

  /** @param section The key of the table that holds the app's settings, if they are not at the top. */
  constructor(
    private readonly program: Program,
    document: Document,
    section: string | undefined,
    key: string,
  ) {
    this.draft = new Draft(document);
    this.section = section === undefined ? [] : pathOf(this.draft, section);
    this.meaning = meaningOf(program, stepsOfKey(key));
    const { name, rest } = this.meaning;
    this.found = this.draft.pairs.filter(({ path }) => this.nameAt(path));
    const isAlike = (other: Name | undefined): boolean =>
      other?.negated === name?.negated && other?.gives === name?.gives;
    const own = this.found.findLast(({ path }) => isAlike(this.nameAt(path)));
    if (!name) this.path = pathOf(this.draft, section === undefined ? key : `${section}.${key}`);
    else this.path = own ? [...own.path, ...(typeof rest[0] === 'number' ? rest : [])] : this.newPath(name);
  }

  private meaningAt(path: Path): Meaning | undefined {
    return startsWith(path, this.section)
      ? meaningOf(this.program, path.slice(this.section.length))
      : undefined;
  }

  /** The name by which a path of the file sets this key's option, if it does. */
  private nameAt(path: Path): Name | undefined {
    const { name, table, rest } = this.meaning;
    if (!name) return undefined;
    if (this.isVariable(name) && isSamePath(path, [name.option.env ?? ''])) return name.option.plain;
    const other = this.meaningAt(path);
    if (other?.name?.option !== name.option || !isSamePath(other.table, table)) return undefined;
    return other.rest.join('.') === (typeof rest[0] === 'number' ? '' : rest.join('.'))
      ? other.name
      : undefined;
  }

  private isVariable({ option }: Name): boolean {
    const isPlain = isSamePath(this.meaning.table, option.owner.path) && this.section.length === 0;
    return (
      this.draft.format.holds === 'variables' &&
      option.env !== undefined &&
      isPlain &&
      this.meaning.rest.length === 0
    );
  }

  /** A table as the file spells it, as far as the file has it. */
  private tablePath(table: Path): Path {
    const written = this.draft.entries.findLast(({ path, value }) => {
      const meaning = value.kind === 'table' ? this.meaningAt([...path, '']) : undefined;
      return meaning && !meaning.name && meaning.rest.length === 1 && isSamePath(meaning.table, table);
    });
    return (
      written?.path ??
      (table.length === 0 ? this.section : [...this.tablePath(table.slice(0, -1)), ...table.slice(-1)])
    );
  }

  private newPath(name: Name): Path {
    const { option, negated, gives, text } = name;
    const isPlain = !negated && gives === undefined;
    if (isPlain && this.isVariable(name)) return [option.env ?? ''];
    const { table, rest } = this.meaning;
    // A new entry of a table option joins the others, however the file spells the option.
    const holder = this.draft.entries.findLast(({ path, value }) => {
      const other = value.kind === 'table' ? this.meaningAt([...path, '']) : undefined;
      return other?.name?.option === option && other.rest.length === 1 && isSamePath(other.table, table);
    });
    const key = (isPlain && plainKeys(option)[0]) || text.replace(/^--?/, '');
    return [...(holder?.path ?? [...this.tablePath(table), key]), ...rest];
  }

  /** The edits that set the key to some words, or with none given unset it. Its other names go either way. */
  edits(words: readonly string[] | undefined): Edit[] {
    const { path } = this;
    const { name, rest } = this.meaning;
    const guard = (header: Path): boolean => {
      let command: Command | undefined = this.meaningAt([...header, ''])?.command;
      while (command && !command.spec.configurable) command = command.parent;
      return command?.parent !== undefined;
    };
    const others = this.found.filter((pair) => !startsWith(path, pair.path) && !pair.isBorrowed);
    const bare = words?.map((word) => scalar('bare', word)) ?? [];
    const isWhole = name && (rest.length === 0 || name.option.list === 'table');
    const value =
      words &&
      (isWhole ? valueFor(name, words, this.found.length === 0) : bare.length === 1 ? bare[0] : list(bare));
    return [{ path, value, guard }, ...others.map((pair) => ({ path: pair.path, guard }))];
  }
}
