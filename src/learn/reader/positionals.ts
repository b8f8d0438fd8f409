// Finds the arguments that have no dashes, in a section that lists them or in a plain usage line.
import type { HelpArgument } from '../help.js';
import { entriesOf } from './entries.js';
import type { Layout } from './layout.js';
import { tokensOf } from './tokens.js';
import { leadingWords } from './usage.js';

const LISTS_ARGUMENTS = /^(?:positional arguments|positionals|arguments|args):?$/i;
const ARGUMENT = /^[[<]{0,2}(?:\.\.\.)?([A-Za-z][\w-]*)[\]>. ]*$/;
const OPTIONS = /^(?:[[<{(]+ ?-|[[<{]+(?:\w+ )?(?:options?|opts|flags?|switches)\b)/i;
const MOST_ARGUMENTS = 16;

function argumentOf(word: string, description = ''): HelpArgument | undefined {
  const name = ARGUMENT.exec(word)?.[1];
  return name === undefined ? undefined : { name, isList: word.includes('..'), description };
}

/** The arguments of the only usage line. Those after a word that is not understood have no known place. */
function inUsage(usage: string): HelpArgument[] {
  const words = tokensOf(usage.replaceAll(' ...', '...')).map(({ text }) => text);
  const found: HelpArgument[] = [];
  // Where nothing stands for the options, a plain word may be a subcommand or an option's value.
  if (!words.some((word) => OPTIONS.test(word))) return found;
  for (const word of words.slice(leadingWords(usage).length)) {
    if (OPTIONS.test(word)) continue;
    const argument = argumentOf(word);
    if (!argument) break;
    if (argument.name === found.at(-1)?.name) found.splice(-1, 1, { ...argument, isList: true });
    else found.push(argument);
  }
  return found;
}

export function positionalsIn({ sections, usages }: Layout): HelpArgument[] {
  const [usage = ''] = usages;
  const section = sections.find(({ heading }) => LISTS_ARGUMENTS.test(heading));
  const entries = entriesOf(section?.lines ?? []).filter(
    ({ indent, term }) => indent > 0 && !/ [a-z]+\b/.test(term),
  );
  if (entries.length === 0) return usages.length === 1 ? inUsage(usage).slice(0, MOST_ARGUMENTS) : [];
  const found: HelpArgument[] = [];
  for (const { term, description } of entries.slice(0, MOST_ARGUMENTS)) {
    const argument = argumentOf(term.split(' ')[0] ?? '', description);
    if (!argument) break;
    const isList = new RegExp(`\\b${argument.name}[\\]> ]{0,2}\\.\\.`, 'i').test(usage);
    found.push({ ...argument, isList: argument.isList || isList });
  }
  return found;
}
