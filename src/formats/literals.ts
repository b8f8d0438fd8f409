import { Char } from '../input/char.js';
import { type Scalar, scalar } from './items.js';

const DIGITS = '\\d+(?:_\\d+)*';
const TOML_NUMBER = new RegExp(
  `^(?:[+-]?(?:(?:0|[1-9]\\d*(?:_\\d+)*)(?:\\.${DIGITS})?(?:[eE][+-]?${DIGITS})?|inf|nan)` +
    '|0x[\\da-fA-F]+(?:_[\\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*)$',
);
const TIME = '(?:[01]\\d|2[0-3]):[0-5]\\d(?::(?:[0-5]\\d|60)(?:\\.\\d+)?)?';
const TOML_DATE = new RegExp(
  `^(?:(\\d{4})-(\\d\\d)-(\\d\\d)(?:[Tt ]${TIME}(?:[Zz]|[+-](?:[01]\\d|2[0-3]):[0-5]\\d)?)?|${TIME})$`,
);
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

function isDate(text: string): boolean {
  const match = TOML_DATE.exec(text);
  if (!match?.[1]) return match !== null;
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])];
  const leaps = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, leaps ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return day >= 1 && day <= days;
}

/** A TOML number, boolean or date, or `undefined` for any other text. */
export function tomlLiteral(text: string, start: number, end: number): Scalar | undefined {
  if (text === 'true' || text === 'false') return scalar('boolean', text, start, end);
  if (TOML_NUMBER.test(text)) return scalar('number', text.replaceAll('_', ''), start, end);
  return isDate(text) ? scalar('date', text, start, end) : undefined;
}

/** Unquoted text. Only JSON's numbers count as numbers, so `007` and `2024_01` stay text. */
export function plainScalar(text: string, start: number, end: number, otherwise: 'bare' | 'string'): Scalar {
  const first = text.length === 0 ? 0 : text.charCodeAt(0);
  if (first <= Char.nine) {
    if (first >= Char.minus && PLAIN_NUMBER.test(text)) return scalar('number', text, start, end);
  } else if (
    (text.length === 4 && (first | 32) === Char.lowerT) ||
    (text.length === 5 && (first | 32) === Char.lowerF)
  ) {
    const lower = text.toLowerCase();
    if (lower === 'true' || lower === 'false') return scalar('boolean', text, start, end);
  }
  return scalar(otherwise, text, start, end);
}

export function isTrue(value: Scalar): boolean {
  return value.text.toLowerCase() === 'true';
}

/** Any reader's number as JSON spells it, with every digit kept; or `inf`, `-inf` or `nan`. */
export function plainNumber(text: string): string {
  if (PLAIN_NUMBER.test(text)) return text;
  const sign = text.startsWith('-') ? '-' : '';
  const digits = text.replace(/^[+-]/, '');
  if (/^\.?nan$/i.test(digits)) return 'nan';
  if (/^\.?inf/i.test(digits)) return `${sign}inf`;
  if (/^0[xob]/i.test(digits)) return sign + BigInt(digits);
  return (
    sign +
    digits
      .replace(/^0*(?=\d)|^(?=\.)/, (zeros) => (zeros || digits[0] !== '.' ? '' : '0'))
      .replace(/\.(?!\d)/, '.0')
  );
}

export function tomlNumber(text: string): string {
  return TOML_NUMBER.test(text) ? text : plainNumber(text);
}
