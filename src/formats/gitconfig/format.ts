import { say } from '../../messages/formats.js';
import type { Format, Item, List, Scalar } from '../items.js';
import { plainScalar } from '../literals.js';
import { isText, type Refuse, refuser, scalarText, withComment } from '../pairs/writer.js';
import { statementsOf } from '../patterns.js';
import { reporterOf } from '../reporter.js';
import { ESCAPES, GitconfigReader } from './reader.js';

const NAME = /^[A-Za-z][A-Za-z\d-]*$/;

/** git's own INI. */
export const gitconfig: Format = {
  name: 'gitconfig',
  read: (text, context) => new GitconfigReader(text, reporterOf(context)).read(),
  write: (items) => writeSection(items, []).replace(/^\n/, ''),
};

/** git takes no key above the first header. */
export function isNotGitconfig(text: string): boolean {
  return /^[\w{]/.test(statementsOf(text).next().value ?? '');
}

function writeSection(items: readonly Item[], path: readonly string[]): string {
  let pairs = '';
  let sections = '';
  for (const item of items) {
    const { key, value } = item;
    const inner = [...path, key];
    const refuse: Refuse = refuser('gitconfig', inner, item);
    if (value.kind !== 'table') {
      if (!NAME.test(key)) refuse(say.cannotHoldKey);
      const lead = `${path.length > 0 ? '\t' : ''}${key} = `;
      const lines = elementsOf(value, item, refuse).map((element) => lead + spell(element, refuse));
      pairs += withComment(item, lines);
      continue;
    }
    // git has sections and subsections, and nothing below those.
    const fits = path.length === 0 ? NAME.test(key) : path.length === 1 && !/[\n\r\0]/.test(key);
    if (!fits || value.form === 'repeated') refuse(say.cannotHoldSection);
    const children = value.items.map((child) => (item.disabled ? { ...child, disabled: true } : child));
    const header = path.length === 0 ? `[${key}]` : `[${path[0]} "${key.replace(/["\\]/g, '\\$&')}"]`;
    const needsHeader = children.length === 0 || children.some((child) => child.value.kind !== 'table');
    const disabled = item.disabled || (value.form === 'inline' && children.every((child) => child.disabled));
    sections +=
      withComment({ ...item, disabled }, needsHeader ? [header] : []) + writeSection(children, inner);
  }
  return pairs + sections;
}

/** git's list is a key that is set again. */
function elementsOf(value: Scalar | List, { disabled }: Item, refuse: Refuse): Scalar[] {
  if (value.kind !== 'list') return [value];
  if (value.values.length === 0)
    return disabled ? [plainScalar('', 0, 0, 'bare')] : refuse(say.cannotHoldEmptyList);
  return value.values.map((each) =>
    each.kind === 'list' || each.kind === 'table' ? refuse(say.cannotHoldNestedList) : each,
  );
}

function spell(value: Scalar, refuse: Refuse): string {
  const text = scalarText(value, refuse);
  if (/[\r\0]/.test(text)) refuse(say.cannotHoldValue);
  if (!isText(value) || (/^[\w./:@%+=~*-]+$/.test(text) && plainScalar(text, 0, 0, 'bare').kind === 'bare'))
    return text;
  const escapeOf = (character: string): string =>
    `\\${Object.keys(ESCAPES).find((letter) => ESCAPES[letter] === character)}`;
  return `"${text.replace(/[\n\t\b"\\]/g, escapeOf)}"`;
}
