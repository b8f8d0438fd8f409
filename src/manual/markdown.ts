import { printable } from '../diagnostics/text.js';
import type { HelpSection } from '../grammar/help-spec.js';

import type { Chapter, Manual } from './manual.js';

/** One line as Markdown that shows it as it is. */
function inline(text: string): string {
  return printable(text.replace(/\s+/g, ' ').trim())
    .replace(/[\\`*_[\]<>&|~#$]/g, '\\$&')
    .replace(/^[-+=]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

function paragraphs(text: string): string[] {
  return text.split(/\n\s*\n/).map((each) => each.split('\n').map(inline).filter(Boolean).join('\\\n'));
}

/** A run of backticks that is longer than any in the text. */
function fenceFor(text: string, shortest: number): string {
  return '`'.repeat(
    (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), shortest),
  );
}

function code(text: string): string {
  const fence = fenceFor(text, 1);
  const gap = text.includes('`') ? ' ' : '';
  return fence + gap + printable(text) + gap + fence;
}

function sectionBlocks({ title, description, rows }: HelpSection, heading = '###'): string[] {
  const items = rows.map(
    (row) => `- ${[code(row.term), inline(row.description)].filter(Boolean).join(': ')}`,
  );
  return [`${heading} ${inline(title)}`, ...paragraphs(description), items.join('\n')];
}

function chapterBlocks({ id, name, description, usage, usageLabel, sections, footer }: Chapter): string[] {
  const fence = fenceFor(usage, 3);
  return [
    `<a id="${id}"></a>`,
    `## ${inline(name)}`,
    ...paragraphs(description),
    `### ${inline(usageLabel)}`,
    `${fence}text\n${printable(usage)}\n${fence}`,
    ...sections.flatMap((section) => sectionBlocks(section)),
    ...paragraphs(footer),
  ];
}

export function markdownManual({ title, contentsLabel, chapters, appendices }: Manual): string {
  const contents = chapters.map(
    ({ depth, shortName, id }) => `${'  '.repeat(depth)}- [${inline(shortName)}](#${id})`,
  );
  const blocks = [
    `# ${inline(title)}`,
    `## ${inline(contentsLabel)}`,
    contents.join('\n'),
    ...chapters.flatMap(chapterBlocks),
    ...appendices.flatMap((section) => sectionBlocks(section, '##')),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
