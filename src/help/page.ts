// What help says about one command, section by section.
import { printable } from '../diagnostics/text.js';
import { choosesFiles } from '../grammar/built-ins.js';
import { hasConfigCommand } from '../grammar/config-command.js';
import type { HelpLabel, HelpPage, HelpRow, HelpSection } from '../grammar/help-spec.js';
import { localize } from '../grammar/language.js';
import { type Command, isShown, type Option } from '../grammar/model.js';
import { helpCommandOf } from '../grammar/style.js';
import { say as sayOfEdits } from '../messages/edit.js';
import { say } from '../messages/help.js';
import { aboutCommand, commandRow, optionRow, positionalTerm, valueTerm } from './rows.js';
import { labelOf, placeholderOf, worded } from './wording.js';

export interface PageOptions {
  /** Whether the page is read by itself, so that it must repeat the options that fall through. */
  readonly standsAlone?: boolean;
  /** Where config files are looked for, besides the app's default ones. */
  readonly places?: readonly string[];
  /** The files that such a search finds now. */
  readonly found?: readonly string[];
}

function usageOf(command: Command, language: string): string {
  const required = command.options.filter(
    (option) => isShown(option) && !option.positional && (option.required || option.keyword),
  );
  const named = required.map((option) => {
    const term = option.flag ? option.label : `${option.label} ${valueTerm(option, language)}`;
    return option.required ? term : `[${term}]`;
  });
  const subcommand = placeholderOf(command, 'command', language);
  return [
    leadOf(command),
    `[${placeholderOf(command, 'options', language)}]`,
    ...named,
    ...command.positionals.filter(isShown).map(positionalTerm),
    ...(command.commands.some(isShown) || hasConfigCommand(command)
      ? [command.spec.minCommands ? `<${subcommand}>` : `[${subcommand}]`]
      : []),
  ].join(' ');
}

/** The program's name and the subcommands that lead to a command. */
function fullName(command: Command): string {
  return command.parent ? `${fullName(command.parent)} ${command.name}` : command.name;
}

/** What is typed to reach a command: its full name, and the arguments that those above it require. */
function leadOf(command: Command): string {
  if (!command.parent) return command.name;
  const awaited = command.parent.positionals.filter(({ required }) => required).map(positionalTerm);
  return [leadOf(command.parent), ...awaited, command.name].join(' ');
}

/** The options of the commands above that can be typed after this one, each with the names that reach it. */
function fallingThrough(command: Command, nearer: readonly Command[] = [command]): Option[] {
  const { parent, spec } = command;
  if (!parent || !spec.fallthrough) return [];
  const options = parent.options.filter(isShown).flatMap((option) => {
    const names = option.names.filter(({ text }) => !nearer.some(({ optionNames }) => optionNames.get(text)));
    return names.length > 0 ? [{ ...option, names, positional: undefined }] : [];
  });
  return [...options, ...fallingThrough(parent, [...nearer, parent])];
}

function groupNote(command: Command, title: string, language: string): string {
  const group = command.groups.find(({ spec }) => spec.title === title);
  const { description, minOptions: fewest = 0, maxOptions: most } = group?.spec ?? {};
  const isBounded = fewest > 0 || most !== undefined;
  const bounds = isBounded && worded(command, say.groupBounds({ fewest, most }), language);
  return [localize(description, language), bounds].filter(Boolean).join(' ');
}

export function filesNote(
  command: Command,
  language: string,
  { places = [], found = [] }: PageOptions,
): string {
  const files = [...places, ...(command.app.config?.files ?? [])].map(printable);
  if (command.parent || files.length === 0) return '';
  const notes = [
    say.defaultFiles({ files }),
    ...(found.length > 0 ? [say.foundFiles({ files: found.map(printable) })] : []),
  ];
  return notes.map((note) => worded(command, note, language)).join('\n');
}

function exampleRows({ spec }: Command, language: string): HelpRow[] {
  return (spec.examples ?? []).map((example) =>
    typeof example === 'string'
      ? { term: example, description: '' }
      : { term: example.command, description: localize(example.description, language) },
  );
}

function sectionsOf(command: Command, language: string, options: PageOptions): HelpSection[] {
  const label = (name: HelpLabel): string => labelOf(command, name, language);
  const rowsByTitle = new Map<string, HelpRow[]>([
    [label('arguments'), []],
    [label('options'), []],
  ]);
  const add = (title: string, row: HelpRow): void => {
    if (rowsByTitle.get(title)?.push(row) === undefined) rowsByTitle.set(title, [row]);
  };
  const isGeneral = ({ role }: Option): boolean =>
    role === 'help' || role === 'helpAll' || role === 'version' || role === 'completion';
  for (const option of [...command.options.filter(isShown), ...command.builtIns.filter(isGeneral)])
    add(option.spec.group ?? label(option.positional ? 'arguments' : 'options'), optionRow(option, language));
  // Every command takes these from the app. The flags that only print config are left to the app's own page.
  const choosers =
    command.parent && command.spec.fallthrough
      ? command.builtIns.filter(({ role }) => role && choosesFiles(role))
      : [];
  for (const option of options.standsAlone ? [...fallingThrough(command), ...choosers] : [])
    add(label('globalOptions'), optionRow(option, language));
  for (const child of command.commands.filter(isShown))
    add(child.spec.group ?? label('commands'), commandRow(child, language));
  if (hasConfigCommand(command)) {
    const description = worded(command, sayOfEdits.describeConfigCommand(), language);
    add(label('commands'), { term: 'config', description });
  }
  const helpCommand = helpCommandOf(command);
  if (helpCommand) {
    const term = `${helpCommand} [${placeholderOf(command, 'command', language)}]`;
    add(label('commands'), { term, description: worded(command, say.describeHelpCommand(), language) });
  }
  for (const option of command.parent ? [] : command.builtIns)
    if (!isGeneral(option)) add(label('config'), optionRow(option, language));

  const notes = new Map([[label('config'), filesNote(command, language, options)]]);
  // An app may have default files, and no flag that names others.
  if (!rowsByTitle.has(label('config'))) rowsByTitle.set(label('config'), []);
  const sections = [...rowsByTitle].map(
    ([title, rows]): HelpSection => ({
      title,
      description: notes.get(title) || (rows.length > 0 ? groupNote(command, title, language) : ''),
      rows,
    }),
  );
  sections.push({
    title: label('examples'),
    description: '',
    rows: exampleRows(command, language),
    isExamples: true,
  });
  return sections.filter(({ rows, description }) => rows.length > 0 || description !== '');
}

export function pageOf(command: Command, language: string, options: PageOptions = {}): HelpPage {
  return {
    name: fullName(command),
    usage: usageOf(command, language),
    description: aboutCommand(command, localize(command.spec.description, language), language),
    sections: sectionsOf(command, language, options),
    footer: localize(command.spec.footer, language),
  };
}
