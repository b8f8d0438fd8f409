import { refusal } from '../diagnostics/diagnostic.js';
import {
  type Format,
  type Item,
  item,
  list,
  nest,
  scalar,
  stepsOf,
  table,
  type Value,
} from '../formats/items.js';
import { type Command, fullKey, type Option } from '../grammar/model.js';
import { isLeaf, isTable, type Spelled } from '../grammar/shape.js';
import { say } from '../messages/write.js';
import { plainKeys } from '../parse/keys.js';
import type { Program } from '../parse/program.js';
import { inFormatTerms } from './headerless.js';

/** A spelled value as a format's value. A table takes the given form. */
export function itemValue(spelled: Spelled, form: 'section' | 'inline', { config }: Program): Value {
  const convert = (each: Spelled): Value => {
    if (isLeaf(each)) return scalar(each.kind, config.expand ? each.text.split('${').join('$${') : each.text);
    return isTable(each)
      ? table(
          form,
          [...each].map(([key, inner]) => item(key, convert(inner))),
        )
      : list(each.map(convert));
  };
  return convert(spelled);
}

export function keyOf(option: Option): string {
  const [key] = plainKeys(option);
  if (key === undefined) throw refusal('unwritable', say.noKeyLeft({ key: fullKey(option) }));
  return key;
}

/** Puts items where a reader will look for them: under `section` and `index`, if the format has headers. */
export function placeItems(
  items: readonly Item[],
  root: Command,
  { holds }: Format,
  { section, index }: Pick<Program['config'], 'section' | 'index'>,
): readonly Item[] {
  if (holds) return inFormatTerms(items, root, holds);
  if (!section) return items;
  const path = section.split('.');
  const key = path.pop() ?? '';
  const skipped = Array.from({ length: index ?? 0 }, () => item(key, table('repeated', [])));
  const own = [...skipped, item(key, table(index === undefined ? 'section' : 'repeated', items))];
  return path.length === 0 ? own : [nest(stepsOf(path.join('.')), table('section', own))];
}
