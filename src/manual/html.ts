import { printable } from '../diagnostics/text.js';
import type { HelpSection } from '../grammar/help-spec.js';

import type { Chapter, Manual } from './manual.js';

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
body { display: grid; grid-template-columns: 17rem minmax(0, 1fr); gap: 0 2.5rem; max-width: 72rem; margin: auto; padding: 1.5rem; }
h1 { grid-column: 1 / -1; margin: 0; }
h3 { font-size: 1rem; margin: 1.25rem 0 .25rem; }
nav { position: sticky; top: 0; align-self: start; max-height: 100vh; overflow: auto; }
nav ul { list-style: none; margin: 0; padding: 0; }
nav li { padding-left: calc(var(--depth) * .75rem); }
nav a { text-decoration: none; }
section + section { border-top: 1px solid #8886; margin-top: 2rem; }
p, dd, pre { white-space: pre-wrap; overflow-wrap: anywhere; }
pre { margin: 0; padding: .6rem .8rem; border-radius: 4px; background: #8882; }
code, pre { font: .875rem/1.7 ui-monospace, monospace; }
dl { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: .25rem 1rem; margin: 0; }
dt { overflow-wrap: anywhere; }
dd { margin: 0; }
@media (max-width: 48rem), print { body, dl { display: block; } nav { position: static; max-height: none; } dd { margin-left: 1.5rem; } }
`;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaped(text: string): string {
  return text.replace(/[^\n\t]+/g, printable).replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? mark);
}

const element = (name: string, text: string): string => `<${name}>${escaped(text)}</${name}>`;
const paragraph = (text: string): string[] => (text.trim() ? [element('p', text.trim())] : []);

function sectionLines({ title, description, rows }: HelpSection, heading = 'h3'): string[] {
  const items = rows.map((row) => `<dt>${element('code', row.term)}</dt>${element('dd', row.description)}`);
  return [element(heading, title), ...paragraph(description), '<dl>', ...items, '</dl>'];
}

function chapterLines({ id, name, description, usage, usageLabel, sections, footer }: Chapter): string[] {
  return [
    `<section id="${id}">`,
    element('h2', name),
    ...paragraph(description),
    element('h3', usageLabel),
    element('pre', usage),
    ...sections.flatMap((section) => sectionLines(section)),
    ...paragraph(footer),
    '</section>',
  ];
}

/** One page that has no script and loads nothing. */
export function htmlManual({ title, language, contentsLabel, chapters, appendices }: Manual): string {
  const contents = chapters.map(
    ({ depth, id, shortName }) =>
      `<li style="--depth: ${depth}"><a href="#${id}">${escaped(shortName)}</a></li>`,
  );
  return [
    '<!doctype html>',
    `<html lang="${escaped(language)}">`,
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    element('title', title),
    `<style>${STYLE}</style>`,
    '</head>',
    '<body>',
    element('h1', title),
    ...['<nav>', element('h2', contentsLabel), '<ul>', ...contents, '</ul>', '</nav>'],
    '<main>',
    ...chapters.flatMap(chapterLines),
    ...appendices.flatMap((section) => ['<section>', ...sectionLines(section, 'h2'), '</section>']),
    '</main>',
    '</body>',
    '</html>\n',
  ].join('\n');
}
