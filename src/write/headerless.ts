// An app's keys in the terms of a file of variables or of arguments. `parse/app-items.ts` reads them back.
import { type Format, type Item, list } from '../formats/items.js';
import { allCommands, type Command, type Option } from '../grammar/model.js';
import { findKey } from '../parse/keys.js';

export function inFormatTerms(items: readonly Item[], command: Command, holds: Format['holds']): Item[] {
  return items.flatMap((item) => {
    const { key, value } = item;
    const found = findKey(command, key, value.kind === 'table');
    if (found && 'option' in found)
      return [holds === 'variables' ? asVariable(item, found.option) : asArgument(item, found.option)];
    if (!found || value.kind !== 'table') return [item];
    const inner = inFormatTerms(value.items, found, holds);
    // A variable of the app's own names its command already.
    const variables = new Set(allOptions(found).map(({ env }) => env));
    const isLifted = (child: Item): boolean => holds === 'variables' && variables.has(child.key);
    const left = inner.filter((child) => !isLifted(child));
    const section = { ...item, value: { ...value, items: left } };
    return [...inner.filter(isLifted), ...(left.length > 0 || inner.length === 0 ? [section] : [])];
  });
}

function allOptions(command: Command): Option[] {
  return allCommands(command).flatMap(({ options }) => options);
}

function asVariable(item: Item, option: Option): Item {
  const name = option.env ?? item.key.toUpperCase().replaceAll('-', '_');
  const found = findKey(option.owner, name, false);
  return found && 'option' in found && found.option === option ? { ...item, key: name } : item;
}

/** A table's keys are dotted, since a section would be a command, and a tuple's members share one use. */
function asArgument(item: Item, { isTuple, list: listKind }: Option): Item {
  const { value } = item;
  if (value.kind === 'table') return { ...item, value: { ...value, form: 'inline' } };
  return isTuple && !listKind ? { ...item, value: list([value]) } : item;
}
