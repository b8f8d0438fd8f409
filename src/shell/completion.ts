import { InputMux } from '../compile/mux.js';
import { SCRIPT_WORDS } from '../compile/script-words.js';
import { candidatesFor, pathsFor } from '../complete/candidates.js';
import { type Expectation, expectationOf } from '../complete/expectation.js';
import { printable } from '../diagnostics/text.js';
import type { HelpRow } from '../grammar/help-spec.js';
import { languageOf } from '../grammar/language.js';
import type { Command } from '../grammar/model.js';
import { isShown } from '../grammar/model.js';

import { optionRow } from '../help/rows.js';

import type { Host } from '../host/host.js';
import type { Word } from '../input/words.js';
import { entryOf, layOut, shellWords } from './help.js';
import { unfinished } from './prompt/unfinished.js';
import type { SessionState } from './scope.js';
import type { Access } from './spec.js';

/** The part of a session that decides what can be typed. */
export interface Situation {
  readonly scope: SessionState;
  readonly host: Host;
  readonly settings: { readonly access: Access };
}

function isScriptWord(scope: SessionState, name: string): boolean {
  return SCRIPT_WORDS.has(name) && !scope.command.commandNames.get(name);
}

function expectation({ scope, host }: Situation, words: readonly Word[]): Expectation | undefined {
  const [first = '', ...rest] = words.map(({ text }) => text);
  if (isScriptWord(scope, first)) return undefined;
  if (!scope.isOwn(first)) {
    const menu = scope.menus.at(-1)?.words ?? [];
    return expectationOf(scope.program, host, [...menu, ...words], menu.length);
  }
  const own = expectationOf(scope.own, host, words, 0);
  if (first !== 'help' || own?.awaited?.option.key !== 'command') return own;
  const topic = rest.reduce((at: Command | undefined, name) => at?.commandNames.get(name), scope.command);
  const commands = [...(topic?.commands ?? []), ...(rest.length === 0 ? scope.own.root.commands : [])];
  return { ...own, awaited: undefined, commands: commands.filter(isShown) };
}

/** What `?` prints: a line for each thing that may follow the words. */
export function explain(situation: Situation, words: readonly Word[]): string {
  const { scope, host } = situation;
  const language = languageOf(host);
  const { awaited, options = [], commands = [] } = expectation(situation, words) ?? {};
  const first = words[0]?.text;
  const rows: HelpRow[] = [
    ...[...new Set([...(awaited ? [awaited.option] : []), ...options])]
      .filter(({ role }) => role !== 'help' || first !== undefined)
      .map((option) => optionRow(option, language)),
    ...commands.map((command) => entryOf(command, language)),
    ...shellWords(scope, language).filter(
      ({ name }) => first === undefined || (name === first && isScriptWord(scope, name)),
    ),
  ];
  return rows.length > 0 ? layOut(rows, host) : '  nothing can follow that\n';
}

/** The same for a line that is being typed, or `undefined` if a `?` there is in a word or a comment. */
export function explainText(situation: Situation, text: string): string | undefined {
  const statement = statementOf(situation, text);
  return statement?.partial.start === text.length ? explain(situation, statement.words) : undefined;
}

function statementOf(
  { scope, host }: Situation,
  text: string,
): { words: readonly Word[]; partial: Word } | undefined {
  const statement = unfinished(text, (name) => scope.variables.get(name));
  if (!statement || statement.words.length === 0) return statement;
  const { definitions } = scope.open(new InputMux({ host, limits: scope.program.app.limits }));
  const words = definitions.spellOut(
    statement.words,
    (name) => scope.command.commandNames.get(name) !== undefined,
  );
  return words && { ...statement, words };
}

function candidates(situation: Situation, words: readonly Word[], text: string): string[] {
  const { scope, settings } = situation;
  const host = settings.access.files ? situation.host : { ...situation.host, readDirectory: () => undefined };
  const first = words[0]?.text;
  if (words.length === 1 && (first === 'source' || first === '<') && isScriptWord(scope, first))
    return pathsFor(text, host);
  const expected = expectation(situation, words);
  return [
    ...(expected ? candidatesFor(expected, text, host) : []),
    ...(first === undefined ? shellWords(scope).map(({ name }) => name) : []),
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
export function complete(situation: Situation, text: string): [words: string[], replaced: string] {
  const statement = statementOf(situation, text);
  if (!statement) return [[], ''];
  const { words, partial } = statement;
  const written = text.slice(partial.start);
  const quote = openQuote(written);
  const fitting = [...new Set(candidates(situation, words, partial.text))].filter(
    (word) => word.startsWith(partial.text) && word === printable(word),
  );
  const finish = (word: string): string =>
    written +
    escaped(word.slice(partial.text.length), quote) +
    (fitting.length > 1 || word.endsWith('/') ? '' : `${quote} `);
  return [fitting.sort().map(finish), written];
}
