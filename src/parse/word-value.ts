import { resolve } from 'node:path';
import { checkValue, parseText, transformText } from '../grammar/convert.js';
import { Invalid } from '../grammar/invalid.js';
import type { Member, Option } from '../grammar/model.js';
import { TYPES } from '../grammar/types.js';
import { pathFrom } from '../host/paths.js';
import type { Word } from '../input/words.js';
import type { Context } from './context.js';

const EXPECTED = {
  file: 'an existing file',
  directory: 'an existing directory',
  any: 'an existing path',
  none: 'a path that does not exist yet',
} as const;

/** A path in a config file is relative to that file. Any other text stays as it is. */
export function placed({ host }: Context, member: Member, { source }: Word, text: string): string {
  return member.type === TYPES.path
    ? pathFrom(source?.kind === 'config' ? source.directory : '.', text, host)
    : text;
}

/** One word's value, or an `Invalid`: transformed, converted and checked, in that order. */
export function wordValue(context: Context, member: Member, word: Word): unknown {
  const { host, mode } = context;
  const text = member.escaped || member.transform ? transformText(member, word.text) : word.text;
  if (typeof text !== 'string') return text;
  const value = checkValue(member, parseText(member, placed(context, member, word, text)));
  if (!member.exists || mode.dry || typeof value !== 'string') return value;
  const found = value === '' ? undefined : host.stat(resolve(host.cwd, value));
  const fits = member.exists === 'any' ? found !== undefined : (found ?? 'none') === member.exists;
  return fits
    ? value
    : new Invalid(
        EXPECTED[member.exists],
        found ? `it is a ${found}` : value === word.text ? '' : `looked for ${value}`,
      );
}

/** Whether a word would pass as an option's value number `place`. */
export function accepts(context: Context, option: Option, word: Word, place: number): boolean {
  if (option.list === 'table') return word.text.indexOf('=') > 0;
  const member = option.members[place % option.members.length] as Member;
  const texts = option.splitAt && !option.isTuple ? word.text.split(option.splitAt) : [word.text];
  return texts.every((text) => !(wordValue(context, member, { ...word, text }) instanceof Invalid));
}
