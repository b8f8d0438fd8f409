import { Char } from '../input/char.js';
import type { Message } from '../messages/message.js';
import { say } from '../messages/values.js';
import { Invalid } from './invalid.js';
import type { Complex } from './option-spec.js';

const DECIMAL = '(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[+-]?\\d+)?';
const INTEGER = /^[+-]?(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
const FLOAT = new RegExp(`^[+-]?${DECIMAL}$`, 'i');
const COMPLEX = new RegExp(`^(?:([+-]?${DECIMAL})(?=[ +-]|$) ?)?(?:([+-]?) ?(${DECIMAL})?([ij])?)?$`, 'i');
const AMOUNT = new RegExp(`(${DECIMAL})\\s*([a-zµ]*)\\s*`, 'iy');

function withoutSeparators(text: string): string {
  return text.replace(/(?<=[\da-f])[_'](?=[\da-f])/gi, '');
}

function notNumber(expected: Message, text: string): Invalid {
  if (/^[+-]?\d{1,3}(?:[, \u00a0\u202f]\d{3})+(?:\.\d+)?$/.test(text) && !/^[+-]?0/.test(text)) {
    return new Invalid(expected, say.noThousandsMark());
  }
  if (/^[+-]?\d+,\d+$/.test(text))
    return new Invalid(expected, say.fractionTakesPoint({ mended: text.replace(',', '.') }));
  return new Invalid(expected, /^[\u2212\u2013]/.test(text) ? say.dashIsNoMinus() : '');
}

export function parseBigInt(text: string): bigint | Invalid {
  const plain = withoutSeparators(text);
  if (!INTEGER.test(plain)) return notNumber(say.anInteger(), text);
  const magnitude = BigInt(plain.replace(/^[+-]/, ''));
  return plain.startsWith('-') ? -magnitude : magnitude;
}

export function parseInteger(text: string): number | Invalid {
  // Plain digits are added up here, which takes a fortieth off checking a script.
  let value = text.length > 0 && text.length < 10 ? 0 : -1;
  for (let at = 0; at < text.length && value >= 0; at++) {
    const digit = text.charCodeAt(at) - Char.zero;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : -1;
  }
  if (value >= 0) return value;
  const big = parseBigInt(text);
  if (big instanceof Invalid) return big;
  return Number.isSafeInteger(Number(big))
    ? Number(big)
    : new Invalid(say.aSafeInteger({ most: Number.MAX_SAFE_INTEGER }));
}

export function parseFloating(text: string): number | Invalid {
  const plain = withoutSeparators(text);
  if (FLOAT.test(plain)) {
    return Number.isFinite(Number(plain)) ? Number(plain) : new Invalid(say.aDouble());
  }
  if (/^[+-]?\.?inf(?:inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  if (/^[+-]?\.?nan$/i.test(text)) return Number.NaN;
  return INTEGER.test(plain) ? Number(parseBigInt(plain)) : notNumber(say.aNumber(), text);
}

export function formatFloating(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  if (Object.is(value, -0)) return '-0.0';
  // Spelt out in digits, this would be an integer too large for TOML.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

export function parseComplex(text: string): Complex | Invalid {
  const [, real, sign = '', imaginary, unit] = COMPLEX.exec(text) ?? [];
  const hasImaginary = unit !== undefined || (imaginary !== undefined && text.includes(' '));
  const value = { re: Number(real ?? 0), im: hasImaginary ? Number(sign + (imaginary ?? 1)) : 0 };
  const isWhole = hasImaginary || (real !== undefined && sign === '' && imaginary === undefined);
  return isWhole && Number.isFinite(value.re) && Number.isFinite(value.im)
    ? value
    : new Invalid(say.aComplexNumber());
}

export function formatComplex({ re, im }: Complex): string {
  const imaginary = formatFloating(im);
  return `${formatFloating(re)}${imaginary.startsWith('-') ? '' : '+'}${imaginary}i`;
}

/** Whether two words are the real and the imaginary part of one complex number. */
export function isComplexPair(first: string, second: string): boolean {
  return FLOAT.test(first) && FLOAT.test(second.replace(/[ij]$/i, ''));
}

type Units = readonly (readonly [name: string, factor: number])[];

/** The amounts in a text such as `1h30m`. A number may go without a unit only if it stands alone. */
function amountsOf(text: string, factorOf: (unit: string) => number | undefined): number[] | undefined {
  const plain = withoutSeparators(text);
  const amounts: number[] = [];
  for (AMOUNT.lastIndex = 0; AMOUNT.lastIndex < plain.length; ) {
    const [whole, number, unit = ''] = AMOUNT.exec(plain) ?? [];
    const factor = unit === '' ? (whole === plain ? 1 : undefined) : factorOf(unit.toLowerCase());
    if (factor === undefined) return undefined;
    const amount = Number(number) * factor;
    // 1.1 * 1000 is not 1100 in binary.
    amounts.push(factor === 1 || Number.isInteger(amount) ? amount : Number(amount.toPrecision(15)));
  }
  return amounts.length > 0 ? amounts : undefined;
}

const SIZES: Units = ['P', 'T', 'G', 'M', 'K'].flatMap((prefix, index) => [
  [`${prefix}iB`, 1024 ** (5 - index)] as const,
  [`${prefix === 'K' ? 'k' : prefix}B`, 1000 ** (5 - index)] as const,
]);

export function parseSize(text: string): number | Invalid {
  const factorOf = (unit: string): number | undefined =>
    unit === 'b' ? 1 : SIZES.find(([name]) => [unit, `${unit}b`].includes(name.toLowerCase()))?.[1];
  const amounts = /^0[xob][\da-f]/i.test(text) ? [Number(text)] : amountsOf(text, factorOf);
  const bytes = amounts?.length === 1 ? Math.round(amounts[0] ?? Number.NaN) : Number.NaN;
  return Number.isSafeInteger(bytes) ? bytes : notNumber(say.aSize(), text);
}

export function formatSize(bytes: number): string {
  const [name, factor] = SIZES.find(([, size]) => bytes > 0 && bytes % size === 0) ?? ['', 1];
  return `${bytes / factor}${name}`;
}

const DURATIONS: Units = [
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['m', 60_000],
  ['s', 1000],
  ['ms', 1],
];
const DURATION_UNITS = new Map([
  ...DURATIONS,
  ['w', 604_800_000],
  ['min', 60_000],
  ['sec', 1000],
  ['us', 0.001],
  ['µs', 0.001],
]);

export function parseDuration(text: string): number | Invalid {
  const total = amountsOf(text, (unit) => DURATION_UNITS.get(unit))?.reduce((sum, amount) => sum + amount);
  if (total !== undefined && Number.isFinite(total)) return total;
  return /\d\s*(?:y|mo)/i.test(text)
    ? new Invalid(say.aDuration(), say.noMonthsOrYears())
    : notNumber(say.aDuration(), text);
}

export function formatDuration(milliseconds: number): string {
  if (!Number.isSafeInteger(milliseconds) || milliseconds <= 0) return `${milliseconds}ms`;
  let left = milliseconds;
  let text = '';
  for (const [name, factor] of DURATIONS) {
    if (left >= factor) text += `${Math.floor(left / factor)}${name}`;
    left %= factor;
  }
  return text;
}
