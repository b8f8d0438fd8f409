// C0 and C1 controls, line separators, and marks that are invisible or reorder the text around them.
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Makes users' text safe to print on one line of a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => NAMED[character] ?? unicodeEscape(character));
}

const WIDE: readonly (readonly [number, number])[] = [
  [0x1100, 0x115f],
  [0x2e80, 0xa4cf],
  [0xac00, 0xd7a3],
  [0xf900, 0xfaff],
  [0xfe30, 0xfe6f],
  [0xff00, 0xff60],
  [0xffe0, 0xffe6],
  [0x20000, 0x3fffd],
];

const JOINING = '[\\p{Mn}\\p{Me}\\p{Cf}\\u1160-\\u11ff]';
const EMOJI = '(?!\\p{Regional_Indicator})\\p{Emoji_Presentation}';
let unicode: { readonly joining: RegExp; readonly emoji: RegExp } | undefined;

function cellsOf(character: string, code: number): number {
  // These are not literals, because V8 would build their tables at every start-up.
  unicode ??= {
    joining: new RegExp(JOINING, 'u'),
    emoji: new RegExp(EMOJI, 'u'),
  };
  if (unicode.joining.test(character)) return 0;
  return WIDE.some(([low, high]) => code >= low && code <= high) || unicode.emoji.test(character) ? 2 : 1;
}

/** Terminal cells that a text fills: two for most CJK and emoji, none for a combining accent. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    width += code < 0x300 ? 1 : cellsOf(character, code);
  }
  return width;
}

export function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}
