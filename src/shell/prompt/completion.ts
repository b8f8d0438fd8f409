// Tab and `?` on a line that is being typed.
import { InputMux } from '../../compile/mux.js';
import { candidatesFor, pathsFor } from '../../complete/candidates.js';
import { printable } from '../../diagnostics/text.js';
import type { Word } from '../../input/words.js';
import { expectationIn, explain, isScriptWord } from '../session/expectation.js';
import { shellWords } from '../session/help.js';
import type { SessionState } from '../session/state.js';
import { type Unfinished, unfinished } from './unfinished.js';

/** The statement that a text ends in, with its variables and its alias spelt out. */
function statementOf(state: SessionState, text: string): Unfinished | undefined {
  const { definitions } = state.open(
    new InputMux({ host: state.shownHost, limits: state.program.app.limits }),
  );
  const statement = unfinished(text, definitions.expand);
  if (!statement || statement.words.length === 0) return statement;
  const isCommand = (name: string): boolean => state.command.commandNames.get(name) !== undefined;
  const words = definitions.spellOut(statement.words, isCommand);
  return words && { ...statement, words };
}

/** What may follow a text, or `undefined` if a `?` there is in a word or a comment. */
export function explainText(state: SessionState, text: string): string | undefined {
  const statement = statementOf(state, text);
  return statement?.partial.start === text.length ? explain(state, statement.words) : undefined;
}

function candidates(state: SessionState, words: readonly Word[], text: string): string[] {
  const first = words[0]?.text;
  if (words.length === 1 && (first === 'source' || first === '<') && isScriptWord(state, first))
    return pathsFor(text, state.shownHost);
  const expected = expectationIn(state, words);
  return [
    ...(expected ? candidatesFor(expected, text, state.shownHost) : []),
    ...(first === undefined ? shellWords(state).map(({ name }) => name) : []),
  ];
}

/** The quote that is still open at the end of a word as written. */
function openQuote(written: string): string {
  return /^(?:\\["'$;# ]|[^"']|"(?:\\["$]|[^"])*"|'[^']*')*(["']?)/.exec(written)?.[1] ?? '';
}

/** A text as it must be typed inside the given quote, or outside any, to stay text. */
function escaped(text: string, quote: string): string {
  if (quote === "'") return text.replaceAll("'", `'"'"'`);
  return text.replace(quote ? /["$]/g : /["'$;# ]/g, '\\$&').replace(/\\$/, `${quote}'\\'${quote}`);
}

/** For Tab: each way to finish the text's last word, and that word as it is written. */
export function complete(state: SessionState, text: string): [words: string[], replaced: string] {
  const statement = statementOf(state, text);
  if (!statement) return [[], ''];
  const { words, partial } = statement;
  const written = text.slice(partial.start);
  const quote = openQuote(written);
  const fitting = [...new Set(candidates(state, words, partial.text))].filter(
    (word) => word.startsWith(partial.text) && word === printable(word),
  );
  const finish = (word: string): string =>
    written +
    escaped(word.slice(partial.text.length), quote) +
    (fitting.length > 1 || word.endsWith('/') ? '' : `${quote} `);
  return [fitting.sort().map(finish), written];
}
