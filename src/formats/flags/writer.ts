import { say } from '../../messages/formats.js';
import { type Item, isImpliedTrue, type List, POSITIONALS, type Scalar, type Value } from '../items.js';
import { isTrue } from '../literals.js';
import { type Refuse, refuser, scalarText, withComment, writePairs } from '../pairs/writer.js';
import { isOption } from './items.js';

/** The lines for one use of an option, or nothing if the format cannot hold those words. */
type Spell = (words: readonly string[]) => readonly string[] | undefined;

/** Writes items as the arguments that they stand for: a section is a subcommand, and a list repeats its option. */
export function writeArguments(items: readonly Item[], format: string, spell: Spell): string {
  const linesOf = (uses: readonly (readonly string[])[], refuse: Refuse): string[] =>
    uses.flatMap((words) => spell(words) ?? refuse(say.cannotHoldValue));
  const level = (own: readonly Item[], path: readonly string[]): string => {
    let options = '';
    let commands = '';
    for (const item of own) {
      const { key, value, words } = item;
      const refuse: Refuse = refuser(format, [...path, key], item);
      if (words) options += withComment(item, linesOf([words.map(({ text }) => text)], refuse));
      else if (value.kind !== 'table' || value.form === 'inline') {
        const lines = (steps: readonly string[], held: Scalar | List, fail: Refuse): string[] =>
          linesOf(usesOf(steps.slice(path.length).join('.'), held, item.disabled === true, fail), fail);
        options += writePairs([item], { format, lines }, path);
      } else {
        if (key === '' || key.startsWith('-')) refuse(say.cannotHoldSection);
        const disabled =
          item.disabled || (value.items.length > 0 && value.items.every((each) => each.disabled));
        commands +=
          withComment({ ...item, disabled }, linesOf([[key]], refuse)) + level(value.items, [...path, key]);
      }
    }
    return options + commands;
  };
  return level(items, []).replace(/^\n/, '');
}

/** The words of each use of an option. */
function usesOf(key: string, value: Scalar | List, isExample: boolean, refuse: Refuse): string[][] {
  const name = key.startsWith('-') ? key : `${key.length === 1 ? '-' : '--'}${key}`;
  if (key !== POSITIONALS && (!isOption(name) || /[\s=]/.test(name))) refuse(say.cannotHoldKey);
  const textOf = (each: Value): string =>
    each.kind === 'list' || each.kind === 'table'
      ? refuse(say.cannotHoldNestedList)
      : scalarText(each, refuse);
  const separate = (texts: readonly string[]): readonly string[] =>
    texts.some((text) => isOption(text) || text === '--') ? refuse(say.cannotHoldValue) : texts;
  const use = (each: Value): string[] => {
    if (key === POSITIONALS) return [...separate([textOf(each)])];
    if (each.kind === 'list') return [name, ...separate(each.values.map(textOf))];
    if (isImpliedTrue(each) || (each === value && each.kind === 'boolean' && isTrue(each))) return [name];
    const text = textOf(each);
    return name.startsWith('--') || each.kind === 'boolean'
      ? [`${name}=${text}`]
      : [name, ...separate([text])];
  };
  if (value.kind !== 'list') return [use(value)];
  if (value.values.length === 0) return isExample ? [[`${name}=`]] : refuse(say.cannotHoldEmptyList);
  return value.values.map(use);
}
