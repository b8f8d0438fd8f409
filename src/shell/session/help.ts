import { SCRIPT_WORDS } from '../../compile/script-words.js';
import { nearest } from '../../diagnostics/suggest.js';
import { printable } from '../../diagnostics/text.js';
import { hasConfigCommand } from '../../grammar/config-command.js';
import type { HelpRow } from '../../grammar/help-spec.js';
import { languageOf, localize } from '../../grammar/language.js';
import type { Command } from '../../grammar/model.js';
import { isShown, shownCommands } from '../../grammar/model.js';
import { helpText, layOutRow, terminalWidth, termWidthOf } from '../../help/layout.js';
import { commandRow, optionRow } from '../../help/rows.js';
import { labelOf } from '../../help/wording.js';
import type { Host } from '../../host/host.js';
import { say as sayOfEdits } from '../../messages/edit.js';
import { say } from '../../messages/shell.js';
import type { SessionState } from './state.js';

/** A word that can start a statement, as help lists it. */
export interface Entry extends HelpRow {
  readonly name: string;
  readonly group: string;
}

export function entryOf(command: Command, language: string): Entry {
  const { name, spec } = command;
  return {
    ...commandRow(command, language),
    name,
    group: spec.group ?? labelOf(command.parent ?? command, 'commands', language),
  };
}

function scriptEntries({ menus, word, access, definition, command }: SessionState): Entry[] {
  const group = word(say.shellCommandsLabel());
  const entries = [...SCRIPT_WORDS]
    .filter(([name]) => name !== '<')
    .map(([name, { usage, description }]) => {
      const endsSession = !description || (name === 'exit' && menus.length === 0);
      return {
        name,
        term: word(usage),
        description: word(endsSession ? say.describeEndSession() : description),
        group,
      };
    });
  if (access.files && hasConfigCommand(command))
    entries.push({
      name: 'config',
      term: 'config',
      description: word(sayOfEdits.describeConfigCommand()),
      group,
    });
  if (access.escape && definition.spec.shellEscape)
    entries.push({ name: '!', term: '!...', description: word(say.describeEscape()), group });
  return entries;
}

/** What a statement can start with besides the app's commands. */
export function shellWords(state: SessionState): Entry[] {
  const language = languageOf(state.shownHost);
  const group = state.word(say.aliasesLabel());
  // An alias's other words may hold a secret.
  const aliases = [...state.defined.aliases].map(([name, alias]) => ({
    name,
    term: printable(name),
    description: printable(`${alias?.words[0]}${alias?.words[1] === undefined ? '' : ' ...'}`),
    group,
  }));
  return [
    ...state.own.root.commands.filter(({ name }) => state.isOwn(name)).map((each) => entryOf(each, language)),
    ...scriptEntries(state),
    ...aliases,
  ].filter(({ name }) => !state.command.commandNames.get(name));
}

/** Rows in two columns. `among` are the rows that they must line up with. */
export function layOut(rows: readonly HelpRow[], host: Host, among: readonly HelpRow[] = rows): string {
  const width = terminalWidth(host);
  const termWidth = termWidthOf(among, width);
  return rows.map((row) => `${layOutRow(row, termWidth, width)}\n`).join('');
}

/** Everything that can be typed in the present menu, by group. */
export function overview(state: SessionState): string {
  const { command, shownHost: host } = state;
  const language = languageOf(host);
  const entries = [
    ...command.commands.filter(isShown).map((each) => entryOf(each, language)),
    ...shellWords(state),
  ];
  const sections = [...new Set(entries.map(({ group }) => group))].map((title) => {
    const rows = entries.filter(({ group }) => group === title);
    return `${title}:\n${layOut(rows, host, entries)}`;
  });
  // With no subcommands, a line is the command's own options and arguments.
  return [...(command.commands.length === 0 ? [helpText(command, host)] : []), ...sections].join('\n');
}

/** The help of a command, looked for in the present menu, among the shell's, and then from the top. */
export function helpOn(state: SessionState, names: readonly string[]): string {
  const { shownHost: host, word } = state;
  for (const start of [state.command, state.own.root, state.program.root]) {
    const found = names.reduce((at: Command | undefined, name) => at?.commandNames.get(name), start);
    if (found) return helpText(found, host);
  }
  const topic = names.join(' ');
  const words = shellWords(state);
  const entry = words.find(({ name }) => name === topic);
  if (entry) return layOut([entry], host);
  const known = [...words.map(({ name }) => name), ...shownBelow(state.command).map(({ name }) => name)];
  throw new Error(word(say.noHelpTopic({ name: topic, near: nearest(topic, known) })));
}

function shownBelow(command: Command): Command[] {
  return shownCommands(command).slice(1);
}

/** The commands of all menus whose names, descriptions or options mention a text. */
export function searchHelp(state: SessionState, text: string): string {
  const { shownHost: host, word } = state;
  const language = languageOf(host);
  const mentions = ({ term, description }: HelpRow): boolean =>
    `${term}\n${description}`.toLowerCase().includes(text.toLowerCase());
  const commands = [state.program.root, state.own.root].flatMap(shownBelow).flatMap((command) => {
    const entry = entryOf(command, language);
    const rows = [
      { ...entry, description: localize(command.spec.description, language) },
      ...command.options.filter(isShown).map((option) => optionRow(option, language)),
    ];
    return rows.some(mentions) ? [{ ...entry, term: command.path.join(' ') }] : [];
  });
  const found = [...commands, ...scriptEntries(state).filter(mentions)];
  return found.length > 0 ? layOut(found, host) : printable(word(say.nothingMentions({ text })));
}
