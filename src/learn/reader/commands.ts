// Finds subcommands. Each listed one will be run with --help, so a doubtful word is left out.
import type { HelpCommand } from '../help.js';
import { type Entry, entriesOf } from './entries.js';
import type { Layout, Section } from './layout.js';
import { looksLikePlaceholder } from './term.js';
import { inside, tokensOf } from './tokens.js';
import { leadingWords } from './usage.js';

// Each is looked for in the usage line, which may be long.
const MOST_PLACEHOLDERS = 4;
const COMMAND = /^[a-z\d][\w:.-]*$/i;
const LISTS_COMMANDS =
  /\b(?:sub-?)?commands\b|^(?:sub-?)?command:|^actions:|<?command>? (?:is|can be) one of/i;
const LISTS_OTHERS = /\b(?:options|flags|examples?|topics)\b(?! and)/i;

function listed([name, ...aliases]: readonly string[], description: string): HelpCommand[] {
  const isCommand = (word: string): boolean =>
    COMMAND.test(word) && /[a-z]/.test(word) && !word.endsWith('.');
  if (name === undefined || !isCommand(name)) return [];
  return [{ name, aliases: aliases.filter(isCommand), description, isListed: true }];
}

/** Reads `add, a <file>`, `add|a`, `add (a)` and `tool add <file>`. */
function commandsOf({ term, description }: Entry, leading: readonly string[]): HelpCommand[] {
  const all = tokensOf(term.replace(/^\$ /, '').replace(/, ?| ?\| ?/g, '|')).map(({ text }) => text);
  const own = all.findIndex((word, at) => word !== leading[at]);
  const [names = '', ...rest] = own < 0 ? [] : all.slice(own);
  const isParameter = (word: string): boolean => looksLikePlaceholder(word) || /^[(-]/.test(word);
  if (!rest.every(isParameter) || (/^[A-Z]/.test(names) && !description)) return [];
  const words = names.replace(/[:*]$/, '').split('|');
  // With no descriptions, commas divide the commands and not one command's names.
  if (!description && term.includes(',')) return words.flatMap((word) => listed([word], ''));
  const noted = /\[alias(?:es)?: ([^[\]]+)\]/.exec(description)?.[1]?.split(', ');
  return listed([...words, ...(inside(rest[0] ?? '', '(')?.split('|') ?? noted ?? [])], description);
}

/** A placeholder such as `{add,remove}` or `COMMAND`, with the commands indented under it. */
function underPlaceholder({ term, below, indent }: Entry, usage: string): HelpCommand[] | undefined {
  const choices = inside(term, '{')?.split(',');
  if (!choices && !/^[<[]?(?:sub-?)?(?:command|cmd|action)s?[>\]]?$/i.test(term)) return undefined;
  if (!usage.includes(`${term} ...`)) return [];
  const rows = entriesOf(below.filter((line) => line.indent >= (below[0]?.indent ?? 0)));
  const described = rows.filter((row) => row.indent <= indent + 2).flatMap((row) => commandsOf(row, []));
  return [...described, ...(choices ?? []).flatMap((name) => listed([name], ''))];
}

function inSection({ heading, lines }: Section, leading: readonly string[], usage: string): HelpCommand[] {
  const isList = LISTS_COMMANDS.test(heading) && !LISTS_OTHERS.test(heading);
  const entries = entriesOf(lines);
  const indent = entries.find((entry) => entry.indent > 0)?.indent ?? 0;
  const [first, ...others] = entries.map(({ term }) => /^(\S+) [a-z]/.exec(term)?.[1]);
  // With no usage line to name the program, a word that starts every row is its name.
  const prefix = usage === '' && first && others.every((word) => word === first) ? [first] : leading;
  let placeholders = 0;
  return entries.flatMap((entry) => {
    const nested = placeholders < MOST_PLACEHOLDERS ? underPlaceholder(entry, usage) : undefined;
    if (nested) placeholders++;
    return (
      nested ??
      (isList && entry.indent === indent && (indent > 0 || entry.description)
        ? commandsOf(entry, prefix)
        : [])
    );
  });
}

/** The words in which several usage lines first differ: `tool add <file>` and `tool remove <file>`. */
function inUsages(usages: readonly string[]): HelpCommand[] {
  const lines = usages.map((usage) => leadingWords(usage.replace(/ \[(?:options|-)[^[\]]*\]/gi, '')));
  const [first = []] = lines;
  const differs = first.findIndex((word, at) => lines.some((line) => line[at] && line[at] !== word));
  const names = differs < 1 ? [] : lines.flatMap((line) => listed(line.slice(differs, differs + 1), ''));
  return names.map((command) => ({ ...command, isListed: false }));
}

/** @param leading The words that call the program, which some lists repeat before each command. */
export function commandsIn({ sections, usages }: Layout, leading: readonly string[]): HelpCommand[] {
  const usage = usages[0]?.slice(-4000) ?? '';
  const found = sections.flatMap((section) => inSection(section, leading, usage));
  const taken = new Set<string>();
  const isNew = (name: string): boolean => !taken.has(name) && Boolean(taken.add(name));
  return (found.length > 0 ? found : inUsages(usages)).flatMap((command) =>
    isNew(command.name) ? [{ ...command, aliases: command.aliases.filter(isNew) }] : [],
  );
}
