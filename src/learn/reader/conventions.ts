// What a page as a whole tells of the parser behind it, which one row cannot show.
import type { Layout } from './layout.js';
import { summaryOf } from './summary.js';

export interface Conventions {
  /**
   * Whether a parser library printed the page. Then `--name=value` is understood even where the help shows
   * a space, and the names of one row are one option.
   */
  readonly isGenerated: boolean;
  /** Whether `[a|b]` is a value's choices, and not a value that may be left out. */
  readonly bracketsChoices: boolean;
  /** Whether terms seldom show a value, so that only a description can say that one is taken. */
  readonly hidesValues: boolean;
  /** Whether most flags have a line `type: boolean`, so that a row with no type may well take a value. */
  readonly statesTypes: boolean;
  /** Whether rows end in notes such as `[boolean]` and `[default: 3]`. */
  readonly tagsTypes: boolean;
  /** Whether a row such as `--no-OPTION` says that every flag can be turned off. */
  readonly negatesAll: boolean;
  /** Whether that row speaks only of flags that other options imply. */
  readonly negatesImplied: boolean;
}

// How the parser libraries describe the help option that they add.
const STOCK_HELP =
  /^(?:show this (?:help )?message and exit|prints? help(?: information|$| \()|help for \S+$|show help$|display this message$|display help for command|print this help message and exit)/i;

export const ANY_NEGATION = /^--no-(?:[A-Z]{3,}$|$)/;

export function conventionsOf({ rows, usages }: Layout): Conventions {
  const forms = rows.flatMap((row) => row.forms);
  const valued = forms.filter(({ tail, placeholders }) => tail !== '' || placeholders.length > 0);
  const says = (pattern: RegExp): boolean => rows.some(({ body }) => body.some((line) => pattern.test(line)));
  const help = rows.find((row) => row.forms.some(({ name }) => name === '--help'));
  const negation = rows.find((row) => row.forms.some(({ name }) => ANY_NEGATION.test(name)));
  const tagsTypes = says(/\[(?:boolean|string|number|array)\]/) && valued.length <= rows.length / 4;
  return {
    isGenerated: tagsTypes || STOCK_HELP.test(summaryOf(help?.body ?? [])),
    bracketsChoices: usages.some((usage) => usage.includes('[OPTIONS]')) && !says(/^Prints? help/),
    hidesValues: valued.length <= rows.length / 8,
    statesTypes: valued.length === 0 && says(/^type: \w+$/),
    tagsTypes,
    negatesAll: negation !== undefined,
    negatesImplied: /\bimplied\b/.test(negation?.body.join(' ') ?? ''),
  };
}
