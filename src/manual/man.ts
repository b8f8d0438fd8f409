// A page for man, in the roff macros that both groff and mandoc read.
import { printable } from '../diagnostics/text.js';
import type { HelpRow, HelpSection } from '../grammar/help-spec.js';
import type { Chapter, Manual } from './manual.js';

// mandoc's lint wants no line of text longer than 80 bytes.
const LONGEST_LINE = 76;

/** Marks that roff would obey, or would set as others that cannot be pasted into a shell. */
const MARKS: Readonly<Record<string, string>> = {
  '\\': '\\(rs',
  '-': '\\-',
  '"': '\\(dq',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

function escapeMark(mark: string): string {
  const code = /\p{Cs}/u.test(mark) ? 0xfffd : (mark.codePointAt(0) as number);
  return MARKS[mark] ?? `\\[u${code.toString(16).toUpperCase().padStart(4, '0')}]`;
}

function escaped(text: string): string {
  return printable(text.replaceAll('\t', ' ')).replace(/[-\\"'`^~]|[^ -~]/gu, escapeMark);
}

/** A line that starts with a dot would be a request. */
const asText = (line: string): string => (/^$|^\./.test(line) ? `\\&${line}` : line);

const macro = (name: string, ...texts: string[]): string =>
  [name, ...texts.map((text) => `"${asText(escaped(text.trim()))}"`)].join(' ');

/** Escaped text over as many lines as it needs. roff joins them again. */
function folded(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && joined.length <= LONGEST_LINE) lines[lines.length - 1] = joined;
    else lines.push(asText(word));
  }
  return lines;
}

const between = (mark: string, blocks: readonly string[][]): string[] =>
  blocks
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index > 0 ? [mark, ...block] : block));

/** An author's text, with its line breaks and indents. `mark` starts each paragraph after the first. */
function prose(text: string, mark = '.PP'): string[] {
  const lineOf = (line: string): string[] =>
    folded(escaped(line.trimEnd()).replace(/^ +/, (indent) => '\\~'.repeat(indent.length)));
  const paragraphs = text.split(/\n\s*\n/).map((each) => between('.br', each.split('\n').map(lineOf)));
  return between(mark, paragraphs);
}

/** What is typed as it stands is bold, and what stands for the user's own words is italic. */
function syntax(text: string): string {
  const parts = text
    .replace(/\s+/g, ' ')
    .trim()
    .split(/(<[^>]*>|\[[^\]]*\]|,? |\.\.\.)/);
  const inFont = (part: string, index: number): string => {
    const font = index % 2 === 0 ? 'B' : /^[<[]/.test(part) && 'I';
    return font && part ? `\\f${font}${escaped(part)}\\fR` : escaped(part);
  };
  return parts.map(inFont).join('');
}

function rowLines({ term, description }: HelpRow): string[] {
  // The tag is the next line, and \c says that this line goes on.
  return ['.TP', asText(folded(syntax(term)).join(' \\c\n')), ...prose(description, '.IP')];
}

function exampleLines({ term, description }: HelpRow): string[] {
  const lines = term.split('\n').map((line) => asText(escaped(line.trimEnd())));
  return [...prose(description), '.RS 4', '.nf', ...lines, '.fi', '.RE'];
}

function sectionLines(heading: string, { title, description, rows, isExamples }: HelpSection): string[] {
  const body = isExamples ? between('.PP', rows.map(exampleLines)) : rows.flatMap(rowLines);
  return [macro(heading, heading === '.SH' ? title.toUpperCase() : title), ...prose(description), ...body];
}

function chapterLines({ name, usage, description, sections, footer }: Chapter): string[] {
  return [
    macro('.SH', name.toUpperCase()),
    ...between('.PP', [folded(syntax(usage)), prose(description), prose(footer)]),
    ...sections.flatMap((section) => sectionLines('.SS', section)),
  ];
}

/** @param date The day of the page, as `2024-02-29`. */
export function manPage({ title, headings, chapters, appendices }: Manual, date: string): string {
  const [app, ...commands] = chapters as [Chapter, ...Chapter[]];
  const [summary = ''] = app.description.trim().split('\n');
  const section = (heading: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [macro('.SH', heading.toUpperCase()), ...lines] : [];
  // The title may hold no small letter, and an escape would have some.
  const pageName = app.name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toUpperCase()
    .replace(/[^\w.+@/-]/gu, '_');
  return [
    `.TH ${pageName} 1 ${date} ${macro('', title).trim()}`,
    // A name that is hyphenated or spread out cannot be searched for.
    '.nh',
    '.ad l',
    ...section(headings.name, folded(escaped([app.name, summary.trim()].filter(Boolean).join(' - ')))),
    ...section(
      headings.synopsis,
      between(
        '.br',
        chapters.map(({ usage }) => folded(syntax(usage))),
      ),
    ),
    ...section(headings.description, between('.PP', [prose(app.description), prose(app.footer)])),
    ...app.sections.filter(({ isExamples }) => !isExamples).flatMap((each) => sectionLines('.SH', each)),
    ...commands.flatMap(chapterLines),
    ...[...appendices, ...app.sections.filter(({ isExamples }) => isExamples)].flatMap((each) =>
      sectionLines('.SH', each),
    ),
    '',
  ].join('\n');
}
