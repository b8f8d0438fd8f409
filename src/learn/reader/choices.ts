// Finds the values that an option allows. A wrong list would refuse a good file, so only closed lists count:
// `<data|filename>` and "such as a, b" are none.
import { inside } from './tokens.js';

const CHOICE = /^[\w+.][\w+.:/@-]*$/;
const NOTE = /[[(](?:possible values|choices): ([^[\]()]+)[\])]/;
const SENTENCE = /\b(?:(?:possible|valid|allowed|accepted) values(?::| are:?)|must be one of:?) ([^;()]+)/i;
const OWN_LINE = /^one (?:of|or more): (.+)/;
const BARRED = /(?:: \{|<options: )([^{}<> |]+\|[^{}<> ]+)[}>]/;
const BULLET = /^- ([^ :]+)(?::|$)/;

function closedList(words: readonly string[], least = 2): string[] | undefined {
  const choices = words.map((word) => word.trim().replace(/^(["'`*])(.*)\1$/, '$2'));
  const isClosed = choices.every((choice) => CHOICE.test(choice) && !/\.\.|^etc/.test(choice));
  return isClosed && choices.length >= least ? [...new Set(choices)] : undefined;
}

/** Bare words between bars may name kinds of value, but not where `yes` and `no` are among them. */
function withYesAndNo(text: string): string[] | undefined {
  const words = text.split('|');
  return words.includes('yes') && words.includes('no') ? words : undefined;
}

/** The choices in `{a,b}`, `TEXT:{a,b}` or `no|yes|full`, and in `[a|b]` where the page writes them so. */
export function choicesInPlaceholder(placeholder: string, inBrackets: boolean): string[] | undefined {
  const text = placeholder.replace(/^[A-Z]+:(?=\{)/, '').replace(/^\[(\{.*\})(?: \.\.\.)?\]$/, '$1');
  const words =
    inside(text, '{')?.split(/[,|]/) ??
    (inBrackets ? inside(text, '[')?.split('|') : undefined) ??
    withYesAndNo(text);
  // Capitals among small letters are placeholders, as in `{auto|NUMBER}`.
  const isMixed = text.includes('|') && /[a-z]/.test(text) && words?.some((word) => /^[A-Z]+$/.test(word));
  return words && !isMixed ? closedList(words) : undefined;
}

function bulleted(body: readonly string[]): string[] | undefined {
  const start = body.indexOf('Possible values:');
  if (start < 0 || !BULLET.test(body[start + 1] ?? '')) return undefined;
  return closedList(body.slice(start + 1).flatMap((line) => BULLET.exec(line)?.[1] ?? []));
}

/** The choices in a line such as `[fast (default), safe]`. */
export function choicesOnOwnLine(body: readonly string[]): string[] | undefined {
  const line = body.find((each) => each.startsWith('[') && each.includes(' (default)'));
  return closedList(
    inside(line ?? '', '[')
      ?.replace(' (default)', '')
      .split(',') ?? [],
  );
}

/** The choices that a description lists. */
export function choicesInDescription(body: readonly string[], text: string): string[] | undefined {
  const note = NOTE.exec(text)?.[1]?.split(/, (?:default|preset|env): /)[0];
  if (note) return closedList(note.split(','), 1);
  const line = body.map((each) => OWN_LINE.exec(each)?.[1]).find(Boolean);
  if (line && !line.endsWith(',')) return closedList(line.split(/[,/]/));
  const barred = BARRED.exec(text)?.[1];
  const sentence = SENTENCE.exec(text)?.[1]?.split(/\.(?: |$)/)[0];
  const words = barred?.split('|') ?? sentence?.split(/,? (?:or|and) |[,|]/);
  return bulleted(body) ?? choicesOnOwnLine(body) ?? (words && closedList(words));
}
