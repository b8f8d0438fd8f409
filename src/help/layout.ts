import { pad, widthOf } from '../diagnostics/text.js';
import type { HelpRow } from '../grammar/help-spec.js';
import { languageOf } from '../grammar/language.js';
import type { Command } from '../grammar/model.js';
import { shownCommands } from '../grammar/model.js';

import { type Host, variable } from '../host/host.js';
import type { PageOptions } from './page.js';
import { pageOf } from './page.js';
import { labelOf } from './wording.js';

const WIDEST_TERM = 32;
const NARROWEST_TEXT = 20;

/** Breaks text at spaces to fit a width. A line's own indent is kept for the lines it wraps into. */
export function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap((paragraph) => {
    if (widthOf(paragraph) <= width) return [paragraph];
    const indent = /^ */.exec(paragraph)?.[0] ?? '';
    const lines: string[] = [];
    for (const word of paragraph.trim().split(/ +/)) {
      const joined = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && widthOf(joined) <= width) lines[lines.length - 1] = joined;
      else lines.push(indent + word);
    }
    return lines;
  });
}

function hang(lead: string, text: string, width: number): string {
  const indent = widthOf(lead);
  return (
    lead + wrap(text, Math.max(NARROWEST_TEXT, width - indent)).join(`\n${' '.repeat(indent)}`)
  ).trimEnd();
}

export function layOutRow({ term, description }: HelpRow, termWidth: number, width: number): string {
  if (widthOf(term) <= termWidth) return hang(`  ${pad(term, termWidth)}  `, description, width);
  return `${hang('  ', term, width)}\n${hang(' '.repeat(termWidth + 4), description, width)}`.trimEnd();
}

/** The width of the column of terms. A term that is too long for it gets a line of its own. */
export function termWidthOf(rows: readonly HelpRow[], width: number): number {
  const widest = Math.min(WIDEST_TERM, width - NARROWEST_TEXT - 4);
  return rows.reduce((most, { term }) => (widthOf(term) <= widest ? Math.max(most, widthOf(term)) : most), 0);
}

export function terminalWidth(host: Host): number {
  return host.stdout.columns || Number(variable(host, 'COLUMNS')) || 80;
}

/** An example is never wrapped, so that it can be copied. What it does stands over it, as a comment. */
function layOutExample({ term, description }: HelpRow, width: number): string {
  const comment = description ? wrap(description, width - 4).map((line) => `# ${line}`) : [];
  return [...comment, ...term.split('\n')].map((line) => `  ${line}`).join('\n');
}

/** A command's help, wrapped to the terminal. */
export function helpText(command: Command, host: Host, options: PageOptions = {}): string {
  const language = languageOf(host);
  const help = command.spec.help ?? {};
  const width = help.width ?? terminalWidth(host);
  const page = pageOf(command, language, { standsAlone: true, ...options });
  const termWidth = termWidthOf(
    page.sections.flatMap(({ rows, isExamples }) => (isExamples ? [] : rows)),
    width,
  );
  const part = <T>(format: ((text: string, of: T) => string) | undefined, text: string, of: T): string =>
    format?.(text, of) ?? text;
  const sections = page.sections.map((section) => {
    const rows = section.rows.map((row) =>
      part(help.row, section.isExamples ? layOutExample(row, width) : layOutRow(row, termWidth, width), row),
    );
    const lines = [`${section.title}:`, hang('  ', section.description, width), ...rows];
    return part(help.section, lines.filter(Boolean).join('\n'), section);
  });
  const parts = [
    part(help.usage, hang(`${labelOf(command, 'usage', language)}: `, page.usage, width), page),
    part(help.description, hang('', page.description, width), page),
    ...sections,
    part(help.footer, hang('', page.footer, width), page),
  ];
  return part(help.page, `${parts.filter(Boolean).join('\n\n')}\n`, page);
}

/** The help of a command and of all those below it. */
export function allHelpText(command: Command, host: Host, options: PageOptions = {}): string {
  return shownCommands(command)
    .map((each) => helpText(each, host, { ...options, standsAlone: each === command }))
    .join('\n');
}
