// Turns what a program printed for a terminal into plain lines, with the columns that a reader saw.

export interface Line {
  readonly indent: number;
  /** Without the space around it. Empty for a blank line. */
  readonly text: string;
}

const LONGEST_LINE = 4000;
const TAB_STOP = 8;
// Colours and cursor moves, then titles and links.
const ESCAPES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)?|[ -/]*[0-~])/g;
// A manual makes a letter bold or underlined by printing over it.
const OVERSTRUCK = /[^\n]\x08/g;
const INVISIBLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\xad\u200b-\u200f\u2028-\u202e\u2066-\u2069\ufeff]|\p{Cs}/gu;
const BOX_TOP = /^ *[╭┌┏╔][─━═]+ ([^─━═]+) [─━═]/;
const REQUIRED_MARK = /^(│ |(?=\* +-))\*/;
// Where there is no colour, some programs mark a term or a usage line as code.
const CODE_MARKS = /^( *|usage:? )`([^`]+)`(?= {2}|$)/i;
const BOX_PARTS = /[\u2500-\u257f]/g;

/** A tab always leaves two spaces or more, since two are what divides a term from its description. */
function expandTabs(line: string): string {
  return line.split('\t').reduce((done, next) => {
    return done + ' '.repeat(Math.max(2, TAB_STOP - (done.length % TAB_STOP))) + next;
  });
}

/** A box's title becomes a heading, and its frame and the star of a required row become space. */
function unboxed(line: string): string {
  const title = BOX_TOP.exec(line)?.[1];
  return title ? `${title}:` : line.replace(REQUIRED_MARK, '$1 ').replace(BOX_PARTS, ' ');
}

export function linesOf(text: string): Line[] {
  const plain = text
    .replace(/\r\n?/g, '\n')
    .replace(ESCAPES, '')
    .replace(OVERSTRUCK, '')
    .replace(INVISIBLE, '')
    .replace(/[\u2010\u2011\u2212]/g, '-')
    .replace(/[^\S\n\t]/g, ' ');
  return plain.split('\n').map((raw) => {
    const cut = raw.slice(0, LONGEST_LINE).replace(/\p{Cs}$/u, '');
    const line = unboxed(expandTabs(cut)).replace(CODE_MARKS, '$1$2  ').trimEnd();
    const text = line.trimStart();
    return { indent: line.length - text.length, text };
  });
}

/** Wrapped lines as one. A word that was broken at its hyphen is mended. */
export function unwrap(lines: readonly string[]): string {
  const spaced = lines.map((line) => (/[a-z]-$/i.test(line) ? line : `${line} `));
  return spaced.join('').replace(/ +/g, ' ').trim();
}
