// Reads usage lines for the options that no row describes, which for some programs is all of them.
import { isShort } from '../help.js';
import type { Row } from './layout.js';
import { type Form, looksLikePlaceholder, termOf } from './term.js';
import { inside, splitOutside, tokensOf } from './tokens.js';

const DEEPEST = 6;

interface Mention {
  readonly form: Form;
  /** Whether brackets hold it with its value. Otherwise the word after it may be the program's own. */
  readonly isEnclosed: boolean;
}

function mentionsIn(text: string, depth: number): Mention[] {
  return splitOutside(text, (at) => text[at] === '|' && /[ -]/.test(text.charAt(at + 1))).flatMap(
    (choice) => {
      const words = tokensOf(choice.text).flatMap((token) => token.text.replace(/\.\.\.$/, '') || []);
      return words.flatMap((word, at): Mention[] => {
        const group = inside(word, '[') ?? inside(word, '(') ?? inside(word, '{');
        if (group !== undefined) return depth < DEEPEST ? mentionsIn(group, depth + 1) : [];
        const ahead = words.slice(at + 1, at + 4);
        const end = ahead.findIndex((each) => /^[[({]? ?-/.test(each));
        const following = end < 0 ? ahead : ahead.slice(0, end);
        const isEnclosed = depth > 0 && at === 0;
        const values = isEnclosed ? following : following.slice(0, 1).filter((each) => /^[<\w]/.test(each));
        return (termOf(word)?.forms ?? []).map((form) => ({
          form: { ...form, placeholders: form.tail ? [] : values },
          isEnclosed,
        }));
      });
    },
  );
}

/** Tells `-abc`, which is three flags, from a long name with one dash. */
function isCluster({ name, placeholders }: Form, known: ReadonlySet<string>): boolean {
  if (!/^-[^-]{2,}$/.test(name) || placeholders.length > 0 || known.has(name)) return false;
  const letters = [...name.slice(1)];
  // Beside rows, a word whose letters they do not describe is a name or a placeholder.
  if (known.size > 2) return letters.filter((letter) => known.has(`-${letter}`)).length > letters.length / 2;
  const isSorted = letters.every((letter, at) => letter >= (letters[at - 1] ?? ''));
  const isWord = /^-[a-z][a-z_]+\d*$/.test(name) && /[aeiouy]/.test(name) && !/[^aeiouy_-]{4}/.test(name);
  return isSorted || !isWord;
}

/** The rows, with the values that only the usage shows, and then a row for each name that only it has. */
export function withUsage(rows: readonly Row[], usages: readonly string[]): Row[] {
  const known = new Set(rows.flatMap(({ forms }) => forms.map(({ name }) => name.replace(/\[.*\]/, ''))));
  const mentions = usages.flatMap((usage) => mentionsIn(usage, 0));
  const enclosed = new Map(
    mentions.filter(({ isEnclosed }) => isEnclosed).map(({ form }) => [form.name, form]),
  );
  // A page whose rows show values does not leave some of them to its usage line.
  const isBare = ({ forms }: Row): boolean =>
    forms.every(({ tail, placeholders }) => !tail && placeholders.length === 0);
  const showsValues = rows.filter((row) => !isBare(row)).length > rows.length / 4;
  const completed = rows.map((row) => {
    const shown = (form: Form): Form => {
      const { placeholders = [] } = enclosed.get(form.name) ?? {};
      return placeholders.length === 1 && !placeholders[0]?.startsWith('[')
        ? { ...form, placeholders }
        : form;
    };
    return isBare(row) && !showsValues ? { ...row, forms: row.forms.map(shown) } : row;
  });
  const forms = mentions.flatMap(({ form, isEnclosed }): Form[] => {
    if (/^--?(?:options?|flags?|switches|opts?)$/i.test(form.name)) return [];
    if (isCluster(form, known))
      return [...form.name.slice(1)].map((letter) => ({ ...form, name: `-${letter}`, tail: '' }));
    const isSure = isEnclosed || isShort(form.name) || form.placeholders.every(looksLikePlaceholder);
    return [isSure ? form : { ...form, placeholders: [] }];
  });
  const unknown = forms.filter(
    ({ name }) => !known.has(name.replace(/\[.*\]/, '')) && /^-[\w?@[-]/.test(name),
  );
  return [...completed, ...unknown.map((form) => ({ forms: [form], body: [] }))];
}

/** The words that a usage line starts with: the program, and the subcommands that lead here. */
export function leadingWords(usage: string): string[] {
  const words = usage.split(' ', 12);
  const end = words.findIndex((word, at) => at > 0 && !/^[a-z][\w.:-]*$/.test(word));
  return end < 0 ? words : words.slice(0, end);
}
