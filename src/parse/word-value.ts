import { isSent } from '../diagnostics/source.js';
import { judge } from '../grammar/checks.js';
import { checkValue, parseText, transformText } from '../grammar/convert.js';
import { Invalid } from '../grammar/invalid.js';
import type { Member, Option } from '../grammar/model.js';
import { after } from '../grammar/pending.js';
import { TYPES } from '../grammar/types.js';
import { absolutePath, pathFrom } from '../host/paths.js';
import type { Word } from '../input/words.js';
import { say as sayOfInput } from '../messages/input.js';
import { say } from '../messages/values.js';
import type { Context } from './context.js';

/** A path in a config file is relative to that file. Any other text stays as it is. */
export function placed({ host }: Context, member: Member, { source }: Word, text: string): string {
  return member.type === TYPES.path
    ? pathFrom(source?.kind === 'config' ? source.directory : '.', text, host)
    : text;
}

/** One word's value, or an `Invalid`: transformed, converted and checked, in that order. It may be `Pending`. */
export function wordValue(context: Context, member: Member, word: Word): unknown {
  const text = member.escaped || member.transform ? transformText(member, word.text) : word.text;
  if (typeof text !== 'string') return text;
  const value = checkValue(member, parseText(member, placed(context, member, word, text)));
  if (value instanceof Invalid) return value;
  const judged = member.check ? judge(member.check, value) : value;
  if (!member.exists || context.mode.dry || typeof value !== 'string') return judged;
  return after(judged, (output) =>
    output instanceof Invalid ? output : (misplaced(context, member.exists, word, value) ?? output),
  );
}

/** Why a path does not lead to what the option wants, if it does not. */
function misplaced(
  { host, mode }: Context,
  exists: Member['exists'],
  word: Word,
  path: string,
): Invalid | undefined {
  if (mode.hidesFiles && isSent(word)) return new Invalid(undefined, sayOfInput.filesAreOff());
  const found = path === '' ? undefined : host.stat(absolutePath(path, host));
  if (!exists || (exists === 'any' ? found !== undefined : (found ?? 'none') === exists)) return undefined;
  const lookedFor = path === word.text ? '' : say.lookedFor({ path });
  const instead = found === 'file' ? say.isFile() : sayOfInput.isDirectory();
  return new Invalid(say.aPath({ exists }), found ? instead : lookedFor);
}

/** Whether a word would pass as an option's value number `place`. An async check is not waited for. */
export function accepts(context: Context, option: Option, word: Word, place: number): boolean {
  if (option.list === 'table') return word.text.indexOf('=') > 0;
  const member = option.members[place % option.members.length] as Member;
  const texts = option.splitAt && !option.isTuple ? word.text.split(option.splitAt) : [word.text];
  return texts.every((text) => !(wordValue(context, member, { ...word, text }) instanceof Invalid));
}
