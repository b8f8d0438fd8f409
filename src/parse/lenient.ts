// Reading files for another program. Its spec is incomplete and sometimes wrong, so a file may say more
// than the spec can, and is refused only what the spec rules out.
import type { Span } from '../diagnostics/source.js';
import {
  type Item,
  isImpliedTrue,
  list,
  POSITIONALS,
  scalar,
  type Table,
  type Value,
} from '../formats/items.js';
import { isTrue } from '../formats/literals.js';
import type { Command, Name, Option } from '../grammar/model.js';
import { type Provenance, usesOf } from './item-values.js';
import { findKey } from './keys.js';
import type { Program } from './program.js';
import type { Use } from './use.js';

/** Makes a spec that is only data lenient, if it passes unknown keys on. An app's own code gets the values that it declares. */
export function asForeign(program: Program): Program {
  return { ...program, isLenient: program.config.extras === 'pass' };
}

/** Whether an option may be given again, although the spec gives it one value. */
export function mayRepeat({ isLenient }: Program, { repeat, list: shape }: Option): boolean {
  return isLenient === true && !repeat && (!shape || shape === 'flat');
}

/** As `findKey`, but `d` is not `-D` and `-include` is not `--include`, since the program may have both. */
export function findForeignKey(
  command: Command,
  key: string,
  holdsTable: boolean,
): Name | Command | undefined {
  const name = command.optionNames.get(key);
  if (name && !name.option.role) return name;
  const found = key === POSITIONALS || /^-[^-]/.test(key) ? undefined : findKey(command, key, holdsTable);
  if (key.length > 1 || !found || !('option' in found)) return found;
  return found.option.key === key || found.text.replace(/^--?/, '') === key ? found : undefined;
}

/** A table's entries, for an option that takes a name and a value: `--arg n 3` or `-Dn=3`. */
function pairsOf({ members, spec }: Option, { items }: Table): Value[] | undefined {
  if (members.length !== 2 && !spec.valueName?.includes('=')) return undefined;
  const pairs: Value[] = [];
  for (const { key, value, start, end } of items) {
    if (value.kind === 'table' || value.kind === 'list' || value.kind === 'null') return undefined;
    pairs.push(
      members.length === 2
        ? list([scalar('string', key, start, end), value], start, value.end)
        : scalar('string', `${key}=${value.text}`, value.start, value.end),
    );
  }
  return pairs;
}

/** The parts of a value that each give the option once. */
function partsOf(option: Option, value: Value): readonly Value[] {
  const { list: isList, isTuple, spec } = option;
  if (value.kind === 'table') return pairsOf(option, value) ?? [value];
  if (value.kind === 'list') {
    const hasRows = value.values.some(({ kind }) => kind === 'list');
    // INI's `[a-z]` is more likely a pattern than a list of one.
    const isText = value.text !== undefined && value.values.length < 2 && value.values[0]?.kind !== 'string';
    return hasRows || !(isList || isTuple || isText) ? value.values : [value];
  }
  // Unquoted text is several values only where the program takes several at once.
  const splits = value.kind === 'bare' && (spec.spell?.lists ?? 'repeat') !== 'repeat';
  if (!isList || isTuple || splits || value.kind === 'null') return [value];
  return isImpliedTrue(value) ? [value] : [list([{ ...value, kind: 'string' }], value.start, value.end)];
}

/** The uses of an option that `mayRepeat`. */
export function lenientUses(name: Name, { key, value }: Item, at: Span, provenance: Provenance): Use[] {
  const { option } = name;
  const { implicit, spec, names } = option;
  const use = (special?: Use['special']): Use[] => [
    { name, label: key, at, words: [], layer: provenance.layer, special },
  ];
  const isOptional = name.gives === undefined && (implicit !== undefined || spec.minItems === 0);
  if (isOptional && value.kind === 'boolean') {
    if (isTrue(value)) return use();
    if (!spec.spell?.false && !names.some(({ gives }) => gives === 'false')) return use({ kind: 'unset' });
  }
  const parts = partsOf(option, value);
  if (parts.length === 0) return use({ kind: 'unset' });
  // Uses that share a place are the rows of one list. Those of a single value are repeats.
  return parts.flatMap((part) => usesOf(name, key, option.list ? at : { ...at }, part, provenance));
}
