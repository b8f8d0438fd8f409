// What may follow some words in a session, for `?` and Tab.
import { SCRIPT_WORDS } from '../../compile/script-words.js';
import { type Expectation, expectationOf } from '../../complete/expectation.js';
import type { HelpRow } from '../../grammar/help-spec.js';
import { languageOf } from '../../grammar/language.js';
import { type Command, isShown } from '../../grammar/model.js';
import { optionRow } from '../../help/rows.js';
import type { Word } from '../../input/words.js';
import { say } from '../../messages/shell.js';
import { entryOf, layOut, shellWords } from './help.js';
import type { SessionState } from './state.js';

export function isScriptWord(state: SessionState, name: string): boolean {
  return SCRIPT_WORDS.has(name) && !state.command.commandNames.get(name);
}

export function expectationIn(state: SessionState, words: readonly Word[]): Expectation | undefined {
  const { shownHost: host } = state;
  const [first = '', ...rest] = words.map(({ text }) => text);
  if (isScriptWord(state, first)) return undefined;
  if (!state.isOwn(first)) {
    const menu = state.menus.at(-1)?.words ?? [];
    return expectationOf(state.program, host, [...menu, ...words], menu.length);
  }
  const own = expectationOf(state.own, host, words);
  if (first !== 'help' || own?.awaited?.option.key !== 'command') return own;
  const topic = rest.reduce((at: Command | undefined, name) => at?.commandNames.get(name), state.command);
  const commands = [...(topic?.commands ?? []), ...(rest.length === 0 ? state.own.root.commands : [])];
  return { ...own, awaited: undefined, commands: commands.filter(isShown) };
}

/** What `?` prints: a line for each thing that may follow the words. */
export function explain(state: SessionState, words: readonly Word[]): string {
  const language = languageOf(state.shownHost);
  const { awaited, options = [], commands = [] } = expectationIn(state, words) ?? {};
  const first = words[0]?.text;
  const rows: HelpRow[] = [
    ...[...new Set([...(awaited ? [awaited.option] : []), ...options])]
      .filter(({ role }) => role !== 'help' || first !== undefined)
      .map((option) => optionRow(option, language)),
    ...commands.map((command) => entryOf(command, language)),
    ...shellWords(state).filter(
      ({ name }) => first === undefined || (name === first && isScriptWord(state, name)),
    ),
  ];
  return rows.length > 0 ? layOut(rows, state.shownHost) : `  ${state.word(say.nothingFollows())}\n`;
}
