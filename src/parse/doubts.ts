// Values that are sound, but probably not what was meant.
import type { Member } from '../grammar/model.js';
import { TYPES } from '../grammar/types.js';
import { Char } from '../input/char.js';
import type { Message } from '../messages/message.js';
import { say } from '../messages/values.js';

// A capital M, or an m in front of weeks or days as in 1m15d, is how months are written elsewhere.
const LIKE_MONTHS = /[\d.]\s*(?:M(?![a-zA-Z])|m\s*[\d.]+\s*[wdWD])/;

export function doubtAbout({ type }: Member, text: string): Message | undefined {
  if (type === TYPES.duration) return LIKE_MONTHS.test(text) ? say.readAsMinutes({ text }) : undefined;
  if (type !== TYPES.int && type !== TYPES.bigint) return undefined;
  const digits =
    text.length > 2 && text.charCodeAt(0) <= Char.zero && /^[+-]?0+([1-7][0-7]+)$/.exec(text)?.[1];
  return digits ? say.readAsDecimal({ text, digits }) : undefined;
}
